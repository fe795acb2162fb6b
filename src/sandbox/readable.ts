import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { packagePath } from '../paths.js';

/** All that a worker may read: the built code, the ink library, and each package depended on, wherever it was put. */
export function readablePaths(): string[] {
  const own = ['dist', 'package.json', 'stories/lanternfish.ink'].map((path) => packagePath(path));
  const paths = new Set(own);
  // Node must be able to look at this one, where it is a link.
  const modules = packagePath('node_modules');
  if (existsSync(modules)) paths.add(modules).add(realpathSync(modules));
  const packages = new Set([packagePath()]);
  for (const folder of packages) {
    for (const dependency of dependencyFolders(folder)) {
      const real = realpathSync(dependency);
      packages.add(real);
      paths.add(dependency).add(real);
    }
  }
  return [...paths].filter((path) => ![...paths].some((folder) => path.startsWith(folder + sep)));
}

function dependencyFolders(folder: string): string[] {
  const manifest = join(folder, 'package.json');
  const { dependencies = {} }: { dependencies?: object } = JSON.parse(readFileSync(manifest, 'utf8'));
  const searched = createRequire(manifest).resolve.paths('any-package') ?? [];
  return Object.keys(dependencies).flatMap(
    (name) => searched.map((place) => join(place, name)).find((path) => existsSync(join(path, 'package.json'))) ?? [],
  );
}
