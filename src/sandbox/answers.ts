// A worker runs other people's programs, so what it sends is outside data.
import { z } from 'zod';
import { MAX_TURN_TEXT, RunawayError, type Step, StoryError } from '../engine/engine.js';
import { STORY_FORMATS } from '../engine/formats/registry.js';
import type { Story } from '../engine/story.js';
import { MAX_THINGS, MAX_VERBS, plainText, type Turn } from '../engine/turn.js';
import { DIRECTIONS } from '../map/directions.js';
import { observations } from '../map/observation-schema.js';
import type { Frame } from './frames.js';
import { type AnswerHead, joinStory, OPTIONAL_METHODS } from './protocol.js';

const text = z.string();
const texts = z.array(text);
const flag = z.boolean().optional();
const kind = <Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) =>
  z.object({ kind: z.literal(name), ...shape });

const block = z.discriminatedUnion('kind', [
  kind('paragraph', {
    spans: z.array(z.object({ style: z.enum(['plain', 'emphasis', 'strong', 'heading', 'fixed', 'topic']), text })),
  }),
  kind('grid', { lines: texts }),
  kind('notice', { text, about: z.enum(['goal', 'score']).optional() }),
  kind('picture', { name: text, alt: text }),
]);

const control = z.object({
  kind: z.enum(['exit', 'topic', 'choice', 'link', 'key', 'command', 'guess']),
  label: text,
  line: text,
  meaning: text,
  used: flag,
  direction: z.enum(DIRECTIONS).optional(),
  known: flag,
});

const scene = z.object({
  waiting: z.enum(['line', 'key', 'choice', 'ended']),
  room: z.object({ id: text, name: text }).nullable(),
  score: z.number().nullable(),
  status: texts,
  controls: z.array(control),
  topics: texts,
  choices: texts,
  things: z
    .array(z.object({ name: text, held: z.boolean(), person: flag, forms: z.record(text, text).optional() }))
    .max(MAX_THINGS)
    .optional(),
  verbs: texts.max(MAX_VERBS).optional(),
  subjects: texts.optional(),
  goals: z.array(z.object({ text, achieved: z.boolean() })).optional(),
  night: flag,
  language: text.optional(),
  people: z.array(z.object({ name: text, room: text })).optional(),
});

const request = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['undo', 'restart', 'map', 'quit']) }),
  kind('journal', { page: z.number() }),
  z.object({ kind: z.enum(['save', 'restore']), name: text.optional() }),
  kind('route', { place: text, rest: text.optional() }),
]);

const turn = z.object({
  blocks: z.array(block),
  scene,
  observations,
  speaker: z.object({ name: text, portrait: text.optional() }).optional(),
  speech: z.array(z.object({ person: text, topic: text, text })).optional(),
  request: request.optional(),
  eventful: flag,
  idle: flag,
});

const storyHead = z.object({
  format: z.enum(STORY_FORMATS),
  info: z.object({
    title: text,
    author: text.optional(),
    blurb: text.optional(),
    cover: text.optional(),
    language: text.optional(),
  }),
  pictures: texts,
});

const answerHead = z.object({
  residentBytes: z.number(),
  value: z.unknown().optional(),
  failure: z.object({ kind: z.enum(['story', 'runaway', 'bug']), message: text }).optional(),
});

const methods = z.array(z.enum(OPTIONAL_METHODS));

// Parsing drops unknown fields in silence. This stops compiling when a contract gains one that is missing above.
type Whole<T> = T extends object ? { [Key in keyof T]-?: Whole<NonNullable<T[Key]>> } : T;
type Covers<Parsed extends Contract, Contract> = Parsed;
export type SchemasAreWhole = [
  Covers<Whole<z.infer<typeof turn>>, Whole<Turn>>,
  Covers<Whole<Turn>, Whole<z.infer<typeof turn>>>,
  Covers<Whole<z.infer<typeof storyHead>['info']>, Whole<Story['info']>>,
];

export const tooMuchOutput = () => new RunawayError('The story produced too much at once, so it was stopped.');

export const malformedAnswer = (cause: unknown) =>
  new StoryError('The story gave an answer that makes no sense.', { cause });

function parse<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (!result.success) throw malformedAnswer(result.error.issues[0]);
  return result.data;
}

export const readAnswerHead = (head: unknown): AnswerHead => parse(answerHead, head);

export const readMethods = ({ head }: Frame) => parse(methods, head);

export const readInfo = ({ head }: Frame) => parse(storyHead.shape.info.partial(), head);

export const readSurvey = ({ head }: Frame) => parse(observations, head);

export const readStory = ({ head, blobs }: Frame): Story => joinStory({ head: parse(storyHead, head), blobs });

export function readBytes({ blobs: [bytes] }: Frame): Uint8Array {
  if (!bytes) throw malformedAnswer('No bytes came with it.');
  return bytes;
}

export function readStep(frame: Frame): Step {
  const step = { state: readBytes(frame), turn: parse(turn, frame.head) };
  // Engines count what the story prints. Twice that leaves room for the breaks and notices that they add.
  if (plainText(step.turn.blocks).length > 2 * MAX_TURN_TEXT) throw tooMuchOutput();
  return step;
}
