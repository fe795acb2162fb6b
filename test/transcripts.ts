import { basename, dirname, relative, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { engineLoader, transcriptsIn } from '../src/cli/transcript/stories.js';
import { Transcript } from '../src/cli/transcript/transcript.js';
import { readCollection } from '../src/library/collection/collection.js';
import { storyId } from '../src/library/source/read.js';

/**
 * Makes a test of each game in each transcript under `folder`. Unless a game has a `story:` line, NAME.transcript plays
 * the story NAME beside it, or else the story whose folder it is in. With UPDATE=1, replies are brought up to date.
 */
export function testTranscripts(folder: string) {
  const engineFor = engineLoader();
  const paths = transcriptsIn(folder);
  if (paths.length === 0) throw new Error(`There are no transcripts in ${folder}.`);
  for (const path of paths) {
    describe(relative(folder, path), () => {
      const transcript = new Transcript(path);
      for (const game of transcript.games) {
        test(game.title ?? 'plays as recorded', async () => {
          const engine = await engineFor(transcript.storyOf(game) ?? (await storyNear(path)));
          const { report } = await transcript.run(game, engine, process.env.UPDATE === '1');
          transcript.save();
          if (report) expect.fail(`\n${report}`);
        });
      }
    });
  }
}

async function storyNear(transcript: string) {
  const folder = resolve(dirname(transcript));
  const id = basename(transcript).split('.')[0].toLowerCase();
  const beside = (await readCollection(folder)).stories;
  const named = beside.find(
    (story) => story.id === id || story.id === storyId(transcript.replace(/\.transcript$/i, '')),
  );
  return named?.path ?? (beside.length > 0 ? folder : dirname(folder));
}
