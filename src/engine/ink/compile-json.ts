import { z } from 'zod';
import { StoryError } from '../engine.js';
import { ANYTHING } from './compile-paths.js';

const OLDEST_VERSION = 18;
const NEWEST_VERSION = 21;

const CompiledInk = z.object({ inkVersion: z.number(), root: z.unknown() });
const OldTag = z.object({ '#': z.string() });

/** Whether text sets out to be compiled ink, whole or not. No ink source can start this way. */
export const looksCompiled = (text: string) => /^\s*\{\s*"(?:inkVersion|root|listDefs)"\s*:/.test(text);

/** The root container of compiled ink. Throws if the text is broken, or from an ink that the runtime cannot play. */
export function readCompiled(file: string, text: string): unknown[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new StoryError(`${file} is compiled ink, but truncated or damaged: it is not whole JSON. Export it again.`);
  }
  const { data } = CompiledInk.safeParse(json);
  if (data && (data.inkVersion < OLDEST_VERSION || data.inkVersion > NEWEST_VERSION)) {
    throw new StoryError(
      `${file} has inkVersion ${data.inkVersion}, and Lanternfish plays versions ${OLDEST_VERSION} to ${NEWEST_VERSION}. Use the story's .ink source instead.`,
    );
  }
  if (!Array.isArray(data?.root))
    throw new StoryError(`${file} is damaged: compiled ink needs an inkVersion and a root.`);
  return data.root;
}

/** The runtime plays the older versions unchanged, but prints a warning for each. Edits the text, to keep 1.0 a float. */
export function asNewestVersion(text: string): string {
  return text.replace(/("inkVersion"\s*:\s*)\d+/, `$1${NEWEST_VERSION}`);
}

/** The tags directly in a container, up to where `stops` says. */
function tagsIn(container: readonly unknown[], stops: (item: unknown) => boolean = () => false): string[] {
  const tags: string[] = [];
  let open: string | undefined;
  for (const item of container) {
    if (item === '#') open = '';
    else if (open === undefined) {
      const old = typeof item === 'object' && item !== null && '#' in item && OldTag.safeParse(item).data;
      if (old) tags.push(old['#']);
      else if (stops(item)) break;
    } else if (item === '/#') {
      tags.push(open.trim());
      open = undefined;
    } else if (typeof item === 'string' && item.startsWith('^')) open += item.slice(1);
    else if (!open.endsWith(ANYTHING)) open += ANYTHING;
  }
  return tags;
}

/** Every tag in the story. */
export function allTags(root: unknown[]): string[] {
  const tags: string[][] = [];
  const waiting: object[] = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (Array.isArray(node)) tags.push(tagsIn(node));
    for (const child of Object.values(node)) if (typeof child === 'object' && child) waiting.push(child);
  }
  return tags.flat();
}

/** The tags before the story's first words. Ink's own `globalTags` misses those that follow an INCLUDE. */
export function storyTags(root: unknown[]): string[] {
  let first = root;
  while (Array.isArray(first[0])) first = first[0];
  return tagsIn(first, (item) => typeof item === 'string' && /^\^\s*\S/.test(item));
}
