// Draws whole games. It looks for Jericho's game_info.py, which has the walkthroughs, and for a folder of the games.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { renderPng } from '../../src/map/render/png.js';
import { renderSvg } from '../../src/map/render/svg.js';
import type { Figure } from '../bench/figures.js';
import { linksThroughRooms, piecesOf } from '../map/measure.js';
import { atlasOf } from '../map/worlds.js';
import { readWalkthroughs } from './jericho.js';
import { playWalkthrough, tryEveryExit } from './maps-walkthroughs.js';

const GAMES = `zork1 planetfall trinity deephome ludicorp infidel tryst205 plundered theatre
  curses anchor sherlock zork2 zork3 enchanter`.split(/\s+/);

async function scoreGame(path: string, seed: number, lines: string[]): Promise<Figure[]> {
  const { name } = parse(path);
  const { engine, steps, walked } = await playWalkthrough(path, seed, lines);
  const further = process.env.MAP_EVERY_EXIT ? await tryEveryExit(engine, steps) : [];
  const atlas = atlasOf(...steps.map(({ observations }) => observations), further);
  const view = { here: steps.findLast(({ turn }) => turn.scene.room)?.turn.scene.room.id, whole: true, title: name };
  const svg = renderSvg(atlas, view);
  const [, width, height] = /width="(\d+)" height="(\d+)"/.exec(svg).map(Number);
  const folder = process.env.MAP_PICTURES;
  if (folder) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${name}.png`), await renderPng(atlas, view));
  }
  return [
    { name: `${name}: rooms`, value: atlas.size },
    { name: '  walks in its walkthrough that changed room', value: Math.round(walked * 100), unit: '%' },
    { name: '  unconnected pieces', value: piecesOf(atlas).length, atMost: 2 },
    { name: '  links through rooms', value: linksThroughRooms(svg).length, atMost: 0 },
    { name: '  pixels for each room', value: Math.round((width * height) / atlas.size), atMost: 55_000 },
  ];
}

export default async function score(paths: string[]): Promise<Figure[]> {
  const find = (file: string) => paths.map((path) => join(path, file)).find(existsSync);
  const info = find('game_info.py');
  const wanted = process.env.MAP_GAMES?.split(',') ?? GAMES;
  const figures: Figure[] = [];
  for (const { rom, seed, commands } of info ? readWalkthroughs(info) : []) {
    const path = wanted.includes(parse(rom).name) && find(rom);
    if (path) figures.push(...(await scoreGame(path, seed, commands)));
  }
  return figures;
}
