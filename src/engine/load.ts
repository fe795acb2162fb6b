import { readBlorb } from './blorb.js';
import { type Engine, StoryError } from './engine.js';
import { FORMATS } from './formats/registry.js';
import { titleFromPath } from './ink/compile/paths.js';
import type { Story, StorySource } from './story.js';

export async function compileStory(source: StorySource): Promise<Story> {
  const { compile } = FORMATS[source.format];
  if (compile) return compile(source);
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
  const definition = FORMATS[story.format];
  if ('loadEngine' in definition) return definition.loadEngine(story);
  return (await import('./storyfile/glk/engine.js')).createGlkEngine(story);
}
