import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { type Finding, formatFinding, isError } from '../engine/ink/compile/findings.js';
import { checkStory } from '../engine/world/check/story.js';
import { allFiles, folderOnDisk } from '../library/source/folder.js';
import { readStoryPath } from '../library/source/read.js';
import { isFolder } from '../paths.js';
import { count } from '../text.js';
import { locateStory } from './stories.js';

/** `lanternfish check`. Returns the exit status. */
export async function checkCommand(story: string): Promise<number> {
  const path = await locateStory(story);
  const source = await readStoryPath(path);
  const folder = isFolder(path) ? path : dirname(path);
  const isZipped = !existsSync(join(folder, source.main)) || /\.zip$/i.test(path);
  const nearby = isZipped || source.format !== 'ink' ? [] : filesNear(folder);
  const { findings, summary } = await checkStory(source, { nearby });

  for (const finding of findings) {
    console.log(formatFinding(isZipped ? finding : { ...finding, file: shortest(join(folder, finding.file)) }));
  }
  const errors = findings.filter(isError).length;
  console.log([summary && `${summary}.`, tally(errors, findings)].filter(Boolean).join(' '));
  return errors > 0 ? 1 : 0;
}

/** They only serve suggestions, so a folder that is too large or unreadable has none. */
function filesNear(folder: string): string[] {
  try {
    return allFiles(folderOnDisk(folder), folder);
  } catch {
    return [];
  }
}

/** From the working folder, so that an editor can jump to it. */
function shortest(path: string): string {
  const near = relative('.', path);
  return isAbsolute(path) && near.startsWith('..') ? path : near;
}

function tally(errors: number, { length }: readonly Finding[]): string {
  if (length === 0) return 'No faults found.';
  return `${count(errors, 'error')}, ${count(length - errors, 'warning')}.`;
}
