import { asBuffer } from '../../../bytes.js';
import { cleanLine, shorten } from '../../../text.js';
import { StoryError } from '../../engine.js';
import { packMemory, type Snapshot } from './snapshot.js';

const MAX_SAVE_BYTES = 1024 * 1024;
const TITLE_NOTE = 'Saved by Lanternfish from: ';
const IDENTITY_BYTES = 10;

/** Release, serial number and checksum, as a save file holds them. */
function identityOf(story: Uint8Array): Buffer {
  return Buffer.concat([story.subarray(0x02, 0x04), story.subarray(0x12, 0x18), story.subarray(0x1c, 0x1e)]);
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(8 + data.length + (data.length % 2));
  bytes.write(type, 'latin1');
  bytes.writeUInt32BE(data.length, 4);
  bytes.set(data, 8);
  return bytes;
}

/** `original` is the story's changeable memory as its file has it. */
export function writeQuetzal({ pc, memory, stack }: Snapshot, original: Uint8Array, title: string): Uint8Array {
  const header = Buffer.concat([identityOf(original)], IDENTITY_BYTES + 3);
  header.writeUIntBE(pc, IDENTITY_BYTES, 3);
  const note = Buffer.from(TITLE_NOTE + title);
  const chunks = [chunk('IFhd', header), chunk('CMem', memory), chunk('Stks', stack), chunk('ANNO', note)];
  return chunk('FORM', Buffer.concat([Buffer.from('IFZS'), ...chunks]));
}

export const damagedSave = (why: string) => new StoryError(`That save file is damaged: ${why}.`);

export function readQuetzal(file: Uint8Array, original: Uint8Array, title: string): Snapshot {
  const chunks = readChunks(asBuffer(file));
  const header = chunks.get('IFhd');
  if (!header || header.length < IDENTITY_BYTES + 3) throw damagedSave('it does not say which game it is for');
  const ours = identityOf(original);
  if (!ours.equals(header.subarray(0, IDENTITY_BYTES))) throw otherGame(header, chunks.get('ANNO'), ours, title);

  const whole = chunks.get('UMem');
  const memory = whole?.length === original.length ? packMemory(whole, original) : chunks.get('CMem');
  const stack = chunks.get('Stks');
  if (!memory) throw damagedSave("it lacks the game's memory");
  if (!stack?.length) throw damagedSave("it lacks the game's stack");
  return { pc: header.readUIntBE(IDENTITY_BYTES, 3), memory, stack };
}

function readChunks(file: Buffer): Map<string, Buffer> {
  if (file.length > MAX_SAVE_BYTES) throw new StoryError('That file is over 1 MB, too large to be a Z-code save.');
  if (file.toString('latin1', 0, 4) !== 'FORM' || file.toString('latin1', 8, 12) !== 'IFZS') {
    throw new StoryError('That is not a Quetzal save file, the kind that Frotz and other interpreters write.');
  }
  const end = 8 + file.readUInt32BE(4);
  const truncated = new StoryError('That save file is truncated: part of it is missing.');
  // Some interpreters count a final padding byte that they never write.
  if (end > file.length + 1) throw truncated;
  const chunks = new Map<string, Buffer>();
  for (let at = 12; at + 8 <= Math.min(end, file.length); ) {
    const type = file.toString('latin1', at, at + 4);
    const length = file.readUInt32BE(at + 4);
    if (at + 8 + length > file.length) throw truncated;
    if (!chunks.has(type)) chunks.set(type, file.subarray(at + 8, at + 8 + length));
    at += 8 + length + (length % 2);
  }
  return chunks;
}

function otherGame(theirs: Buffer, note: Buffer | undefined, ours: Buffer, title: string): StoryError {
  const text = note?.toString('utf8', 0, 1000) ?? '';
  const name = text.startsWith(TITLE_NOTE) ? shorten(cleanLine(text.slice(TITLE_NOTE.length)), 100) : 'another game';
  const isRebuilt = edition(theirs) === edition(ours);
  const describe = (identity: Buffer) =>
    isRebuilt ? `${edition(identity)}, checksum ${identity.toString('hex', 8, IDENTITY_BYTES)}` : edition(identity);
  return new StoryError(`That save is for ${name} (${describe(theirs)}). This is ${title} (${describe(ours)}).`);
}

function edition(identity: Buffer): string {
  return `release ${identity.readUInt16BE(0)}, serial ${identity.toString('latin1', 2, 8).replace(/[^ -~]/g, '?')}`;
}
