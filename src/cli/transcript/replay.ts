import type { Engine } from '../../engine/engine.js';
import { Playthrough, type ShownTurn } from '../../session/game/playthrough.js';
import { cleanLine } from '../../text.js';
import { differences, fitsBeforeMap, replyLines, replyText } from './compare.js';
import type { Exchange, TranscriptGame } from './format.js';
import { checkedValue } from './scene-checks.js';

export interface Mismatch {
  line: number;
  /** The command, or what else was being compared. */
  subject: string;
  details: string[];
  /** How `--update` mends it: new lines by the number of the line that they replace. Absent if it must not. */
  edits?: Map<number, string[]>;
}

/**
 * Plays a game of a transcript, and lists where the story now says something else. `lines` are the file's.
 * A game may record how the parser refuses a loose line, so it also passes if it fits with assistance off.
 */
export async function replay(game: TranscriptGame, engine: Engine, lines: readonly string[]): Promise<Mismatch[]> {
  const assisted = await mismatchesIn(game, engine, lines, true);
  if (assisted.length === 0) return assisted;
  const unassisted = await mismatchesIn(game, engine, lines, false);
  return unassisted.length === 0 ? unassisted : assisted;
}

async function mismatchesIn(
  game: TranscriptGame,
  engine: Engine,
  lines: readonly string[],
  assist: boolean,
): Promise<Mismatch[]> {
  const playthrough = await Playthrough.start(engine, game.seed, '', assist);
  const mismatches: Mismatch[] = [];
  for (const exchange of game.exchanges) {
    const turn = exchange.command === undefined ? playthrough.opening : await playthrough.play(exchange.command);
    mismatches.push(...compareReply(exchange, turn, lines), ...compareScene(exchange, turn));
  }
  return mismatches;
}

const subjectOf = ({ command }: Exchange) => (command === undefined ? 'the opening' : `> ${command}`);

function compareReply(exchange: Exchange, turn: ShownTurn, lines: readonly string[]): Mismatch[] {
  const { command, reply } = exchange;
  if (command === undefined && reply.length === 0) return [];
  const text = replyText(turn);
  const recorded = reply.map((line) => line.text);
  const details = differences(recorded, text);
  if (details.length === 0 || fitsBeforeMap(recorded, turn)) return [];
  const line = command === undefined ? (reply[0]?.line ?? 1) : exchange.line;
  // A failure must not become the expected reply unnoticed.
  const edits = turn.failed ? undefined : rewrite(exchange, replyLines(text), lines);
  return [{ line, subject: subjectOf(exchange), details, edits }];
}

/** Puts the new reply where the old one began. Comments and checks among the old lines stay. */
function rewrite({ line, reply, checks }: Exchange, fresh: string[], lines: readonly string[]): Map<number, string[]> {
  const [first, last] = [reply[0], reply.at(-1)];
  if (!first || !last) {
    const gap = checks.length === 0 && lines[line]?.trim() ? [''] : [];
    return new Map([[line, [lines[line - 1] ?? '', ...fresh, ...gap]]]);
  }
  const edits = new Map<number, string[]>(reply.map((old) => [old.line, []]));
  for (let at = first.line; at < last.line; at++) if (!lines[at - 1]?.trim()) edits.set(at, []);
  return edits.set(first.line, fresh);
}

/** A check is the author's own claim, so `--update` fills in a blank one but never changes one. */
function compareScene(exchange: Exchange, { scene }: ShownTurn): Mismatch[] {
  return exchange.checks.flatMap(({ line, name, text }) => {
    const value = checkedValue(name, scene);
    if (cleanLine(text) === cleanLine(value)) return [];
    const details = [`expected ${name}: ${text || '(not filled in)'}`, `got ${name}:      ${value}`];
    const edits = text ? undefined : new Map([[line, [`~ ${name}: ${value}`]]]);
    return [{ line, subject: subjectOf(exchange), details, edits }];
  });
}
