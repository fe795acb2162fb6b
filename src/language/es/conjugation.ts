// From a verb as it is typed to its infinitive. Rules undo the endings, so a story's own verbs need no table.
import { wordSet } from '../patterns.js';
import { NUMBERS } from './numbers.js';

const IRREGULAR_FORMS = {
  ir: 've vaya vayan id voy vamos vayamos',
  ver: 'vea vean veo veamos',
  dar: 'da de den dad doy demos damos',
  decir: 'di diga digan digo digamos',
  hacer: 'haz has haga hagan hago hagamos',
  oir: 'oye oiga oigan oigo oigamos',
  oler: 'huele huela huelan huelo',
};

const IRREGULAR = new Map(
  Object.entries(IRREGULAR_FORMS).flatMap(([verb, forms]) => forms.split(' ').map((form) => [form, verb])),
);

/** "Pon", "sal", "ten" and "ven", and their compounds, have no ending. */
const BARE_STEM = /(?:pon|sal|ten|ven)$/;

/** The imperatives of tú, vos, usted, vosotros and ustedes, and the present of yo, tú and nosotros. */
const ENDINGS = ['a', 'e', 'i', 'o', 'ad', 'ed', 'id', 'an', 'en', 'as', 'es', 'amos', 'emos', 'imos'];

/** What keeps a stem's sound before another vowel, and the g of "ponga" and "traiga", each undone. */
const RESPELLINGS: [RegExp, string][] = [
  [/qu$/, 'c'],
  [/gu$/, 'g'],
  [/g$/, 'gu'],
  [/j$/, 'g'],
  [/c$/, 'z'],
  [/zc?$/, 'c'],
  [/(?<=u)y$/, ''],
  [/(?<=[nl])g$|(?<=a)ig$/, ''],
];

/** A stressed vowel undone, and the infinitives that change so: cierra, mueve, juega, pide. */
const VOWEL_CHANGES: [RegExp, string, string[]][] = [
  [/ie(?=[^aeio]+$)/, 'e', ['ar', 'er', 'ir']],
  [/ue(?=[^aeio]+$)/, 'o', ['ar', 'er', 'ir']],
  [/ue(?=g)/, 'u', ['ar']],
  [/i(?=[^aeio]+$)/, 'e', ['ir']],
  [/u(?=rm)/, 'o', ['ir']],
];

/** Everyday words that the rules would take for verbs. */
const NO_VERBS = wordSet('como sala salas vela velas velo');

function infinitivesOf(form: string): string[] {
  const irregular = IRREGULAR.get(form);
  if (irregular) return [irregular];
  if (/[aei]r$/.test(form)) return [form];
  const stems = ENDINGS.filter((ending) => form.endsWith(ending)).map((ending) => form.slice(0, -ending.length));
  const spellings = [...(BARE_STEM.test(form) ? [form] : []), ...stems.filter(({ length }) => length > 1)].flatMap(
    (stem) => [stem, ...RESPELLINGS.flatMap(([from, to]) => (from.test(stem) ? stem.replace(from, to) : []))],
  );
  return [
    ...spellings.flatMap((stem) => ['ar', 'er', 'ir'].map((ending) => stem + ending)),
    ...spellings.flatMap((stem) =>
      VOWEL_CHANGES.flatMap(([from, to, endings]) =>
        from.test(stem) ? endings.map((ending) => stem.replace(from, to) + ending) : [],
      ),
    ),
  ];
}

export interface Verb {
  /** With "se", if the grammar has it so and a pronoun asked for it. */
  infinitive: string;
  /** Me, te, se, nos, os, le or les, unless the infinitive has taken it. */
  indirect?: string;
  /** Lo, la, los or las. */
  direct?: string;
}

export const INDIRECT = ['me', 'te', 'se', 'nos', 'os', 'le', 'les'];
export const DIRECT = ['lo', 'la', 'los', 'las'];

type IsVerb = (word: string) => boolean;

/** A form with the pronouns that stand before or after it. */
export function withPronouns(form: string, indirect: string, direct: string, isVerb: IsVerb): Verb | undefined {
  const isReflexive = indirect !== '' && !indirect.startsWith('le');
  for (const infinitive of infinitivesOf(form)) {
    if (isReflexive && isVerb(`${infinitive}se`)) return { infinitive: `${infinitive}se`, direct: direct || undefined };
    if (isVerb(infinitive)) return { infinitive, indirect: indirect || undefined, direct: direct || undefined };
  }
  return undefined;
}

/** Reads "abre", "abrí", "ábralo" or "dáselas". The fewer pronouns a reading needs, the likelier it is. */
export function readVerb(word: string, isVerb: IsVerb): Verb | undefined {
  if (isVerb(word)) return { infinitive: word };
  if (NO_VERBS.has(word) || NUMBERS.has(word)) return undefined;
  for (const indirect of ['', ...INDIRECT]) {
    for (const direct of ['', ...DIRECT]) {
      const attached = indirect + direct;
      if (!word.endsWith(attached)) continue;
      // "Vamos" loses its s before "nos" and "se".
      const form = word
        .slice(0, word.length - attached.length)
        .replace(/mo$/, /^(?:nos|se)/.test(attached) ? 'mos' : 'mo');
      const verb = withPronouns(form, indirect, direct, isVerb);
      if (verb) return verb;
    }
  }
  return undefined;
}
