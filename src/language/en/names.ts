// Other ways to name what a command is about: by pronoun, by description, by a synonym, or in fewer words.

import type { Rewriting, Seen } from '../language.js';
import { anyOf, whole, wordSet } from '../patterns.js';
import { wordsOf } from '../words.js';
import { singularsOrPlurals } from './nouns.js';
import { nearForms, SYNONYMS, synonymsOf, withoutPetName } from './synonyms.js';
import { COMPASS_WORD, COSTLY, DETERMINERS, FUNCTION_WORDS, PREPOSITIONS, stemsOf } from './vocabulary.js';

const PEOPLE: [words: string, plain: string[]][] = [
  [
    'guy|dude|man|bloke|fella|fellow|chap|gentleman|gent|mister|sir|grandpa|geezer|brute|rascal|villain',
    ['man', 'him'],
  ],
  ['lady|woman|gal|madam|maam|miss|granny|grandma', ['woman', 'her']],
  ['kid|kiddo|child|youngster|boy|lad|girl|lass|urchin|teen', ['child', 'boy', 'girl']],
  ['doc|medic', ['doctor', 'dr']],
  ['cop|copper|policeman|officer|guard|official', ['officer', 'guard']],
  [
    'person|human|stranger|npc|character|someone|somebody|whoever|vendor|seller|shopkeeper|owner|chef|cook|bartender|clerk|companion|friend|buddy|barman|barmaid|barkeep|innkeeper|merchant|local|villager',
    [],
  ],
];
const ROLE = new RegExp(
  `\\b${anyOf(`
    man|woman|lady|boy|girl|attendant|librarian|clerk|guard|receptionist|bartender|barman|waiter|waitress|butler|maid|driver|shopkeeper
    cashier|officer|policeman|sergeant|captain|doctor|nurse|priest|teacher|professor|secretary|janitor|merchant|farmer|sailor|soldier`)}$`,
  'i',
);
/** Whether a thing's name shows that it is a person. */
export const namesPerson = (name: string) => ROLE.test(name);
const PERSON_WORD = whole(PEOPLE.map(([words]) => words).join('|'));
export const isPersonWord = (word: string) => PERSON_WORD.test(word);

const FOOD = new RegExp(
  `\\b${anyOf('food|fish|sardine|tuna|herring|kipper|meat|steak|sausage|ham|bone|bread|bun|biscuit|cake|pie|sandwich|cheese|apple|banana|carrot|nut|seed|corn|milk|lunch|treat|berry|berrie')}s?\\b`,
);
const ANIMAL = whole(
  'cat|kitten|dog|puppy|pig|horse|pony|donkey|goat|cow|sheep|bird|parrot|rabbit|monkey|bear|fox|mouse|rat',
);
const LOCKABLE = /\b(?:door|gate|grate|grating|hatch|trapdoor|padlock|lock|chest|safe|locker)$/;
const IT = /^(?:it|them|they|there|one|some|(?:that|this|those|these)(?: one| thing)?|the thing|one of them)$/;
const SOCIAL = /^(?:talk|greet|ask|tell|give|show|thank|follow|chase|go|attack|hit|kill|kiss|hug)$/;
/** In words. More than this is a sentence that happens to end in a name. */
const LONGEST_NAME = 4;
const HOOK = /\b(?:hook|bracket|peg|nail|rack)\b/;
/** These tell one thing from another, so a name is not the same without them. */
export const TELLING = wordSet(
  'red green blue yellow black white grey gray brown gold golden silver other second third left right',
);
const VAGUE = wordSet('thing thingy things stuff one ones place area room');
/** Verbs that do no harm if they meet a slightly different thing. */
const HARMLESS = /^(?:examine|read|look|search|talk|greet|go|enter|smell|listen|find|pet|touch)\b/;
/** "A piece of the cake" is the cake, and "a picture of the cake" is not. */
const SOME_OF =
  /\b(?:one|all|both|rest|piece|sheet|scrap|lump|chunk|hunk|block|bar|stick|heap|bundle|roll|bit|pair|set|bunch|pile|stack|coil|length|slice|loaf|handful|couple|few) of\b|^of /;
/** With these, the words after a thing only say where it is. With others they may say where it is to go. */
const FINDS_IN_PLACE =
  /^(?!\w+ (?:all|everything)\b)(?:take|get|grab|open|close|lock|fill|unlock|wear|eat|drink|turn o|light|ring|(?:pull|drag)(?!.* (?:to|over)\b)|(?:push|press)(?=.* (?:button|switch))|drop(?=.* (?:for|that|which|floor|ground)\b))/;
/** After these, a last word that the story has never heard of is likelier a nickname than another thing. */
const WORKS_IN_PLACE = /^(?:pull|push|press|open|close|turn|ring|knock|climb|wear|unlock|light|move)\b/;
/** To open the car door is to open the car. */
const PART = /^(?:doors?|lid|drawers?|handle|cover|flap|back|head|ears?|belly|tummy|nose|neck|fur|tail|shoulder)$/;
const NEEDS_TAIL = /^(?:put|give|feed|hand|offer|attach|show|throw|ask|tell|say|tie|hang|use|wait|pour|insert)\b/;
/** The end of "put the lamp on the hook by the door" only says which hook. */
const SECOND_TAIL =
  /^((?:put|give|show) .+? (?:on|in|to) .+?) (?:in front of|next to|beside|by|near|opposite|above|that|which|who) .+/;
const TAIL =
  /(?<=\w \w.*) (?:on|in|at|by|near|next|beside|from|off|for|over|above|below|atop|behind|under|that|which|who|with|to|of|lying|sitting|standing)\b.*$/;

export const nameWords = (names: readonly string[] = []) =>
  names.flatMap(wordsOf).filter((word) => !FUNCTION_WORDS.has(word));

const plainName = (name: string) => wordsOf(name).join(' ');
const inAnyNumber = (word: string) => [word, ...singularsOrPlurals(word)];
export const isPrinted = (word: string, { printed }: Seen) => inAnyNumber(word).some((form) => printed.has(form));

export function isInReach(word: string, { things = [], held = [], people = [] }: Seen): boolean {
  const near = nameWords([...things, ...held, ...people]);
  return inAnyNumber(word).some((form) => near.includes(form));
}

export function isName(text: string, seen: Seen): boolean {
  const words = text.split(' ').filter((word) => !DETERMINERS.has(word));
  return words.length > 0 && words.every((word) => isInReach(word, seen));
}

/** Who is meant by speech that names nobody. */
export function listener({ partner, people = [] }: Seen): string | undefined {
  const name = partner ?? (people.length === 1 ? people[0] : undefined);
  return name && plainName(name);
}

/** False if the phrase is "him" or "the lady", say, and the person is known to be otherwise. */
export function couldBe(phrase: string, name: string, { fits }: Seen): boolean {
  const last = phrase.split(' ').at(-1) ?? '';
  const words = [last, ...(PEOPLE.find(([words]) => words.split('|').includes(last))?.[1] ?? [])];
  if (words.some((word) => /^(?:him|he)$/.test(word))) return fits?.('him', name) ?? true;
  return !words.some((word) => /^(?:her|she)$/.test(word)) || (fits?.('her', name) ?? true);
}

/** A command as its verb and prepositions, at the even places, and the noun phrases between them. */
export function phrasesOf(line: string): string[] {
  const parts = [''];
  const words = line.split(' ');
  for (const [at, word] of words.entries()) {
    const isJoint =
      at === 0 ||
      (word !== 'of' && PREPOSITIONS.has(word)) ||
      word === 'and' ||
      (at === words.length - 1 && at > 1 && COMPASS_WORD.test(word));
    if (isJoint === (parts.length % 2 === 0)) parts.push(word);
    else parts.push(`${parts.pop()} ${word}`.trim());
  }
  return parts;
}

/** What is meant by "some food", "what she dropped" or "the shiny one". Undefined if the phrase is none of those. */
function thingsDescribed(phrase: string, seen: Seen): string[] | undefined {
  const { thing, several = [] } = seen.mentioned ?? {};
  if (/^(?:some |the )?(?:food|fish|snack|treat)$/.test(phrase)) {
    const foods = (seen.held ?? []).map(plainName).filter((name) => FOOD.test(name));
    if (foods.length === 1) return foods;
  }
  if (/^what(?:ever)? \w+ \w+ed$/.test(phrase)) return thing ? [plainName(thing)] : [];
  const [, quality] = /^(?:the )?(\w+) ones?$/.exec(phrase) ?? [];
  const such = (seen.things ?? []).map(plainName).filter((name) => name.split(' ').includes(quality ?? ''));
  if (such.length === 1) return such;
  if (phrase === 'both') return several.length === 2 ? [several.map(plainName).join(' and ')] : [];
  if (phrase === 'some lock')
    return (seen.things ?? [])
      .map(plainName)
      .filter((name) => LOCKABLE.test(name))
      .slice(0, 1);
  if (phrase === 'something') return (seen.things ?? []).map(plainName).filter((name) => HOOK.test(name));
  return undefined;
}

/** "The dirty clothes" for the soiled clothing: a thing in reach whose every word is typed or has a synonym that is. */
function withOtherQuality(phrase: string, { things = [] }: Seen): string | undefined {
  const words = nameWords([phrase]);
  const fits = (name: string) =>
    words.every((word) => synonymsOf(word).some((other) => name.split(' ').includes(other)));
  const [name, ...others] = words.length > 1 ? things.map(plainName).filter(fits) : [];
  return others.length === 0 && !words.every((word) => name?.includes(word)) ? name : undefined;
}

function peopleMeant(phrase: string, seen: Seen): string[] {
  return [seen.mentioned?.person, listener(seen)]
    .flatMap((name) => (name ? [plainName(name)] : []))
    .filter((name) => couldBe(phrase, name, seen));
}

/** What a pronoun may stand for. Undefined if the phrase is none. */
function antecedents(phrase: string, verb: string, seen: Seen): string[] | undefined {
  const { thing, earlier = [] } = seen.mentioned ?? {};
  if (/^(?:him|her|he|she|you)$/.test(phrase)) {
    const words = nameWords(seen.things);
    const animals = [
      ...words.filter((word) => ANIMAL.test(word)),
      ...words.filter((word) => synonymsOf(word).some((other) => ANIMAL.test(other))),
    ];
    // Failing a person, "him" is an animal, a toy or a statue.
    const toys = phrase === 'you' || SOCIAL.test(verb) ? [] : earlier.map(plainName);
    const pets = [...(seen.people?.length ? [] : animals), ...toys];
    return [...peopleMeant(phrase, seen), ...pets.slice(0, 1)];
  }
  const [, owner, part = ''] = /^(its|his|her) (\w+)$/.exec(phrase) ?? [];
  if (PART.test(part) && !isInReach(part, seen))
    return [
      ...(antecedents('him', verb, seen) ?? []).slice(0, owner === 'its' ? 0 : 1),
      ...earlier.slice(0, 1).map(plainName),
    ];
  const cover = /^the (lid|cover|flap|cap)$/.exec(phrase)?.[1];
  if (cover && /^(?:open|close)$/.test(verb) && !isInReach(cover, seen)) return ['it'];
  if (!IT.test(phrase)) return undefined;
  const things = [thing, ...(COSTLY.has(verb) ? [] : earlier), seen.suits?.(verb)];
  const names = new Set(things.flatMap((name) => (name ? plainName(name) : [])));
  return ['it', ...names, ...(/^the[my]$/.test(phrase) ? peopleMeant(phrase, seen) : [])];
}

/** What else a noun phrase may be called, the likeliest first. */
function otherNames(phrase: string, verb: string, seen: Seen): string[] {
  const last =
    phrase
      .replace(/(?<=\w{4}) thing$/, '')
      .split(' ')
      .at(-1) ?? '';
  const meant = antecedents(phrase, verb, seen) ?? thingsDescribed(phrase, seen);
  if (meant) return meant;
  const described = PEOPLE.find(([words]) => words.split('|').includes(last))?.[1];
  if (described) {
    const here = seen.people?.length === 1 || described.length === 0 ? peopleMeant(phrase, seen).slice(-1) : [];
    return [...here, ...described.filter((word) => isPrinted(word, seen) || seen.knows?.(word) || /^h/.test(word))];
  }
  const alike = withOtherQuality(phrase, seen);
  if (alike) return [alike];
  const group = [
    ...SYNONYMS.filter((words) => inAnyNumber(last).some((form) => words.includes(form))).flat(),
    ...withoutPetName(last),
  ];
  const near = seen.printed.has(last)
    ? []
    : nearForms(last, nameWords([...(seen.things ?? []), ...(seen.held ?? [])]), seen.printed);
  const others = isInReach(last, seen)
    ? []
    : [...new Set([...group, ...near])].filter((word) => word !== last && seen.printed.has(word));
  return others.sort((a, b) => Number(isInReach(b, seen)) - Number(isInReach(a, seen))).slice(0, 2);
}

/** A noun phrase cut down to the one word that the story knows it by. */
function shortName(phrase: string, verb: string, seen: Seen): { name: string; isSame: boolean } {
  const isStray = (word: string) => WORKS_IN_PLACE.test(verb) && !isPrinted(word, seen) && !seen.knows?.(word);
  const words = phrase.split(' ').filter((word) => !DETERMINERS.has(word));
  const named = words.filter((word) => !VAGUE.has(word) && !FUNCTION_WORDS.has(word) && word !== 'back');
  const last = named.at(-1) ?? '';
  const name = isInReach(last, seen)
    ? last
    : (named.flatMap((word) => [...stemsOf(word), word]).findLast((word) => isInReach(word, seen)) ??
      named.findLast((word) => isPrinted(word, seen) || (word === last && seen.knows?.(word))));
  if (!name || words.length < 2 || words.some((word) => /^(?:but|except)$/.test(word)))
    return { name: phrase, isSame: true };
  const isPart =
    words.includes('of') && !SOME_OF.test(words.join(' ')) && !isInReach(words[words.indexOf('of') - 1] ?? '', seen);
  // An article in the middle starts a second name: "the rope round the table".
  const isTwo = /\w (?<!\b(?:of|all|both) )(?:the|an?|my) |^(?:it|them|him) /.test(phrase);
  // Words that hold a sentence together show that this is more than a name.
  if (
    isTwo ||
    phrase.startsWith('to ') ||
    (words[0] !== 'where' && words.some((word) => /^(?:i|we|you|he|she|is|are|was|do|open|shut|until)$/.test(word)))
  )
    return { name: phrase, isSame: false };
  const isWhole =
    name === last || (name === named.at(-2) && isStray(last)) || (name === named.at(-2) && PART.test(last));
  return {
    name,
    isSame:
      words.length <= LONGEST_NAME &&
      isWhole &&
      !isPart &&
      !words.some((word) => TELLING.has(word) && !seen.printed.has(word)),
  };
}

function renamed({ line, sure }: Rewriting, seen: Seen): Rewriting[] {
  const parts = phrasesOf(line);
  const isTopic = (at: number) => parts[at - 1] === 'about' && !/^(?:it|him|her|them|that)$/.test(parts[at] ?? '');
  // "The man on the curtain" is not "him on the curtain".
  const fits = (name: string, at: number) =>
    !/^(?:him|her)$/.test(name) || !/^(?:on|in|at|by)$/.test(parts[at + 1] ?? '');
  const names = parts.map((part, at) =>
    at % 2 === 1 && !isTopic(at) ? otherNames(part, parts[0] ?? '', seen).filter((name) => fits(name, at)) : [],
  );
  const most = Math.max(...names.map(({ length }) => length));
  const all = Array.from({ length: most }, (_, index) =>
    parts.map((part, at) => names[at]?.[index] ?? names[at]?.at(-1) ?? part),
  );
  const singly = names.flatMap(([name], at) => (name ? [parts.with(at, name)] : []));
  return [...singly, ...all].map((words) => ({ line: words.join(' '), sure }));
}

function shortened({ line, sure }: Rewriting, seen: Seen): Rewriting {
  const parts = phrasesOf(line).map((part, at, all) =>
    at % 2 === 1 && all[at - 1] !== 'about' ? shortName(part, line, seen) : { name: part, isSame: true },
  );
  const isSame = HARMLESS.test(line) || parts.every((part) => part.isSame);
  return { line: parts.map(({ name }) => name).join(' '), sure: sure && isSame };
}

/** Without what only says where the thing is or what it is for, as in "take the key on the table". */
function withoutTail({ line, sure }: Rewriting): Rewriting[] {
  const [verb = '', ...rest] = phrasesOf(line);
  const placed = SECOND_TAIL.exec(line)?.[1];
  if (placed) return [{ line: placed, sure }];
  const tail = NEEDS_TAIL.test(line) ? undefined : TAIL.exec(`v ${rest.join(' ')}`)?.[0];
  if (!tail || !verb) return [];
  const kept = line.slice(0, -tail.length);
  const isIdle = HARMLESS.test(line) || (FINDS_IN_PLACE.test(line) && !/^ (?:with|of)\b|^ \w+$/.test(tail));
  return DETERMINERS.has(kept.split(' ').at(-1) ?? '') ? [] : [{ line: kept, sure: sure && isIdle }];
}

/** To look at "the scribbles on the sign", where the story has no scribbles, is to look at the sign. */
function withoutDetail({ line, sure }: Rewriting, seen: Seen): Rewriting[] {
  const [, verb, detail = '', thing = ''] = /^(examine|read) (?:.+ )?(\w+) (?:on|of) (.+)/.exec(line) ?? [];
  const isDetail = !isInReach(detail, seen) && (!isPrinted(detail, seen) || synonymsOf('writing').includes(detail));
  return verb && isDetail && !VAGUE.has(detail) && isName(thing, seen) ? [{ line: `${verb} ${thing}`, sure }] : [];
}

/** For "the thing on the wall", the one thing in reach that the description names in a sentence with the wall. */
function withThingNamed(line: string, { description = '', things = [] }: Seen): string {
  return line.replace(/\b(?:the|that) (?:thing|one) (?:on|in|by|under|over|above) (?:the )?(\w+)$/, (phrase, place) => {
    const words =
      description
        .split(/[.!?\n]/)
        .map(wordsOf)
        .find((sentence) => sentence.includes(place)) ?? [];
    const heads = things
      .map((name) => wordsOf(name).at(-1) ?? '')
      .filter((head) => head !== place && words.includes(head));
    return heads.length === 1 ? `the ${heads[0]}` : phrase;
  });
}

/** "Examine the yard", said in the yard. */
function namesRoom(line: string, seen: Seen): boolean {
  const words = nameWords([/^(?:examine|search) (.+)/.exec(line)?.[1] ?? '']);
  const room = nameWords([seen.room ?? '']);
  // In "West of House", the house is a thing.
  const isBeside = /\b(?:of|by|behind|outside|near|under|at)\b/i.test(seen.room ?? '');
  return words.length > 0 && !isBeside && words.every((word) => room.includes(word) && !isInReach(word, seen));
}

/** The commands as they stand, and then with their nouns put in other ways. */
export function withOtherNames(commands: readonly Rewriting[], seen: Seen): Rewriting[] {
  const plain = commands.map(({ line, sure }) => ({
    line: withThingNamed(line, seen)
      .replace(/^(examine|talk to) all (?=th)/, '$1 ')
      .replace(
        / (?:that|this|those|these|our|his(?! (?:back|head|ears?|belly|tummy|nose|neck|fur|tail)$)|their|one of (?:the|those|these)) (?=\w)(?!person|one\b|thing\b|evening|morning|afternoon)/g,
        ' the ',
      )
      .replace(/ (?:ourselves|myself)$/, ' me')
      .replace(/(?<= the \w+ed) (?:up|out|down|off)(?= \w+$)/, ''),
    sure,
  }));
  // Few parsers take "the man at the desk" under any name, so the tries are saved for the shorter forms.
  const hasTail = (command: Rewriting) => withoutTail(command).some(({ sure }) => sure);
  const first = plain.flatMap((command) => [
    command,
    ...renamed(command, seen).slice(0, hasTail(command) ? 1 : undefined),
  ]);
  const cut = plain.flatMap(withoutTail).flatMap((command) => [command, ...renamed(command, seen)]);
  const short = [...cut, ...plain, ...first].map((command) => shortened(command, seen));
  const isVague = ({ line }: Rewriting) =>
    /\b(?:that person|some food|some lock|both$|on something|to (?:inside|outside|onward|likewise)|^go out of)\b|^go(?: to)?(?: (?:it|him|her|them|there))?$| (?:the|an?)$|^bye me$/.test(
      line,
    );
  const looks = plain.filter(({ line }) => namesRoom(line, seen)).map(({ sure }) => ({ line: 'look', sure }));
  return [...looks, ...first, ...cut, ...short, ...plain.flatMap((command) => withoutDetail(command, seen))].filter(
    (command) => !isVague(command),
  );
}
