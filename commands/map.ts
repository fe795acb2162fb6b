import { command, integer, oneOf } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { makeMove, requireSameGame } from '../src/discord/handlers/moves.js';
import { mapPosts, NO_FILES, requireAtlas, SHOWN_STYLES, usualStyle, viewIn } from '../src/discord/views/map.js';
import { smallText } from '../src/discord/views/pieces.js';
import { postsOf } from '../src/discord/views/posts.js';
import { areasOf, levelsOf } from '../src/map/navigation.js';
import { findPlaces } from '../src/map/routes.js';
import { MAP_FORMATS } from '../src/map/styles.js';
import type { MapView } from '../src/map/view.js';
import { Refusal } from '../src/refusal.js';
import type { Game } from '../src/session/game/game.js';

const FILE_STYLES = ['svg', 'html', 'dot', 'trizbort', 'png', 'json'] as const;
const FARTHEST = 1_000_000;

async function sendFile(
  { reply, uploadBytes }: ChannelContext,
  game: Game,
  view: MapView,
  style: (typeof FILE_STYLES)[number],
) {
  if (uploadBytes === 0) throw new Refusal(NO_FILES);
  const { render, extension } = MAP_FORMATS[style];
  const drawn = await render(await game.atlas(), { ...view, whole: true });
  const data = typeof drawn === 'string' ? Buffer.from(drawn) : drawn;
  if (data.length > uploadBytes)
    throw new Refusal('That map is larger than this server lets me upload. Ask for one level of it.');
  return reply.show(
    postsOf([
      ...smallText(`The map of ${game.record.story.title}`),
      { kind: 'file', file: { name: `map.${extension}`, data } },
    ]),
  );
}

function numberIn(part: string | undefined): number | undefined {
  return /^-?\d{1,7}$/.test(part ?? '') ? Number(part) : undefined;
}

async function redraw(
  context: ChannelContext,
  [gameId, wanted, level, across, down, area]: (string | undefined)[],
): Promise<unknown> {
  const game = await requireSameGame(context, gameId);
  const [x, y] = [numberIn(across), numberIn(down)];
  const view: MapView = {
    ...viewIn(context.channel, game),
    level: numberIn(level),
    centre: x === undefined || y === undefined ? undefined : { x, y },
    area: areasOf(await game.atlas())[numberIn(area) ?? -1],
  };
  const style = SHOWN_STYLES.find((known) => known === wanted) ?? 'tiles';
  return context.reply.update(await mapPosts(game, view, style, context.uploadBytes));
}

async function walk(context: ChannelContext, [gameId]: string[], label: string): Promise<unknown> {
  const atlas = await (await requireSameGame(context, gameId)).atlas();
  const room = atlas.rooms().find((known) => known.label === label);
  if (!room) throw new Refusal('That place is no longer on the map.');
  const isNamed =
    room.name !== null && findPlaces(atlas, room.name).length === 1 && /^[\p{L}\p{N} ']+$/u.test(room.name);
  return makeMove(context, { kind: 'line', line: `go to ${isNamed ? room.name : label}` });
}

export const map = command({
  name: 'map',
  description: 'Show the map of what has been explored',
  options: {
    style: oneOf('tiles, lines and image are shown here; the rest come as files', [...SHOWN_STYLES, ...FILE_STYLES]),
    level: integer('Which level: 0 is where you began, and below it is -1', -FARTHEST, FARTHEST),
  },
  async run(context, { style = usualStyle(context.channel), level }) {
    const game = await context.channel.requireGame();
    const view = { ...viewIn(context.channel, game), level };
    const levels = levelsOf(await requireAtlas(game), view);
    if (level !== undefined && !levels.includes(level)) {
      throw new Refusal(
        `Nothing is mapped on level ${level}. Levels so far run from ${levels.at(-1)} to ${levels[0]}.`,
      );
    }
    if (style === 'tiles' || style === 'lines' || style === 'image')
      return context.reply.show(await mapPosts(game, view, style, context.uploadBytes));
    return sendFile(context, game, view, style);
  },
  actions: {
    map: { run: redraw },
    area: { run: (context, [gameId, style], area) => redraw(context, [gameId, style, '', '', '', area]) },
    goto: { isMove: true, run: walk },
  },
});
