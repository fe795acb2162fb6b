// Where a turn began, which its outcome may show to have been another room than was thought, or none.
import type { Observation } from '../../../map/observation.js';
import type { ObjectTree } from '../objects.js';
import type { Run } from '../run.js';
import type { PendingCommand } from './command.js';
import type { LocationState } from './location.js';
import { withoutOrnaments } from './names.js';
import { roomOf } from './player-object.js';

interface Origin {
  /** The id of the room. */
  from: string | undefined;
  corrections: Observation[];
}

const isObject = (id: string) => /^\d+$/.test(id);

export function findOrigin(
  before: LocationState,
  now: LocationState,
  { way, headings }: PendingCommand,
  { tree, parentBefore, rewound }: Run & { tree?: ObjectTree | undefined },
): Origin {
  const [was, { here, bearings }] = [before.here, now];
  if (!was || !here || isObject(was.id) || was.id === here.id) return { from: was?.id, corrections: [] };
  if (here.formerId) return { from: here.id, corrections: [{ kind: 'merge', room: was.id, into: here.id }] };

  // What stood in the status line before any room was described, and gave way without a step, was a title.
  const isTitle =
    !before.statusNamesRooms &&
    was.proved === false &&
    way === undefined &&
    headings.some(({ name }) => name === here.name);
  if (isTitle && was.name !== here.name) return { from: undefined, corrections: [{ kind: 'forget', room: was.id }] };

  // A room that was known by its name alone is merged with its object, once the player is found.
  const canTell = bearings?.player && tree && parentBefore && !rewound;
  const room = canTell ? roomOf({ parent: parentBefore }, bearings.player ?? 0, bearings.holder) : 0;
  const isStillThere = isObject(here.id) && here.name === was.name && way === undefined;
  const id = isStillThere ? here.id : room !== 0 && String(room);
  if (!id) return { from: was.id, corrections: [] };
  const name = was.name && withoutOrnaments(was.name);
  return {
    from: id,
    corrections: [
      { kind: 'room', room: { id, name } },
      { kind: 'merge', room: id, into: was.id },
    ],
  };
}
