export const SMALL_NUMBERS =
  `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen twenty`.split(/\s+/);

const TENS = 'thirty forty fifty sixty seventy eighty ninety'.split(' ');

export const NUMBERS: ReadonlyMap<string, number> = new Map([
  ...SMALL_NUMBERS.map((name, value) => [name, value] as const),
  ...TENS.map((name, index) => [name, 30 + 10 * index] as const),
]);
