// Finds the names in a line of a story's text. Every name is a run of that line's words.
import type { Dictionary } from './dictionary.js';
import { ADJECTIVES, isSmallWord, mayBeVerb } from './english.js';
import { type Phrase, readPhrases, wordsOf } from './phrases.js';
import { WORD } from './printed.js';
import { isHidden, mayBeInView, type Viewpoint } from './sight.js';

/** How well a name agrees with the one that the story itself uses for an object. */
export const FIT = { synonym: 1, head: 2, whole: 3 };

export interface Mention {
  name: string;
  /** The objects near the players that it names equally well. With none, only the parser can say if it is a thing. */
  objects: number[];
  fit: number;
  /** An article or a capital letter marks it as a noun. */
  likely: boolean;
}

const LONGEST_NAME = 3;
const LONGEST_OWN_NAME = 5;

export function readMentions(line: string, dictionary?: Dictionary, view?: Viewpoint): Mention[] {
  const reader = dictionary && view && new ObjectNames(dictionary, view, line);
  return readPhrases(line).flatMap((phrase) => {
    const mentions: Mention[] = [];
    for (let end = phrase.words.length; end > 0; ) {
      const found = reader?.endingAt(phrase, end) ?? (mentions.length === 0 && looseName(phrase, end, dictionary));
      if (found) mentions.unshift(found.mention);
      end -= found ? found.length : 1;
    }
    return mentions.filter(({ objects }) => !view || !objects.includes(view.player));
  });
}

/** Whether the word before `end` can be the noun of its phrase, as far as English shows. */
function endsNoun({ words, predicate }: Phrase, end: number): boolean {
  const next = words[end];
  const isLast = next === undefined || mayBeVerb(next) || /[^s]s$/.test(next);
  return isLast && !ADJECTIVES.has(words[end - 1] ?? '') && !(predicate && end === 1 && !words[0]?.endsWith('s'));
}

function runLength(words: readonly string[], end: number, belongs: (word: string) => boolean): number {
  let length = 0;
  while (length < Math.min(end, LONGEST_NAME) && belongs(words[end - length - 1] ?? '')) length++;
  return length;
}

function looseName(phrase: Phrase, end: number, dictionary: Dictionary | undefined) {
  const { words, shown, introduced } = phrase;
  const head = words[end - 1] ?? '';
  const entry = dictionary?.lookUp(head);
  const isTagged = dictionary?.hasPartsOfSpeech;
  if (head.length < 2 || (dictionary && !entry) || entry?.direction !== undefined) return undefined;
  if (isTagged ? !entry?.noun : mayBeVerb(head) && (end > 1 || !introduced)) return undefined;
  if (!endsNoun(phrase, end) || (entry?.verb !== undefined && !introduced && end === 1)) return undefined;
  const length = runLength(words, end, (word) => {
    const other = dictionary?.lookUp(word);
    return isTagged ? Boolean(other?.noun || other?.adjective) : !dictionary || other !== undefined;
  });
  const name = shown.slice(end - length, end).join(' ');
  return { length, mention: { name, objects: [], fit: 0, likely: introduced || name !== name.toLowerCase() } };
}

class ObjectNames {
  private spaced: string | undefined;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly view: Viewpoint,
    private readonly line: string,
  ) {}

  /** The best name for an object in view that ends at this place in a phrase. */
  endingAt(phrase: Phrase, end: number): { mention: Mention; length: number } | undefined {
    const { dictionary, view } = this;
    const entry = dictionary.lookUp(phrase.words[end - 1] ?? '');
    const near = entry?.objects.filter((object) => object === view.player || mayBeInView(view, object)) ?? [];
    const named = near.flatMap((object) => this.nameOf(object, phrase, end) ?? []);
    const [best] = named.sort((a, b) => b.length - a.length || b.fit - a.fit);
    if (!best) return undefined;
    const objects = named
      .filter(({ length, fit }) => length === best.length && fit === best.fit)
      .map((it) => it.object);
    return { length: best.length, mention: { name: best.name, objects, fit: best.fit, likely: true } };
  }

  private nameOf(object: number, phrase: Phrase, end: number) {
    const { dictionary, view } = this;
    const names = (word: string) => dictionary.lookUp(word)?.objects.includes(object) ?? false;
    const head = phrase.words[end - 1] ?? '';
    const length = runLength(phrase.words, end, names);
    const own = withoutArticle(view.tree.name(object).replace(/\(.*/, '').match(WORD) ?? []);
    const ownWords = own.map((word) => word.toLowerCase());
    const place = ownWords.indexOf(head);
    const isOwnHead = place >= 0 && (place === own.length - 1 || isSmallWord(ownWords[place + 1] ?? ''));
    const isWhole = isOwnHead && this.holds(ownWords);
    if (isHidden(view, object) && !isWhole && length < 2) return undefined;
    // Infocom's parser reads "of" in any name, and Inform's only where the author has listed it.
    const isAccepted = (word: string) => names(word) || (word === 'of' && !dictionary.isInform);
    if (isWhole && own.length <= LONGEST_OWN_NAME && ownWords.every(isAccepted)) {
      return { object, length, name: own.join(' '), fit: FIT.whole };
    }
    const isProper = place >= 0 && own.every((word) => word !== word.toLowerCase());
    const isNoun =
      dictionary.lookUp(head)?.noun && (place < 0 || isProper || phrase.introduced) && endsNoun(phrase, end);
    if (!(isOwnHead && dictionary.lookUp(head)?.noun) && !isNoun) return undefined;
    const inOwnCase = (word: string) => own[ownWords.indexOf(word.toLowerCase())] ?? word;
    const name = phrase.shown
      .slice(end - length, end)
      .map(inOwnCase)
      .join(' ');
    return { object, length, name, fit: isOwnHead ? FIT.head : FIT.synonym };
  }

  private holds(words: readonly string[]): boolean {
    this.spaced ??= ` ${wordsOf(this.line).join(' ')} `;
    return this.spaced.includes(` ${words.join(' ')} `);
  }
}

const withoutArticle = (words: string[]) => (isSmallWord(words[0]?.toLowerCase() ?? '') ? words.slice(1) : words);
