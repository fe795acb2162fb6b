// Rooms that can be told apart only by the screen.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Engine, Step } from '../../src/engine/engine.js';
import { compileStory, loadEngine } from '../../src/engine/load.js';
import { plainText } from '../../src/engine/turn.js';
import { readStoryBytes } from '../../src/library/source/read.js';
import { Atlas } from '../../src/map/atlas.js';
import { DIRECTIONS } from '../../src/map/directions.js';
import type { Figure } from '../bench/figures.js';
import { screenOnlyEngine } from '../engine/storyfile/rooms/games.js';
import { agreeing, canWalk, passKeys, playAsTyped } from './rooms-play.js';

const WANDERING_TURNS = 250;

/** The rooms on the map, less the true rooms that they stand for. */
function tally(atlas: Atlas, visits: [id: string | undefined, truth: string][]) {
  const rows = visits.map(([id, truth]): [string, string] => [atlas.room(id)?.id, truth]);
  const rooms = new Set(rows.map(([, truth]) => truth)).size;
  const owners = new Map(rows.filter(([id]) => id).toReversed());
  return { rooms, twins: owners.size - new Set(owners.values()).size, right: agreeing(rows), turns: rows.length };
}

/** A room's name and first two sentences, by a `look` in a scratch copy. Undefined in the dark. */
async function lookAt(engine: Engine, step: Step) {
  const { turn } = await playAsTyped(engine, step, 'look');
  const name = turn.scene.room?.name;
  const [, description] = plainText(turn.blocks).split(new RegExp(`^${name?.replace(/\W/g, '\\$&')}.*\\n`, 'm'));
  const opening = description?.trim().split('\n')[0].split('.', 2).join('.');
  return opening && name !== 'Darkness' ? `${name}: ${opening}` : undefined;
}

/** Plays a script, then wanders at random, taking and dropping things. Death is taken back. */
export async function scoreScreenFormat(file: string, script: string[]): Promise<Figure[]> {
  const engine = await loadEngine(await compileStory(readStoryBytes(basename(file), readFileSync(file))));
  const choices = [...DIRECTIONS, ...DIRECTIONS.slice(0, 8).filter((_, at) => at % 2 === 0), 'take all', 'drop all'];
  let seed = 1;
  const wandering = Array.from({ length: WANDERING_TURNS }, () => {
    seed = (seed * 48271) % 2147483647;
    return choices[seed % choices.length];
  });
  const atlas = new Atlas();
  const visits: [string, string][] = [];
  let step = await passKeys(engine, await engine.start(1));
  for (const observation of step.turn.observations) atlas.apply(observation);
  for (const line of [...script, ...wandering]) {
    const next = await playAsTyped(engine, step, line);
    if (!canWalk(next)) continue;
    step = next;
    for (const observation of step.turn.observations) atlas.apply(observation);
    const hasArrived = visits.length === 0 || step.turn.observations.some(({ kind }) => kind === 'move');
    const truth = hasArrived && (await lookAt(engine, step));
    if (truth) visits.push([step.turn.scene.room?.id, truth]);
  }
  const { rooms, twins, right, turns } = tally(atlas, visits);
  if (rooms === 0) return [];
  return [
    { name: `${basename(file)}: false rooms, beside ${rooms} true`, value: twins },
    { name: `${basename(file)}: arrivals in the right room, of ${turns}`, value: right },
  ];
}

/** Z-code games whose true rooms are known, played with their objects hidden, as a TADS game's are. */
export async function scoreHiddenObjects(pairs: [game: string, walkthrough: string][]): Promise<Figure[]> {
  const total = { rooms: 0, twins: 0, right: 0, turns: 0 };
  for (const [game, walkthrough] of pairs) {
    const engine = screenOnlyEngine(readFileSync(game), basename(game));
    const atlas = new Atlas();
    const visits: [string, string][] = [];
    let step = await passKeys(engine, await engine.start(1));
    for (const observation of step.turn.observations) atlas.apply(observation);
    for (const row of readFileSync(walkthrough, 'utf8').trimEnd().split(/\r?\n/).slice(1)) {
      const [command, truth] = row.split('\t');
      step = await playAsTyped(engine, step, command);
      for (const observation of step.turn.observations) atlas.apply(observation);
      visits.push([step.turn.scene.room?.id, truth]);
    }
    for (const [key, count] of Object.entries(tally(atlas, visits))) total[key] += count;
  }
  return [
    { name: `Z-code by its screen alone: false rooms, beside ${total.rooms} true`, value: total.twins },
    {
      name: 'Z-code by its screen alone: turns in the right room',
      value: (100 * total.right) / total.turns,
      unit: '%',
    },
  ];
}
