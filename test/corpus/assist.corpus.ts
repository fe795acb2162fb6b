// Scores assistance in story files: on walkthroughs (Jericho's game_info.py), on real players' transcripts
// (NAME_transcript.txt, from LSTM_TextAdventure), and on sets of newcomers' lines (NAME.lines).
import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Figure } from '../bench/figures.js';
import { scoreLines } from './assist-lines.js';
import { replayPlayers } from './assist-transcripts.js';
import { compareWalkthroughs } from './assist-walkthroughs.js';
import { commandsByGame } from './jericho.js';

const TRANSCRIPTS = {
  'anchorhead_transcript.txt': 'anchor.z8',
  'lost_pig_transcript.txt': 'lostpig.z8',
  'lurking_horror_transcript.txt': 'lurking.z3',
  'adventure_compilation.txt': 'advent.z5',
};

const filesIn = (path: string) =>
  statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true }).map((file) => join(path, String(file)))
    : [path];

export default async function score(paths: string[]): Promise<Figure[]> {
  const files = paths.flatMap(filesIn);
  const named = new Map(files.toReversed().map((file) => [basename(file), file]));
  const withFiles = <Value>(entries: [string, Value][]) =>
    entries.flatMap(([name, value]): [string, Value][] => (named.has(name) ? [[named.get(name), value]] : []));
  const walkthroughs = named.has('game_info.py') ? withFiles([...commandsByGame(named.get('game_info.py'))]) : [];
  const transcripts = withFiles(Object.entries(TRANSCRIPTS))
    .filter(([, game]) => named.has(game))
    .map(([transcript, game]): [string, string] => [transcript, named.get(game)]);
  const figures: Figure[] = [];
  if (walkthroughs.length > 0) figures.push(...(await compareWalkthroughs(walkthroughs)));
  if (transcripts.length > 0) figures.push(...(await replayPlayers(transcripts)));
  for (const set of files.filter((file) => file.endsWith('.lines'))) figures.push(...(await scoreLines(set, named)));
  return figures;
}
