import { z } from 'zod';
import { messageOf } from '../../../refusal.js';
import { StoryError } from '../../engine.js';
import { readProgram } from '../runner/program.js';
import { ANYTHING } from './paths.js';

const OldTag = z.object({ '#': z.string() });

/** Whether text sets out to be compiled ink, whole or not. No ink source can start this way. */
export const looksCompiled = (text: string) => /^\s*\{\s*"(?:inkVersion|root|listDefs)"\s*:/.test(text);

/** The root container of compiled ink. Throws if the text is broken, or from an ink that the runtime cannot play. */
export function readCompiled(file: string, bytes: Uint8Array): unknown[] {
  try {
    return readProgram(bytes).root;
  } catch (error) {
    const isCut = !/\}\s*$/.test(new TextDecoder().decode(bytes.subarray(-100)));
    throw new StoryError(
      isCut ? `${file} is truncated compiled ink. Export it again.` : `${file}: ${messageOf(error)}`,
    );
  }
}

/** The value of the first `name: value` among the tags, whatever its letter case and spacing. */
export function tagValue(tags: readonly string[], name: string): string | undefined {
  for (const tag of tags) {
    const [, key, value] = /^([^:]*):(.*)$/s.exec(tag) ?? [];
    if (key?.trim().toLowerCase() === name && value?.trim()) return value.trim();
  }
  return undefined;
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

/** Every container, without recursion, since the depth is the story's to choose. */
export function* containersIn(root: unknown[]): Generator<unknown[]> {
  const waiting: object[] = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (Array.isArray(node)) yield node;
    for (const child of Object.values(node)) if (typeof child === 'object' && child) waiting.push(child);
  }
}

export function allTags(root: unknown[]): string[] {
  return [...containersIn(root)].flatMap((container) => tagsIn(container));
}

/** The tags before the story's first words. Ink's own `globalTags` misses those that follow an INCLUDE. */
export function storyTags(root: unknown[]): string[] {
  let first = root;
  while (Array.isArray(first[0])) first = first[0];
  return tagsIn(first, (item) => typeof item === 'string' && /^\^\s*\S/.test(item));
}
