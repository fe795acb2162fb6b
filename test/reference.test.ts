import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../src/language/languages.js';
import { packagePath } from '../src/paths.js';

const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;
const forms = (lines) => lines.map(code).join('<br>');

function table(headings, rows) {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const verbTable = (grammar) =>
  table(
    ['Verb', 'Is typed as'],
    Object.entries(grammar).map(([verb, lines]) => [code(verb), forms(lines)]),
  );

function pageFor({ name, grammar, extraGrammar, directions, replies }) {
  return `# Verbs and stock replies: ${name}

This page is made from the language's own tables, by \`UPDATE=1 npm test\`. The [story format](../story-format.md) says how
a story reacts to a verb and rewords a reply.

## Verbs

A stitch is named for the verb in the first column, as in \`before_switch_on\`. \`/\` parts alternatives.

| Slot | Stands for |
| --- | --- |
| \`THING\`, \`THINGS\`, \`PERSON\` | The first object. \`THINGS\` also takes "all" |
| \`OTHER\`, \`SOMEONE\` | The second object |
| \`WAY\`, \`PLACE\` | A direction, and a neighbouring room |
| \`TEXT\` | Any words |
| \`SLOT:flag\` | The same, only if it is so |

${verbTable(grammar)}

### In a story with a vehicle

${verbTable(extraGrammar.vehicles)}

### In a story with a stitch for \`type\` or \`set\`

${verbTable(extraGrammar.codes)}

### Orders

An order is given as ${extraGrammar.orders.map(code).join(' or ')}. Its command may also be one of these.

${verbTable(extraGrammar.inOrders)}

### Directions

${table(
  ['Direction', 'Is typed as'],
  Object.entries(directions).map(([way, { words, loose = [] }]) => [
    code(way),
    [...words, ...loose].map(code).join(', '),
  ]),
)}

## Stock replies

\`# reply: NAME = text\` rewords one, and no text silences it. \`[thing]\` and \`[other]\` are its objects, and \`[list]\`, \`[words]\`,
\`[way]\` and \`[number]\` its other parts. A reply has only the parts that it shows here. Other words in brackets agree with
the thing, and a capital letter capitalises.

${table(
  ['Name', 'Text'],
  Object.entries(replies).map(([reply, text]) => [code(reply), code(text)]),
)}
`;
}

test.each(LANGUAGES.map((language) => [language.code, language]))(
  'docs/reference/%s.md is current',
  (name, language) => {
    const path = packagePath('docs', 'reference', `${name}.md`);
    if (process.env.UPDATE === '1') {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, pageFor(language));
    }
    expect(readFileSync(path, 'utf8').replaceAll('\r\n', '\n'), 'UPDATE=1 rewrites it').toBe(pageFor(language));
  },
);
