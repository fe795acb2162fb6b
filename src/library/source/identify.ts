import { asBuffer } from '../../bytes.js';
import { isBlorb, readBlorb } from '../../engine/blorb.js';
import { StoryError } from '../../engine/engine.js';
import { FORMAT_NAMES, FORMATS, findFormat } from '../../engine/formats/registry.js';
import { looksCompiled } from '../../engine/ink/compile/json.js';
import type { StoryFormat } from '../../engine/story.js';
import { decodeText } from './decode.js';
import { isWebExport } from './web-export.js';

/** Files that people mistake for stories, by their first bytes as Latin-1. */
const OTHER_BINARIES: [RegExp, string][] = [
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'a picture, not a story'],
  [/^(?:MZ|\x7fELF)/, 'a program for a computer, not a story file'],
];

/** The same for files that may well hold a story. */
const OTHER_STORIES: [RegExp, string][] = [
  [/^(?:Rar!|7z\xbc\xaf|.\x8b|BZh\d1AY|\xfd7zXZ)/s, 'an archive, but not a zip. Unpack it first'],
  [/^ALAN/, 'an Alan story, which Lanternfish does not play'],
  [/^MaSc/, 'a Magnetic Scrolls story, which Lanternfish does not play'],
  [/^FORM.{4}AAVM/s, 'an Å-machine story, which Lanternfish does not play. Use its Z-code edition'],
];

/** Names for the Blorb chunks of formats that are not in the registry. */
const OTHER_SYSTEMS = new Map([
  ['ALAN', 'Alan'],
  ['LEVE', 'Level 9'],
  ['AGT ', 'AGT'],
  ['MAGS', 'Magnetic Scrolls'],
  ['ADVS', 'AdvSys'],
  ['EXEC', 'native program'],
]);

/** These would pass for ink, since nearly any text does. */
const OTHER_TEXTS: [RegExp, string][] = [
  [
    /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|!--|(?:html|head|body|meta|script|title)[\s>])/i,
    'a web page, not a story. Download the story file itself, not the page that links to it',
  ],
  [/^\s*<\?xml/, 'an XML document, not a story'],
  [/^%PDF-/, 'a PDF document, not a story'],
  [/^\{\\rtf/, 'a rich text document. Save it as plain text'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the story itself'],
];

/** A knot, an ending, an include, a variable, a choice or a title. */
const INK_SYNTAX =
  /^[ \t]*(?:={2,} *\p{L}[\p{L}\d_]*[ =]*$|-> *(?:END|DONE)\b|INCLUDE .*\.ink|VAR \w+ *=|[*+][ \t]*\[.+\]|# *(?:title|start) *:)/mu;
const TEXT_SAMPLE_BYTES = 64 * 1024;

export const isZip = (bytes: Uint8Array) => /^504b(?:0304|0506|0708)/.test(asBuffer(bytes).toString('hex', 0, 4));

/** Notepad adds the `.txt`. */
export const hasInkName = (name: string) => /\.ink(?:\.txt)?$/i.test(name);

const endsInAny = (name: string, extensions: string[] = []) =>
  extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));

export const hasStoryName = (name: string) => findFormat(({ extensions }) => endsInAny(name, extensions)) !== undefined;

export const isSourceCode = (name: string) =>
  findFormat(({ sourceExtensions }) => endsInAny(name, sourceExtensions)) !== undefined;

const match = (kinds: [RegExp, string][], start: string) => kinds.find(([signature]) => signature.test(start))?.[1];

/** What a file is, if it starts like an archive or a story for a system that is not played. */
export const otherSystem = (start: Buffer) => match(OTHER_STORIES, start.toString('latin1', 0, 16));

const formatOf = (file: Buffer) => findFormat(({ recognises }) => recognises?.(file));

/** Whether a file's start marks it as a story that needs no compiling, playable or not. */
export function startsLikeStory(start: Uint8Array): boolean {
  const bytes = asBuffer(start);
  if (!isBlorb(bytes)) return formatOf(bytes) !== undefined || looksCompiled(decodeText(bytes));
  const indexEnd = bytes.length < 20 ? Infinity : 20 + bytes.readUInt32BE(16);
  return indexEnd > bytes.length || bytes.subarray(0, indexEnd).includes('Exec');
}

/** A file's format by its content, or a `StoryError` that says what the file is instead. */
export function identify(name: string, bytes: Uint8Array): StoryFormat {
  if (bytes.length === 0) throw new StoryError(`${name} is empty.`);
  const blorb = readBlorb(bytes);
  if (blorb && !findFormat(({ blorbChunk }) => blorbChunk === blorb.chunkType)) {
    const system = OTHER_SYSTEMS.get(blorb.chunkType) ?? 'unknown';
    throw new StoryError(`This Blorb holds a story in a format that Lanternfish does not play (${system}).`);
  }
  const program = asBuffer(blorb?.program ?? bytes);
  const format = formatOf(program);
  if (format) {
    const fault = FORMATS[format].unsupported?.(program) ?? FORMATS[format].fault?.(program);
    if (fault) throw new StoryError(`${name} is ${fault}`);
    if (!blorb || blorb.chunkType === FORMATS[format].blorbChunk) return format;
  }
  if (blorb) throw new StoryError(`${name} is damaged: the story inside this Blorb is unreadable.`);
  const instead = whyNotInk(name, program);
  if (instead) throw new StoryError(`${name} is ${instead}.`);
  return 'ink';
}

function whyNotInk(name: string, bytes: Buffer): string | undefined {
  const text = decodeText(bytes.subarray(0, TEXT_SAMPLE_BYTES));
  const formats = `Lanternfish plays ${new Intl.ListFormat('en-GB').format(FORMAT_NAMES)}`;
  const document = match(OTHER_TEXTS, text);
  if (document) return document;
  const controlCharacters = text.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controlCharacters > text.length / 100) {
    const start = bytes.toString('latin1', 0, 16);
    if (findFormat(({ saveSignature }) => saveSignature?.test(start))) return 'a saved game, not a story';
    return match(OTHER_BINARIES, start) ?? otherSystem(bytes) ?? `damaged, or not a story. ${formats}`;
  }
  if (text.trim() === '') return 'empty';
  if (looksCompiled(text) || isWebExport(text) || hasInkName(name)) return undefined;
  if (/^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(text) || /\.json$/i.test(name))
    return 'not compiled ink: it has no inkVersion';
  if (isSourceCode(name)) return 'source code. Compile it with its own system, and use the story file';
  return INK_SYNTAX.test(text) ? undefined : `plain text, not a story. ${formats}`;
}
