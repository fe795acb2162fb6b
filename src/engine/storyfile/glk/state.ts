import { crc32 } from 'node:zlib';
import { asBuffer } from '../../../bytes.js';
import { StoryError } from '../../engine.js';
import type { Scene } from '../../turn.js';
import type { Tracking } from '../screen/tracker.js';
import { compress, expand } from './compression.js';
import type { Outside } from './game.js';
import type { Snapshot } from './interpreter.js';
import type { Trail } from './portable.js';

export interface State {
  /** Null once the story has quit. */
  snapshot: Snapshot | null;
  outside: Outside;
  trail: Trail;
  tracking: Tracking;
  /** The menu or quotation on show. */
  box: string[];
  scene: Scene;
}

const VERSION = 1;
/** The version, a checksum of all that follows, and the length of the description. */
const HEADER = 9;

/** A compressed JSON description, followed by the byte strings that it points to, which are compressed already. */
export function encodeState(state: State): Uint8Array {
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

export function decodeState(state: Uint8Array): State {
  const bytes = asBuffer(state);
  if ((bytes[0] ?? 0) > VERSION) throw new StoryError('This game was stored by a newer release of Lanternfish.');
  if (bytes[0] !== VERSION || bytes.length < HEADER || bytes.readUInt32BE(1) !== crc32(bytes.subarray(5))) {
    throw new StoryError('This game’s stored state is damaged.');
  }
  const end = HEADER + bytes.readUInt32BE(5);
  return JSON.parse(expand(bytes.subarray(HEADER, end)).toString(), (_key, value) => {
    if (value?.$map) return new Map(value.$map);
    return value?.$bytes ? new Uint8Array(bytes.subarray(end + value.$bytes[0], end + value.$bytes[1])) : value;
  });
}
