import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, listed } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { overwriteQuestion, requireSameGame } from '../src/discord/handlers/moves.js';
import { type Piece, prose, smallText } from '../src/discord/views/pieces.js';
import { postsOf } from '../src/discord/views/posts.js';
import { NO_FILES } from '../src/discord/views/wording.js';
import { Refusal } from '../src/refusal.js';
import type { Game } from '../src/session/game/game.js';
import { isTaken, QUICK_SAVE } from '../src/session/game/saves.js';
import { listSaves } from './restore.js';

/** How a Z-code save begins. Its header chunk is 13 bytes long, where Glulx's is 128. */
const QUETZAL = /^FORM.{4}IFZSIFhd\0{3}\r/s;

const NO_FILE_NOW = '/restore brings it back. The story offers no file for other interpreters just here.';

/** The standard save file, in the kinds of story that have one. */
async function saveFile(game: Game, uploadBytes: number): Promise<Piece[]> {
  try {
    const bytes = await game.exportSave();
    if (!bytes) return [];
    if (bytes.length > uploadBytes)
      return smallText(uploadBytes === 0 ? NO_FILES : 'Its save file is too large to attach.');
    const data = Buffer.from(bytes);
    const stem = game.record.story.id.replace(/[^\w-]+/g, '-');
    return [
      { kind: 'file', file: { name: `${stem}.${QUETZAL.test(data.toString('latin1', 0, 20)) ? 'qzl' : 'sav'}`, data } },
    ];
  } catch (error) {
    // The story's own refusal is about its file alone, and would read as if the save had failed.
    if (error instanceof Refusal) return smallText(NO_FILE_NOW);
    throw error;
  }
}

async function saveAs({ channel, actor, reply, uploadBytes }: ChannelContext, name: string): Promise<unknown> {
  const game = await channel.changeGame();
  const file = await saveFile(game, uploadBytes);
  game.save(name);
  await channel.commit();
  return reply.show(postsOf([...prose(`${actor.name} saved the game as “${name}”.`), ...file]));
}

export const save = command({
  name: 'save',
  description: 'Save the game under a name',
  options: { name: listed('Any name (default: quick save)', listSaves) },
  async run(context, { name = QUICK_SAVE }) {
    const game = await context.channel.requireGame();
    return isTaken(game.record, name) ? context.reply.ephemeral(overwriteQuestion(game, name)) : saveAs(context, name);
  },
  actions: [
    onAction(ACTIONS.overwriteSave, {
      async run(context, { gameId, saveIndex, snapshotId }) {
        const old = (await requireSameGame(context, gameId)).record.saves[saveIndex];
        if (!old || old.moment[0] !== snapshotId)
          throw new Refusal('The saves have changed since then. Use /save again.');
        return saveAs(context, old.name);
      },
    }),
  ],
});
