import { type Dictionary, groupBy } from './dictionary.js';
import { isSmallWord, isVagueNoun } from './english.js';
import { endsNoun, type Phrase, runLength, wordsOf } from './phrases.js';
import { WORD } from './printed.js';
import { isHidden, isInside, mayBeInView, type Viewpoint } from './sight.js';

/** How well a name agrees with the one that the story itself uses for an object. */
export const FIT = { synonym: 1, head: 2, whole: 3 };

const LONGEST_OWN_NAME = 5;

/** An object in view, with the name that the story keeps for it, which may never have been printed. */
interface Near {
  object: number;
  own: string[];
  /** The same in lower case. */
  words: string[];
  /** The last word, or the one before "of". */
  head: string | undefined;
}

/** Matches printed words to the objects that are in view on one turn. */
export class ObjectNames {
  private near: { byObject: Map<number, Near>; byHead: Map<string | undefined, Near[]> } | undefined;

  constructor(
    private readonly dictionary: Dictionary,
    readonly view: Viewpoint,
  ) {}

  /** Whether something in view is named only by code, so that the dictionary cannot rule any word out. */
  get hasWordless(): boolean {
    return [...this.inView().byObject.keys()].some(
      (object) => object !== this.view.player && this.dictionary.wordsOf(object).length === 0,
    );
  }

  /** Whether the story's own name for the player, or for something in view, ends in this word. */
  isOwnHead(word: string): boolean {
    return this.inView().byHead.has(word);
  }

  /** The best name for an object in view that ends at this place in a phrase. */
  endingAt(line: string, phrase: Phrase, end: number) {
    const head = phrase.words[end - 1] ?? '';
    const entry = this.dictionary.lookUp(head);
    if (!entry?.noun) return undefined;
    const { byObject, byHead } = this.inView();
    const meant = new Set([
      ...entry.objects.flatMap((object) => byObject.get(object) ?? []),
      ...(byHead.get(head) ?? []),
    ]);
    const named = [...meant].flatMap((near) => this.nameOf(near, line, phrase, end) ?? []);
    const [best] = named.sort((a, b) => b.length - a.length || b.fit - a.fit);
    const equals = named.filter(({ length, fit }) => length === best?.length && fit === best.fit);
    return best && { ...best, objects: equals.map(({ object }) => object) };
  }

  private nameOf({ object, own, words, head: ownHead }: Near, line: string, phrase: Phrase, end: number) {
    const { dictionary, view } = this;
    const head = phrase.words[end - 1] ?? '';
    const isListed = (word: string) => dictionary.lookUp(word)?.objects.includes(object) ?? false;
    const likely = isListed(head);
    const names = (word: string) =>
      isListed(word) || (!likely && words.includes(word) && dictionary.lookUp(word) !== undefined);
    const length = runLength(phrase.words, end, names);
    const isWhole = head === ownHead && ` ${wordsOf(line).join(' ')} `.includes(` ${words.join(' ')} `);
    if (isHidden(view, object) && length < 2) return undefined;
    // Infocom's parser reads "of" in any name, and Inform's only where the author has listed it.
    const isAccepted = (word: string) => names(word) || (word === 'of' && !dictionary.isInform);
    if (isWhole && own.length <= LONGEST_OWN_NAME && words.every(isAccepted)) {
      return { object, length, likely, name: own.join(' '), fit: FIT.whole };
    }
    if (head !== ownHead && !this.mayBeSynonym({ object, own, words, head: ownHead }, phrase, end)) return undefined;
    if (head !== ownHead && length === 1 && isVagueNoun(head)) return undefined;
    const inOwnCase = (word: string) => own[words.indexOf(word.toLowerCase())] ?? word;
    const name = phrase.shown
      .slice(end - length, end)
      .map(inOwnCase)
      .join(' ');
    return { object, length, likely, name, fit: head === ownHead ? FIT.head : FIT.synonym };
  }

  /** Inform lists adjectives among an object's names, and a passing word should not give away what is carried. */
  private mayBeSynonym({ object, own, words }: Near, phrase: Phrase, end: number): boolean {
    const { tree, player } = this.view;
    if (own.length > 0 && isInside(tree, object, player) && !phrase.introduced) return false;
    const isProper = own.every((word) => word !== word.toLowerCase());
    const isOwnAdjective = words.includes(phrase.words[end - 1] ?? '') && !isProper && !phrase.introduced;
    return !isOwnAdjective && endsNoun(phrase, end);
  }

  private inView() {
    if (!this.near) {
      const { view } = this;
      const objects = view.tree.objects().filter((object) => object === view.player || mayBeInView(view, object));
      const all = objects.map((object) => nearOf(object, view.tree.name(object)));
      this.near = {
        byObject: new Map(all.map((near) => [near.object, near])),
        byHead: groupBy(all, ({ head }) => head),
      };
    }
    return this.near;
  }
}

/** Inform gives a nameless object its name in the source, in brackets. */
function nearOf(object: number, name: string): Near {
  const spelled = name.replace(/\(.*/, '').match(WORD) ?? [];
  const own = spelled.slice(isSmallWord(spelled[0]?.toLowerCase() ?? '') ? 1 : 0);
  const words = own.map((word) => word.toLowerCase());
  const small = words.findIndex(isSmallWord);
  return { object, own, words, head: words.at(small > 0 ? small - 1 : -1) };
}
