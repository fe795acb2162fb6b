// The only place where text becomes Discord's Markdown.
import type { Span } from '../../engine/turn.js';

const ZERO_WIDTH = '\u200b';
const MARKS = { plain: '', emphasis: '*', strong: '**', heading: '**', topic: '**' };

/** Text that Discord shows just as it is: no formatting, link, emoji or mention. */
export function escaped(text: string): string {
  return text
    .replace(/[\\*_~`|<[]|:(?=\/\/|[a-z+-][\w+-]*:)/gi, '\\$&')
    .replace(/^([^\S\n]*)([>#+-])/gm, '$1\\$2')
    .replace(/^([^\S\n]*\d+)\.(?= )/gm, '$1\\.')
    .replace(/@(?=everyone|here)/g, `@${ZERO_WIDTH}`);
}

/** Markdown for a text file: its emphasis marks stay, and its escapes go. */
export const unescaped = (text: string) => text.replace(/(```[\s\S]*?```)|\\([^\w\s]|_)|\u200b/g, '$1$2');

const oneLine = (text: string) => escaped(text.replace(/\s+/g, ' ').trim());

export const bold = (text: string) => (text.trim() ? `**${oneLine(text)}**` : '');

export const heading = (text: string) => `### ${oneLine(text)}`;

/** A line of small grey text. */
export const small = (text: string) => `-# ${oneLine(text)}`;

const withoutFences = (text: string) => text.replace(/`(?=`)/g, `\`${ZERO_WIDTH}`);

export const codeBlock = (text: string) => `\`\`\`\n${withoutFences(text)}\n\`\`\``;

function styled(style: Span['style'], words: string): string {
  if (style !== 'fixed') return MARKS[style] + escaped(words) + MARKS[style];
  return words.includes('`') ? `\`\` ${withoutFences(words)} \`\`` : `\`${words}\``;
}

function merged(spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const { style, text } of spans) {
    const last = runs.at(-1);
    if (last?.style === style) last.text += text;
    else if (text) runs.push({ style, text });
  }
  return runs;
}

/** Marks close at the end of each line and have no space on their inner side, since Discord reads them no other way. */
export function markdown(spans: readonly Span[]): string {
  return merged(spans).reduce((before, { style, text }) => {
    const marked =
      style === 'plain' ? escaped(text) : text.replace(/\S(?:[^\n]*\S)?/g, (words) => styled(style, words));
    return before + (/[*`]$/.test(before) && /^[*`]/.test(marked) ? ZERO_WIDTH : '') + marked;
  }, '');
}
