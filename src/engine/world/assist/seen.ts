// What the players have seen, as a language needs it to read a loose line.

import type { Seen } from '../../../language/language.js';
import { wayIn, wayName } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import { thingsOf } from '../narration/offers.js';
import { plainWords } from '../parser/plain.js';
import type { Play } from '../play.js';
import type { Exit, Thing } from '../state/model.js';
import { peopleIn } from '../state/scope.js';
import { knownExits } from '../state/sightings.js';
import { descriptionWords } from '../state/state.js';

/** Those of the things that the words name, the last named first. */
function lastNamed(things: readonly Thing[], words: readonly string[]): Thing[] {
  const place = ({ heads }: Thing) => words.findLastIndex((word) => heads.has(word));
  return things.filter((thing) => place(thing) >= 0).sort((a, b) => place(b) - place(a));
}

const isAnimate = ({ kind, flags }: Thing) => kind === 'person' || flags.has('male') || flags.has('female');

function mentionedIn(play: Play, words: readonly string[]): Seen['mentioned'] {
  const { world, scope, model, state } = play;
  const things = lastNamed(
    scope.filter(({ kind }) => kind === 'thing'),
    words,
  );
  const thing = things.find((one) => world.isPortable(one)) ?? things.find((one) => !one.isFixture) ?? things[0];
  // In a conversation, "her" is someone who was spoken of, wherever she is.
  const spokenOf = [...new Set(words.flatMap((word) => model.nouns.get(word) ?? []))].filter(
    ({ id, kind, name }) =>
      kind === 'person' && id !== state.partner && wordsOf(name).some((word) => words.includes(word)),
  );
  const [person] = state.partner
    ? spokenOf.reverse()
    : [...lastNamed(scope.filter(isAnimate), words), ...scope.filter(isAnimate)];
  const several = things.filter((one) => world.isPortable(one) && !world.holds(one)).map(({ name }) => name);
  return { thing: thing?.name, person: person?.name, several };
}

/** The one way in from the open air, and the way out: the only exit, the only one to the open air, or the way back. */
function waysIn(play: Play): Seen['ways'] {
  const { world, state } = play;
  const exits = knownExits(play);
  const only = (some: readonly Exit[]) => (some.length === 1 ? wayName(play.language, some[0]?.by ?? '') : undefined);
  const indoors = exits.filter(({ to }) => !world.is(to, 'outdoors'));
  const back = exits.filter(({ to }) => to.id === state.cameFrom);
  const onward = only(exits.filter((exit) => !back.includes(exit)));
  if (world.is(world.room, 'outdoors'))
    return { onward, back: only(back), inside: only(indoors), outside: only(exits) };
  return {
    onward,
    back: only(back),
    outside: only(exits) ?? only(exits.filter((exit) => !indoors.includes(exit))) ?? only(back),
  };
}

function onlyThingFor({ world, scope }: Play, verb: string): string | undefined {
  const [thing, ...others] = verb === 'unlock' ? scope.filter((one) => world.is(one, 'locked')) : [];
  return others.length === 0 ? thing?.name : undefined;
}

export function seenIn(play: Play): Seen {
  const { state, model, world, scope } = play;
  const offered = thingsOf(play);
  const recent = wordsOf(state.recent ?? '');
  const places = [...model.rooms.values()].filter((room) => world.is(room, 'seen'));
  const names = [...offered, ...places].map(({ name }) => name);
  const isNoun = (word: string) =>
    scope.some(({ words }) => words.has(word)) || places.some(({ also }) => also.includes(word));
  return {
    printed: new Set([...descriptionWords(state), ...recent, ...[...names, ...state.heard].flatMap(wordsOf)]),
    things: offered.filter(({ person }) => !person).map(({ name }) => name),
    held: offered.filter(({ held }) => held).map(({ name }) => name),
    people: peopleIn(scope).map(({ name }) => name),
    room: [world.room.name, ...world.room.also].join(' '),
    ways: waysIn(play),
    lastVerb: state.last?.[0],
    description: state.described,
    mentioned: mentionedIn(play, recent),
    suits: (verb) => onlyThingFor(play, verb),
    partner: world.thing(state.partner)?.name,
    fits: (pronoun, name) =>
      !scope.some(
        (one) => wordsOf(one.name).join(' ') === name && one.flags.has(pronoun === 'him' ? 'female' : 'male'),
      ),
    plain: (words) => plainWords(play, words),
    isWay: (words) => wayIn(play.language, words) !== undefined,
    isVerb: (word) => model.grammar.isVerbWord(word),
    knows: (word) => model.grammar.isVerbWord(word) || [word, ...play.language.nouns.otherForms(word)].some(isNoun),
  };
}
