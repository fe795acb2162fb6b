import { type Control, plainText, type Scene } from '../turn.js';
import type { AssistNotes } from './assist/notes.js';
import { exitsOf } from './rooms/exits.js';
import { commandsOf } from './rooms/languages.js';
import { sceneRoom, type Tracking } from './rooms/tracker.js';
import type { Prompt } from './run.js';
import { answersIn } from './screen/answers.js';
import { command, endedControls, keyControls, lineControls, WAYS } from './screen/controls.js';
import { menuControls, menuInText } from './screen/menu.js';
import type { ScreenReading } from './screen/screen.js';
import { type OfferNotes, sceneOffers } from './vocabulary/offers.js';
import type { PrintedWords } from './vocabulary/printed.js';

/**
 * What the turn loop remembers of one game: plain JSON, which every format stores whole. A field that an older state
 * lacks gets its value from `newNotes`.
 */
export interface GameNotes extends OfferNotes {
  tracking: Tracking;
  status: string[];
  /** What stands in the status line while the game waits for a key: the title of a page, say. */
  caption?: string[] | undefined;
  score: number | null;
  /** The menu or quotation on show. */
  box: string[];
  /** A menu's items, where they are printed as text and not in the box. */
  textMenu: string[];
  /** The end of the last text, which says what the game is waiting for. */
  question: string;
  /** The answers that the last text listed for its question. */
  answers?: Control[] | undefined;
  printed: PrintedWords;
  assist?: AssistNotes | undefined;
}

export function newNotes(tracking: Tracking = {}): GameNotes {
  return {
    tracking,
    status: [],
    score: null,
    box: [],
    textMenu: [],
    question: '',
    printed: [],
    noticed: [],
    things: [],
  };
}

/** The notes with what a run left on the screen. */
export function withScreen(
  notes: GameNotes,
  reading: ScreenReading,
  waiting: Scene['waiting'],
  wasKey: boolean,
): GameNotes {
  const { blocks, box, question } = reading;
  // Some status lines would give away the name of a room too dark to see.
  const parts = reading.status?.parts.map((part) =>
    notes.tracking.here?.dark && part === reading.status?.place ? 'Darkness' : part,
  );
  const [status = notes.status, caption] = waiting === 'key' ? [undefined, parts] : [parts];
  const score = reading.status?.score ?? notes.score;
  const textMenu = waiting === 'key' ? menuInText(box, blocks) : [];
  // A key that the story ignores, or that only moves a highlight, leaves its question standing.
  const isUnchanged = blocks.length === 0 || (question === '' && String(box) === String(notes.box));
  const isIgnored = wasKey && waiting === 'key' && isUnchanged;
  const asked = isIgnored ? {} : { question, answers: answersIn(plainText(blocks)) };
  return { ...notes, status, caption, score, box, textMenu, ...asked };
}

export function sceneOf(notes: GameNotes, prompt: Prompt): Scene {
  const { waiting, links } = prompt;
  const { status, caption, score } = notes;
  const room = sceneRoom(notes.tracking.here);
  return {
    waiting,
    room,
    score,
    status: caption ?? (status.length === 0 && room ? [room.name] : status),
    controls: [...links, ...controlsOf(notes, prompt)],
    topics: [],
    choices: waiting === 'choice' ? links.map(({ label }) => label) : [],
    ...(waiting === 'line' && sceneOffers(notes)),
  };
}

/** Every direction, since a story file cannot say which exits exist without spoiling them. Those in its text come first. */
function walkingControls(tracking: Tracking): Control[] {
  const { id = '', ways = [] } = tracking.here ?? {};
  const order = [...new Set([...ways, ...WAYS])];
  const exits = exitsOf(tracking)
    .sort((a, b) => order.indexOf(a.direction) - order.indexOf(b.direction))
    .map((exit): Control => ({ kind: 'exit', label: exit.line, meaning: `${id} ${exit.direction}`, ...exit }));
  const { look, inventory } = commandsOf(tracking);
  return [...exits, command(look), command(inventory)];
}

export const menuRows = ({ box, textMenu }: GameNotes) => [...box, '', ...textMenu];

function controlsOf(notes: GameNotes, { waiting, passTime }: Prompt): Control[] {
  const { box, question, answers = [] } = notes;
  const timer = passTime ? [passTime] : [];
  const withAnswers = (controls: Control[]) => [
    ...answers,
    ...controls.filter(({ line }) => !answers.some((answer) => answer.line === line)),
  ];
  switch (waiting) {
    case 'line':
      return [...timer, ...withAnswers(lineControls(question, walkingControls(notes.tracking), !notes.tracking.here))];
    case 'key':
      return [...withAnswers(keyControls(box, question)), ...menuControls(menuRows(notes)), ...timer];
    case 'choice':
      return timer;
    case 'ended':
      return endedControls();
  }
}
