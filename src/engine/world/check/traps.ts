// Ink that compiles and runs, but does something other than it seems to say.
import { TAGS } from '../read/vocabulary.js';
import type { Model } from '../state/model.js';
import { nameOfTag } from './outline.js';
import type { Report } from './report.js';

const LISTING_TAGS = ['title', 'author', 'blurb', 'cover'];
const COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
/** How far back on its line the word before a comment is looked for. */
const LONGEST_WORD = 40;

/** A divert prints a room's text, and moves nobody. */
export function checkRoomDiverts({ rooms, start }: Model, report: Report): void {
  for (const { kind, target, ...site } of report.outline.links) {
    if (kind !== 'divert' || !rooms.has(target) || site.knot === target) continue;
    const message =
      !site.knot && target === start.id
        ? 'The "start" tag already shows this room, so the divert prints its text twice. Leave it out.'
        : `"-> ${target}" prints that room's text, and leaves the player behind. To go there, write ~ move("player", "${target}").`;
    report.warn(site, message);
  }
}

/** The story list reads its tags from above the first text. */
export function checkListingTags(report: Report): void {
  for (const { text, followsText, ...site } of report.outline.tags) {
    const name = nameOfTag(text);
    if (site.knot || !followsText || !LISTING_TAGS.includes(name)) continue;
    report.warn(site, `The "${name}" tag does nothing after text. Put it at the top of the story.`);
  }
}

/** Advice on a tag that declares something, and is written as if it happened in the course of a passage. */
export function lateTagAdvice(name: string, isInKnot: boolean): string | undefined {
  const declaring: readonly string[] = Object.values({ ...TAGS, line: [] }).flat();
  if (!declaring.includes(name) || LISTING_TAGS.includes(name)) return undefined;
  const where = isInKnot ? "just under the passage's name" : 'at the top of the story';
  const change = name === 'is' ? ' To change a flag in play, call set_state().' : '';
  return `The "${name}" tag comes after text, but it holds from the start of the story. Put it ${where}.${change}`;
}

/** Ink takes `//` and a slash with a star for comments, even in the middle of an address or a word. */
export function checkCutText(texts: ReadonlyMap<string, string>, report: Report): void {
  for (const [file, text] of texts) {
    let line = 1;
    let counted = 0;
    for (const { 0: comment, index } of text.matchAll(COMMENT)) {
      line += text.slice(counted, index).split('\n').length - 1;
      counted = index;
      const before = /[^\n]*$/.exec(text.slice(Math.max(0, index - LONGEST_WORD), index))?.[0] ?? '';
      const cut = cutWord(before, comment);
      if (!cut) continue;
      const escaped = cut.replace(/\/[/*]/, (mark) => `\\/\\${mark[1]}`);
      report.warn({ file, line }, `Ink reads ${comment.slice(0, 2)} as a comment, and cuts "${cut}". Write ${escaped}`);
    }
  }
}

function cutWord(before: string, comment: string): string | undefined {
  const start = /[\p{L}\p{N}][\p{L}\p{N}./]*:?$/u.exec(before)?.[0];
  const end = /^\/[/*][^\s"]{1,80}/.exec(comment)?.[0];
  if (!start || !end) return undefined;
  const isAddress = /^(?:https?|ftp|file|gemini|gopher|ircs?|wss?):$/i.test(start);
  const isCode = /^\s*(?:[~=]|VAR |CONST |LIST |INCLUDE )|->|\{/.test(before);
  const isClosed = comment.startsWith('/*') && comment.endsWith('*/');
  return isAddress || (!isCode && !isClosed) ? start + end : undefined;
}
