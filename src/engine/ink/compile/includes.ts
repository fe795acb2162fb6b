import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { packagePath } from '../../../paths.js';
import { didYouMean, misspelling } from '../../../spelling.js';
import { foldPath } from '../../pictures.js';
import type { StorySource } from '../../story.js';
import type { Finding, SourceLocation } from './findings.js';
import { pathFrom } from './paths.js';

const FUNCTIONS_FILE = 'lanternfish.ink';
export const MAX_SOURCE_BYTES = 8 * 1024 * 1024;
const MAX_INCLUDES = 1000;
const MAX_INCLUDE_DEPTH = 32;

/** The files that ink source includes, as it writes them. */
export function includesIn(text: string): { name: string; line: number }[] {
  return withoutComments(text)
    .split('\n')
    .flatMap((content, index) => {
      const name = /^[ \t]*INCLUDE[ \t]+(\S.*)/.exec(content)?.[1]?.trimEnd();
      return name ? [{ name, line: index + 1 }] : [];
    });
}

/** Every line keeps its number. */
export function withoutComments(text: string): string {
  return text.replace(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, (comment) => comment.replace(/[^\n]+/g, ''));
}

/** Follows the includes before the compiler does, to refuse cycles and excessive includes early, and at the right line. */
export class Includes {
  readonly findings: Finding[] = [];
  /** By the name in the INCLUDE line. */
  readonly paths = new Map<string, string>();
  readonly texts = new Map<string, string>();
  private readonly byFoldedPath: Map<string, string>;
  private bytes = 0;
  private followed = 0;

  constructor(private readonly source: StorySource) {
    this.byFoldedPath = new Map([...source.files.keys()].map((path) => [foldPath(path), path]));
    this.follow([source.main], { file: source.main });
  }

  private follow(chain: string[], from: SourceLocation): void {
    const file = chain.at(-1) ?? '';
    const bytes = this.source.files.get(file) ?? Buffer.from(functionsFile());
    this.bytes += bytes.length;
    const excess = this.excess(chain.length);
    if (excess) {
      this.fail(from, excess);
      return;
    }
    const text = new TextDecoder().decode(bytes);
    this.texts.set(file, text);
    const firstKnot = withoutComments(text)
      .split('\n')
      .findIndex((content) => /^[ \t]*==/.test(content));
    for (const { name, line } of includesIn(text)) {
      if (firstKnot >= 0 && line > firstKnot) {
        const message = 'Ink ignores an INCLUDE inside a knot. Move it above the first one.';
        this.findings.push({ file, line, severity: 'warning', message });
      }
      if (this.excess(chain.length)) return;
      const path = this.resolve(name, { file, line });
      if (path === undefined) continue;
      this.paths.set(name, path);
      this.followed++;
      if (!chain.includes(path)) this.follow([...chain, path], { file, line });
      else this.fail({ file, line }, `These files include each other in a cycle: ${[...chain, path].join(' → ')}.`);
    }
  }

  private excess(depth: number): string | undefined {
    if (this.bytes > MAX_SOURCE_BYTES) return `The ink source is too large: the limit is ${MAX_SOURCE_BYTES >> 20} MB.`;
    if (this.followed > MAX_INCLUDES) return `There are too many includes: the limit is ${MAX_INCLUDES}.`;
    if (depth > MAX_INCLUDE_DEPTH) return `Includes are nested too deeply: the limit is ${MAX_INCLUDE_DEPTH}.`;
    return undefined;
  }

  private resolve(name: string, from: SourceLocation): string | undefined {
    const path = pathFrom(this.source.main, name);
    const found = path && (this.source.files.has(path) ? path : this.byFoldedPath.get(foldPath(path)));
    if (found) return found;
    if (isFunctionsFile(name)) return FUNCTIONS_FILE;
    this.fail(
      from,
      `The included file ${name} is ${path ? `not in the story's folder.${adviceOn(name)}` : "outside the story's folder."}`,
    );
    return undefined;
  }

  private fail(place: SourceLocation, message: string): void {
    this.findings.push({ ...place, severity: 'error', message });
  }
}

function adviceOn(missing: string): string {
  if (/^["'“<]/.test(missing)) return ' Write its name without quotes.';
  if (!missing.includes('.')) return ' Write its whole name, with the .ink.';
  return (
    didYouMean(misspelling(missing, [FUNCTIONS_FILE])) || ' A story of several files travels as a folder or a zip.'
  );
}

export const functionsFile = () => readFileSync(packagePath('stories', FUNCTIONS_FILE), 'utf8');

export const isFunctionsFile = (path: string) => posix.basename(foldPath(path)) === FUNCTIONS_FILE;
