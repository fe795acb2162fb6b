// Tries every direction, in a scratch copy, from each room on its first visit, to see whether its stubs are exits.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Engine, Step } from '../../src/engine/engine.js';
import { plainText } from '../../src/engine/turn.js';
import { DIRECTIONS } from '../../src/map/directions.js';
import type { Figure } from '../bench/figures.js';
import { engineOf } from '../engine/storyfile/zcode/stories.js';
import { canWalk, passKeys, playAsTyped } from './rooms-play.js';

const MAX_LINES = 220;
const MAX_ROOMS = 10;
const DOOR = /\b(?:closed|shut|locked|open|block\w*|in (?:your|the) way)\b/;

interface Trial {
  stub: boolean;
  /** The direction's word is somewhere in the turn's text. */
  printed: boolean;
  leads: boolean;
  /** It was refused with words about a door or an obstacle. */
  shut: boolean;
}

async function tryDirections(engine: Engine, step: Step, named: string[]): Promise<Trial[]> {
  const { scene, blocks } = step.turn;
  const trials = [];
  for (const direction of DIRECTIONS) {
    const line = scene.controls.find((control) => control.direction === direction)?.line ?? direction;
    const { turn } = await playAsTyped(engine, step, line);
    const word = new RegExp(`\\b${direction.replace(/th(?=.)/, 'th-?')}(?:wards?|ern|stairs)?\\b`, 'i');
    trials.push({
      stub: named.includes(direction),
      printed: direction !== 'in' && direction !== 'out' && word.test(plainText(blocks)),
      leads: turn.scene.room?.id !== scene.room.id || turn.observations.some(({ kind }) => kind === 'move'),
      shut: DOOR.test(plainText(turn.blocks)),
    });
  }
  return trials;
}

async function trialsOf(game: string, lines: string[], rooms: number) {
  const engine = engineOf(readFileSync(game), basename(game));
  const seen = new Set<string>();
  const trials: Trial[] = [];
  let step = await passKeys(engine, await engine.start(1));
  for (const line of lines.slice(0, MAX_LINES)) {
    const room = step.turn.observations.findLast((observation) => observation.kind === 'room')?.room;
    if (room?.name && !seen.has(room.id) && plainText(step.turn.blocks).includes(room.name)) {
      seen.add(room.id);
      trials.push(...(await tryDirections(engine, step, room.named ?? [])));
    }
    step = await playAsTyped(engine, step, line);
    if (seen.size === rooms || (seen.size > 0 && !canWalk(step))) break;
  }
  return trials;
}

/** The rules were tuned on the 1st, 3rd, 5th… of Jericho's games that name rooms, so the figures are of the others. */
export async function scoreStubs(games: [game: string, lines: string[]][]): Promise<Figure[]> {
  const trials: Trial[] = [];
  let described = 0;
  for (const [game, lines] of games) {
    const isUnseen = described % 2 === 1;
    const found = await trialsOf(game, lines, isUnseen ? MAX_ROOMS : 1);
    if (found.length > 0) described++;
    if (isUnseen) trials.push(...found);
  }
  const share = (name: string, among: Trial[], holds: (trial: Trial) => boolean): Figure => ({
    name: `${name}, of ${among.length}`,
    value: (100 * among.filter(holds).length) / among.length,
    unit: '%',
  });
  const [stubs, exits] = [trials.filter(({ stub }) => stub), trials.filter(({ leads }) => leads)];
  return [
    { name: 'Games whose stubs were tried', value: Math.floor(described / 2) },
    share('Stubs that lead somewhere', stubs, ({ leads }) => leads),
    share('Stubs that lead somewhere or to an obstacle', stubs, ({ leads, shut }) => leads || shut),
    share(
      'Exits with a stub, where the text has the word',
      exits.filter(({ printed }) => printed),
      ({ stub }) => stub,
    ),
    share('Exits with a stub', exits, ({ stub }) => stub),
  ];
}
