import { asBuffer } from '../bytes.js';
import { StoryError } from './engine.js';
import type { StoryInfo } from './story.js';

export interface Blorb {
  /** The type of the story's chunk, which names its format. */
  chunkType: string;
  /** The story file inside. Like the pictures, it is a view of the Blorb's bytes. */
  program: Uint8Array;
  /** What its plain chunks say. */
  info: Pick<StoryInfo, 'author' | 'cover'>;
  /** Its iFiction record, which is XML, unread. */
  record: Buffer | undefined;
  /** By resource number. */
  pictures: Map<string, Uint8Array>;
  /** What each picture shows, where the author says. */
  descriptions: Map<string, string>;
}

interface Chunk {
  type: string;
  data: Buffer;
}

const word = (bytes: Buffer, at: number) => bytes.toString('latin1', at, at + 4);

export function isBlorb(bytes: Uint8Array): boolean {
  return word(asBuffer(bytes), 0) === 'FORM' && word(asBuffer(bytes), 8) === 'IFRS';
}

/** Undefined if the bytes are no Blorb. Throws a `StoryError` if they are one that holds no whole story. */
export function readBlorb(bytes: Uint8Array): Blorb | undefined {
  if (!isBlorb(bytes)) return undefined;
  const file = asBuffer(bytes);
  const resources = blorbResources(file);
  const story = resources.find(({ usage }) => usage === 'Exec')?.chunk;
  if (!story) throw new StoryError('This Blorb holds only pictures or sounds, and no story.');

  const pictures = new Map<string, Uint8Array>();
  for (const { usage, number, chunk } of resources) {
    if (usage === 'Pict' && ['PNG ', 'JPEG', 'GIF '].includes(chunk.type)) pictures.set(String(number), chunk.data);
  }
  const extras = readExtras(file);
  const frontispiece = extras.get('Fspc');
  const cover = frontispiece?.length === 4 ? String(frontispiece.readUInt32BE()) : '';
  const author = extras.get('AUTH')?.toString('latin1').trim();
  const info = {
    ...(author && { author }),
    ...(pictures.has(cover) && { cover }),
  };
  return {
    chunkType: story.type,
    program: story.data,
    info,
    record: extras.get('IFmd'),
    pictures,
    descriptions: readDescriptions(extras.get('RDes')),
  };
}

function chunkAt(file: Buffer, at: number): Chunk | undefined {
  if (at + 8 > file.length) return undefined;
  const end = at + 8 + file.readUInt32BE(at + 4);
  return end > file.length ? undefined : { type: word(file, at), data: file.subarray(at + 8, end) };
}

/** Each resource in a Blorb's index. */
export function blorbResources(bytes: Uint8Array): { usage: string; number: number; chunk: Chunk }[] {
  const file = asBuffer(bytes);
  const missing = file.readUInt32BE(4) + 8 - file.length;
  const broken = () =>
    new StoryError(
      missing > 0
        ? 'This Blorb is truncated: part of it is missing. Download it again.'
        : 'This Blorb is damaged: its index does not match its contents.',
    );
  // A packer that counts the header in the length, or leaves out the last padding, makes a file that still plays.
  if (missing > 9) throw broken();
  const index = chunkAt(file, 12);
  if (index?.type !== 'RIdx' || index.data.length < 4) throw broken();
  const length = index.data.readUInt32BE();
  if (4 + length * 12 > index.data.length) throw broken();
  return Array.from({ length }, (_, entry) => {
    const at = 4 + entry * 12;
    const chunk = chunkAt(file, index.data.readUInt32BE(at + 8));
    if (!chunk) throw broken();
    return { usage: word(index.data, at), number: index.data.readUInt32BE(at + 4), chunk };
  });
}

/** The chunks that describe the story, by type. */
function readExtras(file: Buffer): Map<string, Buffer> {
  const extras = new Map<string, Buffer>();
  let at = 12;
  for (let chunk = chunkAt(file, at); chunk && /^[ -~]+$/.test(chunk.type); chunk = chunkAt(file, at)) {
    if (['IFmd', 'Fspc', 'AUTH', 'RDes'].includes(chunk.type)) extras.set(chunk.type, chunk.data);
    at += 8 + chunk.data.length + (chunk.data.length % 2);
  }
  return extras;
}

function readDescriptions(data: Buffer = Buffer.alloc(0)): Map<string, string> {
  const descriptions = new Map<string, string>();
  for (let at = 4; at + 12 <= data.length; ) {
    const end = at + 12 + data.readUInt32BE(at + 8);
    if (word(data, at) === 'Pict') {
      descriptions.set(String(data.readUInt32BE(at + 4)), data.toString('utf8', at + 12, end));
    }
    at = end;
  }
  return descriptions;
}
