import { blorbInfo, compileStory } from './load.js';
import type { StoryInfo, StorySource } from './story.js';

/** What a story says of itself, in its file or else in its banner. This runs it, so it belongs in a confined process. */
export async function describeStory(source: StorySource): Promise<Partial<StoryInfo>> {
  const story = await compileStory(source);
  if (story.format === 'ink') return story.info;
  const info = await blorbInfo(story.program);
  if (info.title) return info;
  const interpreter =
    story.format === 'zcode'
      ? (await import('./storyfile/zcode/engine.js')).openZcode(story)
      : (await import('./storyfile/glk/engine.js')).openGlk(story);
  return { ...(await import('./storyfile/banner.js')).readBanner(interpreter), ...info };
}
