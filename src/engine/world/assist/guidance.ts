// What is said and offered when a line cannot be played. None of it takes any time.
import { joined, wordsOf } from '../../../language/words.js';
import { the } from '../narration/narrator.js';
import { thingsOf } from '../narration/offers.js';
import type { ReplyName } from '../narration/replies.js';
import { answersTo } from '../parser/nouns.js';
import type { Failure } from '../parser/reading.js';
import type { Play } from '../play.js';
import type { Thing } from '../state/model.js';
import type { Parsed } from './rescue.js';

const MAX_GUESSES = 3;
const MAX_NAMED = 4;
/** A reply that quotes more words than this is reading the line back. */
const LONGEST_QUOTE = 2;
/** These say only that the sentence was not understood. The rest say what is wrong with it. */
const VAGUE: readonly ReplyName[] = ['unknown_verb', 'not_understood', 'partly_understood', 'not_a_way', 'not_a_time'];

/** What is in reach, under the names that the story has printed. */
function inReach(play: Play): Thing[] {
  return thingsOf(play).flatMap(({ name }) => {
    const words = wordsOf(name);
    const thing = play.scope.find((near) => near.name === name) ?? play.scope.find((near) => answersTo(near, words));
    return thing ? [{ ...thing, name }] : [];
  });
}

function commandsFor({ world }: Play, thing: Thing): string[] {
  if (thing.kind === 'person') return [`talk to ${thing.name}`, `examine ${thing.name}`];
  const verbs = ['examine'];
  if (world.isPortable(thing) && !world.holds(thing)) verbs.push('take');
  if (world.isClosed(thing)) verbs.push('open');
  if (world.is(thing, 'switchable') && !world.is(thing, 'on')) verbs.push('switch on');
  return verbs.map((verb) => `${verb} ${thing.name}`);
}

/** Offers the guesses, or else what could be done with a thing that the line names, or with the nearest things. */
export function offerGuesses(play: Play, guesses: readonly string[], words: readonly string[] = []): void {
  const near = inReach(play);
  const named = near.filter(({ heads }) => words.some((word) => heads.has(word)));
  const nearest =
    named.length > 0
      ? named.flatMap((thing) => commandsFor(play, thing))
      : near.flatMap((thing) => commandsFor(play, thing).slice(0, 1));
  play.state.guesses = [...new Set(guesses.length > 0 ? guesses : nearest)].slice(0, MAX_GUESSES);
}

export function sayGuess(play: Play, guess: string): void {
  play.out.say('did_you_mean', { list: `“${guess}”` });
}

export function sayWhatIsInReach(play: Play, opening: ReplyName): void {
  const names = inReach(play).slice(0, MAX_NAMED).map(the);
  play.out.say(opening);
  play.out.say(names.length > 0 ? 'in_reach' : 'nothing_in_reach', { list: joined(names, 'or') });
}

/** The failure that is worth explaining, of the line as typed and then of its rewritings. */
export function clearest(typed: Parsed<Failure>, rewritten: readonly Parsed<Failure>[]): Parsed<Failure> | undefined {
  if (typed.reading.reply === 'not_a_time') return typed;
  const isShort = ({ reading: { quote = [0, 0] } }: Parsed<Failure>) => quote[1] - quote[0] <= LONGEST_QUOTE;
  const specific = [typed, ...rewritten].find((one) => !VAGUE.includes(one.reading.reply) && isShort(one));
  const isPlain = typed.words.length <= LONGEST_QUOTE + 1 && isShort(typed);
  return specific ?? (isPlain ? typed : undefined);
}
