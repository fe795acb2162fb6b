// Scores what the atlas learns: rooms told apart by the screen alone, and the exits that descriptions name.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Figure } from '../bench/figures.js';
import { commandsByGame } from './jericho.js';
import { scoreHiddenObjects, scoreScreenFormat } from './rooms-screen.js';
import { scoreStubs } from './rooms-stubs.js';

const filesIn = (path: string) =>
  statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true }).map((file) => join(path, String(file)))
    : [path];

/** A line for each command, or the first test of a RegTest script. */
function commandsIn(script: string): string[] {
  const text = readFileSync(script, 'utf8');
  if (script.endsWith('.txt')) return text.trim().split(/\r?\n/);
  return [...(text.split(/^\* /m)[1] ?? '').matchAll(/^>(?!\{) *(.*)$/gm)].map(([, line]) => line);
}

export default async function score(paths: string[]): Promise<Figure[]> {
  const files = paths.flatMap(filesIn).sort();
  const named = (name: string) => files.find((file) => basename(file) === name);
  const figures: Figure[] = [];
  for (const file of files.filter((name) => /\.(?:gam|t3|hex|taf)$/i.test(name))) {
    const script = named(`${basename(file)}.txt`) ?? named(`${basename(file)}.regtest`);
    figures.push(...(await scoreScreenFormat(file, script ? commandsIn(script) : [])));
  }

  const truths = files.flatMap((file): [string, string][] => {
    const game = /\.z[3458]\.tsv$/.test(file) && named(basename(file, '.tsv'));
    return game ? [[game, file]] : [];
  });
  if (truths.length > 0) figures.push(...(await scoreHiddenObjects(truths)));

  const index = named('game_info.py');
  const walkthroughs = [...(index ? commandsByGame(index) : [])].filter(([name, lines]) => named(name) && lines[1]);
  const games = walkthroughs.map(([name, lines]): [string, string[]] => [named(name), lines]).sort();
  return games.length > 0 ? [...figures, ...(await scoreStubs(games))] : figures;
}
