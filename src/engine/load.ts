import { readBlorb } from './blorb.js';
import { type Engine, StoryError } from './engine.js';
import { FORMATS } from './formats/registry.js';
import { titleFromPath } from './ink/compile/paths.js';
import type { Story, StoryInfo, StorySource } from './story.js';

export async function compileStory(source: StorySource): Promise<Story> {
  const { compile } = FORMATS[source.format];
  if (compile) return compile(source);
  const program = source.files.get(source.main);
  if (!program) throw new StoryError(`${source.main} is missing.`);
  const info = await blorbInfo(program);
  return {
    format: source.format,
    info: { ...info, title: info.title ?? titleFromPath(source.main) },
    program,
    pictures: new Map(),
  };
}

/** What a story file's Blorb says of it, if it has one. */
export async function blorbInfo(program: Uint8Array): Promise<Partial<StoryInfo>> {
  const { info, record } = readBlorb(program) ?? {};
  return { ...info, ...(record && (await import('./ifiction.js')).readIFiction(record)) };
}

export async function loadEngine(story: Story): Promise<Engine> {
  const definition = FORMATS[story.format];
  if ('loadEngine' in definition) return definition.loadEngine(story);
  return (await import('./storyfile/glk/engine.js')).createGlkEngine(story);
}
