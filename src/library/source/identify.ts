import { isBlorb, readBlorb } from '../../engine/blorb.js';
import { StoryError } from '../../engine/engine.js';
import { looksCompiled } from '../../engine/ink/compile-json.js';
import type { StoryFormat } from '../../engine/story.js';
import { BINARY_FORMATS } from './binary-formats.js';
import { decodeText } from './decode.js';

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const startOf = (bytes: Uint8Array) => bytes.subarray(0, 1024);

/** Files that people mistake for stories, by how they start in hex, or in Latin-1 where that is readable. */
const OTHER_FILES: [RegExp, string][] = [
  [/^FORM.{4}IFZS/s, 'a saved game, not a story'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'a picture, not a story'],
  [/^%PDF-/, 'a PDF document, not a story'],
  [/^\{\\rtf/, 'a rich text document. Save it as plain text'],
  [/^(?:Rar!|7z\xbc\xaf|.\x8b|BZh\d1AY|\xfd7zXZ)/s, 'an archive, but not a zip. Unpack it first'],
  [/^(?:MZ[\x90P]|\x7fELF)/, 'a program for a computer, not a story file'],
  [/^ALAN/, 'an Alan story, which Lanternfish does not play'],
  [/^MaSc/, 'a Magnetic Scrolls story, which Lanternfish does not play'],
  [/^FORM.{4}AAVM/s, 'an Å-machine story, which Lanternfish does not play. Use its Z-code edition'],
];

const WEB_PAGE = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|!--|html|head|body|meta|script|title)/i;
const INK_NAME = /\.ink(?:\.txt)?$/i;
const COMPILED_NAME = /\.(?:z[1-8]|[zg]?blorb|[zg]lb|blb|ulx|gam|t3|hex|taf|dat|zip|json)$/i;

export const isZip = (bytes: Uint8Array) => /^504b(?:0304|0506|0708)/.test(asBuffer(bytes).toString('hex', 0, 4));

export const hasInkName = (name: string) => INK_NAME.test(name);

/** Whether a file's start marks it as a story that needs no compiling, playable or not. */
export function startsLikeStory(start: Uint8Array): boolean {
  return (
    isBlorb(start) || BINARY_FORMATS.some(({ claims }) => claims(asBuffer(start))) || looksCompiled(decodeText(start))
  );
}

/** A file's format by its content, or a `StoryError` that says what the file is instead. */
export function identify(name: string, bytes: Uint8Array): StoryFormat {
  if (bytes.length === 0) throw new StoryError(`${name} is empty.`);
  const blorb = readBlorb(bytes);
  const program = asBuffer(blorb?.program ?? bytes);
  const binary = BINARY_FORMATS.find(({ claims }) => claims(program));
  if (binary) {
    const fault = binary.fault(program);
    if (fault) throw new StoryError(`${name} is ${fault}`);
    if (!blorb || blorb.format === binary.format) return binary.format;
  }
  if (blorb) throw new StoryError(`${name} is damaged: the story inside this Blorb is unreadable.`);
  const instead = whatElse(name, bytes);
  if (instead) throw new StoryError(`${name} is ${instead}.`);
  return 'ink';
}

/** Nearly any text is valid ink, so a file is ink unless it shows itself to be something else. */
function whatElse(name: string, bytes: Uint8Array): string | undefined {
  const start = asBuffer(bytes).toString('latin1', 0, 16);
  const known = OTHER_FILES.find(([signature]) => signature.test(start));
  const text = decodeText(startOf(bytes));
  const isText = (text.match(/[^\P{Cc}\s]/gu)?.length ?? 0) <= text.length / 100;
  if (known && !(isText && hasInkName(name) && !start.startsWith('{\\rtf') && !start.startsWith('%PDF')))
    return known[1];
  if (WEB_PAGE.test(text))
    return 'a web page, not a story. Download the story file itself, not the page that links to it';
  if (text.startsWith('version https://git-lfs')) return 'a Git LFS pointer, not the story itself';
  if (looksCompiled(text)) return undefined;
  if (/^\s*\{\s*"[^"\n]*"\s*:/.test(text) && !hasInkName(name)) return 'JSON, but not compiled ink';
  if (isText && !COMPILED_NAME.test(name) && (hasInkName(name) || hasInkSyntax(text))) return undefined;
  if (isText && hasInkSyntax(text)) return undefined;
  return `${isText ? 'plain text' : 'damaged, or'} not a story. Lanternfish plays ink, Z-code, Glulx, TADS, Hugo and ADRIFT 4`.replace(
    'text not',
    'text, not',
  );
}

const hasInkSyntax = (text: string) =>
  /^\s*(?:={2,}\s*\p{L}|->\s*\p{L}|INCLUDE |VAR |[*+]\s*\[|#\s*(?:title|start)\s*:)/mu.test(text);
