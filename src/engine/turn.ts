import type { Direction } from '../map/directions.js';
import type { Observation, PersonSighting } from '../map/observation.js';

/** A run of text in one style. Never Markdown: views do all escaping. */
export interface Span {
  style: 'plain' | 'emphasis' | 'strong' | 'heading' | 'fixed' | 'topic';
  text: string;
}

export type Block =
  /** May hold single line breaks. */
  | { kind: 'paragraph'; spans: Span[] }
  /** Text whose columns matter: a quote box, a menu, a drawing. */
  | { kind: 'grid'; lines: string[] }
  /** A brief remark: a new goal, a change of score, a corrected typo. */
  | { kind: 'notice'; text: string; about?: 'goal' | 'score' }
  /** `name` is one of the story's pictures. */
  | { kind: 'picture'; name: string; alt: string };

/** Something to press. Its label is what a player would type. */
export interface Control {
  /** A `guess` is what a line that was not understood may have meant. */
  kind: 'exit' | 'topic' | 'choice' | 'link' | 'key' | 'command' | 'guess';
  label: string;
  /** The line that it plays. */
  line: string;
  /** Equal on two turns only if pressing it would mean the same: this exit of this room, this topic of this person. */
  meaning: string;
  /** A topic already asked. */
  used?: boolean;
  /** An exit's direction, whatever words the story has for it. */
  direction?: Direction;
  /** An exit that the players have walked, or that the story has named. */
  known?: boolean;
}

/** Something that the players can pick, named only in words that the story has printed. */
export interface SceneThing {
  name: string;
  held: boolean;
  /** Its name in the forms that commands need, in a language that has such forms. */
  forms?: Record<string, string>;
  /** It may be spoken to. */
  person?: boolean;
}

export interface Goal {
  text: string;
  achieved: boolean;
}

/** How things stand after a turn. Stored with the state, so that it can be shown again without running the story. */
export interface Scene {
  waiting: 'line' | 'key' | 'choice' | 'ended';
  /** The id is the one in the observations; the name is what the players see now, such as "Darkness". */
  room: { id: string; name: string } | null;
  score: number | null;
  /** The parts of the status line, such as "Quay", "17:20" and "score 0". */
  status: string[];
  /** In the order to show them. */
  controls: Control[];
  /** The running list of the present conversation. */
  topics: string[];
  /** Labels of the choices on offer, picked by number from 1. */
  choices: string[];
  /** What is here and what is carried, the likeliest first. At most `MAX_THINGS`. */
  things?: SceneThing[];
  /** What can be done with things, with `*` for each, the commonest first: "put * in *". At most `MAX_VERBS`. */
  verbs?: string[];
  /** What a person could be asked about, besides things and `topics`. */
  subjects?: string[];
  goals?: Goal[];
  night?: boolean;
  /** The code of the story's language, unless that is English. */
  language?: string;
  /** The most recently seen people, for the map. */
  people?: PersonSighting[];
}

/** Whether the story has reached an ending. A story file then still waits for a line, but only a restart or its like. */
export const isOver = ({ waiting, controls }: Scene) =>
  waiting === 'ended' || controls.some(({ kind, line }) => kind === 'command' && line === 'restart');

export const MAX_THINGS = 50;
export const MAX_VERBS = 30;

export const BLANK_SCENE: Scene = {
  waiting: 'line',
  room: null,
  score: null,
  status: [],
  controls: [],
  topics: [],
  choices: [],
};

/** What a person said on a topic, for the journal. */
export interface Speech {
  person: string;
  topic: string;
  text: string;
}

/** A line that asks for something only the session can do. */
export type BotRequest =
  | { kind: 'undo' | 'restart' | 'map' | 'quit' }
  | { kind: 'journal'; page: number }
  | { kind: 'save' | 'restore'; name?: string }
  /** `rest` is the remainder of a chain, to play on arrival. An unknown place sends the line back as `literal`. */
  | { kind: 'route'; place: string; rest?: string };

export interface Turn {
  blocks: Block[];
  scene: Scene;
  observations: Observation[];
  /** Who is talking, when the turn is theirs. `portrait` is one of the story's pictures. */
  speaker?: { name: string; portrait?: string };
  speech?: Speech[];
  request?: BotRequest;
  /** Something happened besides arriving, so a `go to` should stop here. */
  eventful?: boolean;
  /** The line changed nothing in the story (not understood, or only a question), so undo steps over it. */
  idle?: boolean;
}

export function paragraph(text: string): Block {
  return { kind: 'paragraph', spans: [{ style: 'plain', text }] };
}

export function notice(text: string): Block {
  return { kind: 'notice', text };
}

function blockText(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return block.spans.map((span) => span.text).join('');
    case 'grid':
      return block.lines.join('\n');
    case 'notice':
      return `[${block.text}]`;
    case 'picture':
      return block.alt && `[Picture: ${block.alt}]`;
  }
}

/** The story's words alone, with a blank line between blocks. */
export function plainText(blocks: readonly Block[]): string {
  return blocks.map(blockText).filter(Boolean).join('\n\n');
}
