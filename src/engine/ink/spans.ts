import type { Span } from '../turn.js';

const MARKUP = /<(\/?)(i|em|b|strong|br) ?\/?>/gi;

/** Reads the HTML that ink authors write for style: `<i>`, `<em>`, `<b>`, `<strong>` and `<br>`. All else is text. */
export function styledSpans(line: string): Span[] {
  const spans: Span[] = [];
  const open = { emphasis: false, strong: false };
  const add = (text: string) => {
    const style = open.strong ? 'strong' : open.emphasis ? 'emphasis' : 'plain';
    const last = spans.at(-1);
    if (last?.style === style) last.text += text;
    else if (text) spans.push({ style, text });
  };
  let from = 0;
  for (const { 0: tag, 1: closing, 2: name = '', index } of line.matchAll(MARKUP)) {
    add(line.slice(from, index));
    from = index + tag.length;
    if (/^br$/i.test(name)) add('\n');
    else open[/^(?:i|em)$/i.test(name) ? 'emphasis' : 'strong'] = !closing;
  }
  add(line.slice(from));
  return spans;
}
