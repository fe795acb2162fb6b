import { readFile, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Engine } from '../engine/engine.js';
import { plainText, type Scene } from '../engine/turn.js';
import { decodeText } from '../library/source/decode.js';
import { explained } from '../library/source/read.js';
import { Atlas } from '../map/atlas.js';
import { areasOf, levelsOf } from '../map/navigation.js';
import { TILE_SIZE } from '../map/picture/metrics.js';
import type { MapStyle } from '../map/style.js';
import { DEFAULT_STYLE, MAP_STYLES, STYLE_NAMES } from '../map/styles.js';
import type { MapView, Theme } from '../map/view.js';
import { Refusal } from '../refusal.js';
import { Playthrough } from '../session/game/playthrough.js';
import { withStory } from './stories.js';

/** Title pages and pauses that one command may have to get past. */
const MAX_PAUSES = 50;

export interface MapOptions {
  format?: string;
  commands?: string;
  output?: string;
  seed?: number;
  theme?: Theme;
  tileSize?: number;
  level?: number;
  area?: string;
  night?: boolean;
  window?: boolean;
}

interface Explored {
  atlas: Atlas;
  view: MapView;
}

/** `lanternfish map`. */
export async function mapCommand(idOrPath: string, options: MapOptions = {}): Promise<void> {
  const { commands, output, seed = 0, theme, tileSize } = options;
  const style = chooseStyle(options);
  if (style.extension === 'png' && !output && process.stdout.isTTY) {
    throw new Refusal('A terminal cannot show a PNG. Name a file for it, as in -o map.png.');
  }
  if (tileSize !== undefined && (tileSize < TILE_SIZE.least || tileSize > TILE_SIZE.most)) {
    throw new Refusal(`A tile size is from ${TILE_SIZE.least} to ${TILE_SIZE.most} pixels.`);
  }
  const { atlas, view } = await withStory(idOrPath, (story, engine) =>
    commands === undefined ? survey(engine, story.info.title) : explore(engine, story.info.title, commands, seed),
  );
  const whole = !options.window;
  const night = options.night ?? view.night;
  const drawn = await style.render(atlas, { ...view, ...choosePart(atlas, options), whole, night, theme, tileSize });
  await deliver(typeof drawn === 'string' ? `${drawn}\n` : drawn, output);
}

function chooseStyle({ format, output = '' }: MapOptions): MapStyle {
  if (format === undefined) {
    const ending = extname(output).slice(1).toLowerCase();
    return Object.values(MAP_STYLES).find(({ extension }) => extension === ending) ?? MAP_STYLES[DEFAULT_STYLE];
  }
  const name = STYLE_NAMES.find((known) => known === format.toLowerCase());
  if (name) return MAP_STYLES[name];
  throw new Refusal(`There is no format called “${format}”. Choose from: ${STYLE_NAMES.join(', ')}.`);
}

function choosePart(atlas: Atlas, { area: typed, level }: MapOptions): Pick<MapView, 'area' | 'level'> {
  const areas = areasOf(atlas);
  const area =
    areas.find((name) => name === typed) ?? areas.find((name) => name.toLowerCase() === typed?.toLowerCase());
  if (typed !== undefined && area === undefined) {
    throw new Refusal(`This map has no area called “${typed}”. Its areas: ${areas.join(', ') || 'none'}.`);
  }
  const levels = levelsOf(atlas, { here: null, area });
  if (level !== undefined && !levels.includes(level)) {
    throw new Refusal(`${area ?? 'This map'} has no level ${level}. Its levels: ${levels.join(', ') || 'none'}.`);
  }
  return { area, level };
}

async function survey(engine: Engine, title: string): Promise<Explored> {
  if (!engine.survey) {
    throw new Refusal(
      `${title} does not list its rooms, so it has to be explored. Add --commands FILE, with one command on each line.`,
    );
  }
  const atlas = new Atlas();
  for (const observation of await engine.survey()) atlas.apply(observation);
  return { atlas, view: { here: atlas.rooms()[0]?.id ?? null, title } };
}

async function explore(engine: Engine, title: string, path: string, seed: number): Promise<Explored> {
  const lines = await readCommands(path);
  const game = await Playthrough.start(engine, seed, title);
  let screen = game.opening;
  const passPauses = async (line?: string) => {
    for (let i = 0; i < MAX_PAUSES && isPaused(screen.scene, line); i++) screen = await game.play('');
  };
  for (const [i, line] of lines.entries()) {
    await passPauses(line);
    screen = await game.play(line);
    if (screen.failed) console.error(`${path}:${i + 1}: ${plainText(screen.blocks).replace(/^\[|\]$/g, '')}`);
    if (screen.quit) return screen;
  }
  await passPauses();
  return screen;
}

/** Whether the story waits for a key that the next line is not. Lists of commands seldom mention those. */
function isPaused({ waiting, controls }: Scene, line: string | undefined): boolean {
  const keys = ['', 'space', 'enter', 'return', ...controls.map((control) => control.line)];
  return waiting === 'key' && (line === undefined || !keys.includes(line.trim().toLowerCase()));
}

async function readCommands(path: string): Promise<string[]> {
  try {
    const lines = decodeText(await (path === '-' ? buffer(process.stdin) : readFile(path))).split('\n');
    return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  } catch (error) {
    throw explained(path, error);
  }
}

async function deliver(content: string | Buffer, path: string | undefined): Promise<void> {
  if (path === undefined || path === '-') return new Promise((done) => process.stdout.write(content, () => done()));
  await writeFile(path, content).catch((error) => {
    throw explained(error.code === 'ENOENT' ? dirname(path) : path, error);
  });
}
