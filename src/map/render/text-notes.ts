import { groupNotes, type Note } from '../notes.js';
import type { Room } from '../room.js';
import { describeWays, noteLines } from '../tiles/legend.js';
import { labelsOf, type Worded } from '../wording.js';
import { packLines } from './text-grid.js';

/** Such as `From Qu, west or down: FM`, as the tile map words them. */
export function formatNotes(
  notes: Note[],
  here: Room | undefined,
  width: number,
  nameFor: (room: Room) => string,
  view: Worded,
): string[] {
  return groupNotes(notes, here).flatMap(({ from, ways, to }) =>
    describeWays(
      from,
      ways.map((by) => ({ by, to })),
      nameFor,
      view,
    ).flatMap((note) => noteLines(labelsOf(view).from(from.label, note), width)),
  );
}

/** As many notes as fit in some lines and characters, and a count of the rest. */
export function fitNotes(
  notes: readonly string[],
  width: number,
  maxLines: number,
  budget: number,
  view: Worded,
): string[] {
  const { more } = labelsOf(view);
  let spent = more(999).length + 3;
  const affordable = notes.filter((note) => {
    spent += note.length + 3;
    return spent <= budget;
  });
  for (let kept = affordable.length; ; kept--) {
    const rest = kept < notes.length ? [more(notes.length - kept)] : [];
    const lines = packLines([...affordable.slice(0, kept), ...rest], width);
    if (lines.length <= maxLines || kept === 0) return lines;
  }
}
