import { existsSync, readFileSync } from 'node:fs';
import { decodeText } from '../library/source/decode.js';
import { messageOf, Refusal } from '../refusal.js';

export interface EnvLine {
  number: number;
  /** Missing if the line is neither a setting nor a comment. */
  name?: string;
  /** What the value may be, longest first. There are several where it has a `#`, which may or may not start a comment. */
  readings: string[];
}

/** Node's own parser would take the `\n` of "C:\new games" for a line break, and cut a path at its `#`. */
function readingsOf(written: string): string[] {
  const quoted = /^(["'`])(.*?)\1/.exec(written);
  if (quoted) return [quoted[2] ?? ''];
  const cuts = [...written.matchAll(/#/g)].map(({ index }) => written.slice(0, index).trim());
  return [written, ...cuts.reverse()];
}

/** The lines that are not blank or comments, from a file as any editor saves it. */
export function readEnvFile(path: string): EnvLine[] {
  if (!existsSync(path)) return [];
  let text: string;
  try {
    text = decodeText(readFileSync(path));
  } catch (error) {
    throw new Refusal(`${path} cannot be read: ${messageOf(error)}`);
  }
  return text
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'")
    .split(/\r\n?|\n/)
    .flatMap((raw, index) => {
      const line = raw.replace(/\s/g, ' ').trim();
      if (!line || line.startsWith('#')) return [];
      const [, name, value = ''] = /^(?:export +|set +)?([\w -]+?) *= *(.*)$/i.exec(line) ?? [];
      return [{ number: index + 1, name: name?.toUpperCase(), readings: readingsOf(value) }];
    });
}
