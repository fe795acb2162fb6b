// What a story does with the answers of our functions, as far as its compiled ink shows at a glance.
import { z } from 'zod';
import { containersIn } from '../../ink/compile/json.js';

export interface Call {
  name: string;
  /** Its last argument, if that is written in quotes. */
  argument?: string;
  isPrinted: boolean;
  /** The strings that its answer is compared with. */
  comparedWith: string[];
}

const External = z.object({ 'x()': z.string() });

/** The string whose three instructions start here. */
function stringAt(code: readonly unknown[], at: number): string | undefined {
  const text = code[at + 1];
  return code[at] === 'str' && code[at + 2] === '/str' && typeof text === 'string' ? text.slice(1) : undefined;
}

const compares = (item: unknown) => item === '==' || item === '!=';

function comparisons(code: readonly unknown[], at: number, argumentsStart: number): string[] {
  if (compares(code[at + 1])) return [stringAt(code, argumentsStart - 3) ?? []].flat();
  if (compares(code[at + 4])) return [stringAt(code, at + 1) ?? []].flat();
  const cases: string[] = [];
  // Each case of a switch is a container that starts by copying the answer.
  for (let next = at + 2; code[at + 1] === '/ev' && Array.isArray(code[next]); next++) {
    const branch = code[next];
    if (Array.isArray(branch) && branch[0] === 'du') cases.push(stringAt(branch, 2) ?? '');
  }
  return cases;
}

export function callsIn(passage: unknown[]): Call[] {
  return [...containersIn(passage)].flatMap((code) =>
    code.flatMap((item, at) => {
      const name = typeof item === 'object' && item && 'x()' in item && External.safeParse(item).data?.['x()'];
      if (!name) return [];
      const argument = 'exArgs' in item ? stringAt(code, at - 3) : undefined;
      const comparedWith = comparisons(code, at, argument === undefined ? at : at - 3);
      return { name, argument, isPrinted: code[at + 1] === 'out', comparedWith };
    }),
  );
}
