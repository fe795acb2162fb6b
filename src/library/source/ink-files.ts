import { StoryError } from '../../engine/engine.js';
import { includesIn, MAX_SOURCE_BYTES, withoutComments } from '../../engine/ink/compile/includes.js';
import { allTags, looksCompiled, readCompiled } from '../../engine/ink/compile/json.js';
import { ANYTHING, isPictureFile, pathFrom, pictureNamedBy } from '../../engine/ink/compile/paths.js';
import type { StorySource } from '../../engine/story.js';
import { decodeText, lineInUnknownEncoding } from './decode.js';
import { type Folder, filesMatching } from './folder.js';
import { assertFileCount, assertSize } from './limits.js';
import { withoutScript } from './web-export.js';

/** Compiled ink runs to a few times the size of its source. */
const MAX_COMPILED_BYTES = 4 * MAX_SOURCE_BYTES;

/** The main file with what it includes and the pictures that it names, and nothing else. Text becomes UTF-8. */
export function gatherInk(folder: Folder, main: string, mainBytes: Uint8Array): StorySource {
  const files = new Map<string, Uint8Array>();
  let size = 0;
  const keep = (path: string, bytes: Uint8Array) => {
    files.set(path, bytes);
    size += bytes.length;
    assertFileCount(main, files.size);
    assertSize(`With its includes and pictures, ${main}`, size);
  };

  assertSize(main, mainBytes.length, MAX_COMPILED_BYTES);
  const mainText = withoutScript(decodeInk(main, mainBytes));
  const isCompiled = looksCompiled(mainText);
  const texts = new Map([[main, mainText]]);
  const tags = isCompiled ? [allTags(readCompiled(main, new TextEncoder().encode(mainText)))] : [];
  for (const [path, text] of texts) {
    keep(path, new TextEncoder().encode(text));
    if (isCompiled) break;
    assertSize(`The ink source of ${main}`, size, MAX_SOURCE_BYTES);
    tags.push(tagsInSource(text));
    for (const included of includedFiles(folder, main, text)) {
      if (!texts.has(included)) texts.set(included, readSource(folder, included));
    }
  }

  for (const name of new Set(tags.flat().flatMap((tag) => pictureNamedBy(tag) ?? []))) {
    for (const path of filesNamed(folder, main, name)) {
      if (isPictureFile(path) && !files.has(path)) keep(path, folder.read(path));
    }
  }
  return { format: 'ink', main, files };
}

export function readSource(folder: Folder, path: string): string {
  const bytes = folder.read(path);
  assertSize(path, bytes.length, 2 * MAX_SOURCE_BYTES);
  return decodeInk(path, bytes);
}

/** Indentation and marks, a divert, or a declaration up to its first string. */
const SYNTAX =
  /^(?:[ \t\xa0]*(?:[=~]|(?:VAR|CONST|LIST|INCLUDE|EXTERNAL)[ \xa0])[^"\n]*|(?:[ \t\xa0*+]|-(?!>)){1,200})|->[ \xa0]+/gm;

function decodeInk(path: string, bytes: Uint8Array): string {
  const text = decodeText(bytes);
  const line = lineInUnknownEncoding(bytes, text);
  if (line)
    throw new StoryError(
      `${path}:${line}: This text is neither Unicode nor Windows-1252. It may be Shift-JIS or another old encoding. Save the file as UTF-8.`,
    );
  // Ink pasted from a web page has no-break spaces, which ink does not take for spaces. In prose they are meant.
  return text.includes('\xa0') ? text.replace(SYNTAX, (syntax) => syntax.replaceAll('\xa0', ' ')) : text;
}

/** The files that `text` includes, when it is part of the story whose main file is `main`. */
function includedFiles(folder: Folder, main: string, text: string): string[] {
  return [...new Set(includesIn(text).map(({ name }) => name))].flatMap((name) => filesNamed(folder, main, name));
}

export function filesNamed(folder: Folder, main: string, name: string): string[] {
  const path = pathFrom(main, name);
  return path ? filesMatching(folder, path) : [];
}

/** A generous reading, without the compiler: a picture too many is dropped when the story is compiled. */
function tagsInSource(text: string): string[] {
  return [...withoutComments(text).matchAll(/#([^#\n]*)/g)].map(([, tag = '']) =>
    tag
      .replace(/\{[^{}]*\}/g, ANYTHING)
      .replace(/\{.*/, ANYTHING)
      .replace(/(?:->|<>|[\]|}]).*/, '')
      .replace(/\\(.)/g, '$1'),
  );
}
