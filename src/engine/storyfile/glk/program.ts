import { crc32 } from 'node:zlib';
import { asBuffer } from '../../../bytes.js';
import { blorbResources, readBlorb } from '../../blorb.js';
import { StoryError } from '../../engine.js';
import type { Story } from '../../story.js';
import { type Dictionary, ifReadable } from '../vocabulary/dictionary.js';
import type { Symbols } from '../vocabulary/inform.js';
import { readDictionary, readSymbols } from './dictionary.js';
import { findObjects, type ObjectTable } from './object-tree.js';

/** A story file, as its interpreter is given it. */
export interface Program {
  file: Uint8Array;
  /** The Glulx code alone, if that is the format. */
  glulx?: Buffer;
  objects?: ObjectTable | undefined;
  symbols?: Symbols | undefined;
  dictionary?: Dictionary | undefined;
  /** What the pictures show, by resource number. */
  descriptions: Map<string, string>;
}

export function readProgram({ format, program }: Story): Program {
  const blorb = readBlorb(program);
  const code = blorb?.program ?? program;
  const descriptions = blorb?.descriptions ?? new Map();
  if (format !== 'glulx') return { file: code, descriptions };
  const glulx = asBuffer(code);
  const objects = findObjects(glulx);
  const symbols = objects && ifReadable(() => readSymbols(glulx));
  const dictionary = ifReadable(() => readDictionary(glulx, objects, symbols));
  return { file: blorb ? slimBlorb(program) : code, glulx, objects, symbols, dictionary, descriptions };
}

const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const chunk = (type: string, data: Uint8Array) =>
  Buffer.concat([Buffer.from(type, 'latin1'), words(data.length), data, Buffer.alloc(data.length % 2)]);

/** The file lives in the interpreter's memory, which every turn copies. So sounds go, and pictures keep only their size. */
function slimBlorb(bytes: Uint8Array): Uint8Array {
  // Entries may share a chunk, which must not be copied for each.
  const chunks = new Map<number, { at: number; bytes: Buffer }>();
  const resources = blorbResources(bytes).filter(({ usage }) => usage !== 'Snd ');
  let at = 24 + 12 * resources.length;
  const entries = resources.map(({ usage, number, chunk: { type, data } }) => {
    let kept = chunks.get(data.byteOffset);
    if (!kept) {
      kept = { at, bytes: usage === 'Pict' ? chunk('PNG ', emptyPng(pictureSize(type, data))) : chunk(type, data) };
      chunks.set(data.byteOffset, kept);
      at += kept.bytes.length;
      if (at > 2 * bytes.length + 4096) throw new StoryError('This Blorb is damaged: its resources overlap.');
    }
    return Buffer.concat([Buffer.from(usage, 'latin1'), words(number, kept.at)]);
  });
  const index = chunk('RIdx', Buffer.concat([words(entries.length), ...entries]));
  return chunk('FORM', Buffer.concat([Buffer.from('IFRS'), index, ...[...chunks.values()].map((kept) => kept.bytes)]));
}

function pictureSize(type: string, data: Buffer): number[] {
  if (type === 'PNG ' && data.length >= 24) return [data.readUInt32BE(16), data.readUInt32BE(20)];
  for (let at = 2; type === 'JPEG' && at + 9 <= data.length; ) {
    const marker = data.readUInt8(at + 1);
    const isFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return [data.readUInt16BE(at + 7), data.readUInt16BE(at + 5)];
    at += marker === 0xff ? 1 : 2 + data.readUInt16BE(at + 2);
  }
  return [0, 0];
}

function emptyPng(size: number[]): Buffer {
  const header = Buffer.concat([Buffer.from('IHDR'), words(...size), Buffer.of(8, 2, 0, 0, 0)]);
  const part = (body: Buffer) => Buffer.concat([words(body.length - 4), body, words(crc32(body))]);
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), part(header), part(Buffer.from('IEND'))]);
}
