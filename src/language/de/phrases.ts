import { type Commands, fillStars, type Noun, type Phrases, type ReplyParams, type Unfinished } from '../output.js';
import { wordSet } from '../patterns.js';
import { fold, joined } from '../words.js';
import { definite } from './declension.js';
import { adverbOf, contracted } from './spelling.js';
import { infinitiveOf, PARTICLES } from './verbs.js';

const DATIVE = wordSet('mit zu nach von aus bei');
const PREPOSITIONS = new Set([...DATIVE, ...wordSet('an auf in unter hinter über durch gegen um für')]);
/** With these, "an" and "in" say where, and not where to. */
const STAYING = wordSet('zieh dreh riech lausch horch reib rüttle leck kurble lies grab');
/** For these verbs, a last word such as "auf" is a preposition that wants its object. For others it is a particle. */
const PREPOSITIONAL = wordSet(`
  search look_under look_behind consult enter exit climb go_to talk ask wait sleep find knock smell jump swim dig blow`);
const REFLEXIVE = new Map(Object.entries({ mich: 'dich', sich: 'dich', uns: 'dich', euch: 'dich', mir: 'dir' }));

const quoted = (text: string) => `„${text}“`;

/** The case of what follows some words of a command. */
function caseAfter(words: readonly string[]): 'acc' | 'dat' {
  const [verb = '', last = ''] = [words[0], words.at(-1)].map((word) => fold(word ?? ''));
  return DATIVE.has(last) || last === '*' || (STAYING.has(verb) && PREPOSITIONS.has(last)) ? 'dat' : 'acc';
}

function questionWord({ verb, ask }: Unfinished, preposition: string | undefined): string {
  if (ask === 'ask_way' || verb === 'go_to' || verb.startsWith('put_')) return 'wohin';
  if (verb === 'give' || verb === 'show') return ask === 'ask_whom' ? 'wem' : 'was';
  if (ask === 'ask_whom') return preposition ? `${preposition} ${DATIVE.has(preposition) ? 'wem' : 'wen'}` : 'wen';
  if (preposition === 'bis') return 'bis wann';
  if (verb === 'follow') return 'wem';
  return preposition === 'in' ? 'wo hinein' : preposition ? adverbOf('wo', preposition) : 'was';
}

/** "Womit möchtest du die Tür aufschließen?": `list` is the question's first word, and `words` its end. */
function unfinished(command: Unfinished): ReplyParams {
  const { before, object, after, thing } = command;
  const named = thing && object.length > 0 ? [definite(thing, caseAfter(before))] : object;
  const [verb = '', ...rest] = [...before, ...named, ...after];
  const last = fold(rest.at(-1) ?? '');
  const wantsObject = object.length > 0 || PREPOSITIONAL.has(command.verb) || !PARTICLES.has(last);
  const isPreposition = !command.preposition && (PREPOSITIONS.has(last) || last === 'bis') && wantsObject;
  const preposition = isPreposition ? rest.pop() : command.preposition;
  const particle = PARTICLES.has(fold(rest.at(-1) ?? '')) ? rest.pop() : '';
  const words = [...rest.map((word) => REFLEXIVE.get(word) ?? word), particle + infinitiveOf(verb.toLowerCase())];
  return { list: questionWord(command, preposition), words: contracted(words).join(' ') };
}

const WITH_DU = new Map(Object.entries({ ist: 'bist', hat: 'hast', kann: 'kannst', will: 'willst', wird: 'wirst' }));

/** `[ist/sind]` agrees in number, and `[ihn/sie/es/sie]` is masculine, feminine, neuter or plural. */
function agreeing(name: string, noun: Noun | undefined, isPlural: boolean): string | undefined {
  const forms = name.split('/');
  const [first = ''] = forms;
  if (forms.length === 4)
    return forms[isPlural ? 3 : { masculine: 0, feminine: 1, neuter: 2 }[noun?.gender ?? 'masculine']];
  if (forms.length !== 2) return undefined;
  return noun?.kind === 'player'
    ? (WITH_DU.get(first) ?? first.replace(/(?<![sßz])t$/, 'st'))
    : forms[Number(isPlural)];
}

export const PHRASES: Phrases = {
  list: (items, joiner) => joined(items, joiner === 'and' ? 'und' : 'oder'),
  quoted,
  holding: (thing, contents) => `${thing} (mit ${contents('dat')})`,
  lit: (thing) => `${thing} (leuchtet)`,
  another: 'etwas anderes',
  push: 'schieben',
  pull: 'ziehen',
  partsOfDay: { morning: 'Morgen', afternoon: 'Nachmittag', evening: 'Abend', night: 'Nacht' },
  specialWay: (words) => `mit ${quoted(words)}`,
  unfinished,
  agreeing,
};

const COMMON = {
  examine: 'untersuche *',
  take: 'nimm *',
  drop: 'leg * ab',
  open: 'öffne *',
  talk: 'sprich mit *',
  ask: 'frag * nach *',
  switchOn: 'mach * an',
};

export const COMMANDS: Commands = {
  ...COMMON,
  look: 'umsehen',
  inventory: 'Inventar',
  wait: 'warten',
  hint: 'Hinweis',
  takeAll: 'nimm alles',
  again: 'nochmal',
  // A room's name has no known gender, and may be "Vor der Mühle".
  goTo: `geh zu ${quoted('*')}`,
  offered: [
    ...Object.values(COMMON),
    'lies *',
    'leg * in *',
    'leg * auf *',
    'gib * *',
    'schieb *',
    'zieh an *',
    'durchsuche *',
    'schließ * mit * auf',
    'betritt *',
    'zieh * an',
    'schließ *',
    'dreh *',
    'klettere auf *',
    'greif * an',
    'zeig * *',
    'iss *',
    'benutze *',
    'drück *',
    'schau unter *',
    'wirf * auf *',
    'mach * aus',
    'zieh * aus',
    'trink *',
    'binde * an *',
    'berühre *',
  ],
  fill(pattern, ...things) {
    const words = pattern.split(' ');
    const cases = words.flatMap((word, at) => (word.includes('*') ? caseAfter(words.slice(0, at)) : []));
    const names = things.map(({ name, forms }, slot) => forms?.[cases[slot] ?? 'acc'] ?? name);
    return contracted(fillStars(pattern, names).split(' ')).join(' ');
  },
};
