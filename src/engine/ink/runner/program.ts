import { StoryError } from '../../engine.js';

export const OLDEST_VERSION = 18;
export const INK_VERSION = 21;

/** Compiled ink, parsed. */
export interface InkProgram {
  root: unknown[];
  listDefs?: unknown;
}

/** A JSON string, or a number such as 2.0, which inkjs wants as "2.0f" to tell it from the integer. */
const STRING_OR_WHOLE_FLOAT = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE-])(-?\d+\.0+)(?![\deE])/g;

/** inkjs has no way to read a whole float below zero, so it travels as a string that starts with this. */
export const NEGATIVE_FLOAT = '\0float ';

const floatToken = (float: string) =>
  JSON.stringify(float.startsWith('-') ? `^${NEGATIVE_FLOAT}${float}` : `${float}f`);

/** Reads compiled ink. inkjs's own reader mangles numbers such as 1.05 on Node 20. */
export function readProgram(bytes: Uint8Array): InkProgram {
  const json = parse(new TextDecoder().decode(bytes));
  if (typeof json !== 'object' || !json || !('root' in json && 'inkVersion' in json) || !Array.isArray(json.root)) {
    throw new StoryError('This is not compiled ink: it needs an "inkVersion" and a "root".');
  }
  const version = Number(json.inkVersion);
  if (!(version >= OLDEST_VERSION && version <= INK_VERSION)) {
    throw new StoryError(
      `This story was compiled as ink version ${version}, and only versions ${OLDEST_VERSION} to ${INK_VERSION} can be played.`,
    );
  }
  return { root: json.root, listDefs: 'listDefs' in json ? json.listDefs : undefined };
}

function parse(text: string): unknown {
  const marked = /\d\.0/.test(text)
    ? text.replace(STRING_OR_WHOLE_FLOAT, (match, float) => (float ? floatToken(float) : match))
    : text;
  try {
    return JSON.parse(marked);
  } catch {
    throw new StoryError('This is not compiled ink: it is not valid JSON.');
  }
}
