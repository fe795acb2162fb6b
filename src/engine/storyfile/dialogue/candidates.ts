// Picks the words of a reply that are worth asking about.
import { readDirection } from '../../../map/directions.js';
import { hasQuotation, storyLines } from '../screen/replies.js';
import type { Dictionary } from '../vocabulary/dictionary.js';

export interface Candidate {
  label: string;
  /** With the word before it, for a story that asks which one is meant. */
  longer?: string | undefined;
  /** Where it starts and ends in the text, if it is from the text. */
  span?: [start: number, end: number];
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));
/** A noun is likely to follow. */
const BEFORE_NOUN = words('a an the my your his her our their its this that these those some any about of');
const NEVER_TOPICS = words(`about above after again ago all almost already also always and another any anyone anything
  anyway are around ask asked asks away back because been before behind being best better both but came can cannot come
  could did does doing done down each else enough even ever every everyone everything few for from get gets give goes
  going gone good got had has have having hello her here hers herself him himself his how however into its itself just
  know knows last least less let like little long look looks made make many may maybe might mine more most much must
  myself never next none nor not nothing now off okay once one only onto other others our out over own perhaps please
  quite rather really replies right said same say says see seem seems seen shall she should since some someone something
  soon sorry still such sure take talk tell tells than thank thanks that the their them then there these they thing things
  think this those though thought through too under until upon very want was way well were what whatever when where
  whether which while who whom whose why with within without would yes yet you your yours yourself`);
const SELDOM_NOUNS = words('will help leave mean turn use hold keep find');
const WORD = /(?:\b(?:Mrs?|Ms|Dr|St)\.? )?[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*(?:['’]\p{L}+)?/gu;
const SENTENCE_START = /(?:^|[.!?:\n]|["“‘'(])\W*$/;
const LONGEST_TOPIC = 30;
const MOST_READ = 4000;

/** The highest rank. */
const NAME = 3;

const isName = (word: string, before: string) =>
  word.includes(' ') || (word !== word.toLowerCase() && word !== word.toUpperCase() && !SENTENCE_START.test(before));
const rankOf = (word: string, isInNounPhrase: boolean) => (isInNounPhrase ? 2 : Number(!/(?:ly|ed|ing)$/.test(word)));

/** What follows the last speech, or the first two lines where nobody speaks, is other events. Blanks keep the words' places. */
export function withoutEvents(reply: string): string {
  const lines = storyLines(reply);
  const lastSpeech = lines.findLastIndex(hasQuotation);
  const events = lines.slice(lastSpeech < 0 ? 2 : lastSpeech + 1);
  return events.reduce((text, event) => text.replace(event, ' '.repeat(event.length)), reply);
}

/** The likeliest first: names, then words that stand where nouns do. */
export function candidatesIn(text: string, dictionary: Dictionary | undefined): Candidate[] {
  const found = new Map<string, Candidate & { rank: number }>();
  const tokens = [...text.slice(0, MOST_READ).matchAll(WORD)];
  for (const [index, { 0: printed, index: start }] of tokens.entries()) {
    const word = printed.replace(/['’]s$/i, '');
    const key = word.toLowerCase();
    const earlier = (back: number) => tokens[index - back]?.[0].toLowerCase() ?? '';
    const followsArticle = BEFORE_NOUN.has(earlier(1));
    const isInNounPhrase = followsArticle || BEFORE_NOUN.has(earlier(2));
    const mayBeVerb = SELDOM_NOUNS.has(key) || dictionary?.isVerb(key);
    if (!mayBeTopic(key, dictionary) || (mayBeVerb && !isInNounPhrase)) continue;
    const rank = isName(word, text.slice(Math.max(0, start - 4), start)) ? NAME : rankOf(key, isInNounPhrase);
    if (rank <= (found.get(key)?.rank ?? -1)) continue;
    const previous = tokens[index - 1];
    const isAdjacent = previous && !followsArticle && text.slice(previous.index, start) === `${previous[0]} `;
    found.set(key, {
      label: rank === NAME ? word : key,
      longer: isAdjacent ? `${previous[0]} ${word}` : undefined,
      span: [start, start + word.length],
      rank,
    });
  }
  return [...found.values()].sort((a, b) => b.rank - a.rank);
}

export function mayBeTopic(phrase: string, dictionary: Dictionary | undefined): boolean {
  const word = phrase.split(' ').at(-1) ?? '';
  if (word.length < 3 || phrase.length > LONGEST_TOPIC || /['’]/.test(word)) return false;
  if (NEVER_TOPICS.has(word) || readDirection(word)) return false;
  if (!dictionary) return true;
  const entry = dictionary.lookUp(word);
  return entry !== undefined && (entry.noun || !dictionary.hasPartsOfSpeech);
}
