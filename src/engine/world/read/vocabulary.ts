import { GENDERS } from '../../../language/output.js';

/** The tags that each kind of knot may have. */
export const TAGS = {
  story: [
    'title',
    'author',
    'blurb',
    'cover',
    'language',
    'start',
    'clock',
    'minutes per turn',
    'verb',
    'reply',
    'max score',
  ],
  room: ['room', 'also', 'area', 'terrain', 'at', 'exit', 'is', 'scenery'],
  thing: ['thing', 'also', 'in', 'is', 'article', 'key', 'moves', 'direction', 'scenery', 'portrait'],
  person: ['person', 'also', 'in', 'is', 'article', 'portrait', 'schedule', 'patrol', 'scenery'],
  player: ['also', 'is', 'scenery'],
  event: ['on', 'is'],
  topic: ['also'],
  /** On any line of text. */
  line: ['picture', 'image', 'optional'],
} as const;

/** The flags that the engine acts on. An author may add any others. */
export const FLAGS = {
  room: ['dark', 'outdoors', 'bed', 'visited', 'seen'],
  thing: [
    'fixed',
    'scenery',
    'container',
    'supporter',
    'door',
    'openable',
    'open',
    'closed',
    'locked',
    'switchable',
    'on',
    'light',
    'wearable',
    'worn',
    'edible',
    'drinkable',
    'bed',
    'enterable',
    'pushable',
    'pullable',
    'transparent',
    'hidden',
    'plural',
    'proper',
    ...GENDERS,
    'seen',
  ],
  person: [
    'male',
    'female',
    ...GENDERS,
    'plural',
    'proper',
    'hidden',
    'scenery',
    'still',
    'following',
    'light',
    'seen',
  ],
  event: ['once'],
} as const;

/** The events that the engine raises. A time of day, such as `19:30`, is one too. */
export const EVENTS = ['turn', 'hour', 'dusk', 'dawn', 'enter', 'arrive', 'hint'] as const;

/**
 * The functions in lanternfish.ink, with what each argument names. A `thing` may be a person or "player", a `subject` may
 * be a room too, and a `place` may be any of those or "nowhere".
 */
export const FUNCTIONS = {
  carrying: ['thing'],
  present: ['thing'],
  place_of: ['thing'],
  state: ['subject', 'flag'],
  other: [],
  direction: [],
  hour: [],
  is_night: [],
  heard: ['topic'],
  move: ['thing', 'place'],
  set_state: ['subject', 'flag', 'value'],
  reset_block: ['thing'],
  stop: [],
  raise: ['event'],
  later: ['number', 'event'],
  goal: ['goal', 'text'],
  achieve: ['goal'],
  award: ['number'],
  finish: ['text'],
} as const;
