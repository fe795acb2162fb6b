import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file runs from src/ under the tests and from dist/src/ once built.
const above = dirname(dirname(fileURLToPath(import.meta.url)));
const packageRoot = existsSync(join(above, 'package.json')) ? above : dirname(above);

/** A path inside the installed package, wherever the working folder is. */
export function packagePath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

export const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
