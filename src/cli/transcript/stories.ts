import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Engine } from '../../engine/engine.js';
import { compileStory, loadEngine } from '../../engine/load.js';
import { isLitter } from '../../library/source/folder.js';
import { readStoryPath, storyId } from '../../library/source/read.js';
import { isFolder } from '../../paths.js';

const isTranscript = (name: string) => /\.transcript(?:\.txt)?$/i.test(name);

/** The transcripts in a folder and its subfolders, in order of name. */
export function transcriptsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isLitter(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return transcriptsIn(path);
      return isTranscript(entry.name) ? [path] : [];
    })
    .sort();
}

/** Those in a story's folder. For a story file, those beside it: the ones named after it, if there are any. */
export function transcriptsOf(story: string): string[] {
  if (isFolder(story)) return transcriptsIn(story);
  const beside = readdirSync(dirname(story)).filter((name) => isTranscript(name) && !isLitter(name));
  const own = beside.filter((name) => name.toLowerCase().startsWith(`${storyId(story)}.`));
  return (own.length > 0 ? own : beside).sort().map((name) => join(dirname(story), name));
}

/** Loads each story once, however many games play it. */
export function engineLoader(): (path: string) => Promise<Engine> {
  const engines = new Map<string, Promise<Engine>>();
  return (path) => {
    const engine = engines.get(path) ?? readStoryPath(path).then(compileStory).then(loadEngine);
    engines.set(path, engine);
    return engine;
  };
}
