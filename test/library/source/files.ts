import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import AdmZip from 'adm-zip';
import { onTestFinished } from 'vitest';

type Files = Record<string, string | Uint8Array>;

/** A folder with these files, for the length of one test. */
export function folderWith(files: Files) {
  const folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Names are written as given, however odd. */
export function zipOf(files: Files, encode = (name: string) => Buffer.from(name)) {
  const zip = new AdmZip({ noSort: true, decoder: { encode, decode: (raw) => Buffer.from(raw).toString() } });
  Object.entries(files).forEach(([name, content], index) => {
    zip.addFile(String(index), Buffer.from(content)).entryName = name;
  });
  return zip.toBuffer();
}

export function inkSource(files: string | Files) {
  const entries = Object.entries(typeof files === 'string' ? { 'story.ink': files } : files);
  return {
    format: 'ink' as const,
    main: entries[0][0],
    files: new Map(entries.map(([path, content]) => [path, new Uint8Array(Buffer.from(content))])),
  };
}

const varied = (length: number) => Buffer.from(Array.from({ length }, (_, at) => (at * 37 + (at >> 8)) & 255));
const latin1 = (text: string) => Buffer.from(text, 'latin1');

export function uint32(...values: number[]) {
  return Buffer.from(Uint32Array.from(values).buffer).swap32();
}

// What follows has each format's outline, and no program.

export function zcodeFile({ version = 5, compiler = '6.42' } = {}) {
  const file = varied(4096).fill(0, 0, 0x410);
  file[0] = version;
  const header = {
    6: 0x500,
    8: 0x400,
    10: 0x100,
    12: 0x200,
    14: 0x400,
    26: 4096 / (version < 4 ? 2 : version < 6 ? 4 : 8),
  };
  for (const [at, value] of Object.entries(header)) file.writeUInt16BE(value, Number(at));
  file.write('260101', 18);
  file.write(compiler, 60);
  file.set([0, 7, 0, 3, ...latin1('aaaaaaabbbbbbbccccccc')], 0x400);
  file.writeUInt16BE(file.subarray(64).reduce((sum, byte) => sum + byte, 0) & 0xffff, 28);
  return file;
}

export function glulxFile(version = 0x30103) {
  const file = varied(1024);
  file.set([...latin1('Glul'), ...uint32(version, 256, 1024, 2048, 1024, 60, 0, 0)]);
  let sum = 0;
  for (let at = 0; at < file.length; at += 4) sum = (sum + file.readUInt32BE(at)) >>> 0;
  file.writeUInt32BE(sum, 32);
  return file;
}

export function tads2File() {
  const start = latin1('TADS2 bin\n\r\x1a\0v2.2.0'.padEnd(48, '\0'));
  return Buffer.concat([start, latin1('\x03OBJ'), uint32(556).reverse(), varied(500), latin1('\x04$EOF\0\0\0\0')]);
}

export function tads3File() {
  const start = latin1('T3-image\r\n\x1a\x01'.padEnd(69, '\0'));
  return Buffer.concat([start, latin1('ENTP'), uint32(500).reverse(), varied(502), latin1('EOF \0\0\0\0\x01\0')]);
}

export function hugoFile() {
  const file = varied(1024).fill(0, 0, 64);
  file.write('\x1fLF01-01-26');
  for (const at of [0x0d, 0x15, 0x29]) file.writeUInt16LE(at + 16, at);
  return file;
}

export function adriftFile(version = '93453e6139fa') {
  return Buffer.concat([
    Buffer.from(`3c423fc96a87c2cf${version}`, 'hex'),
    latin1('00000000'),
    deflateSync(varied(2000)),
  ]);
}

type Chunk = [type: string, data: string | Uint8Array];

export function blorbFile(resources: [usage: string, number: number, ...Chunk][], extras: Chunk[] = []) {
  const chunk = (type: string, content: string | Uint8Array) => {
    const data = Buffer.from(content);
    return Buffer.concat([latin1(type), uint32(data.length), data, Buffer.alloc(data.length % 2)]);
  };
  const bodies = resources.map(([, , type, data]) => chunk(type, data));
  let at = 24 + resources.length * 12;
  const index = resources.map(([usage, number], entry) => {
    at += bodies[entry].length;
    return Buffer.concat([latin1(usage), uint32(number, at - bodies[entry].length)]);
  });
  const rest = extras.map(([type, data]) => chunk(type, data));
  const indexChunk = chunk('RIdx', Buffer.concat([uint32(resources.length), ...index]));
  return chunk('FORM', Buffer.concat([latin1('IFRS'), indexChunk, ...bodies, ...rest]));
}
