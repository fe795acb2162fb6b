import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { StoryError } from '../../engine.js';
import type { StoredGame } from '../interpreter.js';
import { type GameNotes, newNotes } from '../notes.js';
import { PASS_TIME, type Prompt } from '../run.js';
import type { MachineState } from './machine.js';
import type { Snapshot } from './snapshot.js';

interface Outline {
  machine: Omit<MachineState, 'now' | 'saved' | 'undos'>;
  shown: GameNotes;
  hasSave: boolean;
  /** The program counter and the two lengths of each snapshot: the present, any save, then the undos. */
  snapshots: [number, number, number][];
}

const FORMAT = 1;
/** A state is a few kilobytes, and zlib's defaults would spend longer on making tables than on it. */
const COMPRESSION = { level: 1, memLevel: 5, chunkSize: 4096 };

/** A format byte, then deflated: an outline as one line of JSON, and the bytes of the snapshots that it lists. */
export function packState({ now, saved, undos, ...machine }: MachineState, shown: GameNotes): Uint8Array {
  const snapshots = [now, ...(saved ? [saved] : []), ...undos];
  const outline: Outline = {
    machine,
    shown,
    hasSave: saved !== undefined,
    snapshots: snapshots.map(({ pc, memory, stack }) => [pc, memory.length, stack.length]),
  };
  const parts = [
    Buffer.from(`${JSON.stringify(outline)}\n`),
    ...snapshots.flatMap(({ memory, stack }) => [memory, stack]),
  ];
  const body = deflateRawSync(Buffer.concat(parts), COMPRESSION);
  const state = new Uint8Array(1 + body.length);
  state[0] = FORMAT;
  state.set(body, 1);
  return state;
}

export function promptOf(read: MachineState['prompt']): Prompt {
  return { waiting: read.kind, links: [], ...('timer' in read && { passTime: PASS_TIME }) };
}

export function unpackState(state: Uint8Array): StoredGame<MachineState> {
  if ((state[0] ?? 0) > FORMAT) throw new StoryError('This game was stored by a newer release of Lanternfish.');
  try {
    const body = inflateRawSync(state.subarray(1));
    let at = body.indexOf('\n') + 1;
    const { machine, shown, hasSave, snapshots }: Outline = JSON.parse(body.toString('utf8', 0, at));
    const take = (length: number) => {
      at += length;
      return body.subarray(at - length, at);
    };
    const [now, ...undos] = snapshots.map(
      ([pc, memory, stack]): Snapshot => ({ pc, memory: take(memory), stack: take(stack) }),
    );
    if (!now || at !== body.length) throw new RangeError('The snapshots do not fill the state.');
    return {
      snapshot: { ...machine, now, saved: hasSave ? undos.shift() : undefined, undos },
      notes: { ...newNotes(), ...shown },
      prompt: promptOf(machine.prompt),
    };
  } catch (cause) {
    throw new StoryError('The stored state of this game is damaged.', { cause });
  }
}
