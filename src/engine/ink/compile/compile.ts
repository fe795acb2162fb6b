import { posix } from 'node:path';
import { foldPath } from '../../pictures.js';
import type { Story, StorySource } from '../../story.js';
import { assertDeclarations } from '../../world/check/declarations.js';
import { readProgram } from '../runner/program.js';
import { isError, refusalFor } from './findings.js';
import { allTags, looksCompiled, readCompiled, storyTags, tagValue } from './json.js';
import {
  ANYTHING,
  fitsPattern,
  isPictureFile,
  oldEditionKey,
  pathFrom,
  pictureNamedBy,
  titleFromPath,
} from './paths.js';
import { type Compilation, compileSource } from './source.js';

/** Makes ink source or compiled ink ready to play. Text files must be UTF-8, as the library's reader leaves them. */
export function compileInk(source: StorySource): Story {
  const compilation = compilationOf(source);
  const { json, findings } = compilation;
  const oldEdition = source.files.get(oldEditionKey(source.main));
  if (json === undefined && oldEdition) return storyOf(source, new TextDecoder().decode(oldEdition));
  if (json === undefined) throw refusalFor(findings.filter(isError));
  const story = storyOf(source, json);
  assertDeclarations(compilation, readProgram(story.program));
  return story;
}

export function compilationOf(source: StorySource): Compilation {
  const text = new TextDecoder().decode(source.files.get(source.main));
  return looksCompiled(text) ? { findings: [], json: text, fileNamed: () => source.main } : compileSource(source);
}

export function storyOf(source: StorySource, json: string): Story {
  const program = new TextEncoder().encode(json);
  const root = readCompiled(source.main, program);
  const names = new Set(allTags(root).flatMap((tag) => pictureNamedBy(tag) ?? []));
  const pictures = new Map([...names].flatMap((name) => picturesNamed(source, name)));
  const tags = storyTags(root).filter((tag) => !tag.includes(ANYTHING));
  const [title, author, blurb, cover] = ['title', 'author', 'blurb', 'cover'].map((name) => tagValue(tags, name));
  const language = tagValue(tags, 'language');
  const info = {
    title: title ?? titleFromPath(source.main),
    ...(author && { author }),
    ...(blurb && { blurb }),
    ...(cover && pictures.has(cover) && { cover }),
    ...(language && { language }),
  };
  return { format: 'ink', info, program, pictures };
}

/** The pictures that a tag's value can mean, by the name that it will have in play. */
export function picturesNamed({ main, files }: StorySource, name: string): [string, Uint8Array][] {
  const path = pathFrom(main, name);
  if (!path) return [];
  const exact = files.get(path);
  if (exact) return [[name, exact]];
  const pattern = foldPath(path);
  const fitting = [...files].filter(([file]) => fitsPattern(pattern, foldPath(file)));
  if (!name.includes(ANYTHING)) return fitting.slice(0, 1).map(([, bytes]) => [name, bytes]);
  return fitting
    .filter(([file]) => isPictureFile(file))
    .map(([file, bytes]) => [posix.relative(posix.dirname(`/${main}`), `/${file}`), bytes]);
}
