// The things and verbs of a story file's scene. Text is gathered as it is printed, and read once, at the end of a turn.
import type { Scene, SceneThing } from '../../turn.js';
import { COMMON_VERBS, offeredVerbs } from '../../verbs.js';
import type { ObjectTree } from '../objects.js';
import type { Tracking } from '../rooms/tracker.js';
import type { Dictionary } from './dictionary.js';
import { type KnownThing, KnownThings } from './known.js';
import { wordsOf } from './phrases.js';
import type { Viewpoint } from './sight.js';
import { ThingReader } from './things.js';
import { type Ask, isRefusal, Trials } from './trials.js';
import { commonVerbs, firstWord, learnVerb } from './verbs.js';

/** What a game remembers for its offers. Part of the stored state. */
export interface OfferNotes {
  /** What is on offer, and the objects among it. */
  things: SceneThing[];
  noticed: number[];
  /** The latest named first. */
  known?: KnownThing[] | undefined;
  read?: number[] | undefined;
  /** The room that `things` are for. */
  offeredIn?: string | undefined;
  unread?: Unread[] | undefined;
  learnedVerbs?: string[] | undefined;
  /** The common verbs that the story knows, or has yet to be asked about, joined by commas. */
  commonVerbs?: string | undefined;
  /** How many of the common verbs have been tried, in a story without a dictionary. */
  triedVerbs?: number | undefined;
}

interface Unread {
  /** Missing for text before a key press, which belongs to the room that the players turn out to be in. */
  room?: string | undefined;
  command?: string | undefined;
  text: string;
}

/** The story, as a turn has left it. */
export interface StoryAtRest {
  tracking: Tracking;
  dictionary: Dictionary | undefined;
  objects(): ObjectTree | undefined;
  ask: Ask;
}

/** The most text that waits to be read. The oldest is dropped. */
const MOST_UNREAD = 6000;
const MOST_WAITING = 30;
const MOST_READ = 60;
const MOST_SUBJECTS = 50;
const VERBS_TRIED_A_TURN = 8;

/** Adds what one run printed. A parser's error is left out, since it may only be quoting the players. */
export function withUnread(unread: readonly Unread[] = [], run: Unread): Unread[] {
  const isError = run.command !== undefined && isRefusal(run.text);
  const text = isError ? run.text.split('\n').slice(1).join('\n') : run.text;
  const all = [
    ...unread.map((earlier) => ({ ...earlier, room: earlier.room ?? run.room })),
    { room: run.room, command: isError ? undefined : run.command, text: lastLines(text) },
  ];
  let size = all.reduce((sum, run) => sum + run.text.length + 1, 0);
  while (all.length > 1 && size > MOST_UNREAD) size -= (all.shift()?.text.length ?? 0) + 1;
  return all;
}

/** Cuts at a space, since part of a word may be another word. */
const lastLines = (text: string) => (text.length > MOST_UNREAD ? text.slice(-MOST_UNREAD).replace(/^\S*/, '') : text);

/** Brings the offers up to date, at a line prompt. */
export function readOffers(notes: OfferNotes, story: StoryAtRest): OfferNotes {
  const { tracking, dictionary, ask } = story;
  const { unread = [], noticed } = notes;
  const room = tracking.here?.id ?? '';
  const roomBefore = notes.offeredIn ?? room;
  const view = viewpointOf(story);
  const examine = firstWord((dictionary && commonVerbs(dictionary)[0]) ?? 'examine');
  const trials = new Trials(ask, examine, dictionary?.hasPartsOfSpeech && !dictionary.isInform);
  const dark = tracking.here?.dark ?? false;
  const here = { room, roomName: tracking.here?.name, arrived: room !== roomBefore, dark, dictionary, view, trials };
  const known = new KnownThings(here, notes.known ?? knownFromOffers(notes, view), noticed);
  const reader = new ThingReader(here, known, notes.read ?? []);

  const commands = unread.flatMap(({ command }) => command ?? []);
  reader.checkInventory(commands, roomBefore);
  if (!here.arrived) for (const command of commands) reader.recheck(command);
  const linesOf = (isHere: boolean) =>
    unread.filter((run) => (!run.room || run.room === room) === isHere).flatMap(({ text }) => text.split(/\n+/));
  for (const line of linesOf(false)) reader.readEarlierLine(line);
  const left = reader.readLines(linesOf(true)).slice(0, MOST_WAITING);
  if (!view) reader.checkInventory([], room);

  const things = known.offers();
  const names = () => new Set(wordsOf([...notes.things, ...things].map(({ name }) => name).join(' ')));
  const learnedVerbs = commands
    .filter((line) => line.includes(' '))
    .reduce((all, line) => learnVerb(all, line, names(), dictionary), notes.learnedVerbs ?? []);
  return {
    things,
    noticed: known.present().flatMap(({ object }) => object ?? []),
    known: known.kept(),
    // A description whose names are still waiting must be read again if the players leave and come back.
    read: (left.length > 0 ? notes.read : reader.read)?.slice(0, MOST_READ),
    offeredIn: room,
    unread: left.length > 0 ? [{ room, text: left.map((name) => `The ${name}.`).join(' ') }] : undefined,
    learnedVerbs,
    ...(dictionary ? { commonVerbs: commonVerbs(dictionary).join() } : room && tryVerbs(notes, trials)),
  };
}

function viewpointOf({ tracking: { here, bearings }, dictionary, objects }: StoryAtRest): Viewpoint | undefined {
  const [room, player] = [Number(here?.id), bearings?.player];
  const tree = room && player && dictionary?.namesObjects ? objects() : undefined;
  return tree && player ? { tree, room, player, dark: here?.dark ?? false } : undefined;
}

/** Format 1 stored only what was on offer, with an object for each name. */
function knownFromOffers({ things, noticed }: OfferNotes, view: Viewpoint | undefined): KnownThing[] {
  return things.flatMap(({ name }, index) => {
    const object = noticed[index];
    return view && object ? { name, object, place: view.tree.parent(object) } : [];
  });
}

/** A few verbs each turn, with the trials that things have left over. */
function tryVerbs(notes: OfferNotes, trials: Trials) {
  const verbs = new Set(keptVerbs(notes));
  let { triedVerbs = 0 } = notes;
  for (const verb of COMMON_VERBS.slice(triedVerbs, triedVerbs + VERBS_TRIED_A_TURN)) {
    const isKnown = trials.knowsVerb(verb.replace(/ \*.*/, ''));
    if (isKnown === undefined) break;
    if (!isKnown) verbs.delete(verb);
    triedVerbs++;
  }
  return { commonVerbs: [...verbs].join(), triedVerbs };
}

const keptVerbs = (notes: OfferNotes) => notes.commonVerbs?.split(',').filter(Boolean) ?? COMMON_VERBS;

export function sceneOffers(notes: OfferNotes): Pick<Scene, 'things' | 'verbs' | 'subjects'> {
  const { things, known = [], learnedVerbs = [] } = notes;
  const met = [...known.filter(({ person }) => person), ...known].map(({ name }) => name);
  return {
    things,
    verbs: offeredVerbs(keptVerbs(notes), learnedVerbs),
    subjects: [...new Set(met)].slice(0, MOST_SUBJECTS),
  };
}
