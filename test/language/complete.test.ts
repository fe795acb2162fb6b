// No language lacks a stock reply or a label, or has left one in English.
import { describe, expect, test } from 'vitest';
import { english } from '../../src/language/en/index.js';
import { LANGUAGES } from '../../src/language/languages.js';
import { GENDERS } from '../../src/language/output.js';
import { fillReply } from '../../src/language/templates.js';
import { wordsOf } from '../../src/language/words.js';

/** Too common in English to be missed by any sentence left in it, and no words of the other languages. */
const ENGLISH = new Set('the you your is are it that there nothing with and to of not cant dont isnt this'.split(' '));

const ownWords = (text) => wordsOf(text.replace(/\[[^\]]*\]|<[^>]*>/g, ' ')).filter((word) => /^\p{L}{2}/u.test(word));
const pairsOf = (words) => words.slice(1).map((word, at) => `${words[at]} ${word}`);

function isEnglish(text, original) {
  const [words, theirs] = [ownWords(text), ownWords(original)];
  const isCopy = theirs.length > 0 && words.join() === theirs.join();
  return (
    isCopy || words.some((word) => ENGLISH.has(word)) || pairsOf(words).some((pair) => pairsOf(theirs).includes(pair))
  );
}

/** Every text in a table, by its path. Functions are called with numbers, which suit any parameter. */
function textsIn(value, path = '') {
  if (typeof value === 'string') return [[path, value]];
  if (typeof value === 'function') return [[path, value(7, 8, 9, 10)]];
  return Object.entries(value).flatMap(([key, inner]) => textsIn(inner, `${path}${path && '.'}${key}`));
}

function labelsOf({ labels, commands: { fill: _, offered, ...commands }, phrases, directions, stockTopics, requests }) {
  const { another, push, pull, partsOfDay } = phrases;
  const ways = Object.values(directions).map(({ name, toward, from }) => ({ name, toward, from }));
  const firsts = (table) => Object.values(table).map(([first]) => first);
  const words = {
    another,
    push,
    pull,
    partsOfDay,
    ways,
    topics: firsts(stockTopics).slice(1),
    requests: firsts(requests),
  };
  return new Map(textsIn({ ...labels, map: { ...labels.map, terrains: {} }, commands, words }));
}

const parametersIn = (text) =>
  new Set(text.toLowerCase().match(/(?<=\[)(?:thing|other|words|list|way|number)(?=[\]:])/g));

test('the test for English finds English, whole or in part', () => {
  const worded = Object.values(english.replies).filter((reply) => ownWords(reply).length > 0);
  expect(worded.filter((reply) => !isEnglish(reply, reply))).toEqual([]);
  expect(isEnglish('[Thing] ist already open.', english.replies.already_open)).toBe(true);
});

describe.each(LANGUAGES.filter((language) => language !== english))('$name', (language) => {
  const replies = Object.entries(english.replies).map(([name, original]) => [name, language.replies[name], original]);

  test('has every stock reply, and no other', () => {
    expect(Object.keys(language.replies).sort()).toEqual(Object.keys(english.replies).sort());
    expect(replies.filter(([, reply]) => !reply.trim())).toEqual([]);
  });

  test('has no stock reply in English', () => {
    expect(replies.filter(([, reply, original]) => isEnglish(reply, original))).toEqual([]);
  });

  test('has every label, and none in English', () => {
    const [own, theirs] = [labelsOf(language), labelsOf(english)];
    expect([...own.keys()].sort()).toEqual([...theirs.keys()].sort());
    expect([...own].filter(([path, text]) => isEnglish(text, theirs.get(path)))).toEqual([]);
  });

  test('fills every stock reply from what the engine gives it, for each gender and number', () => {
    const nouns = GENDERS.flatMap((gender) =>
      [[], ['plural']].map((flags) => {
        const declaration = { written: 'Xx', kind: 'thing', gender, flags: new Set(flags) };
        return { ...declaration, ...language.nouns.read(declaration) };
      }),
    );
    const unfilled = replies.flatMap(([name, reply, original]) =>
      nouns.flatMap((noun) => {
        const all = { thing: noun, other: noun, words: 'w', list: () => 'l', way: 'y', number: 1 };
        // The language itself gives the values of the parser's questions. Two replies have a thing that English leaves out.
        const given = /^ask_wh(?:at|om)$|^ask_way$/.test(name)
          ? Object.keys(all)
          : [...parametersIn(original), ...(/^(?:taken|dropped)$/.test(name) ? ['thing'] : [])];
        const text = fillReply(language, reply, Object.fromEntries(given.map((key) => [key, all[key]])));
        return /[[\]]|undefined/.test(text) ? `${name}: ${text}` : [];
      }),
    );
    expect(unfilled).toEqual([]);
  });
});
