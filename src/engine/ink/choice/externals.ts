import { containersIn } from '../compile/json.js';

/**
 * The EXTERNAL functions that have no ink fallback, which belong to the game that the story was written for. Each comes
 * with the answer that lets the story go on: 0 if ink computes with it anywhere, and otherwise nothing to print.
 */
export function unboundExternals(root: unknown[]): Map<string, 0 | undefined> {
  const knots = root.at(-1);
  const answers = new Map<string, 0 | undefined>();
  for (const container of containersIn(root)) {
    container.forEach((item, index) => {
      const name = typeof item === 'object' && item && 'x()' in item ? String(item['x()']) : undefined;
      if (name === undefined || (typeof knots === 'object' && knots && Object.hasOwn(knots, name))) return;
      const isComputedWith = container[index + 1] !== 'pop' && container[index + 1] !== 'out';
      answers.set(name, isComputedWith ? 0 : answers.get(name));
    });
  }
  return answers;
}
