import type { Thing } from '../state/model.js';
import type { Pronoun } from '../state/state.js';

/** The flag that gives a thing each pronoun. Of several, the first here wins. */
const FLAG_BY_PRONOUN = new Map<Pronoun, string>([
  ['them', 'plural'],
  ['her', 'female'],
  ['him', 'male'],
]);

export const PRONOUNS: ReadonlyMap<string, Pronoun> = new Map([
  ...(['it', 'him', 'her', 'them'] as const).map((word): [string, Pronoun] => [word, word]),
  ['that', 'it'],
  ['those', 'them'],
]);

export function isFlaggedAs({ flags }: Thing, pronoun: Pronoun): boolean {
  const flag = FLAG_BY_PRONOUN.get(pronoun);
  return flag !== undefined && flags.has(flag);
}

/** The pronouns that refer to a thing once a command has named it. */
export function pronounsFor(thing: Thing): Pronoun[] {
  const personal = [...FLAG_BY_PRONOUN.keys()];
  const own = personal.find((pronoun) => isFlaggedAs(thing, pronoun));
  if (own) return [own];
  return thing.kind === 'person' ? personal : ['it'];
}
