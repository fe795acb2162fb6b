import { english } from '../../../language/en/index.js';
import type { Language } from '../../../language/language.js';
import { findLanguage, LANGUAGES } from '../../../language/languages.js';
import type { InkProgram } from '../../ink/runner/program.js';
import { Grammar } from '../parser/grammar.js';
import { clockText, DAY, HOUR, readTime } from '../state/clock.js';
import { type Entity, type Model, NOWHERE, PLAYER, type Room, type StoryEvent, type Thing } from '../state/model.js';
import { callsIn } from './calls.js';
import { readChanging } from './changing.js';
import { type Fault, Faults } from './faults.js';
import {
  commaList,
  flagsOf,
  type Knot,
  listed,
  readKnots,
  readTop,
  type Section,
  tagNamed,
  tagsNamed,
} from './knots.js';
import { checkNesting, placeThing } from './places.js';
import { connectRooms, readRoom } from './rooms.js';
import { eventName, expectsWords, readObeys, readStitches, verbsInStitches } from './stitches.js';
import { readCopies, readPlayer, readScenery, readThing } from './things.js';
import { readVehicles } from './vehicles.js';
import { TAGS } from './vocabulary.js';
import { indexWords } from './words.js';

const KINDS = ['room', 'thing', 'person', 'on'] as const;
const DECLARING: readonly string[] = [...TAGS.room, ...TAGS.thing, ...TAGS.person];
const HOURS = Array.from({ length: DAY / HOUR }, (_, hour) => hour * HOUR);
const MAX_SCORE = 1_000_000_000;

export const isParserStory = ({ root }: InkProgram) => tagNamed(readTop(root), 'start') !== undefined;

/** Reads all that a story declares, and all that is wrong with it. Only a story with no room has no model. */
export function readModel({ root }: InkProgram): { model?: Model; faults: Fault[] } {
  const faults = new Faults();
  const top = readTop(root);
  const knots = readKnots(root);
  faults.checkTags(top, 'story');
  const verbTags = tagsNamed(top, 'verb').map(({ value }) => commaList(value));
  const language = readLanguage(top, faults);
  const grammar = new Grammar(language, verbTags, {
    stitched: verbsInStitches(knots),
    expectsWords: (verb) => expectsWords(knots, verb),
    hasVehicles: knots.some((knot) => flagsOf(knot).has('vehicle')),
  });
  const settings = readSettings(top, faults);

  const { rooms, things, player, events } = declareAll(knots, grammar, faults);
  const entities = new Map<string, Entity>([...rooms, ...things]);
  const places = { rooms, things, entities, clock: settings.clock, faults };
  connectRooms(knots, { ...places, language });
  const declared = knots.flatMap((knot) => {
    const thing = things.get(knot.knot);
    return thing && thing !== player ? [{ knot, thing }] : [];
  });
  for (const { knot, thing } of declared) placeThing(knot, thing, places);
  for (const { knot, thing } of declared) checkNesting(knot, thing, places);
  readVehicles(knots, places);
  const copies = declared.flatMap(({ knot, thing }) => readCopies(knot, thing, faults));
  const scenery = knots.flatMap((knot) => {
    const owner = entities.get(knot.knot);
    const own = owner ? readScenery(knot, owner, language, faults) : [];
    owner?.fixtures.push(...own);
    return own;
  });
  for (const thing of [...copies, ...scenery]) {
    things.set(thing.id, thing);
    entities.set(thing.id, thing);
  }

  const tag = tagNamed(top, 'start');
  if (!tag) faults.error(top, undefined, 'A parser story needs a "start" tag that names its first room.');
  const start = (tag && faults.find(rooms, 'room', tag.value, top, tag)) ?? [...rooms.values()][0];
  if (!start) return { faults: faults.all };
  player.place = start.id;
  const namedTimes = [...events.keys()].flatMap((name) => (name.includes(':') ? (readTime(name) ?? []) : []));
  const eventTimes = [...new Set([...HOURS, ...namedTimes])];
  const indexes = {
    ...indexThings([...things.values()]),
    ...indexWords(grammar, [...things.values()], [...rooms.values()]),
  };
  const model: Model = {
    ...settings,
    ...indexes,
    language,
    start,
    rooms,
    things,
    entities,
    player,
    events,
    grammar,
    eventTimes,
    changing: new Map(),
    askedSeats: seatsAskedAbout(root),
  };
  model.changing = readChanging(knots, model, faults);
  return { model, faults: faults.all };
}

function seatsAskedAbout(root: unknown[]): Set<string> {
  const calls = callsIn(root).filter(({ name, argument }) => name === 'place_of' && argument === PLAYER);
  return new Set(calls.flatMap(({ comparedWith }) => comparedWith));
}

export function readLanguage(top: Section, faults: Faults): Language {
  const tag = tagNamed(top, 'language');
  const language = tag ? findLanguage(tag.value) : english;
  const codes = LANGUAGES.map(({ code }) => code).join(', ');
  if (!language)
    faults.warn(top, tag, `There is no language "${tag?.value}", so English is used. There are: ${codes}.`);
  return language ?? english;
}

function readSettings(top: Section, faults: Faults) {
  const tag = tagNamed(top, 'clock');
  const clock = tag && (readTime(tag.value) ?? faults.error(top, tag, '"clock" needs a time of day, such as 17:00.'));
  return {
    clock: clock ?? 8 * HOUR,
    minutesPerTurn: faults.wholeNumber(top, tagNamed(top, 'minutes per turn'), DAY) ?? 5,
    maxScore: faults.wholeNumber(top, tagNamed(top, 'max score'), MAX_SCORE),
    replies: readReplies(top, faults),
  };
}

function readReplies(top: Section, faults: Faults): Map<string, string> {
  const replies = new Map<string, string>();
  for (const tag of tagsNamed(top, 'reply')) {
    const [, name, text = ''] = /^(\S+?) ?= ?(.*)$/.exec(tag.value) ?? [];
    if (!name) faults.warn(top, tag, 'Write a reply as "cant_go = Your words."');
    else if (Object.hasOwn(english.replies, name.toLowerCase())) replies.set(name.toLowerCase(), text);
    else
      faults.warn(top, tag, `There is no stock reply called "${name}".`, { name, among: Object.keys(english.replies) });
  }
  return replies;
}

function declareAll(knots: readonly Knot[], grammar: Grammar, faults: Faults) {
  const rooms = new Map<string, Room>();
  const things = new Map<string, Thing>();
  const events = new Map<string, StoryEvent[]>();
  const { language } = grammar;
  let player = readPlayer(language, faults);
  for (const knot of knots) {
    const kind = kindOf(knot, faults);
    if (!kind) continue;
    faults.checkTags(knot, kind === 'on' ? 'event' : kind);
    const stitches = readStitches(knot, grammar, faults);
    if (kind === 'player') player = readPlayer(language, faults, knot, stitches);
    else if (kind === 'room') rooms.set(knot.knot, readRoom(knot, stitches, faults));
    else if (kind === 'on') addEvent(knot, events, faults);
    else {
      const obeys = kind === 'person' ? readObeys(knot, stitches, grammar, faults) : undefined;
      things.set(knot.knot, { ...readThing(knot, kind, stitches, language, faults), obeys });
    }
  }
  things.set(PLAYER, player);
  return { rooms, things, events, player };
}

function kindOf(knot: Knot, faults: Faults): (typeof KINDS)[number] | 'player' | undefined {
  if (knot.knot === PLAYER) return 'player';
  const [kind, second] = KINDS.filter((name) => tagNamed(knot, name));
  if (second) faults.error(knot, tagNamed(knot, second), `A knot cannot have both "${kind}" and "${second}".`);
  if (kind && knot.knot === NOWHERE) return faults.error(knot, undefined, `"${NOWHERE}" is the engine's own name.`);
  const [first] = kind ? [] : knot.tags.filter(({ name }) => !TAGS.line.some((known) => known === name));
  if (first) {
    const unknown = DECLARING.includes(first.name) ? undefined : { name: first.name, among: KINDS };
    faults.warn(knot, first, `"${first.name}" does nothing in a knot with no room, thing, person or on tag.`, unknown);
  }
  return kind;
}

function addEvent(knot: Knot, events: Map<string, StoryEvent[]>, faults: Faults): void {
  const event = { path: knot.knot, once: flagsOf(knot).has('once') };
  const names = listed(knot, 'on');
  if (names.length === 0) faults.error(knot, tagNamed(knot, 'on'), '"on" needs the name of an event.');
  for (const written of names) {
    const isTime = /^\d+[:.]\d/.test(written);
    const time = isTime ? readTime(written) : undefined;
    if (isTime && time === undefined) faults.error(knot, tagNamed(knot, 'on'), `"${written}" is not a time of day.`);
    const name = time === undefined ? eventName(written) : clockText(time);
    if (!events.get(name)?.push(event)) events.set(name, [event]);
  }
}

function indexThings(things: readonly Thing[]) {
  const contents = new Map<string, Thing[]>();
  for (const thing of things) {
    if (thing.isFixture || thing.kind === 'player') continue;
    if (!contents.get(thing.place)?.push(thing)) contents.set(thing.place, [thing]);
  }
  return {
    contents,
    takesOrders: things.some(({ obeys }) => obeys),
    walkers: things.filter(({ schedule, patrol }) => schedule || patrol),
    thingStitches: new Set(things.flatMap(({ kind, stitches }) => (kind === 'player' ? [] : [...stitches.keys()]))),
  };
}
