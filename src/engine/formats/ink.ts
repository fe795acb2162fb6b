import type { FormatDefinition } from './definition.js';

export const ink: FormatDefinition = {
  name: 'ink',
  extensions: ['ink.json'],
  compile: async (source) => (await import('../ink/compile/compile.js')).compileInk(source),
  loadEngine: async (story) => (await import('../ink/engines.js')).createInkEngine(story),
};
