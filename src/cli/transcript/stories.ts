import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Engine } from '../../engine/engine.js';
import { compileStory, loadEngine } from '../../engine/load.js';
import { isLitter } from '../../library/source/folder.js';
import { readStoryPath } from '../../library/source/read.js';

export const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** The transcripts in a folder and its subfolders, in order of name. */
export function transcriptsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isLitter(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return transcriptsIn(path);
      return /\.transcript$/i.test(entry.name) ? [path] : [];
    })
    .sort();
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
