// The only list of story formats.
import type { StoryFormat } from '../story.js';
import { adrift4 } from './adrift.js';
import type { FormatDefinition } from './definition.js';
import { glulx } from './glulx.js';
import { hugo } from './hugo.js';
import { ink } from './ink.js';
import { tads2, tads3 } from './tads.js';
import { zcode } from './zcode.js';

/** The keys are stored with each story, so they never change. Add a new format at the end. */
export const FORMATS = { ink, zcode, glulx, tads2, tads3, hugo, adrift4 };

declare module '../story.js' {
  interface RegisteredFormats extends Record<keyof typeof FORMATS, true> {}
}

export const STORY_FORMATS = Object.keys(FORMATS) as StoryFormat[];

/** Looks from the end of the list, so that Z-code, which has no magic word, cannot claim a later format's files. */
export function findFormat(matches: (definition: FormatDefinition) => boolean | undefined): StoryFormat | undefined {
  return STORY_FORMATS.findLast((format) => matches(FORMATS[format]));
}

/** Each system once, for telling people what can be played. */
export const FORMAT_NAMES = [...new Set(Object.values(FORMATS).map(({ name, family }) => family ?? name))];

/** Such as "a Glulx story". */
export function describeFormat(format: StoryFormat): string {
  const { name } = FORMATS[format];
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name} story`;
}
