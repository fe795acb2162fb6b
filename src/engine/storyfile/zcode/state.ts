import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { asBuffer, MB } from '../../../bytes.js';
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

const keyOf = (state: Uint8Array) => asBuffer(state).toString('latin1');

/** One story's states. A game's next turn starts from the state that its last one wrote, so that one is kept unpacked. */
export class States {
  private readonly latest = new LRUCache<string, StoredGame<MachineState>>({ max: 200, maxSize: MB });

  write(snapshot: MachineState, notes: GameNotes): Uint8Array {
    const body = bodyOf(snapshot, notes);
    const state = pack(body);
    this.latest.set(keyOf(state), { snapshot, notes, prompt: promptOf(snapshot.prompt) }, { size: body.length });
    return state;
  }

  read(state: Uint8Array): StoredGame<MachineState> {
    const key = keyOf(state);
    const game = this.latest.get(key);
    // A state is seldom played from twice, so its place is better given to another game.
    this.latest.delete(key);
    return game ?? unpackState(state);
  }
}

/** An outline as one line of JSON, and the bytes of the snapshots that it lists. */
function bodyOf({ now, saved, undos, ...machine }: MachineState, shown: GameNotes): Buffer {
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
  return Buffer.concat(parts);
}

/** A format byte, then the body, deflated. */
function pack(body: Buffer): Uint8Array {
  const deflated = deflateRawSync(body, COMPRESSION);
  const state = new Uint8Array(1 + deflated.length);
  state[0] = FORMAT;
  state.set(deflated, 1);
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
