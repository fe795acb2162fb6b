import { decodeHTMLStrict } from 'entities/decode';
import type { Span } from '../turn.js';

type Meaning = Exclude<Span['style'], 'plain' | 'topic'> | 'block' | 'nothing';

/** The tags of HTML and of Unity's rich text. Other words in angle brackets, such as `<sigh>`, are the story's own. */
const TAGS: Record<Meaning, string> = {
  heading: 'h1 h2 h3 h4 h5 h6',
  strong: 'b strong mark',
  emphasis: 'i em cite dfn var u ins',
  fixed: 'code tt kbd samp pre mspace',
  block:
    'hr p div li ul ol dl dt dd tr table blockquote center section article header footer aside figure figcaption details summary',
  nothing: `a abbr audio bdi bdo big body br button del font html iframe img input label nobr q rp rt ruby s small source span strike
    sub sup tbody td th thead time video wbr align allcaps alpha color cspace font-weight gradient indent line-height
    line-indent link lowercase margin margin-left margin-right material noparse page pos quad rotate size smallcaps space sprite
    style uppercase voffset width`,
};
const MEANINGS = new Map(
  Object.entries(TAGS).flatMap(([meaning, names]) => names.split(/\s+/).map((name) => [name, meaning as Meaning])),
);
const STYLES = ['heading', 'strong', 'emphasis', 'fixed'] as const;

const HIDDEN = /<!--.{0,2000}?-->|<(script|style)(?: [^<>]{0,200})?>.{0,2000}?<\/\1>|<#[\da-f]{3,8}>/gi;
/** A tag with a value may lack its end, where ink took the `//` of an address for a comment or a colour's `#` for a tag. */
const TAG = /<(\/?)([a-z][a-z\d-]*)((?: [a-z-]+)* ?=[^<>]*(?:>|$)| ?\/?>| (?:controls|autoplay|loop|open)\b[^<>]*>)/gi;

/** Reads the markup that ink authors write for a web page or for Unity: the words alone, styled where a tag means a style. */
export function styledSpans(marked: string): Span[] {
  if (!marked.includes('<')) return marked ? [{ style: 'plain', text: decoded(marked) }] : [];
  const line = marked.replace(HIDDEN, '');
  const spans: Span[] = [];
  /** By the name of the tag that began each. */
  const open = new Map<string, Meaning>();
  let isBlockEdge = false;
  const add = (words: string) => {
    if (!words || (isBlockEdge && !words.trim())) return;
    const text = isBlockEdge ? `${spans.length > 0 ? '\n' : ''}${words.trimStart()}` : words;
    isBlockEdge = false;
    const style = STYLES.find((name) => [...open.values()].includes(name)) ?? 'plain';
    const last = spans.at(-1);
    if (last?.style === style) last.text += text;
    else spans.push({ style, text });
  };
  let from = 0;
  for (const { 0: tag, 1: closing, 2: written = '', 3: attributes = '', index } of line.matchAll(TAG)) {
    const name = written.toLowerCase();
    const meaning = MEANINGS.get(name);
    if (!meaning) continue;
    add(decoded(line.slice(from, index)));
    from = index + tag.length;
    if (name === 'br') add('\n');
    isBlockEdge ||= meaning === 'block' || meaning === 'heading';
    if (closing) open.delete(name);
    else open.set(name, styleIn(attributes) ?? meaning);
  }
  add(decoded(line.slice(from)));
  return spans;
}

const decoded = (text: string) => (text.includes('&') ? decodeHTMLStrict(text.replaceAll('&nbsp;', ' ')) : text);

function styleIn(attributes: string): Meaning | undefined {
  if (/font-weight: ?bold|class=["']?bold\b/i.test(attributes)) return 'strong';
  return /font-style: ?italic|class=["']?italics?\b/i.test(attributes) ? 'emphasis' : undefined;
}
