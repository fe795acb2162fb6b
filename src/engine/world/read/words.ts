import { foldWord, wordsAsTyped, wordsOf } from '../../../language/words.js';
import type { Grammar } from '../parser/grammar.js';
import type { Room, Thing } from '../state/model.js';

/** The words that a story has a use for. */
export function indexWords(grammar: Grammar, things: readonly Thing[], rooms: readonly Room[]) {
  const {
    words,
    keepsSpelling,
    directions,
    nouns: { forms },
  } = grammar.language;
  const nouns = new Map<string, Thing[]>();
  for (const thing of things)
    for (const word of thing.words) if (!nouns.get(word)?.push(thing)) nouns.set(word, [thing]);
  const names = [...things, ...rooms].map(({ name }) => name);
  const dotted = names.flatMap((name) => name.match(/\p{L}+(?=\.)/gu) ?? []);
  const others = [
    ...Object.values(directions).flatMap((way) => [way.name, ...way.words]),
    ...rooms.flatMap(({ name, also, exits }) => [name, ...also, ...exits.flatMap(({ phrases }) => phrases)]),
    ...things.flatMap(({ keywords }) => keywords?.all.map(({ label }) => label) ?? []),
  ];
  const namesOf = (thing: Thing) => [...thing.also, ...Object.values(forms?.(thing) ?? {}), thing.name];
  // Of two spellings, the later is kept.
  const written = keepsSpelling
    ? [
        ...grammar.spellings,
        ...others.toReversed(),
        ...words.articles,
        ...things.toReversed().flatMap(namesOf),
        ...grammar.spellings.filter((word) => !nouns.has(foldWord(word))),
      ]
    : [];
  return {
    nouns,
    otherWords: new Set(others.flatMap(wordsOf)),
    abbreviations: new Set([...words.titles, ...dotted.map(foldWord)]),
    spellings: new Map(written.flatMap(wordsAsTyped).map((spelling) => [foldWord(spelling), spelling])),
  };
}
