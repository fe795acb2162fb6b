import { asBuffer } from '../../bytes.js';
import { isBlorb } from '../../engine/blorb.js';
import { FORMATS, findFormat } from '../../engine/formats/registry.js';
import { includesIn, isFunctionsFile, withoutComments } from '../../engine/ink/compile/includes.js';
import { looksCompiled } from '../../engine/ink/compile/json.js';
import { decodeText } from './decode.js';
import type { Folder } from './folder.js';
import { hasInkName, hasStoryName, isSourceCode, otherSystem, startsLikeStory } from './identify.js';
import { readSource } from './ink-files.js';
import { isWebExport } from './web-export.js';

/** What can be told of a file cheaply: from its name and its start, or from all of it if it is ink source. */
export interface FileFacts {
  kind: 'ink' | 'compiled ink' | 'web export' | 'blorb' | 'story file' | 'zip' | 'other';
  /** The names in the INCLUDE lines of ink source. */
  includes?: string[];
  /** Why a file that might be taken for a story is none that can be played, as words to follow "NAME is". */
  unplayable?: string | undefined;
}

/** The first line that would print, divert or tag, or else the first knot. */
const FIRST_CONTENT = /^[ \t]*(?!(?:VAR|CONST|LIST|EXTERNAL|TODO)\b)\S.*/m;

/** One unreadable file must not hide the stories beside it. It is refused, with its cause, when it is played. */
export function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function readFacts(folder: Folder, path: string): FileFacts {
  if (isFunctionsFile(path)) return { kind: 'other' };
  if (hasInkName(path)) return inkFacts(folder, path);
  if (/\.zip$/i.test(path)) return { kind: 'zip' };
  const start = asBuffer(unlessUnreadable(() => folder.peek(path)) ?? new Uint8Array());
  const isStory = hasStoryName(path) || startsLikeStory(start);
  if (isBlorb(start)) {
    return isStory ? { kind: 'blorb' } : { kind: 'other', unplayable: 'a Blorb of pictures or sounds, with no story.' };
  }
  const format = findFormat(({ recognises }) => recognises?.(start));
  if (format) return { kind: 'story file', unplayable: FORMATS[format].unsupported?.(start) };
  const text = decodeText(start);
  if (isStory) return { kind: looksCompiled(text) ? 'compiled ink' : 'story file' };
  if (isWebExport(text)) return { kind: 'web export' };
  const instead = isSourceCode(path) ? 'source code, which its own system must compile' : otherSystem(start);
  return { kind: 'other', unplayable: instead && `${instead}.` };
}

export function inkFacts(folder: Folder, path: string): FileFacts {
  const text = unlessUnreadable(() => readSource(folder, path));
  if (text === undefined) return { kind: 'ink', includes: [] };
  const first = FIRST_CONTENT.exec(withoutComments(text))?.[0].trim() ?? '=';
  const includes = includesIn(text).map(({ name }) => name);
  const isFragment = first.startsWith('=') && includes.length === 0;
  return {
    kind: 'ink',
    includes,
    unplayable: isFragment ? 'ink with no opening, which no story includes.' : undefined,
  };
}
