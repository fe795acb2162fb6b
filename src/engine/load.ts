import { readBlorb } from './blorb.js';
import { type Engine, StoryError } from './engine.js';
import { titleFromPath } from './ink/compile/paths.js';
import type { Story, StorySource } from './story.js';

// Compilers and interpreters are imported only when a story needs them.

export async function compileStory(source: StorySource): Promise<Story> {
  if (source.format === 'ink') return (await import('./ink/compile/compile.js')).compileInk(source);
  const program = source.files.get(source.main);
  if (!program) throw new StoryError(`${source.main} is missing.`);
  const info = readBlorb(program)?.info;
  return {
    format: source.format,
    info: { ...info, title: info?.title ?? titleFromPath(source.main) },
    program,
    pictures: new Map(),
  };
}

export async function loadEngine(story: Story): Promise<Engine> {
  if (story.format === 'ink') return (await import('./ink/engines.js')).createInkEngine(story);
  if (story.format === 'zcode') return (await import('./storyfile/zcode/engine.js')).createZcodeEngine(story);
  return (await import('./storyfile/glk/engine.js')).createGlkEngine(story);
}
