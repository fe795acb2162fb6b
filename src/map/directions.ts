const ABBREVIATIONS = {
  north: 'n',
  northeast: 'ne',
  east: 'e',
  southeast: 'se',
  south: 's',
  southwest: 'sw',
  west: 'w',
  northwest: 'nw',
  up: 'u',
  down: 'd',
  in: 'inside',
  out: 'outside',
} as const;

export type Direction = keyof typeof ABBREVIATIONS;

export const DIRECTIONS = Object.keys(ABBREVIATIONS) as readonly Direction[];

export const CARDINALS: readonly Direction[] = ['north', 'south', 'east', 'west'];

export const OPPOSITE: Readonly<Record<Direction, Direction>> = {
  north: 'south',
  northeast: 'southwest',
  east: 'west',
  southeast: 'northwest',
  south: 'north',
  southwest: 'northeast',
  west: 'east',
  northwest: 'southeast',
  up: 'down',
  down: 'up',
  in: 'out',
  out: 'in',
};

const BY_WORD = new Map(
  DIRECTIONS.flatMap((direction): [string, Direction][] => [
    [direction, direction],
    [ABBREVIATIONS[direction], direction],
  ]),
);

export function isDirection(way: string): way is Direction {
  return Object.hasOwn(ABBREVIATIONS, way);
}

/** Reads `n`, `North`, `north-east` or `north east`. */
export function readDirection(words: string): Direction | undefined {
  return BY_WORD.get(words.toLowerCase().replace(/[\s-]+/g, ''));
}

/** The direction of a line that does nothing but walk: `n`, `go north`, `Walk to the north.` */
export function readWalk(line: string): Direction | undefined {
  return readDirection(line.replace(/^(?:go|walk|run)\s+(?:to\s+)?(?:the\s+)?/i, '').replace(/[.!\s]+$/, ''));
}
