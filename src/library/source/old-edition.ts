import { posix } from 'node:path';
import { ANYTHING, oldEditionKey, withoutExtensions } from '../../engine/ink/compile/paths.js';
import { INK_VERSION, OLDEST_VERSION } from '../../engine/ink/runner/program.js';
import type { StorySource } from '../../engine/story.js';
import { unlessUnreadable } from './file-facts.js';
import { type Folder, filesMatching } from './folder.js';
import { hasInkName } from './identify.js';
import { readSource } from './ink-files.js';
import { withoutScript } from './web-export.js';

/**
 * Adds the compiled edition that was published with ink source, if an older ink made it, since the language has changed.
 * One from today's ink is left out, so that an author is told of a mistake and is not shown last week's export.
 */
export function withOldEdition(source: StorySource, folder: Folder, isOwnFolder: boolean): StorySource {
  const { main, files } = source;
  if (!hasInkName(main)) return source;
  const name = withoutExtensions(posix.basename(main));
  const names = [`${name}.json`, `${name}.ink.json`, `${name}.js`, ...(isOwnFolder ? [`${ANYTHING}/${name}.js`] : [])];
  for (const pattern of names) {
    for (const path of unlessUnreadable(() => filesMatching(folder, posix.join(posix.dirname(main), pattern))) ?? []) {
      const json = withoutScript(unlessUnreadable(() => readSource(folder, path)) ?? '');
      const version = Number(/^\s*\{\s*"inkVersion"\s*:\s*(\d+)/.exec(json)?.[1]);
      if (version >= OLDEST_VERSION && version < INK_VERSION) {
        return { ...source, files: new Map([...files, [oldEditionKey(main), new TextEncoder().encode(json)]]) };
      }
    }
  }
  return source;
}
