// The words around a story's text. Every language has the same ones. The bot's own messages are not among them.
import { count } from '../../text.js';

const BUTTONS = {
  type: 'Type…',
  more: 'More…',
  moreTopics: 'More topics…',
  moreChoices: 'More choices…',
  otherMoves: 'Other moves…',
  /** The heading of the panel that `more` opens. */
  moreToDo: 'More to do',
  previous: 'Previous',
  next: 'Next',
  page: (page: number, pages: number) => `${page} of ${pages}`,
  /** The text box's title, and its question. */
  yourMove: 'Your move',
  whatDoYouDo: 'What do you do?',
};

const PICKER = {
  things: (names: string) => `Things: ${names}`,
  carried: 'carried',
  moreThings: 'More things',
  pickOne: 'Pick one to use…',
  doWhat: (thing: string) => `${thing}: do what?`,
  /** In the place of a verb's second thing, as in "put lamp in what?" */
  what: 'what',
  asking: (command: string) => `${command}?`,
  pickSubject: 'Pick a subject…',
  pickThing: 'Pick a thing…',
  back: '‹ Back',
};

const JOURNAL = {
  empty: 'The journal is empty. Goals, and what people tell you, are written here.',
  openGoals: 'Open goals',
  achieved: 'Achieved',
  /** The heading for what someone says first. */
  greeting: 'hello',
};

/** What a story of choices says to a line that picks none. */
const CHOICES = {
  goOn: 'Type 1 to go on.',
  pick: (most: number) => `Pick a choice by its words, or by its number from 1 to ${most}.`,
};

/** Above and below a game's first turn. */
const OPENING = {
  started: (player: string, title: string) => `${player} started ${title}`,
  resumed: (player: string, title: string) => `${player} resumed ${title}`,
  continued: (title: string) => `${title} is under way here`,
  by: (author: string) => `by ${author}`,
  howToRestart: 'To begin it again, use /restart.',
  parked: (title: string) => `${title} is parked in /sessions.`,
  cover: (title: string) => `The cover of ${title}`,
  toPlay: 'To play here:',
  /** By which chat messages are moves. */
  waysToPlay: {
    every: 'Type what you want to do, or tap a button.',
    thread: 'Type what you want to do, or tap a button. Start a message with // to just talk.',
    prompt: 'Tap a button, or start a message with >, as in `>look`. Other messages are just talk.',
    mention: 'Tap a button, use /do, or mention me with your move. Other messages are just talk.',
    none: 'Tap a button, or use /do. I cannot read messages here.',
  },
  turnChatOn: 'Turn chat on',
};

/** Below its last. */
const CREDITS = {
  playedBy: (players: string) => `played by ${players}`,
  others: (players: number) => count(players, 'other'),
  moves: (moves: number) => count(moves, 'move'),
  anotherStory: 'Another story',
};

/** What is said of a `go to`. Places and ways are named as the map names them. */
const ROUTES = {
  going: (place: string, ways: string) => `Going to ${place}: ${ways}.`,
  which: (places: string) => `Which place do you mean? Use its label from the map: go to ${places}.`,
  already: (place: string) => `You are already at ${place}.`,
  noWay: (place: string) => `You know no way from here to ${place}.`,
  stopped: (place: string, reason: string) => `Stopped short of ${place}: ${reason}.`,
  interrupted: 'something happened',
  ended: 'the story has ended',
  blocked: (way: string) => `you could not go ${way}`,
  astray: (way: string) => `going ${way} led somewhere else`,
};

/** What a legend can explain, besides terrains. */
const LEGEND = [
  'you',
  'last seen',
  'both ways',
  'way back untried',
  'one way',
  'north only',
  'south only',
  'winding',
  'stairs',
  'by the words shown',
  'leads back',
  'leads to the room so labelled',
  'unexplored',
  'up',
  'down',
  'up and down',
  'up, unexplored',
  'down, unexplored',
  'door',
  'shut door',
  'locked',
  'open door',
  'closed door',
  'locked door',
  'dark',
  'lit',
  'maze',
] as const;

export type LegendEntry = (typeof LEGEND)[number];

const MAP = {
  title: 'Map',
  nothing: 'Nothing is mapped here yet.',
  darkPlace: 'Dark place',
  night: 'Night',
  level: (level: number) => `Level ${level}`,
  rooms: (rooms: number) => count(rooms, 'room'),
  /** The tile map has room for 14 letters beside each mark. */
  legend: Object.fromEntries(LEGEND.map((entry) => [entry, entry])) as Record<LegendEntry, string>,
  /** By the names in `map/picture/terrains.ts`. One that is missing is shown as it is. */
  terrains: {} as Record<string, string>,

  // Under a map
  peopleAt: (names: string, place: string) => `${names} at ${place}`,
  backHere: 'back here',
  from: (place: string, exits: string) => `From ${place}, ${exits}`,
  leadsTo: (way: string, place: string) => `${way} to ${place}`,
  itself: 'itself',
  untried: 'untried',
  more: (notes: number) => `+${notes} more`,
  andMore: (notes: number) => `and ${notes} more`,
  furtherEast: 'Further east:',
  furtherOff: (rooms: number) => `${count(rooms, 'room')} further off`,

  // In a picture
  /** Before a room's name, where a line leaves for it or arrives from it. */
  stubTo: 'to',
  stubFrom: 'from',
  mazeTable: (maze: string) => `${maze}: where exits lead`,
  labelIs: (label: string, place: string) => `${label} is ${place}`,

  // In words
  summary: (subject: string, isNight: boolean, rooms: number, regions: number) =>
    `Map${subject && ` of ${subject}`}${isNight ? ' at night' : ''}: ${count(rooms, 'room')}${regions > 1 ? ` in ${regions} regions` : ''}.`,
  youAreAt: (place: string) => `You are at ${place}.`,
  exits: 'Exits',
  lastSeen: 'Last seen',
  allRooms: 'Rooms',
  otherRooms: 'Other rooms',

  // Around it in Discord
  explored: (rooms: number) => `${count(rooms, 'room')} explored`,
  levelUp: 'Level up',
  levelDown: 'Level down',
  recentre: 'Recentre',
  asPicture: 'Picture',
  asTiles: 'Tiles',
  allAreas: 'All areas',
  showArea: 'Show an area…',
  goTo: 'Go to…',
};

export const LABELS = {
  /** On the status line. */
  score: (points: number) => `score ${points}`,
  theEnd: 'The End',
  buttons: BUTTONS,
  picker: PICKER,
  journal: JOURNAL,
  choices: CHOICES,
  opening: OPENING,
  credits: CREDITS,
  routes: ROUTES,
  map: MAP,
};

export type Labels = typeof LABELS;
