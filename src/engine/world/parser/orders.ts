// Reads "tom, go north" as an action for Tom, if he takes orders. To anyone else it is only speech.
import type { Action } from '../actions/action.js';
import { takesNoTime } from '../actions/handlers.js';
import type { Play } from '../play.js';
import type { Thing } from '../state/model.js';
import { findMatches } from './matches.js';
import { Nouns } from './nouns.js';
import { neighbourNamed } from './places.js';
import { plainWords } from './plain.js';
import type { Failure, Range, Reading } from './reading.js';

/** Said to someone, these are conversation. */
const SPEECH = ['talk', 'ask', 'say', 'bye', 'yes', 'no', 'sorry'];
const ABOUT_THINGS = [
  'not_seen',
  'not_here',
  'not_seen_dark',
  'only_scenery',
  'nothing_for_all',
  'too_few',
  'only_one',
];

interface Address {
  actor: Thing;
  /** All that comes before the command. */
  words: readonly string[];
}

/** The person whom the words address by name. They may have left. */
function anyAddressIn(play: Play, words: readonly string[]): Address | undefined {
  const { grammar, things } = play.model;
  for (const { filled, wanted } of findMatches(grammar, grammar.addressLines, words)) {
    const [person, command] = ['PERSON', 'TEXT'].map((name) => filled.find(({ slot }) => slot === name)?.range);
    if (wanted.length > 0 || !person || command?.[1] !== words.length) continue;
    const named = new Nouns(play, play.scope, words).read(person, { verb: 'ask', isPerson: true });
    const absent = named.kind === 'failure' && named.reply === 'not_here' ? named.params.thing : undefined;
    const [actor, ...others] =
      named.kind === 'found' ? named.things : [...things.values()].filter((thing) => thing === absent);
    if (actor?.kind === 'person' && others.length === 0) return { actor, words: words.slice(0, command[0]) };
  }
  return undefined;
}

/** The same, if that person takes orders. */
export function addressIn(play: Play, words: readonly string[]): Address | undefined {
  const address = play.model.takesOrders ? anyAddressIn(play, words) : undefined;
  return address?.actor.obeys && address;
}

/** Whether the words tell someone to do something, and so must never be taken for a move of the player's own. */
export function isOrder(play: Play, words: readonly string[]): boolean {
  const { grammar, language } = play.model;
  const address = anyAddressIn(play, words);
  const command = words.slice(address?.words.length).filter((word) => !language.words.polite.has(word));
  const [first = ''] = command;
  if (!address || language.isAddressed(command)) return false;
  return address.actor.obeys !== undefined || grammar.isVerbWord(first) || grammar.isWayWord(first);
}

const shifted = ([from, to]: Range, by: number): Range => [from + by, to + by];

function failureAfter(length: number, { quote, unknownWordAt, ...rest }: Failure): Failure {
  return {
    ...rest,
    quote: quote && shifted(quote, length),
    unknownWordAt: unknownWordAt === undefined ? undefined : unknownWordAt + length,
  };
}

function asOrder(play: Play, action: Action, actor: Thing, said: string): Action {
  const order = { ...action, actor, said };
  if (action.verb === 'give' && action.other === actor) return { ...order, other: play.world.player };
  if (action.verb !== 'go_to') return order;
  return { ...order, verb: 'go', way: neighbourNamed(play, action.text?.split(' ') ?? [])?.by };
}

/** Undefined if the words are no order, and so are to be read as the player's own command or speech. */
export function readOrder(
  play: Play,
  words: readonly string[],
  parseCommand: (command: readonly string[], actor: Thing) => Reading,
): Reading | undefined {
  const address = addressIn(play, words);
  if (!address) return undefined;
  const { actor } = address;
  if (!play.scope.includes(actor)) return { kind: 'failure', reply: 'not_here', params: { thing: actor } };
  const isPolite = (word: string) => play.language.words.polite.has(word);
  const start = words.findIndex((word, at) => at >= address.words.length && !isPolite(word));
  const command = words.slice(start);
  if (start < 0 || actor.keywords?.exact(command) || play.language.isAddressed(command)) return undefined;
  const asTyped = parseCommand(command, actor);
  const plain = asTyped.kind === 'failure' ? parseCommand(plainWords(play, command), actor) : asTyped;
  const reading = plain.kind === 'command' ? plain : asTyped;
  if (reading.kind === 'which') return { ...reading, range: shifted(reading.range, start) };
  if (reading.kind !== 'command') {
    if (actor.keywords?.best(command)) return undefined;
    if (reading.kind === 'missing') return reading;
    return ABOUT_THINGS.includes(reading.reply) ? failureAfter(start, reading) : undefined;
  }
  const verb = reading.actions[0]?.verb ?? '';
  if (SPEECH.includes(verb) || takesNoTime(verb)) return undefined;
  return { ...reading, actions: reading.actions.map((action) => asOrder(play, action, actor, command.join(' '))) };
}
