// Commands that name a place, as the walks that they come to.
import type { Rewriting, Seen } from '../language.js';
import { asGuess } from '../patterns.js';
import { isInReach, isName, withOtherNames } from './names.js';
import { ROOM, SHELTER } from './vocabulary.js';
import { describedWay } from './ways.js';

/** Whoever would look at something in reach does not want to be walked off, should the look fail. */
function stayingPut(commands: readonly Rewriting[], seen: Seen): readonly Rewriting[] {
  const thing = /^examine .*?(\w+)$/.exec(commands[0]?.line ?? '')?.[1] ?? '';
  const isFar = commands[0]?.line.endsWith(' from here');
  if (!isFar && (!isInReach(thing, seen) || ROOM.test(thing))) return commands;
  return commands.map((command) => (command.line.startsWith('go to ') ? asGuess(command) : command));
}

/** With the other names of their nouns, and the directions that the room's description gives for their places. */
export function spelledOut(meant: readonly Rewriting[], seen: Seen): Rewriting[] {
  const commands = stayingPut(meant, seen);
  const named = withOtherNames(commands, seen);
  const ways = [...commands, ...named].flatMap((command) => describedWay(command, seen));
  const isLiteral = ({ line }: Rewriting) => commands.some((command) => command.line === line);
  const [, room] = /^(?:look in|search) (.+)/.exec(commands[0]?.line ?? '') ?? [];
  const isNextDoor = room && ROOM.test(room) && !isName(room, seen);
  const visit = isNextDoor ? describedWay({ line: `go to ${room}`, sure: true }, seen) : [];
  const left = commands.map(({ line }) => /^go out of (.+)/.exec(line)?.[1]).find(Boolean);
  const isInside =
    left &&
    ((isName(left, seen) && SHELTER.test(left)) || isName(left, { printed: seen.printed, things: [seen.room ?? ''] }));
  const out = isInside ? [{ line: 'out', sure: true }] : [];
  const climbed = /^climb (?:up )?(.+)/.exec(commands[0]?.line ?? '')?.[1];
  const up = climbed && isName(climbed, { ...seen, things: [seen.room ?? ''] }) ? [{ line: 'up', sure: true }] : [];
  return [...visit, ...named.filter(isLiteral).slice(0, 2), ...ways.slice(0, 1), ...out, ...up, ...named];
}

/** To check out a place next door is to go there. */
export function visit(text: string, seen: Seen): Rewriting[] {
  const place =
    /^(?:check(?: out)?|explore|investigate|scout|try|(?:(?:have|take) a (?:\w+ )?)?(?:look (?:a?round|in(?:side)?)|nose a?round)) (.+)/.exec(
      text,
    )?.[1] ?? '';
  if (!ROOM.test(place) || isName(place, { printed: seen.printed, things: [seen.room ?? ''] })) return [];
  const walk = { line: `go to ${place}`, sure: true };
  if (describedWay(walk, seen).length > 0) return [walk];
  return text.startsWith('try') ? [walk, { line: `enter ${place}`, sure: true }] : [];
}
