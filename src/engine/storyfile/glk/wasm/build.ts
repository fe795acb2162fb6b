import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** One of emglken's compiled interpreters. */
export interface Build {
  module: WebAssembly.Module;
  /** Of the WebAssembly. A memory snapshot means nothing to any other build. */
  hash: string;
  /** The real names of the imports, by their minified ones. */
  imports: Map<string, string>;
  /** The minified names of the exports, by their real ones. */
  exports: Map<string, string>;
}

const builds = new Map<string, Build>();

/** Reads and compiles an interpreter the first time that a story needs it. */
export function loadBuild(name: string): Build {
  const build = builds.get(name) ?? readBuild(name);
  builds.set(name, build);
  return build;
}

/**
 * emglken's own loader hides the memory, runs on promises and touches `process`, so it is never run. It is read only for
 * the names that the linker minified.
 */
function readBuild(name: string): Build {
  const read = (file: string) => readFileSync(createRequire(import.meta.url).resolve(`emglken/build/${file}`));
  const wasm = read(`${name}.wasm`);
  const loader = read(`${name}.js`).toString();
  const pairs = (pattern: RegExp) =>
    new Map([...loader.matchAll(pattern)].map(([, key = '', value = '']) => [key, value]));

  const exports = pairs(/^ {2}_*(\w+) = .*wasmExports\["(.+)"\];$/gm);
  exports.set('constructors', /^ {2}wasmExports\["(.+)"\]\(\);$/m.exec(loader)?.[1] ?? '');
  return {
    module: new WebAssembly.Module(wasm),
    hash: createHash('sha256').update(wasm).digest('hex'),
    imports: pairs(/@export \*\/ (\S+): _*(\w+)/g),
    exports,
  };
}
