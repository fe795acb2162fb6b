import type { Attachment } from 'discord.js';
import { type Candidates, command, file, listed } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { makeMove } from '../src/discord/handlers/moves.js';
import { StoryError } from '../src/engine/engine.js';
import { downloadTrusted } from '../src/library/download.js';
import { Refusal } from '../src/refusal.js';
import { findSave, MAX_SAVE_NAME, saveCalled } from '../src/session/game/saves.js';
import { cleanLine, shorten } from '../src/text.js';

const MAX_FILE_BYTES = 8 * 2 ** 20;

export const listSaves: Candidates = async (channel) => {
  const saves = (await channel.game())?.record.saves ?? [];
  return saves.toReversed().map(({ name, where }) => ({ name: where ? `${name} (${where})` : name, value: name }));
};

/** Adds the file to the game's saves, under a name that replaces none. It is stored with the move that restores it. */
async function importFile(
  { channel }: ChannelContext,
  { url, name: fileName }: Attachment,
  wanted: string | undefined,
): Promise<string> {
  const game = await channel.changeGame();
  const stem = shorten(wanted || cleanLine(fileName), MAX_SAVE_NAME - 4);
  let name = stem;
  for (let copy = 2; saveCalled(game.record, name); copy++) name = `${stem} ${copy}`;
  await game.importSave(name, await downloadTrusted(url, MAX_FILE_BYTES)).catch((error) => {
    // The wrong file is the sender's mistake, not a failure of the story for all to see.
    throw error instanceof StoryError ? new Refusal(error.message) : error;
  });
  return name;
}

export const restore = command({
  name: 'restore',
  description: 'Go back to a save',
  options: {
    name: listed('Which save (default: the latest)', listSaves),
    file: file('A save file from /save or from another interpreter'),
  },
  isMove: true,
  async run(context, { name: wanted, file: attachment }) {
    const name = attachment
      ? await importFile(context, attachment, wanted)
      : findSave((await context.channel.requireGame()).record, wanted).name;
    return makeMove(context, { kind: 'restore', name });
  },
});
