import type { Language } from '../../../language/language.js';
import { digitsIn, phraseOf } from '../../../language/phrases.js';
import type { Play } from '../play.js';
import type { Thing } from '../state/model.js';
import { isLit } from '../state/scope.js';
import { descriptionWords } from '../state/state.js';
import { isAmongAll, isLikely, suitsAsSecond } from './preferences.js';
import { type Ambiguity, type Failure, failure, type Range, referenceTo } from './reading.js';

const FROM_HAND = ['drop', 'give', 'put_in', 'put_on'];

/** What a noun phrase is wanted for. */
export interface Role {
  verb: string;
  isSecond?: boolean;
  isPerson?: boolean;
  /** The holder that the command names, as in "take all from the box". */
  within?: Thing;
}

export interface Found {
  kind: 'found';
  things: Thing[];
  isList: boolean;
}

const found = (things: Thing[], isList = things.length > 1): Found => ({ kind: 'found', things, isList });

/** Those that pass, unless none do. */
function narrowed(things: Thing[], test: (thing: Thing) => boolean): Thing[] {
  const passing = things.filter(test);
  return passing.length > 0 ? passing : things;
}

/** Whether a word is among these, in any of its forms. */
const isAmong = ({ nouns }: Language, own: ReadonlySet<string>, word: string) =>
  own.has(word) || nouns.otherForms(word).some((other) => own.has(other));

export function answersTo(language: Language, thing: Thing, words: readonly string[]): boolean {
  const knows = (word: string) => isAmong(language, thing.words, word);
  return words.some(knows) && words.every((word) => language.words.fillers.has(word) || knows(word));
}

/** Finds what the noun phrases of one command refer to. */
export class Nouns {
  private readonly language: Language;

  constructor(
    private readonly play: Play,
    private readonly scope: readonly Thing[],
    private readonly words: readonly string[],
    /** Who has been told to act, if not the player. */
    private readonly actor?: Thing,
  ) {
    this.language = play.language;
  }

  read(range: Range, role: Role): Found | Ambiguity | Failure {
    const [from, to] = range;
    const whole = this.counted(range, role) ?? this.single(range, role);
    if (whole.kind !== 'failure') return whole;
    const little = this.language.words;
    const except = this.indexOf(little.except, range);
    if (except > from && except < to - 1) return this.without([from, except], [except + 1, to], role);
    const and = this.indexOf(new Set([...little.and, ',']), range);
    if (and === from) return to - from > 1 ? this.read([from + 1, to], role) : whole;
    if (and > from) return this.together([from, and], [and + 1, to], role);
    const within = this.indexOf(little.within, range);
    if (within > from && within < to - 1) return this.inside([from, within], [within + 1, to], role) ?? whole;
    const first = this.words[from] ?? '';
    return little.all.has(first) || little.each.has(first) ? this.all([from + 1, to], role) : whole;
  }

  /** Reads "two gold coins". Undefined if the words start with no number, or with one that is part of a name. */
  private counted([from, to]: Range, role: Role): Found | Ambiguity | Failure | undefined {
    const { language, words, scope } = this;
    const start =
      from + Number(language.words.articles.has(words[from] ?? '') && !language.words.numbers.has(words[from] ?? ''));
    const numberUpTo = (end: number) => (end < to ? digitsIn(language, words.slice(start, end)) : undefined);
    const end = [start + 2, start + 1].find((at) => words[start] !== ',' && numberUpTo(at));
    if (!end || scope.some((thing) => thing.words.has(words[start] ?? ''))) return undefined;
    const count = Number(numberUpTo(end));
    const named = this.single([end, to], role);
    if (named.kind !== 'found' || count === 0) return named.kind === 'which' ? named : undefined;
    const isAlike = ({ phrase }: Thing) => phrase === named.things[0]?.phrase;
    const alike = scope.filter(isAlike);
    const likely = named.isList ? named.things : this.handiestFirst(this.likeliest(alike, [], role), role);
    // What is to be handed over or put away is picked up first if need be.
    const spare =
      FROM_HAND.includes(role.verb) && role.verb !== 'drop' ? alike.filter((thing) => !this.isOwned(thing)) : [];
    const pool = [...new Set([...likely, ...this.handiestFirst(spare, role)])];
    return pool.length < count
      ? failure('too_few')
      : found(count === 1 ? named.things.slice(0, 1) : pool.slice(0, count));
  }

  private isOwned(thing: Thing): boolean {
    return this.play.world.holdersOf(thing).some((holder) => holder.kind === 'person' && holder !== this.actor);
  }

  /** Among several alike, what someone else has comes last, and what is to be put away is not taken out of a bag. */
  private handiestFirst(things: Thing[], { verb }: Role): Thing[] {
    const { world } = this.play;
    if (things.some(({ phrase }) => phrase !== things[0]?.phrase)) return things;
    const isHandy = (thing: Thing) =>
      verb.startsWith('put_') || verb === 'take'
        ? (world.holderOf(thing) ?? world.player) === world.player
        : world.carries(thing);
    const rank = (thing: Thing) => (this.isOwned(thing) ? 2 : Number(!isHandy(thing)));
    return things.toSorted((a, b) => rank(a) - rank(b));
  }

  /** Whether a thing is in the right hands for an order. Undefined if it is no order, or hands do not matter. */
  private suitsActor({ verb, isSecond }: Role, thing: Thing): boolean | undefined {
    const { world } = this.play;
    if (!this.actor || isSecond) return undefined;
    const isHeld = world.holderOf(thing) === this.actor;
    return FROM_HAND.includes(verb) ? isHeld && world.isPortable(thing) : undefined;
  }

  private indexOf(wanted: ReadonlySet<string>, [from, to]: Range): number {
    return this.words.findIndex((word, index) => index >= from && index < to && wanted.has(word));
  }

  private together(first: Range, second: Range, role: Role): Found | Ambiguity | Failure {
    const some = this.read(first, role);
    if (some.kind !== 'found' || second[0] === second[1]) return some;
    const more = this.read(second, role);
    return more.kind === 'found' ? found([...new Set([...some.things, ...more.things])]) : more;
  }

  private without(kept: Range, excepted: Range, role: Role): Found | Ambiguity | Failure {
    const [some, others] = [this.read(kept, role), this.read(excepted, role)];
    if (some.kind !== 'found') return some;
    if (others.kind === 'failure') return others;
    const dropped = others.kind === 'found' ? others.things : others.among;
    return this.nonEmpty(some.things.filter((thing) => !dropped.includes(thing)));
  }

  private inside(what: Range, where: Range, role: Role): Found | Ambiguity | Failure | undefined {
    const holder = this.single(where, { verb: 'search' });
    const [within] = holder.kind === 'found' ? holder.things : [];
    const inner = within && this.read(what, { ...role, within });
    const isThere = (thing: Thing) => within && this.play.world.holdersOf(thing).includes(within);
    return inner?.kind === 'found' && !inner.things.every(isThere) ? undefined : inner;
  }

  private all(range: Range, { verb, within }: Role): Found | Failure {
    const { world } = this.play;
    const words = this.words.slice(...range).filter((word) => !this.language.words.fillers.has(word));
    const named = this.scope.filter((thing) => words.length === 0 || answersTo(this.language, thing, words));
    if (named.length === 0) return this.notFound(range);
    const isInside = (thing: Thing) => world.holderOf(thing) === within && world.isPortable(thing);
    return this.nonEmpty(
      named.filter((thing) =>
        within ? isInside(thing) : (this.suitsActor({ verb }, thing) ?? isAmongAll(world, verb, thing)),
      ),
    );
  }

  private nonEmpty(things: Thing[]): Found | Failure {
    return things.length > 0 ? found(things, true) : failure('nothing_for_all', { quote: [0, 1] });
  }

  private single(range: Range, role: Role): Found | Ambiguity | Failure {
    const words = this.words.slice(...range);
    const [first = ''] = words;
    const pronoun = words.length === 1 ? this.language.pronouns.words.get(first) : undefined;
    if (pronoun) return this.pronoun(pronoun, range, role);
    const matches = this.scope.filter(
      (thing) => (words.length === 1 && first === referenceTo(thing)) || answersTo(this.language, thing, words),
    );
    if (matches.length === 0) return this.notFound(range);
    const last = words.at(-1) ?? '';
    const best = this.handiestFirst(this.likeliest(matches, words, role), role);
    const looksPlural = this.language.nouns.isPlural(words);
    const isPlural =
      best.every((thing) => this.language.nouns.isPluralOf?.(words, thing)) ||
      best.every(
        ({ words: own, plural }) => words.some((word) => plural?.words.has(word)) || (looksPlural && !own.has(last)),
      );
    if (best.length === 1 || isPlural) return found(best);
    // Things of one name cannot be told apart, so any will do.
    const among = [...new Map(best.toReversed().map((thing) => [thing.phrase, thing])).values()].reverse();
    return among.length === 1 ? found(among) : { kind: 'which', range, among };
  }

  private likeliest(matches: Thing[], words: readonly string[], role: Role): Thing[] {
    const { world } = this.play;
    const last = words.at(-1) ?? '';
    const tests: ((thing: Thing) => boolean)[] = [
      (thing) => role.within !== undefined && world.holdersOf(thing).includes(role.within),
      (thing) => role.isPerson === true && thing.kind === 'person',
      ({ heads }) => isAmong(this.language, heads, last),
      (thing) => this.suitsActor(role, thing) ?? isLikely(world, role.verb, role.isSecond ?? false, thing),
      (thing) => thing.words.has(last),
      ({ phrase }) => phrase === phraseOf(this.language, words),
      ({ serial }) => serial !== undefined,
    ];
    return tests.reduce(narrowed, matches);
  }

  private pronoun(pronoun: string, range: Range, role: Role): Found | Ambiguity | Failure {
    const { state, world } = this.play;
    const { fallbacks, fits, vague } = this.language.pronouns;
    const ids = state.pronouns[pronoun] ?? state.pronouns[fallbacks?.get(pronoun) ?? pronoun] ?? [];
    const meant = ids.flatMap((id) => world.thing(id) ?? []);
    const here = meant.filter((thing) => this.scope.includes(thing));
    const suited = pronoun === vague && role.isSecond ? this.suitedTo(role.verb, ids) : undefined;
    const among = this.scope.filter((thing) => thing.kind === 'person' && fits(thing, pronoun));
    // Where things have genders, the last "her" may be a lamp, and nobody talks to that.
    const isMistaken = role.isPerson && among.length > 0 && here.every(({ gender, keywords }) => gender && !keywords);
    if (suited || (here.length > 0 && !isMistaken)) return found(suited ? [suited] : here);
    if (among.length > 0) return among.length === 1 ? found(among) : { kind: 'which', range, among };
    const [thing] = meant;
    return thing
      ? failure('not_here', { params: { thing } })
      : failure('pronoun_unset', { quote: range, unknownWordAt: range[0] });
  }

  /** Of the things that suit the verb, the one named last, or else the only one. */
  private suitedTo(verb: string, latest: readonly string[]): Thing | undefined {
    const { state, world } = this.play;
    const suited = this.scope.filter((thing) => suitsAsSecond(world, verb, thing));
    const ids = [latest, ...Object.values(state.pronouns)].flat();
    const [named] = ids.flatMap((id) => suited.filter((thing) => thing.id === id));
    return named ?? (suited.length === 1 ? suited[0] : undefined);
  }

  /** A word for something unseen fails just as nonsense does, so that guessing names reveals nothing. */
  private notFound(range: Range): Failure {
    const { world, model, state } = this.play;
    const [from, to] = range;
    const words = this.words.slice(from, to);
    const isUnknown = (word: string) =>
      !this.language.words.fillers.has(word) && !this.scope.some((thing) => isAmong(this.language, thing.words, word));
    const unknownWordAt = from + Math.max(0, words.findIndex(isUnknown));
    const firstNonFiller = words.findIndex((word) => !this.language.words.fillers.has(word));
    const quote: Range = [from + Math.max(0, firstNonFiller), to];
    if (!isLit(world)) return failure('not_seen_dark', { quote, unknownWordAt });
    const mentioned = new Set(descriptionWords(state));
    const isMentioned = (word: string) => isAmong(this.language, mentioned, word);
    const said = words.filter((word) => !this.language.words.fillers.has(word));
    if (said.length > 0 && said.every(isMentioned)) return failure('only_scenery', { unknownWordAt });
    const seen = said.flatMap((word) => model.nouns.get(word) ?? []).filter((thing) => world.is(thing, 'seen'));
    const [thing, ...others] = new Set(seen.filter((known) => answersTo(this.language, known, words)));
    if (thing && others.length === 0) return failure('not_here', { params: { thing }, unknownWordAt });
    const understood = this.words.slice(from, unknownWordAt);
    const isNamed = this.scope.some(
      (near) => near.heads.has(understood.at(-1) ?? '') && answersTo(this.language, near, understood),
    );
    return isNamed
      ? failure('partly_understood', { quote: [0, unknownWordAt], unknownWordAt })
      : failure('not_seen', { quote, unknownWordAt });
  }
}
