// What is said and offered when a line cannot be played. None of it takes any time.

import type { ReplyName } from '../../../language/language.js';
import { wordsOf } from '../../../language/words.js';
import { namedAs, thingsOf } from '../narration/offers.js';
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
function inReach(play: Play): { thing: Thing; name: string }[] {
  return thingsOf(play).flatMap(({ name }) => {
    const words = wordsOf(name);
    const thing =
      play.scope.find((near) => near.name === name) ?? play.scope.find((near) => answersTo(play.language, near, words));
    return thing ? [{ thing, name }] : [];
  });
}

function commandsFor(play: Play, { thing, name }: { thing: Thing; name: string }): string[] {
  const { world, language } = play;
  const { commands } = language;
  const verbs = thing.kind === 'person' ? [commands.talk, commands.examine] : [commands.examine];
  if (world.isPortable(thing) && !world.holds(thing)) verbs.push(commands.take);
  if (thing.kind !== 'person' && world.isClosed(thing)) verbs.push(commands.open);
  if (thing.kind !== 'person' && world.is(thing, 'switchable') && !world.is(thing, 'on')) verbs.push(commands.switchOn);
  return verbs.map((verb) => commands.fill(verb, namedAs(play, thing, name)));
}

/** Offers the guesses, or else what could be done with a thing that the line names, or with the nearest things. */
export function offerGuesses(play: Play, guesses: readonly string[], words: readonly string[] = []): void {
  const near = inReach(play);
  const named = near.filter(({ thing }) => words.some((word) => thing.heads.has(word)));
  const nearest =
    named.length > 0
      ? named.flatMap((thing) => commandsFor(play, thing))
      : near.flatMap((thing) => commandsFor(play, thing).slice(0, 1));
  play.state.guesses = [...new Set(guesses.length > 0 ? guesses : nearest)].slice(0, MAX_GUESSES);
}

export function sayGuess(play: Play, guess: string): void {
  play.out.say('did_you_mean', { list: play.language.phrases.quoted(guess) });
}

export function sayWhatIsInReach(play: Play, opening: ReplyName): void {
  const { nouns, phrases } = play.language;
  const near = inReach(play)
    .slice(0, MAX_NAMED)
    .map(({ thing, name }) => (name === thing.name ? thing : nouns.renamed(thing, name)));
  const list = (form: string) =>
    phrases.list(
      near.map((noun) => nouns.definite(noun, form)),
      'or',
    );
  play.out.say(opening);
  play.out.say(near.length > 0 ? 'in_reach' : 'nothing_in_reach', { list });
}

/** The failure that is worth explaining, of the line as typed and then of its rewritings. */
export function clearest(typed: Parsed<Failure>, rewritten: readonly Parsed<Failure>[]): Parsed<Failure> | undefined {
  if (typed.reading.reply === 'not_a_time') return typed;
  const isShort = ({ reading: { quote = [0, 0] } }: Parsed<Failure>) => quote[1] - quote[0] <= LONGEST_QUOTE;
  const specific = [typed, ...rewritten].find((one) => !VAGUE.includes(one.reading.reply) && isShort(one));
  const isPlain = typed.words.length <= LONGEST_QUOTE + 1 && isShort(typed);
  return specific ?? (isPlain ? typed : undefined);
}
