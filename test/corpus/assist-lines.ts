// Scores NAME.lines. `# GAME` starts a game or a bundled story, and each row is the intended command, a tab, and what a newcomer typed.
// A row with no tab is only played. `a|b` allows either, `-` means that no move is right, and `?` that the bot answers.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Step } from '../../src/engine/engine.js';
import { plainText, type Turn } from '../../src/engine/turn.js';
import { storiesOnDisk } from '../../src/library/disk.js';
import type { Figure } from '../bench/figures.js';
import { engineFor, guessesIn, Player, rewritingIn, storyText } from './assist-player.js';

type Verdict = 'understood' | 'offered' | 'missed' | 'misread by the story' | 'wrong move';

const ADVICE = /\[(?:In reach|Try “|Did you mean)/;
/** The stock replies that say where something is, or which ways there are. */
const WHEREABOUTS =
  /^(?:You last saw .+|Going \w+ leads to .+|You can go .+|[^"\n]+ (?:(?:is|are) right here|went \w+))\.$/;
/** A parser's note of what it assumed, such as `(the brass lamp)`. */
const ASSUMPTION = /^(?:\([^\n]*\)\s*\n)+/;
const lastWords = ({ turn }: Step) => storyText(turn).replace(ASSUMPTION, '').slice(-300);
const isSame = (one: Step, other: Step) =>
  lastWords(one) === lastWords(other) && one.turn.request?.kind === other.turn.request?.kind;

/** The bot answers in a notice for a story file, and by a stock reply in our own stories. */
const isAnswer = (turn: Turn) => storyText(turn) === '' || WHEREABOUTS.test(storyText(turn));

/** What the players would find after a step: the room, and what they carry. */
async function viewAfter(player: Player, step: Step) {
  const shown = async (line: string) => storyText((await player.preview(line, false, step)).turn);
  return `${await shown('look')}\n${await shown('inventory')}`;
}

/** Differently worded replies are of one action if they make the same change, which waiting would not have made. */
async function hasSameEffect(player: Player, meant: Step, step: Step) {
  if ([meant, step].some(({ turn }) => turn.idle || turn.scene.waiting !== 'line')) return false;
  const view = await viewAfter(player, meant);
  const unchanged = [player.step, await player.preview('wait', false)];
  for (const other of unchanged) if (view === (await viewAfter(player, other))) return false;
  return view === (await viewAfter(player, step));
}

async function judge(player: Player, intended: string[], step: Step, isAsTyped: boolean): Promise<Verdict | undefined> {
  const { turn } = step;
  const meant: Step[] = [];
  for (const line of intended.filter((each) => !/^[-?]$/.test(each))) meant.push(await player.preview(line));
  if (meant.length === intended.length && meant.every((one) => ADVICE.test(plainText(one.turn.blocks))))
    return undefined;
  const isMeant = (other: Step) =>
    meant.some((one) => isSame(one, other) && !ADVICE.test(plainText(other.turn.blocks)));
  if (isMeant(step)) return 'understood';
  for (const one of meant) if (await hasSameEffect(player, one, step)) return 'understood';
  if (!turn.idle) return isAsTyped ? 'misread by the story' : 'wrong move';
  if (intended.includes('-') || (intended.includes('?') && isAnswer(turn))) return 'understood';
  for (const guess of guessesIn(turn)) if (isMeant(await player.preview(guess))) return 'offered';
  return 'missed';
}

async function scoreLine(player: Player, intended: string[], typed: string) {
  const step = await player.preview(typed);
  const isAsTyped = !rewritingIn(step.turn) && isSame(await player.preview(typed, false), step);
  const verdict = await judge(player, intended, step, isAsTyped);
  if (verdict !== 'understood') {
    const reply = plainText(step.turn.blocks).replace(/\s+/g, ' ').slice(0, 150);
    console.log(
      `${verdict ?? 'left out, as the story refuses what was meant'}: “${typed}” for “${intended[0]}”: ${reply}`,
    );
  }
  return verdict && { verdict, needsNoHelp: verdict === 'understood' && (intended.includes('-') || isAsTyped) };
}

export async function scoreLines(path: string, games: Map<string, string>): Promise<Figure[]> {
  const verdicts: Verdict[] = [];
  const bundled = await storiesOnDisk(undefined);
  let unassisted = 0;
  let player: Player | undefined;
  for (const row of readFileSync(path, 'utf8').split(/\r?\n/).filter(Boolean)) {
    if (row.startsWith('# ')) {
      const game = games.get(row.slice(2)) ?? bundled.find(({ id }) => id === row.slice(2))?.path;
      if (!game) throw new Error(`${basename(path)} needs ${row.slice(2)}, which is under none of the paths.`);
      player = await Player.start(await engineFor(game));
      continue;
    }
    const [meant, typed] = row.split('\t');
    const intended = meant.split('|');
    const scored = typed === undefined ? undefined : await scoreLine(player, intended, typed);
    if (scored) verdicts.push(scored.verdict);
    if (scored?.needsNoHelp) unassisted++;
    if (!/^[-?]$/.test(intended[0])) await player.keep(await player.preview(intended[0]));
  }
  const share = (count: number) => (100 * count) / verdicts.length;
  const figure = (verdict: Verdict, target = {}) => ({
    name: `  ${verdict}`,
    value: share(verdicts.filter((each) => each === verdict).length),
    unit: '%',
    ...target,
  });
  return [
    { name: `${basename(path)}: lines`, value: verdicts.length },
    { name: '  understood with assistance off', value: share(unassisted), unit: '%' },
    figure('understood', { atLeast: 90 }),
    figure('offered'),
    figure('missed'),
    figure('misread by the story'),
    figure('wrong move', { atMost: 1 }),
  ];
}
