import { Refusal } from '../../refusal.js';
import { didYouMean, likeliest } from '../../spelling.js';
import { CHECKS, type CheckName, isCheckName } from './scene-checks.js';

/** `line` counts from 1. */
export interface Numbered {
  line: number;
  text: string;
}

export interface Check extends Numbered {
  name: CheckName;
}

/** A command and what it should bring about. A game's first exchange is its opening, and has no command. */
export interface Exchange {
  command?: string;
  /** The command's line, or the last line of the game's heading and settings. */
  line: number;
  /** As written, escapes included. */
  reply: Numbered[];
  checks: Check[];
}

export interface TranscriptGame {
  title?: string;
  line: number;
  seed: number;
  /** A path from the transcript's folder. */
  story?: string;
  exchanges: [Exchange, ...Exchange[]];
}

const DEFAULT_SEED = 1;
const MAX_SEED = 2 ** 31 - 1;
const HEADING = /^={3,}\s*(.*?)[\s=]*$/;
const SETTING = /^(seed|story)\s*:\s*(.*)$/i;
export const WILDCARD = '...';

/** A line of a reply as it must be written, so as not to be read as a command, a comment or the like. */
export function escapeLine(text: string): string {
  const content = text.trim();
  return /^(?:[>~\\]|\/\/|===)/.test(content) || SETTING.test(content) || content === WILDCARD ? `\\${content}` : text;
}

export const unescapeLine = (text: string) => text.replace(/^\\/, '');

/** Reads a transcript's games. Throws a `Refusal` with the file and line of the first thing that it cannot read. */
export function parseTranscript(file: string, text: string): TranscriptGame[] {
  const newGame = (
    line: number,
    { seed, story }: Pick<TranscriptGame, 'seed' | 'story'>,
    title?: string,
  ): TranscriptGame => ({
    title,
    line: Math.max(line, 1),
    seed,
    story,
    exchanges: [{ line, reply: [], checks: [] }],
  });
  const top = newGame(0, { seed: DEFAULT_SEED });
  const games = [top];
  text.split('\n').forEach((written, index) => {
    const line = index + 1;
    const content = written.trim();
    if (content === '' || content.startsWith('//')) return;
    const heading = HEADING.exec(content);
    try {
      if (heading) games.push(newGame(line, top, heading[1] || undefined));
      else addLine(games.at(-1) ?? top, { line, text: content });
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(`${file}:${line}: ${error.message}`) : error;
    }
  });
  const empty = games.slice(1).find(isEmpty);
  if (empty) throw new Refusal(`${file}:${empty.line}: This game has no commands. Write one as "> look".`);
  if (games.every(isEmpty)) throw new Refusal(`${file} has no commands. Write one as "> look".`);
  return games.filter((game) => !isEmpty(game));
}

function isEmpty({ exchanges: [opening, ...rest] }: TranscriptGame): boolean {
  return rest.length + opening.reply.length + opening.checks.length === 0;
}

function addLine(game: TranscriptGame, { line, text }: Numbered): void {
  const exchange = game.exchanges.at(-1) ?? game.exchanges[0];
  const [, setting, value = ''] = SETTING.exec(text) ?? [];
  if (text.startsWith('>')) game.exchanges.push({ command: text.slice(1).trim(), line, reply: [], checks: [] });
  else if (text.startsWith('~')) exchange.checks.push({ line, ...readCheck(text) });
  else if (!setting) exchange.reply.push({ line, text });
  else if (!isEmpty(game)) throw new Refusal(`"${setting}" belongs at the top of the file, or just under a === line.`);
  else {
    if (setting.toLowerCase() === 'seed') game.seed = readSeed(value);
    else game.story = value;
    exchange.line = line;
  }
}

function readSeed(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= MAX_SEED) return Number(value);
  throw new Refusal(`The seed must be a whole number from 0 to ${MAX_SEED}, not "${value}".`);
}

function readCheck(text: string): Omit<Check, 'line'> {
  const [, written = '', value = ''] = /^~\s*([^:]*?)\s*(?::\s*(.*))?$/.exec(text) ?? [];
  const name = written.toLowerCase();
  if (isCheckName(name)) return { name, text: value };
  const names = Object.keys(CHECKS);
  const advice = didYouMean(likeliest(name, names)) || ` The checks are ${names.join(', ')}.`;
  throw new Refusal(`There is no check called "${written}".${advice}`);
}
