import { isFolder } from '../paths.js';
import { Refusal } from '../refusal.js';
import { count } from '../text.js';
import { locateStory } from './stories.js';
import { engineLoader, transcriptsIn, transcriptsOf } from './transcript/stories.js';
import { Transcript } from './transcript/transcript.js';

/** `lanternfish test`. A folder stands for the transcripts in it. Returns the exit status. */
export async function testCommand(story: string, paths: string[], { update = false } = {}): Promise<number> {
  const storyPath = await locateStory(story);
  const named = paths.flatMap((path) => (isFolder(path) ? transcriptsIn(path) : [path]));
  const files = paths.length > 0 ? named : transcriptsOf(storyPath);
  if (files.length === 0) {
    const where = paths.length > 0 ? `in ${paths.join(' or ')}` : `for ${story}`;
    throw new Refusal(`There are no .transcript files ${where}. Write one with a command on each line, as "> look".`);
  }
  const transcripts = files.map((file) => new Transcript(file));
  const engineFor = engineLoader();

  const totals = { games: 0, commands: 0, failed: 0, updated: 0 };
  for (const transcript of transcripts) {
    for (const game of transcript.games) {
      const engine = await engineFor(transcript.storyOf(game) ?? storyPath);
      const { report, updated } = await transcript.run(game, engine, update);
      if (report) console.log(`${report}\n`);
      totals.games++;
      totals.commands += game.exchanges.length - 1;
      totals.failed += report ? 1 : 0;
      totals.updated += updated;
    }
    transcript.save();
  }

  if (totals.updated > 0)
    console.log(`Updated ${count(totals.updated, 'place')}. Read the changes before you keep them.`);
  if (totals.failed === 0)
    console.log(`${count(totals.games, 'game')} passed, with ${count(totals.commands, 'command')}.`);
  else {
    const advice = update
      ? 'Failed turns and ~ checks are never updated.'
      : 'If the story is right, run again with --update.';
    console.log(`${totals.failed} of ${count(totals.games, 'game')} failed. ${advice}`);
  }
  return totals.failed === 0 ? 0 : 1;
}
