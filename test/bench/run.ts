// `npm run bench -- [NAME…]` runs test/bench/NAME.bench.ts, or all of them. Each default export returns figures.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { printFigures } from './figures.js';

const available = readdirSync(new URL('.', import.meta.url)).flatMap(
  (file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? [],
);
const names = process.argv.length > 2 ? process.argv.slice(2) : available;
const unknown = names.find((name) => !available.includes(name));

if (unknown) {
  console.error(`There is no benchmark called ${unknown}. Choose from: ${available.join(', ')}.`);
  process.exitCode = 1;
} else if (names.length === 1) {
  const { default: measure } = await import(`./${names[0]}.bench.ts`);
  printFigures(names[0], await measure());
} else {
  // A process each, so that one benchmark's heap and compiled code do not colour the next.
  for (const name of names) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, fileURLToPath(import.meta.url), name], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
