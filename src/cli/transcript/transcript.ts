import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Engine } from '../../engine/engine.js';
import { decodeText } from '../../library/source/decode.js';
import { explained } from '../../library/source/read.js';
import { count } from '../../text.js';
import { parseTranscript, type TranscriptGame } from './format.js';
import { type Mismatch, replay } from './replay.js';

/** One wrong turn usually throws off all that follow. */
const MOST_SHOWN = 5;

/** A transcript file, to be replayed and perhaps brought up to date. */
export class Transcript {
  readonly games: TranscriptGame[];
  private readonly lines: string[];
  private readonly lineEnd: string;
  private readonly edits = new Map<number, string[]>();

  constructor(readonly path: string) {
    let bytes: Buffer;
    try {
      bytes = readFileSync(path);
    } catch (error) {
      throw explained(path, error);
    }
    const text = decodeText(bytes);
    this.lines = text.split('\n');
    this.lineEnd = bytes.includes('\r') ? '\r\n' : '\n';
    this.games = parseTranscript(path, text);
  }

  /** The story that a game's `story:` line names. */
  storyOf({ story }: TranscriptGame): string | undefined {
    return story && resolve(dirname(this.path), story.replaceAll('\\', '/'));
  }

  /** Replays a game. `report` is empty if it passes. With `update`, what can be mended is kept for `save`. */
  async run(game: TranscriptGame, engine: Engine, update: boolean): Promise<{ report: string; updated: number }> {
    const mismatches = await replay(game, engine, this.lines);
    const failures = mismatches.filter(({ edits }) => !(update && edits));
    if (update)
      for (const [line, fresh] of mismatches.flatMap(({ edits }) => [...(edits ?? [])])) this.edits.set(line, fresh);
    const shown = failures.slice(0, MOST_SHOWN).map((failure) => this.describe(game, failure));
    if (failures.length > MOST_SHOWN)
      shown.push(`…and ${count(failures.length - MOST_SHOWN, 'more difference')} in this game.`);
    return { report: shown.join('\n'), updated: mismatches.length - failures.length };
  }

  save(): void {
    if (this.edits.size === 0) return;
    const text = this.lines.flatMap((line, index) => this.edits.get(index + 1) ?? [line]).join('\n');
    try {
      writeFileSync(this.path, `${text.trimEnd()}\n`.replaceAll('\n', this.lineEnd));
    } catch (error) {
      throw explained(this.path, error);
    }
  }

  private describe({ title }: TranscriptGame, { line, subject, details }: Mismatch): string {
    return [`${this.path}:${line}: ${subject}${title ? `  (${title})` : ''}`, ...details].join('\n    ');
  }
}
