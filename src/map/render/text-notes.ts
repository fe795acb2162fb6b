import { groupNotes, type Note } from '../notes.js';
import type { Room } from '../room.js';
import { abbreviateWay, clip, columnsOf } from '../wording.js';
import { packLines } from './text-grid.js';

/** The least of a room's name that is worth keeping. */
const LEAST_NAME = 8;

/** Such as `Qu w/nw to FM`. A question mark follows what is only assumed, or stands for what is unexplored. */
export function formatNotes(
  notes: Note[],
  here: Room | undefined,
  width: number,
  nameFor: (room: Room) => string,
): string[] {
  return groupNotes(notes, here).flatMap(({ from, ways, to, assumed }) => {
    const place = to && (to === from ? 'itself' : nameFor(to));
    const spare = width - from.label.length - (place ? Math.min(columnsOf(place), LEAST_NAME) + 6 : 3);
    const brief = ways.map((by) => clip(abbreviateWay(by), spare));
    const joined = brief.join('/');
    return (columnsOf(joined) <= spare ? [joined] : brief).map((way) =>
      place ? clip(`${from.label} ${way} to ${place}`, width - 1) + (assumed ? '?' : '') : `${from.label} ${way} ?`,
    );
  });
}

/** As many notes as fit in some lines and characters, and a count of the rest. */
export function fitNotes(notes: readonly string[], width: number, maxLines: number, budget: number): string[] {
  let spent = '   +999 more'.length;
  const affordable = notes.filter((note) => {
    spent += note.length + 3;
    return spent <= budget;
  });
  for (let kept = affordable.length; ; kept--) {
    const rest = kept < notes.length ? [`+${notes.length - kept} more`] : [];
    const lines = packLines([...affordable.slice(0, kept), ...rest], width);
    if (lines.length <= maxLines || kept === 0) return lines;
  }
}
