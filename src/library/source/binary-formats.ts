import type { StoryFormat } from '../../engine/story.js';
import { count } from '../../text.js';

interface BinaryFormat {
  format: StoryFormat;
  /** Whether a file starts as this format's do. */
  claims(file: Buffer): boolean;
  /** Why the whole file cannot be played, as words to follow "NAME is". */
  fault(file: Buffer): string | undefined;
}

const startsWith = (file: Buffer, text: string) => file.toString('latin1', 0, text.length) === text;

function truncated(system: string, file: Buffer, needed?: number): string {
  const size = needed
    ? `${file.length.toLocaleString('en')} of its ${count(needed, 'byte')}`
    : count(file.length, 'byte');
  return `a truncated ${system} story: it has only ${size}. Download it again.`;
}

const damaged = (system: string, why: string) => `a damaged ${system} story: ${why}. Download it again.`;

const zcode: BinaryFormat = {
  format: 'zcode',
  claims: (file) =>
    file.length >= 24 && file.readUInt8(0) >= 1 && file.readUInt8(0) <= 8 && file.readUInt16BE(14) >= 64,
  fault(file) {
    const version = file.readUInt8(0);
    if (![3, 4, 5, 8].includes(version)) return `Z-code version ${version}. Lanternfish plays versions 3, 4, 5 and 8.`;
    if (file.length < 64) return truncated('Z-code', file);
    const length = file.readUInt16BE(0x1a) * (version === 3 ? 2 : version === 8 ? 8 : 4);
    return length > file.length ? truncated('Z-code', file, length) : undefined;
  },
};

const plain = (format: StoryFormat, claims: BinaryFormat['claims']): BinaryFormat => ({
  format,
  claims,
  fault: (file) => (file.length < 64 ? damaged(format, 'it is too short') : undefined),
});

export const BINARY_FORMATS: readonly BinaryFormat[] = [
  plain('glulx', (file) => startsWith(file, 'Glul')),
  plain('tads2', (file) => startsWith(file, 'TADS2 bin\n\r\x1a')),
  plain('tads3', (file) => startsWith(file, 'T3-image\r\n\x1a')),
  plain('adrift4', (file) => startsWith(file, '\x3c\x42\x3f\xc9\x6a\x87\xc2\xcf')),
  plain('hugo', (file) => /^\d\d-\d\d-\d\d$/.test(file.toString('latin1', 3, 11)) && file.readUInt8(0) < 32),
  zcode,
];
