import type { Theme } from '../view.js';
import { mix } from './palette.js';

export interface Terrain {
  hue: string;
  /** A path to stroke, within 6 units of the origin, so that terrains differ by more than colour. */
  icon: string;
}

const KINDS: [words: string, hue: string, icon: string][] = [
  ['street road path lane', '#b39a7a', 'M-5 5L-2-5M5 5L2-5M0 5V2.5M0-.5V-2.5'],
  ['town village city building', '#d98a5f', 'M-4.5 4.5V-1L0-5L4.5-1V4.5ZM0 4.5V1.5'],
  ['stone castle ruin ruins', '#93a0b4', 'M-5-4H5V4H-5ZM-5 0H5M-1.5-4V0M1.5 0V4'],
  ['water sea river lake ocean', '#3f9be0', 'M-5-2q2.5-3 5 0t5 0M-5 2.5q2.5-3 5 0t5 0'],
  ['shore coast harbour harbor beach', '#3dbdb5', 'M0-5V5M-2.5-2.5H2.5M-5 1Q-4 5 0 5T5 1'],
  ['sand desert dune', '#e3c26a', 'M-5.5 4Q-2-2 2 4M0 1.5Q3-1 5.5 3M2-4h.5'],
  ['grass meadow moor hill', '#8cc152', 'M0 4.5V-4.5M-2 4.5Q-2 0-5-2M2 4.5Q2 0 5-2'],
  ['field farm plain', '#c4bd4a', 'M0 5.5V-5M-3.5-4L0-1L3.5-4M-3.5 0L0 3L3.5 0'],
  ['garden park orchard', '#dd7fae', 'M0 5.5V1M-3.5-4.5Q-4 1 0 1T3.5-4.5L0-2.5Z'],
  ['forest woods woodland jungle', '#3fa56a', 'M0 5.5V3M-4.5 3L0-5.5L4.5 3Z'],
  ['marsh swamp bog', '#7d9c72', 'M-5 4.5H5M-3 2V-2M0 2V-5M3 2V-3'],
  ['wood timber deck ship', '#bd8347', 'M-5-3.5H5M-5 0H5M-5 3.5H5M-2-3.5V0M2 0V3.5'],
  ['cave underground tunnel mine dungeon cellar', '#9479c9', 'M-5 4.5V0A5 5 0 0 1 5 0V4.5H2V1.5A2 2 0 0 0-2 1.5V4.5Z'],
  ['mountain cliff rock', '#a38f8f', 'M-5.5 4L-1.5-4.5L1.5 1L3-1L5.5 4Z'],
  ['snow ice glacier', '#a5d8f0', 'M0-5.5V5.5M-4.8-2.8L4.8 2.8M-4.8 2.8L4.8-2.8'],
  ['indoor indoors interior house', '#d6a866', 'M-4-4.5H4V4.5H-4ZM0-4.5V4.5M-4 0H4'],
  ['roof tower', '#d96a64', 'M-5.5 3L0-4L5.5 3M3.5 0V-4.5M-2.5 4H2.5'],
  ['metal machine station', '#6fa3ad', 'M-2.5-4.5H2.5L5 0L2.5 4.5H-2.5L-5 0ZM0 0h.1'],
  ['fire lava volcano', '#ee6a38', 'M0-5.5Q7 3 0 5Q-6 3.5-3-1.5L-1 .5Z'],
  ['sky air cloud space', '#8aa6f2', 'M-3 3.5A2.5 2.5 0 0 1-3-1.5A3.2 3.2 0 0 1 3-1.5A2.5 2.5 0 0 1 3 3.5Z'],
];

const KNOWN = new Map(KINDS.flatMap(([words, hue, icon]) => words.split(' ').map((word) => [word, { hue, icon }])));

const SHAPES = [
  'M0-5L5 0L0 5L-5 0Z',
  'M-4-4H4V4H-4Z',
  'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
  'M-4-4L4 4M4-4L-4 4',
  'M-5 3L-2-3L2 3L5-3',
  'M-4-4.5H4L-4 4.5H4Z',
  'M-5-3L0 1L5-3M-5 1L0 5L5 1',
];
const PLAIN = { dark: '#7e9cbd', light: '#c9b48a' };

/** A terrain that has no look of its own gets one by a hash of its name. */
export function terrainOf(name: string): Terrain {
  const word = name.toLowerCase();
  const hash = [...word].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 1_000_003, 7);
  return (
    KNOWN.get(word) ?? { hue: KINDS[hash % KINDS.length]?.[1] ?? PLAIN.dark, icon: SHAPES[hash % SHAPES.length] ?? '' }
  );
}

export const terrainHue = (name: string | null, theme: Theme): string => (name ? terrainOf(name).hue : PLAIN[theme]);

/** The fill of a room by day, on which the theme's ink can be read. */
export function terrainColour(name: string | null, theme: Theme): string {
  return theme === 'dark'
    ? mix(terrainHue(name, theme), '#141c27', 0.6)
    : mix(terrainHue(name, theme), '#fffdf6', 0.62);
}
