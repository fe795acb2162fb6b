// The real worker with an engine that runs each line as JavaScript, as if a story had broken out of its interpreter.
import * as fs from 'node:fs';
import { StoryError } from '../../dist/src/engine/engine.js';
import { BLANK_SCENE as scene } from '../../dist/src/engine/turn.js';
import { serve } from '../../dist/src/sandbox/serve.js';

const AsyncFunction = (async () => {}).constructor;

async function run(state, code) {
  const result = await new AsyncFunction('load', 'fs', 'StoryError', code)((name) => import(name), fs, StoryError);
  return {
    state,
    turn: { blocks: [{ kind: 'notice', text: String(result) }], scene, observations: [], ...result?.turn },
  };
}

await serve({
  async loadEngine({ program }) {
    await run(program, new TextDecoder().decode(program));
    return { play: (state, { line }) => run(state, line) };
  },
});
