// A backup is gzipped JSON, a value a line: a header, the changes in order, and a trailer with the hash of the rest.
import { createHash } from 'node:crypto';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { Refusal } from '../refusal.js';
import type { Change } from './backends/keyv-store.js';
import { RECORD_VERSION } from './envelope.js';

const FORMAT = 'lanternfish-backup';
/** Follows the records' format, so that an older release refuses the file before it has replaced anything. */
const VERSION = RECORD_VERSION;
/** Over twice the largest story, as it is stored. */
const MAX_LINE_BYTES = 400 * 1024 * 1024;
const MAX_HEADER_BYTES = 64 * 1024;
const CHUNK_CHARACTERS = 64 * 1024;
const NEWLINE = 0x0a;

const header = z.object({ format: z.literal(FORMAT), version: z.int().positive() });
const change = z.tuple([z.string(), z.string().nullable()]);
const trailer = z.object({ sha256: z.string() });

export class NotABackup extends Refusal {}

/** The text of a backup, before compression. */
export async function* backupText(changes: AsyncIterable<Change>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  let chunk = `${JSON.stringify({ format: FORMAT, version: VERSION, created: new Date().toISOString() })}\n`;
  for await (const [key, value] of changes) {
    chunk += `${JSON.stringify([key, value ?? null])}\n`;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    hash.update(chunk);
    yield chunk;
    chunk = '';
  }
  yield `${chunk}${JSON.stringify({ sha256: hash.update(chunk).digest('hex') })}\n`;
}

/** Damage may show only at the very end, so read a file through once before acting on any of it. */
export async function* readBackup(name: string, file: Readable): AsyncGenerator<Change> {
  const hash = createHash('sha256');
  let part: 'header' | 'changes' | 'end' = 'header';
  const unzipped = pipeline(file, createGunzip({ chunkSize: CHUNK_CHARACTERS }), () => {});
  try {
    for await (const line of lines(unzipped)) {
      const value: unknown = JSON.parse(line.toString());
      if (part === 'header') {
        checkHeader(name, value);
        part = 'changes';
      } else if (part === 'changes' && Array.isArray(value)) {
        const [key, stored] = change.parse(value);
        yield [key, stored ?? undefined];
      } else if (part === 'changes' && trailer.parse(value).sha256 === hash.copy().digest('hex')) part = 'end';
      else throw new Error('The checksum is wrong.');
      hash.update(line);
    }
    if (part !== 'end') throw new Error('The trailer is missing.');
  } catch (error) {
    const isFileError = error instanceof Error && 'syscall' in error;
    if (error instanceof Refusal || isFileError) throw error;
    throw part === 'header'
      ? new NotABackup(`${name} is not a Lanternfish backup, or its start is damaged.`)
      : new Refusal(`${name} is damaged or cut short. Try another copy of it.`);
  }
}

function checkHeader(name: string, value: unknown): void {
  const { version } = header.parse(value);
  if (version <= VERSION) return;
  throw new Refusal(
    `${name} was made by a newer version of Lanternfish (backup format ${version}; this one reads ${VERSION}).`,
  );
}

/** Each line with its newline. */
async function* lines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  let room = MAX_HEADER_BYTES;
  for await (let chunk of chunks) {
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
      yield Buffer.concat([...pieces, chunk.subarray(0, end + 1)]);
      chunk = chunk.subarray(end + 1);
      pieces = [];
      room = MAX_LINE_BYTES;
    }
    room -= chunk.length;
    if (room < 0) throw new Error('A line is too long.');
    if (chunk.length > 0) pieces.push(chunk);
  }
  if (pieces.length > 0) throw new Error('The last line is cut short.');
}
