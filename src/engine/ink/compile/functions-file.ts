// The functions of lanternfish.ink that are declared only in a story that calls them. Ink has one namespace, so each would
// otherwise clash with a story's own knot or variable, and would renumber the knots, by which stored games record what was seen.
import type { Finding } from './findings.js';
import { functionsFile } from './includes.js';

const ON_DEMAND = ['verb', 'noun', 'second_noun', 'actor', 'typed', 'typed_number', 'said', 'room_of', 'how_many'];

/** Those that the compiler could not find. */
export function onDemandIn(findings: readonly Finding[]): string[] {
  const missing = findings.map(({ message }) => /^Function call target not found: '-> (\w+)'/.exec(message)?.[1]);
  return ON_DEMAND.filter((name) => missing.includes(name));
}

/** The functions file with only the `wanted` ones among them. A copy that the author has changed is left alone. */
export function withOnDemand(text: string, wanted: readonly string[]): string {
  if (text !== functionsFile()) return text;
  const unwanted = ON_DEMAND.filter((name) => !wanted.includes(name)).join('|');
  const declaration = new RegExp(
    String.raw`^(?:EXTERNAL (?:${unwanted})\(.*|=== function (?:${unwanted})\(.*\r?\n.*)`,
    'gm',
  );
  return text.replace(declaration, (lines) => lines.replace(/[^\n]+/g, ''));
}
