// The part of Discord's Markdown that the bot writes, as HTML with an element for each line.

export const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const tag = (name: string) => (inner: string) => `<${name}>${inline(inner)}</${name}>`;
const mention = (text: string) => `<span class="mention">${escapeHtml(text)}</span>`;

const RULES: [RegExp, (...groups: string[]) => string][] = [
  [/\\([^\w\s]|_)/y, escapeHtml],
  [/(``?) ?(.+?) ?\1/y, (_, code) => `<code>${escapeHtml(code)}</code>`],
  [/\*\*((?:\\.|[^\\])+?)\*\*(?!\*)/y, tag('b')],
  [/\*((?:\\.|[^\\*])+?)\*/y, tag('i')],
  [/~~(.+?)~~/y, tag('s')],
  [/\[((?:\\.|[^\\\]])+)\]\(<?https?:[^)]+\)/y, tag('a')],
  [/<(\/[\w -]+):\d+>/y, mention],
  [/<([#@])[!&]?\d+>/y, (sign) => mention(sign === '#' ? '#channel' : '@someone')],
  [/<t:\d+(?::\w)?>/y, () => '<code>in 15 seconds</code>'],
  [/(.)/suy, escapeHtml],
];

function inline(text: string): string {
  let html = '';
  for (let at = 0; at < text.length; ) {
    const [pattern, render] = RULES.find(([rule]) => Object.assign(rule, { lastIndex: at }).test(text));
    const [whole, ...groups] = Object.assign(pattern, { lastIndex: at }).exec(text);
    html += render(...groups);
    at += whole.length;
  }
  return html;
}

/** The bot's own lines are small, quoted or headings, or say who did what or what was won. Blank lines count as the story's only between its paragraphs. */
function lineHtml(line: string): string {
  const [, mark, rest] = /^(?:(-#|#{1,3}|>|-) )?(.*)$/s.exec(line);
  const kind = { '-#': 'small', '#': 'h1', '##': 'h2', '###': 'h3', '>': 'quote', '-': 'item' }[mark];
  const plain = /▸|^\*\*[🎯⭐]/u.test(line) ? 'byline' : line.trim() ? 'story' : 'blank';
  return `<div class="${kind ?? plain}">${inline(rest) || '&nbsp;'}</div>`;
}

const linesHtml = (text: string) => (text ? text.split('\n').map(lineHtml).join('') : '');

export function markdownHtml(text: string): string {
  return text
    .split(/\n?```\w*\n([\s\S]*?)\n?```\n?/)
    .map((part, index) => (index % 2 ? `<pre>${escapeHtml(part)}</pre>` : linesHtml(part)))
    .join('');
}
