import type { StoryFormat } from '../../story.js';
import type { InterpreterName } from './wasm/build.js';

export interface Format {
  name: string;
  interpreter: InterpreterName;
  /** Where the interpreter finds the story. TADS and Hugo go by the extension. */
  path: string;
  options: string[];
  /** Interpreters print a fatal error as story text, then exit as if all were well. Group 1 is the cause. */
  fatal: RegExp;
  /** How the format's save files begin, where they have a signature. */
  saveSignature?: RegExp;
  /** Turns between portable saves. */
  saveEvery: number;
}

const TADS_FATAL = /^\s*((?:\[?TADS-\d+|VM Error|Error|Runtime error|Unhandled exception|The file|Unable to)\b.*)/ims;

export const FORMATS: Partial<Record<StoryFormat, Format>> = {
  glulx: {
    name: 'Glulx',
    interpreter: 'glulxe',
    path: '/story.ulx',
    // Players undo through the session. Two levels are left for stories that try an action and take it back.
    options: ['--undo', '2'],
    fatal: /Glulxe fatal error: (.*)/,
    saveSignature: /^FORM....IFZS/s,
    saveEvery: 10,
  },
  tads2: {
    name: 'TADS 2',
    interpreter: 'tads',
    path: '/story.gam',
    options: [],
    fatal: TADS_FATAL,
    saveSignature: /^TADS2 save/,
    saveEvery: 10,
  },
  tads3: {
    name: 'TADS 3',
    interpreter: 'tads',
    path: '/story.t3',
    options: [],
    fatal: TADS_FATAL,
    saveSignature: /^T3-state-v/,
    saveEvery: 20,
  },
  hugo: {
    name: 'Hugo',
    interpreter: 'hugo',
    path: '/story.hex',
    options: [],
    fatal: /(?:Fatal Error:|(?=Hugo Compiler v[\d.]+ or later required|File .* is incorrect))\s*(.*)/s,
    saveEvery: 10,
  },
  adrift4: {
    name: 'ADRIFT',
    interpreter: 'scare',
    path: '/story.taf',
    options: [],
    fatal: /Glk SCARE Error\s*(.*)/s,
    saveEvery: 10,
  },
};
