import { plainTime } from '../../../language/en/times.js';

/** Times are minutes since the midnight before the story began. */
export const HOUR = 60;
export const DAY = 24 * HOUR;
export const DAWN = 6 * HOUR;
export const DUSK = 19 * HOUR;

const NAMED_TIMES = new Map(
  Object.entries({ dawn: DAWN, noon: 12 * HOUR, evening: 17 * HOUR, dusk: DUSK, midnight: 0 }),
);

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

/** Reads a time in a tag, which is English in every story. */
export const readTime = (text: string) => readPlainTime(plainTime(text.trim().toLowerCase()));

/** Reads `19:30`, `7.30 pm`, `7pm`, `1930` or `dusk`, as a language's `plainTime` gives them. */
function readPlainTime(text: string): number | undefined {
  const match = /^(\d\d?)(?:[:. ]?([0-5]\d))? ?(?:([ap]) ?m|oclock)?$/.exec(text);
  if (!match) return NAMED_TIMES.get(text);
  const [hour, minute, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]];
  if (hour > (half ? 12 : 24) || (hour === 24 && minute > 0)) return undefined;
  return ((half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * HOUR + minute) % DAY;
}

/** How long until a time that a player names. A bare `7` is the next seven o'clock, morning or evening. */
export function readWaitUntil(text: string, now: number): number | undefined {
  const time = readPlainTime(text);
  if (time === undefined) return undefined;
  const isBareHour = /^(?:[1-9]|1[0-2])(?:(?::\d\d)? ?oclock)?$/.test(text);
  return Math.min(minutesUntil(now, time), isBareHour ? minutesUntil(now, (time + DAY / 2) % DAY) : DAY);
}

/** Reads `2 h`, `1 h 30 m` or `3 turns`. A bare number is minutes. */
export function readDuration(text: string, minutesPerTurn: number): number | undefined {
  const match = /^(?:(\d+) ?h ?)?(?:(\d+) ?m?|(\d+) turns)?$/.exec(text);
  if (!match) return undefined;
  return Number(match[1] ?? 0) * HOUR + Number(match[2] ?? 0) + Number(match[3] ?? 0) * minutesPerTurn || undefined;
}
