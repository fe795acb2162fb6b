import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../src/paths.js';
import { LANTERNFISH } from './discord/local/bot.js';
import { temporaryFolder } from './store/stores.js';

test("the tutorial's story is sound, and plays as its transcript says", () => {
  const page = readFileSync(packagePath('docs/tutorial.md'), 'utf8');
  const cwd = temporaryFolder();
  for (const kind of ['ink', 'transcript']) {
    const blocks = [...page.matchAll(new RegExp(`\`\`\`${kind}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);
    writeFileSync(join(cwd, `shed.${kind}`), blocks.join('\n'));
  }
  const run = (command) => spawnSync(LANTERNFISH[0], [LANTERNFISH[1], command, 'shed.ink'], { cwd, encoding: 'utf8' });
  expect(run('check').stdout).toMatch(/2 rooms.*No faults found/);
  expect(run('test').stdout).toContain('1 game passed, with 5 commands');
});
