import type { Direction } from '../../../map/directions.js';

/** One entry of a story's dictionary. */
export interface Word {
  /** Cut short as the story stores it (`lanter`), and perhaps a secret. Never show it. */
  text: string;
  /** In Inform, any word used outside the grammar: adjectives and topics too. */
  noun: boolean;
  /** Only Infocom's games tell. */
  adjective: boolean;
  preposition: boolean;
  /** Synonyms have the same number. */
  verb?: number | undefined;
  /** A verb about the game and not its world, such as `save`. Only Inform tells. */
  meta?: boolean;
  /** Synonyms have the same number. */
  direction?: number | undefined;
  /** Which way a direction word leads, in any language, where the story's tables say so. */
  way?: Direction | undefined;
  /** The objects that it can name. */
  objects: number[];
}

/** The most look-ups that are remembered. */
const MAX_CACHED = 20_000;

/** The words that a story's parser knows. */
export class Dictionary {
  readonly words: readonly Word[];
  /** False for Dialog, and for games with a parser of their own: then a word is only known or unknown. */
  readonly hasPartsOfSpeech: boolean;
  /** Whether any word is known to name an object. */
  readonly namesObjects: boolean;
  private readonly byObject = new Map<number, Word[]>();
  private readonly cache = new Map<string, Word | undefined>();

  /** `keyOf` cuts a word in lower case as the story would, giving its key in `entries`. */
  constructor(
    private readonly entries: ReadonlyMap<string, Word>,
    private readonly keyOf: (word: string) => string,
    /** False for Infocom's stories and others written in ZIL. */
    readonly isInform = true,
  ) {
    this.words = [...entries.values()];
    this.hasPartsOfSpeech = this.words.some(({ verb }) => verb !== undefined) && this.words.some(({ noun }) => noun);
    for (const word of this.words) {
      for (const object of word.objects) {
        if (!this.byObject.get(object)?.push(word)) this.byObject.set(object, [word]);
      }
    }
    this.namesObjects = this.hasPartsOfSpeech && this.byObject.size > 0;
  }

  /** The entry for a whole word, in any letter case. */
  lookUp(word: string): Word | undefined {
    const { cache } = this;
    if (cache.has(word)) return cache.get(word);
    if (cache.size >= MAX_CACHED) cache.clear();
    const entry = this.entries.get(this.keyOf(word.toLowerCase()));
    cache.set(word, entry);
    return entry;
  }

  isVerb(word: string): boolean {
    return this.lookUp(word)?.verb !== undefined;
  }

  /** The entries for the same direction as a word or, failing that, the same verb. Its own is among them. */
  synonyms(word: string): Word[] {
    const { direction, verb } = this.lookUp(word) ?? {};
    if (direction !== undefined) return this.words.filter((other) => other.direction === direction);
    return verb === undefined ? [] : this.words.filter((other) => other.verb === verb);
  }

  /** The words that name an object. Code in the story may accept others. */
  wordsOf(object: number): readonly Word[] {
    return this.byObject.get(object) ?? [];
  }
}

/** Reads tables that a damaged or unusual story may not have, and that nothing depends on. */
export function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
