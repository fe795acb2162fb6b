import { readSync, writeSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Engine, RunawayError, type Step, StoryError } from '../engine/engine.js';
import type { Story, StoryInfo, StorySource } from '../engine/story.js';
import { messageOf } from '../refusal.js';
import { decodeFrame, encodeFrame, type Frame, LENGTH_BYTES } from './frames.js';
import { lockDown } from './lockdown.js';
import {
  ANSWER_FD,
  type AnswerHead,
  byName,
  type CallHead,
  type EngineCall,
  type Failure,
  joinStory,
  OPTIONAL_METHODS,
  splitStory,
  TOO_MUCH_MEMORY,
} from './protocol.js';

interface Loader {
  compileStory(source: StorySource): Promise<Story>;
  describeStory(source: StorySource): Promise<Partial<StoryInfo>>;
  loadEngine(story: Story): Promise<Engine>;
}

const OUT_OF_MEMORY = /allocation failed|Invalid (string|array|typed array) length|WebAssembly\.Memory|call stack size/;

/** Answers one call at a time, until the bot closes the pipe. */
export async function serve(loader: Loader): Promise<void> {
  lockDown();
  // A service manager signals every process at once, and the bot still has turns to finish.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  const engines = new Map<string, Engine>();
  send({}, []);
  for (;;) {
    // Reading blocks, which is quickest, so the collector's pending tasks get their turn first.
    await nextTurn();
    const call = receive();
    try {
      const { head, blobs } = await answer(call, loader, engines);
      send({ value: head }, blobs);
    } catch (error) {
      send({ failure: describe(error) }, []);
    }
  }
}

async function answer({ head, blobs }: Frame<CallHead>, loader: Loader, engines: Map<string, Engine>): Promise<Frame> {
  if ('files' in head) {
    const source = { format: head.format, main: head.main, files: byName(head.files, blobs) };
    if (head.op === 'describe') return { head: await loader.describeStory(source), blobs: [] };
    return splitStory(await loader.compileStory(source));
  }
  if (head.op === 'load') {
    for (const hash of engines.keys()) if (!head.keep.includes(hash)) engines.delete(hash);
    const engine = await loader.loadEngine(joinStory({ head: head.story, blobs }));
    engines.set(head.hash, engine);
    return { head: OPTIONAL_METHODS.filter((method) => engine[method]), blobs: [] };
  }
  const engine = engines.get(head.hash);
  if (!engine) throw new Error('The story is not loaded.');
  return run(engine, head, blobs);
}

async function run(engine: Engine, call: EngineCall, blobs: Uint8Array[]): Promise<Frame> {
  const [state = new Uint8Array(), file = new Uint8Array()] = blobs;
  const stepFrame = (step: Step) => ({ head: step.turn, blobs: [step.state] });
  if (call.op === 'start') return stepFrame(await engine.start(call.seed));
  if (call.op === 'play') return stepFrame(await engine.play(state, call.input));
  if (call.op === 'importSave' && engine.importSave) return stepFrame(await engine.importSave(state, file));
  if (call.op === 'exportSave' && engine.exportSave) return { head: null, blobs: [await engine.exportSave(state)] };
  if (call.op === 'survey' && engine.survey) return { head: await engine.survey(), blobs: [] };
  throw new Error(`The engine has no ${call.op}.`);
}

function describe(error: unknown): Failure {
  const message = messageOf(error);
  if (error instanceof StoryError) return { kind: error instanceof RunawayError ? 'runaway' : 'story', message };
  if (error instanceof RangeError && OUT_OF_MEMORY.test(message)) {
    return { kind: 'runaway', message: TOO_MUCH_MEMORY };
  }
  return { kind: 'bug', message: (error instanceof Error && error.stack) || message };
}

function receive(): Frame<CallHead> {
  return decodeFrame(read(read(LENGTH_BYTES).readUInt32LE())) as Frame<CallHead>;
}

function read(length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  for (let offset = 0; offset < length; ) {
    const got = readSync(0, bytes, offset, length - offset, null);
    if (got === 0) process.exit(0);
    offset += got;
  }
  return bytes;
}

function send(outcome: Omit<AnswerHead, 'residentBytes'>, blobs: Uint8Array[]): void {
  const frame = encodeFrame({ head: { ...outcome, residentBytes: process.memoryUsage.rss() }, blobs });
  for (let offset = 0; offset < frame.length; ) offset += writeSync(ANSWER_FD, frame, offset);
}
