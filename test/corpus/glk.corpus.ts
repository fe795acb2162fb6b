// Plays Glulx, TADS, Hugo and ADRIFT stories that have a script beside them: STORY.EXT.regtest, as in emglken's tests/,
// or NAME.txt with one command a line.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compileStory } from '../../src/engine/load.js';
import type { Story } from '../../src/engine/story.js';
import { createGlkEngine } from '../../src/engine/storyfile/glk/engine.js';
import { decodeState, encodeState } from '../../src/engine/storyfile/glk/state.js';
import { plainText } from '../../src/engine/turn.js';
import { readStoryBytes } from '../../src/library/source/read.js';
import { Atlas } from '../../src/map/atlas.js';
import { DIRECTIONS } from '../../src/map/directions.js';
import { type Figure, median } from '../bench/figures.js';
import { playLines, unbrokenRun } from '../engine/storyfile/glk/games.js';

const SEED = 1;

/** The first move has no line: it is the story's opening. A check that starts with `!` must not be found. */
type Script = { line?: string; checks: string[] }[];

function readRegtest(text: string): Script[] {
  const scripts = new Map<string, Script>();
  let script: Script = [{ checks: [] }];
  for (const row of text.split('\n').map((line) => line.trim())) {
    const [, kind = 'line', value] = /^>(?:\{(\w+)\})?\s*(.*)$/.exec(row) ?? [];
    if (row.startsWith('* ')) {
      script = [{ checks: [] }];
      scripts.set(row.slice(2), script);
    } else if (value === undefined) {
      if (row && !/^(?:#|\*\*)/.test(row)) script.at(-1).checks.push(row);
    } else if (kind === 'include') script.push(...structuredClone(scripts.get(value).slice(1)));
    // The engine answers file prompts and runs timers by itself.
    else if (kind === 'line' || kind === 'char') script.push({ line: value, checks: [] });
  }
  return [...scripts.values()];
}

function readScripts(file: string): Script[] {
  if (existsSync(`${file}.regtest`)) return readRegtest(readFileSync(`${file}.regtest`, 'utf8'));
  const commands = file.replace(/\.\w+$/, '.txt');
  if (!existsSync(commands)) return [];
  const lines = readFileSync(commands, 'utf8').trim().split(/\r?\n/);
  return [[{ checks: [] }, ...lines.map((line) => ({ line, checks: [] }))]];
}

/** Two engines take alternate turns, so that nothing but the stored state can carry the game. */
async function playFromStorage(story: Story, lines: string[]) {
  const engines = [await createGlkEngine(story), await createGlkEngine(story)];
  const steps = [await engines[1].start(SEED)];
  for (const [index, line] of lines.entries()) {
    if (steps.at(-1).turn.scene.waiting === 'ended') break;
    steps.push(await engines[index % 2].play(steps.at(-1).state, { kind: 'line', line, literal: true }));
  }
  return steps;
}

/** Whether a state that claims another build goes on in the same room with the same score. */
async function survivesUpgrade(story: Story, state: Uint8Array) {
  const before = decodeState(state);
  const foreign = encodeState({ ...before, snapshot: { ...before.snapshot, identity: 'another build' } });
  const engine = await createGlkEngine(story);
  const [kept, carried] = [await playLines(engine, state, ['look']), await playLines(engine, foreign, ['look'])];
  const where = ({ scene }) => `${scene.room?.id} ${scene.score}`;
  return where(kept) === where(carried) && !carried.text.includes('upgraded');
}

async function scoreStory(name: string, story: Story, scripts: Script[]): Promise<Figure[]> {
  const tally = { turns: 0, same: 0, checks: 0, passed: 0, upgrades: 0, carried: 0 };
  const sizes = [];
  for (const script of scripts) {
    const lines = script.slice(1).map(({ line }) => line);
    const unbroken = unbrokenRun(story, SEED, lines);
    const steps = await playFromStorage(story, lines);
    for (const [index, { line, checks }] of script.entries()) {
      const text = steps[index] && plainText(steps[index].turn.blocks);
      const failed = checks.filter((check) => (text ?? '').includes(check.replace(/^!/, '')) === check.startsWith('!'));
      for (const check of failed) console.log(`${name}, after "${line}": ${check}`);
      if (text !== unbroken[index]) console.log(`${name}, after "${line}": differs from the unbroken run`);
      tally.turns++;
      tally.same += Number(text === unbroken[index]);
      tally.checks += checks.length;
      tally.passed += checks.length - failed.length;
    }
    sizes.push(...steps.map(({ state }) => state.length / 1000));
    for (const [index, { state, turn }] of steps.entries()) {
      if (turn.scene.waiting === 'ended' || (index % 37 !== 36 && index !== steps.length - 1)) continue;
      tally.upgrades++;
      tally.carried += Number(await survivesUpgrade(story, state));
    }
  }
  const { turns, same, checks, passed, upgrades, carried } = tally;
  return [
    { name: `${name}: turns from storage that match an unbroken run`, value: same, atLeast: turns },
    ...(checks ? [{ name: `${name}: the script's own checks`, value: passed, atLeast: checks }] : []),
    ...(upgrades ? [{ name: `${name}: upgrades that lost nothing, of ${upgrades}`, value: carried }] : []),
    {
      name: `${name}: median state`,
      value: median(sizes),
      unit: 'KB',
      ...(story.format === 'glulx' && { atMost: 50 }),
    },
  ];
}

const TO_THE_MISTS =
  'e/get all/w/s/s/s/unlock grate with keys/open grate/d/w/light lamp/w/get rod/w/w/w/d/w/wave rod/w/w'.split('/');

/** Tries every direction from every room of each maze, by going back to the state that reached it. */
async function scoreMazes(story: Story): Promise<Figure[]> {
  const engine = await createGlkEngine(story);
  const figures = [];
  for (const [maze, way, size] of [
    ['all alike', ['s'], 14],
    ['all different', ['w', 'w', 's'], 11],
  ]) {
    const atlas = new Atlas();
    const entrance = await playLines(engine, SEED, [...TO_THE_MISTS, ...way]);
    const states = new Map([[entrance.scene.room.id, entrance.state]]);
    for (const state of states.values()) {
      for (const direction of DIRECTIONS) {
        const { state: next, scene, observations } = await playLines(engine, state, [direction]);
        for (const observation of observations) atlas.apply(observation);
        if (!states.has(scene.room.id) && /Maze|Brink of Pit/.test(scene.room.name)) states.set(scene.room.id, next);
      }
    }
    const rooms = atlas.rooms().filter(({ name }) => name === 'Maze').length;
    figures.push({ name: `Adventure: rooms mapped in the maze ${maze}`, value: rooms, atLeast: size, atMost: size });
  }
  return figures;
}

export default async function score(paths: string[]): Promise<Figure[]> {
  const files = paths
    .flatMap((path) =>
      statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((file) => join(path, file)) : [path],
    )
    .filter((file) => /\.(?:ulx|gblorb|gam|t3|hex|taf)$/i.test(file));
  const figures = [];
  for (const file of files.sort()) {
    const scripts = readScripts(file);
    if (scripts.length === 0) continue;
    const story = await compileStory(readStoryBytes(basename(file), readFileSync(file)));
    figures.push(...(await scoreStory(basename(file), story, scripts)));
    if (basename(file) === 'advent.ulx') figures.push(...(await scoreMazes(story)));
  }
  return figures;
}
