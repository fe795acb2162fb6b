// What the bot can say by itself, from what the players have seen.
import { capitalised, joined, wordsOf } from '../../../language/words.js';
import type { Scene } from '../../turn.js';
import type { GameNotes } from '../notes.js';
import { isNamed } from './sightings.js';

const MOST_NAMED = 6;

export interface Answer {
  text: string;
  guesses?: string[];
}

export function whereIs(subject: string, { things = [], room }: Scene, { assist }: GameNotes): Answer {
  const thing = things.find(({ name }) => isNamed(name, subject));
  if (thing) return { text: `${capitalised(thing.name)}: ${thing.held ? 'with you' : 'here'}.` };
  const sightings = assist?.sightings ?? [];
  const [name, place] = sightings.find(([seen]) => isNamed(seen, subject)) ?? [];
  if (name && place === room?.name) return { text: `${capitalised(name)}: last seen here.` };
  if (name) return { text: `${capitalised(name)}: last seen at ${place}.`, guesses: [`go to ${place}`] };
  const known = [...(assist?.rooms ?? []), ...sightings.map(([, where]) => where)].find((at) => isNamed(at, subject));
  if (known === undefined) return { text: 'You have not come across that lately, if at all.' };
  return known === room?.name
    ? { text: `You are at ${known}.` }
    : { text: `You have been to ${known}.`, guesses: [`go to ${known}`] };
}

function knownWays({ controls }: Scene): string[] {
  return controls
    .filter(({ kind, known }) => kind === 'exit' && known)
    .map(({ direction, label }) => direction ?? label);
}

export function waysOut(scene: Scene): Answer {
  const ways = knownWays(scene);
  return {
    text:
      ways.length > 0 ? `Ways out that you know of: ${joined(ways)}.` : 'No way out has been named. Try a direction.',
  };
}

function namesOf({ things = [] }: Scene, held: boolean): string[] {
  return things.filter((thing) => thing.held === held).map(({ name }) => name);
}

export function carried(scene: Scene): Answer {
  const names = namesOf(scene, true);
  return { text: names.length > 0 ? `You have: ${joined(names)}.` : 'You have not been seen to pick anything up.' };
}

/** Follows a line that nothing could be made of. */
export function inReach(scene: Scene): string {
  const names = [...namesOf(scene, false), ...namesOf(scene, true)].slice(0, MOST_NAMED);
  return names.length > 0 ? `In reach: ${joined(names)}.` : 'Try “look”, or a verb and a thing, such as “open door”.';
}

/** What is usually done with the thing that a line names. */
export function nearestCommands({ things = [] }: Scene, line: string, isCommand: boolean): string[] {
  const words = wordsOf(line);
  const thing = things.find(({ name }) => words.includes(wordsOf(name).at(-1) ?? ''));
  if (!thing) return [];
  const verbs = thing.person ? ['examine', 'talk to'] : thing.held || !isCommand ? ['examine'] : ['examine', 'take'];
  return verbs.map((verb) => `${verb} ${thing.name}`);
}

export const whatNext = (scene: Scene): Answer => ({
  text: `The story offers no hints, so examine things and explore. ${inReach(scene)} ${waysOut(scene).text}`,
});
