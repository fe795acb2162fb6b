// Finds the names in a line of a story's text. Every name is a run of that line's words.
import type { Dictionary } from './dictionary.js';
import { isVagueNoun, mayBeVerb } from './english.js';
import type { ObjectNames } from './object-names.js';
import { endsNoun, type Phrase, readPhrases, runLength } from './phrases.js';

export interface Mention {
  name: string;
  /** How many of the phrase's words it takes up. */
  length: number;
  /** The objects near the players that it names equally well. With none, only the parser can say if it is a thing. */
  objects: number[];
  /** One of `FIT`, for an object. */
  fit: number;
  /** An object's name is sure to be accepted. Any other is marked as a noun by an article or a capital letter. */
  likely: boolean;
}

/** A title page's small print. */
const CREDITS = /©|\b(?:copyright|serial number|release \d|all rights reserved)\b|\((?:c|(?:19|20)\d\d)\)/i;
const LONGEST_CREDIT = 160;

export function readMentions(line: string, dictionary?: Dictionary, objectNames?: ObjectNames): Mention[] {
  if (CREDITS.test(line) && line.length < LONGEST_CREDIT) return [];
  return readPhrases(line).flatMap((phrase) => {
    const mentions: Mention[] = [];
    for (let end = phrase.words.length; end > 0; ) {
      // With no article, the word after a thing's own name is what it does, or makes a place of it: "Fountain Room".
      const followsThing = !phrase.introduced && end > 1 && objectNames?.isOwnHead(phrase.words[end - 2] ?? '');
      const found =
        objectNames?.endingAt(line, phrase, end) ??
        (mentions[0] || followsThing ? undefined : looseName(phrase, end, dictionary));
      if (found) mentions.unshift(found);
      end -= found?.length ?? 1;
    }
    return mentions.filter(({ objects }) => !objectNames || !objects.includes(objectNames.view.player));
  });
}

function looseName(phrase: Phrase, end: number, dictionary: Dictionary | undefined): Mention | undefined {
  const { words, shown, introduced } = phrase;
  const head = words[end - 1] ?? '';
  const entry = dictionary?.lookUp(head);
  const isTagged = dictionary?.hasPartsOfSpeech;
  if ((dictionary && !entry) || (isTagged && !entry?.noun) || entry?.direction !== undefined) return undefined;
  if (!endsNoun(phrase, end) || (!introduced && (entry?.verb !== undefined || mayBeVerb(head)))) return undefined;
  const length = runLength(words, end, (word) => {
    const other = dictionary?.lookUp(word);
    return isTagged ? Boolean(other?.noun || other?.adjective) : !dictionary || other !== undefined;
  });
  if ((length === 1 && isVagueNoun(head)) || head === 'room') return undefined;
  const name = shown.slice(end - length, end).join(' ');
  return { name, length, objects: [], fit: 0, likely: introduced || name !== name.toLowerCase() };
}
