// What a scene lets the players do without typing. Discord's controls, `play --json` and the corpus all read it here.

import { type Control, isOver, MAX_THINGS, MAX_VERBS, type Scene, type SceneThing } from '../../engine/turn.js';
import type { Language } from '../../language/language.js';
import { languageOf } from '../../language/languages.js';
import { requestName } from '../../language/phrases.js';
import { CARDINALS, DIRECTIONS, type Direction, readDirection } from '../../map/directions.js';

const MAX_OTHERS = 64;
const MAX_SUBJECTS = 50;
/** What answers the story's last words comes first. */
const RANK: Record<Control['kind'], number> = { guess: 0, key: 1, choice: 1, link: 1, exit: 2, topic: 3, command: 4 };
const COMMANDS = ['look', 'inventory', 'wait', 'hint'] as const;
const ANSWERS = ['yes', 'no'];

export interface Offers {
  language: Language;
  /** North, south, east and west, or nothing at a prompt where nobody can walk. */
  compass: Control[];
  /** What this scene adds: answers, keys, choices, the other known exits, topics. */
  others: Control[];
  /** All twelve, wherever there is a compass. */
  directions: Control[];
  /** Look, and then the commands behind `More…`, wherever there is a compass. */
  commands: Control[];
  /** Lines whose meaning depends on the game's history rather than on the scene. */
  historyLines: ('again' | 'undo' | 'save')[];
  things: SceneThing[];
  verbs: string[];
  /** What may follow a verb's "about". */
  subjects: string[];
}

const identityOf = ({ meaning, line }: Control) => `${meaning}\n${line}`;

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** Fills in what an engine leaves unsaid. One that lists every direction is not saying that they are all exits. */
function withExitFacts(controls: readonly Control[]): Control[] {
  const directionOf = ({ kind, direction, line }: Control) =>
    kind === 'exit' ? (direction ?? readDirection(line)) : undefined;
  const listed = new Set(controls.map(directionOf));
  const listsAll = DIRECTIONS.every((direction) => listed.has(direction));
  return controls.map((control) =>
    control.kind === 'exit'
      ? { ...control, direction: directionOf(control), known: control.known ?? !listsAll }
      : control,
  );
}

function exitTo(direction: Direction, controls: readonly Control[], scene: Scene): Control {
  const { name } = languageOf(scene).directions[direction];
  const meaning = `${scene.room?.id ?? ''} ${direction}`;
  const listed = controls.find((control) => control.direction === direction);
  return listed ?? { kind: 'exit', label: name, line: name, meaning, direction, known: false };
}

/** A story in another language may list its own word for a command, under the English one as its meaning. */
function commandsOf(controls: readonly Control[], scene: Scene): Control[] {
  const { commands } = languageOf(scene);
  const command = (line: string, meaning: string): Control =>
    controls.find((own) => own.kind === 'command' && own.meaning === meaning) ?? {
      kind: 'command',
      label: line,
      line,
      meaning,
    };
  return [
    ...COMMANDS.map((name) => command(commands[name], name)),
    command(commands.takeAll, `${scene.room?.id ?? ''} take all`),
  ];
}

const isInPlay = (scene: Scene) => scene.waiting === 'line' && !isOver(scene);

const rankOf = ({ kind, line }: Control) => RANK[kind === 'command' && ANSWERS.includes(line) ? 'key' : kind];

function thingOffers({ things = [], verbs = [], topics, subjects = [] }: Scene, language: Language) {
  const picked = distinct(things, ({ name }) => name.toLowerCase()).slice(0, MAX_THINGS);
  const usable = [...new Set(verbs)].filter((verb) => [1, 2].includes(slotsOf(verb))).slice(0, MAX_VERBS);
  if (picked.length === 0 || usable.length === 0) return { things: [], verbs: [], subjects: [] };
  const named = [...new Set([...topics, ...subjects])].slice(0, MAX_SUBJECTS);
  const about = distinct([...named, ...picked.map(({ name }) => name)], (name) => name.toLowerCase());
  const hasSubject = (verb: string) => takesSubject({ language }, verb);
  // A lone thing can be its own subject, but has nothing to be used with.
  const complete = picked.length > 1 ? usable : usable.filter((verb) => slotsOf(verb) === 1 || hasSubject(verb));
  return { things: picked, verbs: complete, subjects: usable.some(hasSubject) ? about : [] };
}

export function offersOf(scene: Scene): Offers {
  const language = languageOf(scene);
  const listed = distinct(withExitFacts(scene.controls), identityOf);
  if (!isInPlay(scene)) {
    const historyLines: Offers['historyLines'] = scene.waiting === 'choice' ? ['undo', 'save'] : [];
    const others = listed.slice(0, MAX_OTHERS);
    return {
      language,
      compass: [],
      others,
      directions: [],
      commands: [],
      historyLines,
      things: [],
      verbs: [],
      subjects: [],
    };
  }
  const compass = CARDINALS.map((direction) => exitTo(direction, listed, scene));
  const directions = DIRECTIONS.map((direction) => exitTo(direction, listed, scene));
  const commands = commandsOf(listed, scene);
  const placed = new Set([...compass, ...directions.filter(({ known }) => !known), ...commands].map(identityOf));
  const others = listed.filter((control) => !placed.has(identityOf(control))).sort((a, b) => rankOf(a) - rankOf(b));
  return {
    language,
    compass,
    others: others.slice(0, MAX_OTHERS),
    directions,
    commands,
    historyLines: ['again', 'undo', 'save'],
    ...thingOffers(scene, language),
  };
}

/** Every control, once. */
export const allControls = ({ compass, others, directions, commands }: Offers): Control[] => [
  ...new Set([...compass, ...others, ...directions, ...commands]),
];

/** One of `historyLines`, in the story's language. */
export const historyLine = ({ language }: Offers, line: Offers['historyLines'][number]): string =>
  line === 'again' ? language.commands.again : requestName(language, line);

/** The lines that a button or a menu entry plays as it stands. */
export const controlLines = (offers: Offers): string[] => [
  ...new Set([
    ...allControls(offers).map(({ line }) => line),
    ...offers.historyLines.map((line) => historyLine(offers, line)),
  ]),
];

export function slotsOf(verb: string): number {
  let slots = 0;
  for (let at = verb.indexOf('*'); at >= 0; at = verb.indexOf('*', at + 1)) slots++;
  return slots;
}

export const takesSubject = ({ language }: Pick<Offers, 'language'>, verb: string): boolean =>
  verb === language.commands.ask || /\*.* about \*/.test(verb);

/** What can stand for a verb's second `*`, once `first` stands for the first. */
export function secondsFor(
  offers: Pick<Offers, 'language' | 'things' | 'subjects'>,
  verb: string,
  first: string,
): string[] {
  // People can be asked about themselves.
  if (takesSubject(offers, verb)) return offers.subjects;
  return offers.things.map(({ name }) => name).filter((name) => name !== first);
}

/** "put * in *" with "lamp" and "case" is "put lamp in case". Things take the forms that the language needs. */
export function fillVerb({ language, things }: Offers, verb: string, ...names: string[]): string {
  return language.commands.fill(verb, ...names.map((name) => things.find((thing) => thing.name === name) ?? { name }));
}
