// Reads every binary story file under the paths given: none may be refused, and none accepted when cut short.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasStoryName } from '../../src/library/source/identify.js';
import { readStoryBytes } from '../../src/library/source/read.js';
import { messageOf } from '../../src/refusal.js';
import type { Figure } from '../bench/figures.js';

function refusalOf(name: string, bytes: Uint8Array) {
  try {
    readStoryBytes(name, bytes);
    return '';
  } catch (error) {
    return messageOf(error);
  }
}

export default function score(paths: string[]): Figure[] {
  const files = paths
    .flatMap((path) =>
      statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((file) => join(path, file)) : [path],
    )
    .filter((file) => hasStoryName(file) && !file.endsWith('.json'));
  if (files.length === 0) return [];
  const refusals = files.map((file) => refusalOf(file, readFileSync(file))).filter(Boolean);
  for (const refusal of refusals) console.log(refusal);
  const cut = files.filter((file) =>
    refusalOf(file, readFileSync(file).subarray(0, statSync(file).size / 3)).includes('truncated'),
  );
  return [
    { name: `Story files accepted, of ${files.length}`, value: files.length - refusals.length, atLeast: files.length },
    { name: 'Refused as truncated when cut to a third', value: cut.length, atLeast: files.length },
  ];
}
