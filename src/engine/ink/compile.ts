import { posix } from 'node:path';
import { Story as InkStory } from 'inkjs/full';
import { StoryError } from '../engine.js';
import { foldPath } from '../pictures.js';
import type { Story, StoryInfo, StorySource } from '../story.js';
import { refusalFor } from './compile-faults.js';
import { allTags, asNewestVersion, looksCompiled, readCompiled, storyTags } from './compile-json.js';
import { ANYTHING, fitsPattern, isPictureFile, pathFrom, pictureNamedBy, titleFromPath } from './compile-paths.js';
import { compileSource } from './compile-source.js';

/** Makes ink source or compiled ink ready to play. Text files must be UTF-8, as the library's reader leaves them. */
export function compileInk(source: StorySource): Story {
  const text = new TextDecoder().decode(source.files.get(source.main));
  if (looksCompiled(text)) {
    const story = storyFromJson(source, asNewestVersion(text), readCompiled(source.main, text));
    assertLoads(source.main, story);
    return story;
  }
  const { json, findings } = compileSource(source);
  if (json === undefined) throw refusalFor(findings.filter(({ severity }) => severity === 'error'));
  return storyFromJson(source, json, readCompiled(source.main, json));
}

function assertLoads(file: string, story: Story): void {
  try {
    new InkStory(new TextDecoder().decode(story.program));
  } catch {
    throw new StoryError(`${file} is damaged: the ink runtime cannot load it. Export it again.`);
  }
}

function storyFromJson(source: StorySource, json: string, root: unknown[]): Story {
  const names = new Set(allTags(root).flatMap((tag) => pictureNamedBy(tag) ?? []));
  const pictures = new Map([...names].flatMap((name) => picturesNamed(source, name)));
  const tags = storyTags(root);
  const tag = (name: keyof StoryInfo) =>
    tags.map((text) => new RegExp(`^${name}\\s*:\\s*([^${ANYTHING}]+)$`, 'i').exec(text)?.[1]).find(Boolean);
  const [author, blurb, cover] = [tag('author'), tag('blurb'), tag('cover')];
  const info = {
    title: tag('title') ?? titleFromPath(source.main),
    ...(author && { author }),
    ...(blurb && { blurb }),
    ...(cover && pictures.has(cover) && { cover }),
  };
  return { format: 'ink', info, program: new TextEncoder().encode(json), pictures };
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
