import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeBlock, escaped, markdown } from '../../src/discord/views/markdown.js';
import { blockPieces } from '../../src/discord/views/pieces.js';
import { fewerPosts, plainerPosts } from '../../src/discord/views/plain.js';
import { postsOf } from '../../src/discord/views/posts.js';

test.each([
  ['> look', '\\> look'],
  ['# One\n-# two\n - three\n1. four', '\\# One\n\\-# two\n \\- three\n1\\. four'],
  ['a_b *c* ~~d~~ ||e|| `f` \\', 'a\\_b \\*c\\* \\~\\~d\\~\\~ \\|\\|e\\|\\| \\`f\\` \\\\'],
  ['<@1> [a](https://b.example) :smile:', '\\<@1> \\[a](https\\://b.example) \\:smile:'],
  ['At 17:20:05 - sharp', 'At 17:20:05 - sharp'],
])('%j stays text', (text, expected) => {
  expect(escaped(text)).toBe(expected);
});

test('marks hug their words, close on each line, and do not run together', () => {
  const spans = [
    { style: 'emphasis', text: ' one\ntwo' },
    { style: 'topic', text: 'three' },
    { style: 'fixed', text: 'a`b' },
  ];
  expect(markdown(spans)).toBe(' *one*\n*two*\u200b**three**\u200b`` a`b ``');
});

test('a code block cannot be closed from inside', () => {
  expect(codeBlock('a ```` b').match(/```/g)).toHaveLength(2);
});

test('any text is split without loss, within the limit, with its formatting whole', () => {
  const word = fc.constantFrom('lamp', 'end.', '*', '_', '👩‍👩‍👧', '\n', '>', 'x'.repeat(700));
  const text = fc
    .tuple(fc.array(word, { maxLength: 300, size: 'max' }), fc.constantFrom(' ', ''))
    .map(([words, gap]) => words.join(gap));
  const span = fc.record({ style: fc.constantFrom('plain', 'emphasis', 'strong'), text });
  const blocks = fc.array(fc.record({ kind: fc.constant('paragraph'), spans: fc.array(span, { maxLength: 3 }) }), {
    maxLength: 3,
  });
  const property = fc.property(blocks, (paragraphs) => {
    const contents = postsOf(blockPieces(paragraphs)).map(({ content }) => content);
    for (const content of contents) {
      expect(content.length).toBeLessThanOrEqual(2000);
      expect(content.isWellFormed()).toBe(true);
      for (const line of content.split('\n')) expect(line.replace(/\\./g, '').split('*').length % 2).toBe(1);
    }
    const written = paragraphs.flatMap(({ spans }) => spans.map((part) => part.text)).join('');
    expect(contents.join('').replace(/\\(.)|[*\s\u200b]/g, '$1')).toBe(written.replace(/\s/g, ''));
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test('text that is too long even when packed, or whose packing is rejected, says that a part is left out', () => {
  const posts = Array.from({ length: 12 }, () => ({ content: 'x'.repeat(2000), components: [], files: [] }));
  const fitted = fewerPosts(posts, 4, false);
  expect(fitted).toHaveLength(4);
  expect(fitted[2].content).toContain('a part is left out');
  const [{ content }] = plainerPosts(fitted[0]);
  expect(content).toMatch(/^x+…\n.*A part is left out\.$/);
  expect(content).toHaveLength(2000);
});
