// A story file's title and author, from the banner that it prints.
import type { StoryInfo } from '../story.js';
import { type Block, plainText } from '../turn.js';
import { attempt } from './attempt.js';
import type { Interpreter } from './interpreter.js';

export type Banner = Partial<Pick<StoryInfo, 'title' | 'author'>>;

const KEYS = ['space', 'enter', 'n', 'space', 'enter', 'space'];
/** Asks for the banner, past a question such as "Do you want instructions?" or "Begin or restore?". */
const LINES = ['version', 'no', 'version', 'begin', 'version'];
const MAX_TITLE = 70;
const MAX_BANNER_LINES = 12;

const RELEASE = /\b(?:release|revision|version|v)\.?:? ?\d|\bserial (?:number|no)/i;
const COPYRIGHT = /\bcopyright\b|\(c\) ?\d|©/i;
/** Lines of a banner that are not its title. */
const SMALL_PRINT =
  /^(?:by|written|release|revision|version|serial|standard interpreter|interpreter|library|inform|type|for help|press|all rights|licensed|original|ported)\b|\binteractive (?:fiction|\w+ (?:by|of|in))\b|^an? interactive\b|trademark|copyright|\(c\)|©|^[[(]|https?:/i;
/** What may follow a title on its line: a description, a blank to fill in, a number or a name. */
const AFTER_TITLE =
  /[,:] (?:an? )?interlogic|, an? | [-–—]+ |[,:.]? \(?(?=an? interactive |copyright |\(c\)|(?:release|version|v\.?) ?\d)|,? by /i;
const NAME_PART = String.raw`(?:\p{Lu}\.|\p{Lu}[\p{L}'’-]+)`;
const AUTHOR = new RegExp(
  String.raw`\b[Bb]y:? (${NAME_PART}(?:(?: ?(?<=\.)| |, | and | & | (?:van|von|de|del) )${NAME_PART}){0,7})`,
  'u',
);
const MINOR_WORD = /^(?:a|an|the|and|or|of|in|on|at|to|for|with|from|by)$/;
const NUMERAL = /^(?=.)x{0,3}(?:ix|iv|v?i{0,3})\W*$/;

interface Line {
  text: string;
  /** All bold, or a heading. */
  standsOut: boolean;
}

/** Runs the opening, and asks for `version` if that has no banner. Throws if the story cannot start. */
export function readBanner(interpreter: Interpreter): Banner {
  const screens: Block[][] = [];
  const look = () => {
    const { blocks } = interpreter.screen([]);
    screens.push(blocks);
    return bannerIn(blocks);
  };
  let banner = interpreter.guard(2, () => interpreter.start(1) && look()) ?? titlePage(screens.flat());
  attempt(interpreter, 1, () => {
    const lines = [...LINES];
    for (let keys = 0; !banner && interpreter.prompt.waiting !== 'ended'; ) {
      const line = interpreter.prompt.waiting === 'key' ? KEYS[keys++] : lines.shift();
      if (line === undefined || !interpreter.send(line, 0)) return;
      banner = look();
    }
  });
  return banner ?? screens.map((blocks) => bannerIn(blocks, COPYRIGHT)).find(Boolean) ?? {};
}

function linesOf(blocks: Block[]): Line[] {
  return blocks.flatMap((block) => {
    const bold = block.kind === 'paragraph' ? block.spans.filter(({ style }) => /strong|heading/.test(style)) : [];
    const boldLines = bold.flatMap(({ text }) => text.split('\n').map((row) => row.trim()));
    return [...plainText([block]).split('\n'), ''].map((row) => ({
      text: row
        .replace(/(?<!\S)\p{Lu}(?: {1,2}\p{Lu}(?!\S)){2,}/gu, (spaced) => spaced.replaceAll(' ', ''))
        .replace(/\s+/g, ' ')
        .replace(/^[ *=~_#|]+|[ *=~_#|]+$|^-+ ?| -+$/g, ''),
      standsOut: boldLines.includes(row.trim()),
    }));
  });
}

/** An opening that starts with a name and then "By…". */
function titlePage(blocks: Block[]): Banner | undefined {
  const lines = linesOf(blocks).filter(({ text }) => text);
  return /^by\b/i.test(lines[1]?.text ?? '') ? credited(lines.slice(0, 2)) : undefined;
}

/** A banner is a few lines that start with the title and go on to a `mark`, such as a release number. */
export function bannerIn(blocks: Block[], mark = RELEASE): Banner | undefined {
  const lines = linesOf(blocks);
  const marks = lines.flatMap(({ text }, at) => (mark.test(text) ? [at] : []));
  const before = (end: number) => lines.slice(Math.max(0, end - MAX_BANNER_LINES), end + 1);
  const inBold = (near: Line[]) => {
    const start = near.findLastIndex(({ text, standsOut }) => standsOut && titleIn(text));
    return start < 0 ? undefined : credited(near.slice(start));
  };
  // With no bold, the title heads the mark's own paragraph, or one of the two before it.
  const inPlain = (near: Line[]) => {
    const starts = near.flatMap(({ text }, at) => (text && !near[at - 1]?.text ? [at] : []));
    return starts
      .slice(-3)
      .map((start) => credited(near.slice(start)))
      .findLast(Boolean);
  };
  return marks.map(before).map(inBold).find(Boolean) ?? marks.map(before).map(inPlain).find(Boolean);
}

/** Undefined unless the first line is a title. */
function credited(lines: Line[]): Banner | undefined {
  const title = titleIn(lines[0]?.text ?? '');
  const author = lines.map(({ text }) => AUTHOR.exec(text)?.[1]?.replace(/,? (?:Inc|Ltd)$/, '')).find(Boolean);
  return title ? { title: inTitleCase(title), ...(author && { author }) } : undefined;
}

function titleIn(line: string): string | undefined {
  const [title = ''] = line
    .replace(/^(?:welcome to|this is) (.*?)[.!]*$/i, '$1')
    .replace(/\(tm\)|\(r\)|[™®]/gi, '')
    .split(AFTER_TITLE);
  const name = title.replace(/^["“](.*)["”]$|[:,]$/, '$1').trim();
  const isProse = /[a-z]{2}[.?]$/.test(name) || (name.match(/ \p{Ll}{4}/gu)?.length ?? 0) > 2;
  const isTitle = /^[\p{Lu}\p{N}]/u.test(name) && name.length > 1 && name.length <= MAX_TITLE;
  return isTitle && !isProse && !SMALL_PRINT.test(name) ? name : undefined;
}

/** "ZORK II: The Wizard of Frobozz" is "Zork II: …". A part with small letters in it is as its author wants it. */
function inTitleCase(title: string): string {
  return title.replace(/[^:(]+/g, (part) => {
    if (/\p{Ll}/u.test(part.replace(/^The /, ''))) return part;
    return part.toLowerCase().replace(/[^\s-]+/g, (word, at: number) => {
      if (NUMERAL.test(word) || /^(?:\w\.){2}/.test(word)) return word.toUpperCase();
      return at > 1 && MINOR_WORD.test(word) ? word : word.replace(/\p{L}/u, (letter) => letter.toUpperCase());
    });
  });
}
