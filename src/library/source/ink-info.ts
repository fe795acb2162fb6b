import { withoutComments } from '../../engine/ink/compile/includes.js';
import { looksCompiled, readCompiled, storyTags, tagValue } from '../../engine/ink/compile/json.js';
import { ANYTHING, titleFromPath } from '../../engine/ink/compile/paths.js';
import type { StoryInfo, StorySource } from '../../engine/story.js';

/** A line that prints nothing, so that tags after it are still the story's own. */
const SILENT_LINE = /^(?:$|~|(?:INCLUDE|VAR|CONST|LIST|EXTERNAL|TODO)\b)/;

/** The title, author, blurb and language that head an ink story's main file, read without the compiler. */
export function readInkInfo({ main, files }: StorySource): StoryInfo {
  const bytes = files.get(main) ?? new Uint8Array();
  const text = new TextDecoder().decode(bytes);
  const tags = looksCompiled(text) ? storyTags(readCompiled(main, bytes)) : leadingTags(text);
  const fixed = tags.filter((tag) => !tag.includes(ANYTHING));
  const [title = titleFromPath(main), author, blurb] = ['title', 'author', 'blurb'].map((tag) => tagValue(fixed, tag));
  const language = tagValue(fixed, 'language');
  return { title, ...(author && { author }), ...(blurb && { blurb }), ...(language && { language }) };
}

function leadingTags(text: string): string[] {
  const lines = withoutComments(text)
    .split('\n')
    .map((line) => line.trim());
  const end = lines.findIndex((line) => !line.startsWith('#') && !SILENT_LINE.test(line));
  return lines
    .slice(0, end < 0 ? undefined : end)
    .filter((line) => line.startsWith('#'))
    .flatMap((line) => line.split(/(?<!\\)#/))
    .map((tag) => tag.replace(/(?<!\\)\{.*/, ANYTHING).replace(/\\(.)/g, '$1'));
}
