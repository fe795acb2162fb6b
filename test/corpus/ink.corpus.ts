// Scores checkouts of chromy/ink-proof and inkle/the-intercept, through the reader, the compiler and the choice engine.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createChoiceEngine } from '../../src/engine/ink/choice/engine.js';
import { compileInk } from '../../src/engine/ink/compile/compile.js';
import { plainText } from '../../src/engine/turn.js';
import { readStoryPath } from '../../src/library/source/read.js';
import { messageOf } from '../../src/refusal.js';
import type { Figure } from '../bench/figures.js';

const INTERCEPT = 'Assets/Ink/TheIntercept.ink';
const INTERCEPT_GAMES = 200;

export default async function score(paths: string[]): Promise<Figure[]> {
  const proof = paths.find((path) => existsSync(join(path, 'proof.py')));
  const intercept = paths.find((path) => existsSync(join(path, INTERCEPT)));
  return [...(proof ? await scoreProof(proof) : []), ...(intercept ? await scoreIntercept(intercept) : [])];
}

const engineFor = async (path: string) => createChoiceEngine(compileInk(await readStoryPath(path)));
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

async function scoreProof(root: string): Promise<Figure[]> {
  const figures = [];
  for (const [suite, file, atLeast] of [
    ['ink', 'story.ink', 127],
    ['bytecode', 'bytecode.json'],
  ] as const) {
    const cases = readdirSync(join(root, suite))
      .map((name) => join(root, suite, name))
      .filter((folder) => !JSON.parse(read(folder, 'metadata.json')).hide);
    let passed = 0;
    for (const folder of cases) {
      const expected = comparable(read(folder, 'transcript.txt'));
      const got = await playCase(folder, file).then(comparable, messageOf);
      if (got === expected) passed++;
      else console.log(`${folder}\n  expected ${JSON.stringify(expected)}\n  got      ${JSON.stringify(got)}`);
    }
    figures.push({ name: `ink-proof: ${suite} cases that pass, of ${cases.length}`, value: passed, atLeast });
  }
  return figures;
}

/** Every line of text and every choice must match. Players see neither tags nor blank lines, so those are left out. */
function comparable(transcript: string) {
  return transcript
    .split('\n')
    .map((line) => line.replace(/^\?> /, '').trim())
    .filter((line) => line && !line.startsWith('# tags:'))
    .join('\n');
}

async function playCase(folder: string, file: string) {
  const engine = await engineFor(join(folder, file));
  const inputs = read(folder, 'input.txt').match(/\d+/g) ?? [];
  const output = [];
  for (let { state, turn } = await engine.start(1); ; ) {
    output.push(plainText(turn.blocks), ...turn.scene.choices.map((label, index) => `${index + 1}: ${label}`));
    const line = inputs.shift();
    if (!line || turn.scene.waiting === 'ended') return output.join('\n');
    ({ state, turn } = await engine.play(state, { kind: 'line', line }));
  }
}

async function scoreIntercept(root: string): Promise<Figure[]> {
  const engine = await engineFor(join(root, INTERCEPT));
  const lastLines = [];
  let random = 1;
  for (let game = 0; game < INTERCEPT_GAMES; game++) {
    let { state, turn } = await engine.start(game);
    for (let turns = 0; turns < 1000 && turn.scene.waiting === 'choice'; turns++) {
      random = (random * 48271) % 0x7fffffff;
      const { line } = turn.scene.controls[random % turn.scene.controls.length];
      ({ state, turn } = await engine.play(state, { kind: 'line', line }));
    }
    if (turn.scene.waiting === 'ended') lastLines.push(plainText(turn.blocks.slice(-1)));
  }
  return [
    {
      name: `The Intercept: games of random buttons that end, of ${INTERCEPT_GAMES}`,
      value: lastLines.length,
      atLeast: INTERCEPT_GAMES,
    },
    { name: 'The Intercept: different last lines', value: new Set(lastLines).size },
  ];
}
