import { z } from 'zod';
import { asBuffer } from '../bytes.js';
import { StoryError } from './engine.js';
import { STORY_FORMATS } from './formats/registry.js';
import type { Story } from './story.js';

// A packed story is: the magic word, a version byte, the length of the header, the header as JSON, then the program
// and each picture. Nothing is compressed, so its hash does not depend on a library's version.
const MAGIC = 'LFST';
const VERSION = 1;
const HEADER_AT = 9;

const size = z.number().int().nonnegative();
const optional = z.string().optional();
const Header = z.object({
  format: z.enum(STORY_FORMATS),
  info: z.object({ title: z.string(), author: optional, blurb: optional, cover: optional, language: optional }),
  program: size,
  pictures: z.array(z.tuple([z.string(), size])),
});

/** Equal stories give equal bytes. */
export function packStory({ format, info, program, pictures }: Story): Uint8Array {
  const sorted = [...pictures].sort(([a], [b]) => (a < b ? -1 : 1));
  const header = Buffer.from(
    JSON.stringify({
      format,
      info: { title: info.title, author: info.author, blurb: info.blurb, cover: info.cover, language: info.language },
      program: program.length,
      pictures: sorted.map(([name, bytes]) => [name, bytes.length]),
    }),
  );
  const start = Buffer.alloc(HEADER_AT);
  start.write(MAGIC);
  start.writeUInt8(VERSION, 4);
  start.writeUInt32BE(header.length, 5);
  return Buffer.concat([start, header, program, ...sorted.map(([, bytes]) => bytes)]);
}

export function unpackStory(bytes: Uint8Array): Story {
  const packed = asBuffer(bytes);
  if (packed.length < HEADER_AT || packed.toString('latin1', 0, 4) !== MAGIC) throw damaged();
  if (packed.readUInt8(4) > VERSION) {
    throw new StoryError('This story was stored by a newer release of Lanternfish. Upgrade to play it.');
  }
  let at = HEADER_AT;
  // Copies, so that sending one part to a worker does not send the whole.
  const take = (length: number) => {
    at += length;
    if (at > packed.length) throw damaged();
    return new Uint8Array(packed.subarray(at - length, at));
  };
  const { format, info, program, pictures } = readHeader(take(packed.readUInt32BE(5)));
  return {
    format,
    info,
    program: take(program),
    pictures: new Map(pictures.map(([name, length]) => [name, take(length)])),
  };
}

function readHeader(bytes: Uint8Array) {
  try {
    return Header.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw damaged();
  }
}

const damaged = () => new StoryError('The stored copy of this story is damaged.');
