import { expect, test } from 'vitest';
import { checkStory } from '../src/engine/world/check/story.js';
import { storiesOnDisk } from '../src/library/disk.js';
import { readStoryPath } from '../src/library/source/read.js';
import { packagePath } from '../src/paths.js';
import { testTranscripts } from './transcripts.js';

testTranscripts(packagePath('stories'));

test.each(await storiesOnDisk(undefined))('$id passes check with no warning', async ({ path }) => {
  expect((await checkStory(await readStoryPath(path))).findings).toEqual([]);
});
