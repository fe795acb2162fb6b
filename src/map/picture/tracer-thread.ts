import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../refusal.js';
import { outlineOf } from './glyphs.js';
import type { TraceAnswer, TraceRequest } from './tracer.js';

parentPort?.on('message', async ({ id, texts }: TraceRequest) => {
  const answer: TraceAnswer = await Promise.all(texts.map(outlineOf)).then(
    (outlines) => ({ id, outlines }),
    (error) => ({ id, error: messageOf(error) }),
  );
  parentPort?.postMessage(answer);
});
