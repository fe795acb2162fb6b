// `npm run corpus -- PATH…` scores other people's games, kept outside the project. Each test/corpus/*.corpus.ts is given
// every path, and returns figures for those that it recognises.
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { meetsTarget, printFigures } from '../bench/figures.js';

const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
const missing = paths.find((path) => !existsSync(path));
if (missing) {
  console.error(`${missing} does not exist.`);
  process.exit(1);
}

const results = [];
for (const file of readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.corpus.ts'))) {
  const figures = await (await import(`./${file}`)).default(paths);
  if (figures.length > 0) printFigures(file.replace('.corpus.ts', ''), figures);
  results.push(...figures);
}
if (results.length === 0) console.error('Found nothing to score. docs/testing.md lists the folders to pass.');
process.exitCode = results.length > 0 && results.every(meetsTarget) ? 0 : 1;
