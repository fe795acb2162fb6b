import { fold } from '../words.js';

export const SMALL_NUMBERS = `cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince
  dieciséis diecisiete dieciocho diecinueve veinte`.split(/\s+/);

const TENS = 'treinta cuarenta cincuenta sesenta setenta ochenta noventa'.split(' ');

export const NUMBERS: ReadonlyMap<string, number> = new Map([
  ...SMALL_NUMBERS.map((name, value) => [fold(name), value] as const),
  ...SMALL_NUMBERS.slice(1, 10).map((name, index) => [`veinti${name}`, 21 + index] as const),
  ...TENS.map((name, index) => [name, 30 + 10 * index] as const),
  ['un', 1],
  ['una', 1],
]);
