// From the form of a verb that was typed to the one that the grammar has, and on to its infinitive.
import { wordSet } from '../patterns.js';
import { fold } from '../words.js';

/** The imperatives that change their vowel, by the stem of the infinitive. A prefix may come before either. */
const STRONG = Object.entries({
  nehm: 'nimm',
  geb: 'gib',
  seh: 'sieh',
  les: 'lies',
  fress: 'friss',
  ess: 'iss',
  sprech: 'sprich',
  brech: 'brich',
  werf: 'wirf',
  werb: 'wirb',
  helf: 'hilf',
  tret: 'tritt',
  stehl: 'stiehl',
  fehl: 'fiehl',
  stech: 'stich',
  schmelz: 'schmilz',
});

export const PARTICLES = wordSet(`
  ab an auf aus ein um zu mit nach vor weg hin her los fest hoch durch zurück weiter nieder über kaputt sauber zusammen
  hinein herein rein hinaus heraus raus hinauf herauf rauf hinunter herunter runter hinab herab herum umher beiseite`);

type IsVerb = (word: string) => boolean;

/** The grammar's word for "nehme", "nehmen", "öffnet", "klingel" and their like. */
export function verbFor(word: string, isVerb: IsVerb): string | undefined {
  if (isVerb(word)) return word;
  const stems = [word, word.replace(/e$/, ''), word.replace(/e?[nt]$/, ''), word.replace(/([^aeiou])le$/, '$1el')];
  const forms = [...new Set(stems)].flatMap((stem) => [
    stem,
    `${stem}e`,
    stem.replace(/el$/, 'le'),
    `${stem}en`,
    `${stem}n`,
    ...STRONG.flatMap(([weak, strong]) => (stem.endsWith(weak) ? stem.slice(0, -weak.length) + strong : [])),
  ]);
  // The grammar's one-letter words, and its words such as "was" and "ja", have no other forms.
  return forms.find((form) => (form.length > 2 || form === 'tu') && !UNINFLECTED.has(form) && isVerb(form));
}

const UNINFLECTED = wordSet(
  'was wer wie auf ade inv nein lage wege zeit punkte hilfe themen besitz umgebung wiedersehen richtungen befehle hinweise ausgänge',
);

/** "Aufmachen" and "aufzumachen" are "mach" and "auf". */
export function separated(word: string, isVerb: IsVerb): [verb: string, particle?: string] | undefined {
  const whole = verbFor(word, isVerb);
  if (whole) return [whole];
  for (const particle of PARTICLES) {
    const rest = word.startsWith(particle) ? word.slice(particle.length) : '';
    const verb = rest && (verbFor(rest, isVerb) ?? verbFor(rest.replace(/^zu/, ''), isVerb));
    if (verb) return [verb, particle];
  }
  return undefined;
}

const SHORT_FORMS = new Map(
  Object.entries({ u: 'untersuchen', x: 'untersuchen', b: 'betrachten', z: 'warten', tu: 'tun' }),
);

/** `verb` is as the grammar writes it. */
export function infinitiveOf(verb: string): string {
  const [weak, strong] =
    STRONG.find(([, imperative]) => fold(verb) === imperative || isPrefixed(verb, imperative)) ?? [];
  if (weak && strong) return `${verb.slice(0, -strong.length)}${weak}en`;
  if (/(?:en|[^aeiou]e[lr]n)$/.test(verb)) return verb;
  const stem = verb.replace(/([^aeiouäöühl])le$/, '$1el').replace(/e$/, '');
  return SHORT_FORMS.get(verb) ?? (/(?:[^aeiou]|[ae]u)e[lr]$/.test(stem) ? `${stem}n` : `${stem}en`);
}

const isPrefixed = (verb: string, imperative: string) =>
  new RegExp(`^(?:be|er|ver|zer|ent|über)${imperative}$`).test(verb);
