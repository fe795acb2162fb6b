import { ACTIONS } from '../src/discord/actions/actions.js';
import type { ArgsOf } from '../src/discord/actions/define.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, integer, oneOf } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { makeMove, requireSameGame } from '../src/discord/handlers/moves.js';
import { defaultMapStyle, defaultMapView, presentMap, requireAtlas } from '../src/discord/presenters/map.js';
import { smallText } from '../src/discord/views/pieces.js';
import { postsOf } from '../src/discord/views/posts.js';
import { NO_FILES } from '../src/discord/views/wording.js';
import { languageOf } from '../src/language/languages.js';
import { areasOf, levelsOf } from '../src/map/navigation.js';
import { findPlaces } from '../src/map/routes.js';
import { isShownStyle, MAP_STYLES, SHOWN_STYLE_NAMES, STYLE_NAMES, type StyleName } from '../src/map/styles.js';
import type { MapView } from '../src/map/view.js';
import { Refusal } from '../src/refusal.js';
import type { Game } from '../src/session/game/game.js';

const MAX_LEVEL = 1_000_000;
const SHOWN_STYLES = new Intl.ListFormat('en-GB').format(SHOWN_STYLE_NAMES);

async function sendFile({ reply, uploadBytes }: ChannelContext, game: Game, view: MapView, style: StyleName) {
  if (uploadBytes === 0) throw new Refusal(NO_FILES);
  const { render, extension } = MAP_STYLES[style];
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

async function redraw(
  context: ChannelContext,
  { gameId, style, areaIndex, level, x, y }: ArgsOf<typeof ACTIONS.showArea> & Partial<ArgsOf<typeof ACTIONS.moveMap>>,
): Promise<unknown> {
  const game = await requireSameGame(context, gameId);
  const view: MapView = {
    ...defaultMapView(context.channel, game),
    level,
    centre: x === undefined || y === undefined ? undefined : { x, y },
    area: areaIndex === undefined ? undefined : areasOf(await game.atlas())[areaIndex],
  };
  return context.reply.update(await presentMap(context, game, view, style));
}

async function goToRoom(
  context: ChannelContext,
  { gameId, roomLabel }: ArgsOf<typeof ACTIONS.goToRoom>,
): Promise<unknown> {
  const game = await requireSameGame(context, gameId);
  const atlas = await game.atlas();
  const room = atlas.rooms().find((known) => known.label === roomLabel);
  if (!room) throw new Refusal('That place is no longer on the map.');
  const name = room.name ?? '';
  const isNamed = /^[\p{L}\p{N} ']+$/u.test(name) && findPlaces(atlas, name).length === 1;
  const { commands } = languageOf(game.scene);
  return makeMove(context, { kind: 'line', line: commands.fill(commands.goTo, { name: isNamed ? name : roomLabel }) });
}

export const map = command({
  name: 'map',
  description: 'Show the map of what has been explored',
  options: {
    style: oneOf(`${SHOWN_STYLES} are shown here; the rest come as files`, STYLE_NAMES),
    level: integer('Which level: 0 is where you began, and below it is -1', -MAX_LEVEL, MAX_LEVEL),
  },
  async run(context, { style = defaultMapStyle(context.channel), level }) {
    const game = await context.channel.requireGame();
    const view = { ...defaultMapView(context.channel, game), level };
    const levels = levelsOf(await requireAtlas(game), view);
    if (level !== undefined && !levels.includes(level)) {
      throw new Refusal(
        `Nothing is mapped on level ${level}. Levels so far run from ${levels.at(-1)} to ${levels[0]}.`,
      );
    }
    if (isShownStyle(style)) return context.reply.show(await presentMap(context, game, view, style));
    return sendFile(context, game, view, style);
  },
  actions: [
    onAction(ACTIONS.moveMap, { run: redraw }),
    onAction(ACTIONS.showArea, { run: redraw }),
    onAction(ACTIONS.goToRoom, { isMove: true, run: goToRoom }),
  ],
});
