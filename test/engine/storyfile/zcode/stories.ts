import { readFileSync } from 'node:fs';
import type { Engine } from '../../../../src/engine/engine.js';
import { createZcodeEngine } from '../../../../src/engine/storyfile/zcode/engine.js';
import { plainText } from '../../../../src/engine/turn.js';
import { Playthrough } from '../../../../src/session/game/playthrough.js';

export const MANORS = ['manor.z3', 'manor.z4', 'manor.z5', 'manor.z8'];

export const storyPath = (name: string) => new URL(`../../../stories/zcode/${name}`, import.meta.url).pathname;
export const storyBytes = (name: string) => readFileSync(storyPath(name));

export const engineOf = (program: Uint8Array, title = 'The Manor') =>
  createZcodeEngine({ format: 'zcode', info: { title }, program, pictures: new Map() });

/** Plays lines past the title page, each on a new engine, as if the bot restarted before every turn. */
export async function stepAfter(name: string, ...lines: string[]) {
  const engine = () => engineOf(storyBytes(name));
  let step = await engine().start(1);
  for (const line of name === 'manor.z3' ? lines : ['', ...lines])
    step = await engine().play(step.state, { kind: 'line', line });
  return { ...step, ...step.turn, text: plainText(step.turn.blocks) };
}

/** Plays lines past the title page in a session. */
export const gameAfter = (name: string, ...lines: string[]) =>
  playedOn(engineOf(storyBytes(name)), name === 'manor.z3' ? lines : ['', ...lines]);

/** Plays lines in a session, which draws the map and answers `undo` and `go to`. */
export async function playedOn(engine: Engine, lines: string[]) {
  const game = await Playthrough.start(engine, 1);
  let screen = game.opening;
  for (const line of lines) screen = await game.play(line);
  const rooms = screen.atlas.rooms();
  return {
    ...screen,
    text: plainText(screen.blocks),
    here: screen.scene.room?.name,
    rooms,
    names: rooms.map(({ name }) => name),
    links: rooms.flatMap(({ name, exits }) => exits.flatMap(({ by, to }) => (to ? `${name} ${by} ${to.name}` : []))),
  };
}
