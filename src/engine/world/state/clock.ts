/** Times are minutes since the midnight before the story began. */
export const HOUR = 60;
export const DAY = 24 * HOUR;
export const DAWN = 6 * HOUR;
export const DUSK = 19 * HOUR;

const NAMED_TIMES = new Map(
  Object.entries({
    dawn: DAWN,
    sunrise: DAWN,
    daybreak: DAWN,
    morning: DAWN,
    day: DAWN,
    tomorrow: DAWN,
    noon: 12 * HOUR,
    midday: 12 * HOUR,
    afternoon: 12 * HOUR,
    evening: 17 * HOUR,
    dusk: DUSK,
    sunset: DUSK,
    nightfall: DUSK,
    night: DUSK,
    dark: DUSK,
    midnight: 0,
  }),
);

const NUMBERS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const TENS = { fifteen: 15, twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, ninety: 90 };
const BY_NAME = new Map([...NUMBERS.map((name, value) => [name, value] as const), ...Object.entries(TENS)]);

const withDigits = (text: string) => text.replace(/[a-z]+/g, (word) => String(BY_NAME.get(word) ?? word));

export const isNight = (time: number) => time % DAY >= DUSK || time % DAY < DAWN;
export const hourOf = (time: number) => Math.floor((time % DAY) / HOUR);

export function clockText(time: number): string {
  return [hourOf(time), time % HOUR].map((part) => String(part).padStart(2, '0')).join(':');
}

export function partOfDay(time: number): 'night' | 'morning' | 'afternoon' | 'evening' {
  if (isNight(time)) return 'night';
  return hourOf(time) < 12 ? 'morning' : hourOf(time) < 17 ? 'afternoon' : 'evening';
}

/** From 1 minute to a whole day. */
export function minutesUntil(now: number, timeOfDay: number): number {
  return (timeOfDay - (now % DAY) + DAY) % DAY || DAY;
}

/** Reads `19:30`, `7.30 pm`, `7pm`, `1930` or `dusk`. */
export function readTime(text: string): number | undefined {
  const lower = text.trim().toLowerCase();
  const match = /^(\d\d?)(?:[:. ]?([0-5]\d))? ?(?:([ap]) ?m|oclock)?$/.exec(withDigits(lower));
  if (!match) return NAMED_TIMES.get(lower);
  const [hour, minute, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]];
  if (hour > (half ? 12 : 24) || (hour === 24 && minute > 0)) return undefined;
  return ((half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * HOUR + minute) % DAY;
}

/** How long until a time that a player names. A bare `7` is the next seven o'clock, morning or evening. */
export function readWaitUntil(text: string, now: number): number | undefined {
  const time = readTime(text);
  if (time === undefined) return undefined;
  const isBareHour = /^(?:[1-9]|1[0-2])(?: ?oclock)?$/.test(withDigits(text));
  return Math.min(minutesUntil(now, time), isBareHour ? minutesUntil(now, (time + DAY / 2) % DAY) : DAY);
}

/** Reads `2 hours`, `an hour`, `half an hour`, `1 hour 30 minutes` or `3 turns`. A bare number is minutes. */
export function readDuration(text: string, minutesPerTurn: number): number | undefined {
  const plain = withDigits(text)
    .replace(/half (?:an )?hour/, '30 m')
    .replace(/\ban?\b/, '1')
    .replace(' and ', ' ');
  const match = /^(?:(\d+) ?(?:hours?|hrs?|h) ?)?(?:(\d+) ?(?:minutes?|mins?|m)?|(\d+) turns?)?$/.exec(plain);
  if (!match) return undefined;
  return Number(match[1] ?? 0) * HOUR + Number(match[2] ?? 0) + Number(match[3] ?? 0) * minutesPerTurn || undefined;
}
