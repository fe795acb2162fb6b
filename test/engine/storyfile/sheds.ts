import { readFileSync } from 'node:fs';
import { loadEngine } from '../../../src/engine/load.js';
import { storyOf } from './glk/games.js';

export const SHEDS = { zcode: 'shed.z5', glulx: 'shed.ulx' };

export const shedStory = (format) =>
  storyOf(readFileSync(new URL(`../../stories/storyfile/${SHEDS[format]}`, import.meta.url)), format);

export const shedEngine = (format) => loadEngine(shedStory(format));
