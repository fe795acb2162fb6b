import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { engineLoader } from '../src/cli/transcript/stories.js';
import { Transcript } from '../src/cli/transcript/transcript.js';
import { checkStory } from '../src/engine/world/check/story.js';
import { packagePath } from '../src/paths.js';
import { inkSource } from './library/source/files.js';
import { temporaryFolder } from './store/stores.js';

const PAGE = packagePath('docs/recipes.md');
const recipes = readFileSync(PAGE, 'utf8').split(/^## /m).slice(1);
const block = (recipe, kind) => new RegExp(`\`\`\`${kind}\n(.*?)\`\`\``, 'su').exec(recipe)[1];

test.each(recipes.map((recipe) => [recipe.split('\n')[0], recipe]))(
  'the recipe "%s" is sound, and plays as shown',
  async (_, recipe) => {
    const folder = temporaryFolder();
    const [story, path] = [join(folder, 'recipe.ink'), join(folder, 'recipe.transcript')];
    const shown = block(recipe, 'transcript');
    writeFileSync(story, block(recipe, 'ink'));
    writeFileSync(path, shown);
    expect((await checkStory(inkSource(block(recipe, 'ink')), { games: 0 })).findings).toEqual([]);

    const transcript = new Transcript(path);
    const updates = process.env.UPDATE === '1';
    const { report } = await transcript.run(transcript.games[0], await engineLoader()(story), updates);
    transcript.save();
    if (updates)
      writeFileSync(
        PAGE,
        readFileSync(PAGE, 'utf8').replace(shown, () => readFileSync(path, 'utf8')),
      );
    if (report) expect.fail(`\n${report}`);
  },
);
