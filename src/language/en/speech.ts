// What is said to someone in the story, as commands to talk and to ask.
import type { LineKind, Rewriting, Seen } from '../language.js';
import { rules } from '../patterns.js';
import { wordsOf } from '../words.js';
import { listedVerb } from './actions.js';
import { isEnglishWord } from './dictionary.js';
import { isFiller } from './filler.js';
import { couldBe, isPersonWord, listener, nameWords } from './names.js';
import { impliedTopic } from './questions.js';
import { isSocial } from './social.js';
import { DETERMINERS, FUNCTION_WORDS, PREPOSITIONS, VERBS } from './vocabulary.js';

const MAX_TOPICS = 2;
const TITLE = /^(?:mr|mrs|ms|dr)$/;
const sure = (...lines: string[]): Rewriting[] => lines.map((line) => ({ line, sure: true }));

/** The commands for a greeting, thanks, a farewell or an answer. */
export function courtesy(kind: LineKind, person: string | undefined, { partner }: Seen): Rewriting[] {
  if (kind === 'yes' || kind === 'no') return sure(kind);
  if (!person || kind === 'chatter') return [];
  if (kind === 'greeting') return sure(`talk to ${person}`, `greet ${person}`, `${person}, hello`);
  if (kind === 'thanks') return sure(`thank ${person}`, partner ? 'bye' : `talk to ${person}`);
  return sure(...(partner ? ['bye'] : []), `say goodbye to ${person}`, `${person}, goodbye`);
}

/** Ways to ask a person about what a sentence speaks of. */
export function asking(person: string, text: string, seen: Seen, isSure: boolean): Rewriting[] {
  const own = wordsOf(person);
  const words = text
    .split(' ')
    .filter((word) => word && !FUNCTION_WORDS.has(word) && !isFiller(word) && !own.includes(word) && !TITLE.test(word));
  const printed = words.filter((word) => seen.printed.has(word) && !VERBS.has(word)).reverse();
  const { thing, person: other } = seen.mentioned ?? {};
  const meant = /\b(?:her|him|she|he)\b/.test(text) ? other : /\b(?:its?|that|them|they|one)\b/.test(text) && thing;
  const topics = impliedTopic(text)?.map(({ line }) => line) ?? [
    ...printed.slice(0, MAX_TOPICS),
    words.join(' '),
    meant && !wordsOf(meant).some((word) => own.includes(word)) ? wordsOf(meant).join(' ') : '',
  ];
  return topics.filter(Boolean).map((topic) => ({ line: `ask ${person} about ${topic}`, sure: isSure }));
}

/** After a name, these show that the person is spoken of and not to. */
const OF_A_PERSON =
  /^(?:is|was|has|seems|looks|sounds|said|says|knows|must|might|would(?! you)|rings|talks|reminds|and|probably)\b(?! (?:there|it|the|this|that)\b)/;

/** Parts a sentence from the name of whoever it is said to, which stands first or last. */
export function addressed(text: string, seen: Seen): { person: string; rest: string } | undefined {
  const words = text.split(' ');
  for (const name of seen.people ?? []) {
    const own = nameWords([name]);
    const isName = (word: string) =>
      own.includes(word) || TITLE.test(word) || (own.includes('dr') && /^doc(?:tor)?$/.test(word));
    const isTitle = (word: string) =>
      listener(seen) === wordsOf(name).join(' ') &&
      /^(?:sir|maam|madam|mister|miss|kid|kiddo|lady|officer|buddy|pal|friend)$/.test(word);
    const isOther = (word: string) => !isName(word) && !isTitle(word);
    const [from, to] = [words.findIndex(isOther), words.findLastIndex(isOther) + 1];
    const person = wordsOf(name).join(' ');
    if (from < 0) return { person, rest: '' };
    const rest = words.slice(from, to).join(' ');
    if (from > 0) return OF_A_PERSON.test(rest) ? undefined : { person, rest };
    const before = words[to - 1] ?? '';
    const isObject =
      VERBS.has(words[0] ?? '') ||
      (listedVerb(words[0] ?? '') !== undefined && to <= 2) ||
      (PREPOSITIONS.has(before) && !/^what (?:is|are) th\w+ \w+ for /.test(text)) ||
      DETERMINERS.has(before) ||
      /^(?:is|love|like|hate|poor)$/.test(before);
    if (to < words.length && (!isObject || /^(?:thank|see you)\b/.test(text) || isSocial(rest)))
      return { person, rest };
  }
  return undefined;
}

const REPORTED =
  /^(?:ask|tell|inform|warn|let) (.+?) (?:know )?(about|for|if|whether|where|what|who|why|how|when|that|to|i|we|his|her) (.+)$/;

/** Other ways to say "ask someone about something". */
const asAsking = rules([
  [
    '(?:see|check|find out|hear|learn|know|ask|(?:i )?wonder) (?:if|whether|what) (.+?) (?:knows?|thinks?|has (?:heard|seen|to say)|says|can tell (?:me|us)|makes)(?: (?:any|some)thing| much)? (?:about|of|on) (.+)',
    'ask $1 about $2',
  ],
  ['(?:[ei]nquire|bring up(?= the )|mention)(?: about)? (?!.* (?:to|with) )(.+)', 'ask about $1'],
  [
    '(?:can|could|would|will) ((?:the )?(?!you\\b)\\w+(?: \\w+)?) tell (?:me|us)(?: more| anything)? about (.+)',
    'ask $1 about $2',
  ],
  ['does (.+?) know(?: (?:any|some)thing| much)? (?:about|of) (.+)', 'ask $1 about $2'],
  [
    '(?:(?:maybe|perhaps|i bet) )?(he|she|\\w+) (?:might know|may know|will know|would know|knows)(?: (?:any|some)thing| more)? about (.+)',
    'ask $1 about $2',
  ],
  ['(?:get|have|make) (.+?) (?:to )?(?:tell (?:me|us) about|talk about|explain) (.+)', 'ask $1 about $2'],
  ['get (.+?)s? (?:opinion|take|thoughts|view|story) (?:on|of|about) (.+)', 'ask $1 about $2'],
  [
    'ask (?:for )?(his|her|their) (?!(?:about|for|if|whether|where|what|who|why|how|when|to)\\b)(.+)',
    'ask them about $2',
  ],
]);

/** "Ask the guard where the key is", "tell her that we found it". */
export function reportedSpeech(typed: string, seen: Seen, anyone: string | undefined): Rewriting[] | undefined {
  const text = asAsking(typed)?.[0]?.line ?? typed;
  const unnamed = /^(?:ask|say) ((?:about|if|whether|where|what|who|why|how|when|for) .+)/.exec(text)?.[1];
  if (unnamed) return anyone ? asking(anyone, unnamed, seen, true) : undefined;
  const [, person, joint, rest] = REPORTED.exec(text) ?? [];
  if (!person || !rest || /^(?:me|us)\b/.test(person)) return undefined;
  const isVague = /^(?:him|her|them|he|she|they)$/.test(person) || isPersonWord(person.split(' ').at(-1) ?? '');
  const whom = isVague && anyone && couldBe(person, anyone, seen) ? anyone : person;
  const verb = text.startsWith('ask') ? 'ask' : 'tell';
  const verbatim =
    joint === 'about' || `${verb} ${joint}` === 'ask for' ? sure(`${verb} ${whom} ${joint} ${rest}`) : [];
  // Where nothing is known of who is "him" or "her", the story's own pronoun is the better guess.
  const own = joint === 'about' && /^(?:him|her)$/.test(person) && !seen.fits && !seen.partner ? sure(text) : [];
  return [
    ...own,
    ...verbatim,
    ...asking(whom, `${joint} ${rest}`, seen, true),
    {
      line: `talk to ${whom}`,
      sure: rest.split(' ').every((word) => isEnglishWord(word) || seen.printed.has(word) || joint !== 'about'),
    },
  ];
}

/** A greeting with any name or title: "evening doc". */
const HAILING = /^(?:hello|hi|hiya|howdy|greetings|(?:good )?(?:morning|afternoon|evening))(?: there)?(?: \w+){1,2}$/;

/** Whom a greeting is for: someone else whom the story has named, or else the listener. */
export function whoIsHailed(text: string, seen: Seen): string | undefined {
  if (!HAILING.test(text)) return undefined;
  const { printed, knows, people } = seen;
  const name = text.split(' ').at(-1) ?? '';
  const isOther =
    isPersonWord(name) ||
    FUNCTION_WORDS.has(name) ||
    isFiller(name) ||
    isSocial(name) ||
    nameWords(people).includes(name);
  return !isOther && printed.has(name) && knows?.(name) ? name : listener(seen);
}
