import { crc32 } from 'node:zlib';
import { asBuffer } from '../../../bytes.js';
import { StoryError } from '../../engine.js';
import type { Scene } from '../../turn.js';
import { type GameNotes, newNotes } from '../notes.js';
import { compress, expand } from './compression.js';
import type { HostState } from './host.js';
import type { ReplayLog } from './replay.js';
import type { VmSnapshot } from './vm.js';

export interface GlkState extends GameNotes {
  /** Null once the story has quit. */
  snapshot: VmSnapshot | null;
  outside: HostState;
  trail: ReplayLog;
}

const VERSION = 2;
/** The version, a checksum of all that follows, and the length of the description. */
const HEADER = 9;

/** A compressed JSON description, followed by the byte strings that it points to, which are compressed already. */
export function encodeState(state: GlkState): Uint8Array {
  const parts: Uint8Array[] = [];
  let length = 0;
  const json = JSON.stringify(state, (_key, value) => {
    if (value instanceof Map) return { $map: [...value] };
    if (!(value instanceof Uint8Array)) return value;
    parts.push(value);
    length += value.length;
    return { $bytes: [length - value.length, length] };
  });
  const description = compress(Buffer.from(json));
  const bytes = Buffer.concat([Buffer.alloc(HEADER), description, ...parts]);
  bytes[0] = VERSION;
  bytes.writeUInt32BE(description.length, 5);
  bytes.writeUInt32BE(crc32(bytes.subarray(5)), 1);
  return new Uint8Array(bytes);
}

export function decodeState(state: Uint8Array): GlkState {
  const bytes = asBuffer(state);
  if ((bytes[0] ?? 0) > VERSION) throw new StoryError('This game was stored by a newer release of Lanternfish.');
  if (!bytes[0] || bytes.length < HEADER || bytes.readUInt32BE(1) !== crc32(bytes.subarray(5))) {
    throw new StoryError('This game’s stored state is damaged.');
  }
  const end = HEADER + bytes.readUInt32BE(5);
  const { scene, ...fields }: GlkState & { scene?: Scene } = JSON.parse(
    expand(bytes.subarray(HEADER, end)).toString(),
    (_key, value) => {
      if (value?.$map) return new Map(value.$map);
      return value?.$bytes ? new Uint8Array(bytes.subarray(end + value.$bytes[0], end + value.$bytes[1])) : value;
    },
  );
  // Version 1 kept the status line and the score in a whole scene.
  return { ...newNotes(), ...(scene && { status: scene.status, score: scene.score }), ...fields };
}
