import { posix } from 'node:path';
import { readBlorb } from './blorb.js';
import type { Story } from './story.js';

/** A path as authors on any system mean it: either slash, any letter case, accents composed or not. */
export function foldPath(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).normalize('NFC').toLowerCase();
}

/** The bytes of the picture that a tag, a turn or `info.cover` names. */
export function storyPicture(story: Story, name: string): Uint8Array | undefined {
  if (story.format !== 'ink') return readBlorb(story.program)?.pictures.get(name);
  return story.pictures.get(name) ?? [...story.pictures].find(([path]) => foldPath(path) === foldPath(name))?.[1];
}
