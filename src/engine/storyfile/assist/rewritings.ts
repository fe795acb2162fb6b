// Gathers the plain commands that a line may have meant, the likeliest first.
import { english } from '../../../language/en/index.js';
import { namesPerson } from '../../../language/en/names.js';
import { COMMON_VERBS } from '../../../language/en/vocabulary.js';
import type { Interpretation, LineKind, Rewriting, Seen } from '../../../language/language.js';
import { wordsOf } from '../../../language/words.js';
import { readDirection } from '../../../map/directions.js';
import type { Scene } from '../../turn.js';
import { partnerOf } from '../dialogue/conversation.js';
import { bareTopic, topicWithin } from '../dialogue/keywords.js';
import { awaitsAnswer, mainLine, tellsOfClosed } from '../screen/replies.js';
import { printedWords } from '../vocabulary/printed.js';
import { descriptionOf, destinationOf, wayTo } from './next-door.js';
import { inFirstPerson } from './own-name.js';
import type { Scratch } from './scratch.js';
import { isElsewhere, lastSeenAt } from './sightings.js';

/** These verbs mean the same without it. */
const NEEDLESS_PARTICLE =
  /^(fill|lock|tie|clean|wash|wipe|light|cut|tear|rip|burn|drink|eat|wake|dig|empty|fix|lift|pour|read|wind) (?:up|out) (?=the |my |an? |\w+$)/i;

const YES_OR_NO = /^.{0,30}\byes\b.{1,8}\bno\b.{0,20}$/i;
const ANSWERS = ['yes', 'no'];

export function interpret(before: Scratch, { things = [], room, controls }: Scene, line: string): Interpretation {
  const { game, notes } = before;
  const { dictionary } = game.interpreter;
  const names = things.map(({ name }) => name);
  const partner = partnerOf(notes)?.name;
  const people = things.filter(({ person, name }) => person || namesPerson(name)).map(({ name }) => name);
  const { lastLine = '' } = notes.tracking;
  const lastText = `${lastLine}\n${notes.question}`.toLowerCase();
  const latest = (among: string[]) =>
    among
      .filter((name) => lastText.includes(name.toLowerCase()))
      .sort((a, b) => lastText.lastIndexOf(b.toLowerCase()) - lastText.lastIndexOf(a.toLowerCase()))[0];
  const isNews = (name: string) =>
    lastText.includes(name.toLowerCase()) && !lastLine.includes(wordsOf(name).at(-1) ?? '');
  const exits = controls.filter(({ kind, known }) => kind === 'exit' && known);
  const seen: Seen = {
    printed: new Set(
      wordsOf([...printedWords(notes.printed), ...names, ...(notes.assist?.rooms ?? []), notes.question].join(' ')),
    ),
    things: names,
    held: things.filter(({ held }) => held).map(({ name }) => name),
    description: descriptionOf(before),
    room: room?.name,
    ways: { onward: readDirection(lastLine), outside: exits.length === 1 ? exits[0]?.direction : undefined },
    lastVerb: wordsOf(lastLine)[0],
    people,
    mentioned: {
      thing: latest(names.filter((name) => !people.includes(name))),
      person: partner ?? latest(people),
      several: things.filter(({ name, held, person }) => !held && !person && isNews(name)).map(({ name }) => name),
      earlier: notes.assist?.named?.filter((name) => !people.includes(name)),
    },
    partner,
    ...(dictionary && {
      knows: (word: string) => dictionary.lookUp(word) !== undefined,
      isVerb: (word: string) => dictionary.isVerb(word),
    }),
  };
  return english.interpret(inFirstPerson(before, line), seen);
}

/** Lazy, since some are found by trials of their own. */
export function* rewritingsOf(
  before: Scratch,
  line: string,
  { kind, rewritings }: Interpretation,
): Generator<Rewriting> {
  yield* yesOrNo(before, line);
  if (kind === 'negation') return;
  const partner = partnerOf(before.notes);
  if (partner) yield* bareTopic(partner, line);
  if (kind === 'chatter') return;

  if (kind === 'command') yield { line: withKnownArticles(before, line), sure: true };
  const travel = [{ line, sure: true }, ...rewritings.slice(0, 1)].find((each) => destinationOf(each.line));
  const way = travel && wayTo(before, destinationOf(travel.line) ?? '');
  if (way) yield { line: way, sure: travel.sure };
  for (const rewriting of withOwnVerbFirst(before, line, rewritings)) {
    if (isUncalledFor(before, line, kind, rewriting.line)) continue;
    const sure = rewriting.sure && !losesSomething(line, rewriting.line);
    const plain = withKnownArticles(before, rewriting.line);
    // Whoever asks to look inside wants it opened. Whoever only wonders what is there may not.
    if (kind === 'command' && plain.startsWith('look in ') && tellsOfClosed(mainLine(before.reply(plain)?.text ?? '')))
      yield { line: plain.replace('look in', 'open'), sure };
    yield* [plain, ...otherForms(before, plain)].map((each) => ({ line: each, sure }));
  }
  yield* rewritings.slice(0, 1).flatMap((first) => wayBack(before, line, first));
  yield* otherForms(before, line).map((other) => ({ line: other, sure: true }));
  if (partner && kind !== 'farewell') yield* topicWithin(before, partner, line, kind !== 'command');
  if (kind === 'command') yield* withKnownWords(before, line);
}

/** A story that has a verb for "unscrew" is likely to mean more by it than "open". */
function withOwnVerbFirst({ game }: Scratch, typed: string, rewritings: readonly Rewriting[]): readonly Rewriting[] {
  const own = rewritings.find(({ line, sure }) => {
    const verb = /^(\w{4,}) (?:it|them|the \w+(?: \w+)?)$/.exec(line)?.[1];
    const isTyped = verb && !COMMON_VERBS.has(verb) && typed.toLowerCase().includes(verb.replace(/e$/, ''));
    return sure && isTyped && game.interpreter.dictionary?.isVerb(verb);
  });
  return own && !rewritings[0]?.line.startsWith('go ') ? [own, ...rewritings] : rewritings;
}

/** "Back to the ferryman", by where he was last seen. */
function wayBack({ notes }: Scratch, typed: string, { line, sure }: Rewriting): Rewriting[] {
  const sought = /^go to (?:where )?((?:the )?\w+(?: \w+)??)(?: room| place| is| was| were)?$/.exec(line)?.[1];
  if (!sought || !/\b(?:back|return|where)\b/i.test(typed) || isElsewhere(notes, sought)) return [];
  const room = lastSeenAt(notes, sought) ?? lastSeenAt(notes, sought.replace(/s$/, ''));
  return room ? [{ line: `go to ${room}`, sure }] : [];
}

/** Where the story will take nothing else, "yeah take the freeway" is only a yes. */
function yesOrNo(before: Scratch, line: string): Rewriting[] {
  const insists = awaitsAnswer(before.notes.question) && YES_OR_NO.test(before.reply(line)?.text.trim() ?? '');
  const answer = insists ? ANSWERS[english.choose(line, ANSWERS) ?? -1] : undefined;
  return answer ? [{ line: answer, sure: true }] : [];
}

/** A yes where nothing was asked, half a command, or a command taken for a topic without asking whether it has an answer. */
function isUncalledFor({ notes }: Scratch, line: string, kind: LineKind, rewriting: string): boolean {
  if (/^(?:yes|no)$/.test(rewriting)) return !awaitsAnswer(notes.question) && !partnerOf(notes);
  if (/^(?:go|\w+(?: at)? the)$/.test(rewriting)) return true;
  // A story's own `find` may walk off to look, or scold. The bot can say where a thing was seen.
  if (kind === 'where' && rewriting.startsWith('find '))
    return !/\b(?:find|locate|(?:look|search)\w* for)\b/i.test(line);
  const isTopic = kind === 'command' && rewriting.startsWith(`ask ${partnerOf(notes)?.name} about `);
  return isTopic && !/\b(?:ask|tell|about|abt)\b/i.test(line);
}

/** A greeting in place of a question, or the rest of a chain without the command that failed. */
function losesSomething(line: string, rewriting: string): boolean {
  if (/^ask /i.test(line) && rewriting.startsWith('talk to ')) return true;
  const [, first, rest] = /^([^.]+)\. *([^.]+)\.?$/.exec(line) ?? [];
  if (!first || !rest || rewriting.includes('.')) return false;
  const { kind, spoken } = english.interpret(first, { printed: new Set() });
  // In "Sword! Take it", the first part only names the thing.
  const isName = spoken && wordsOf(rewriting).includes(wordsOf(first).at(-1) ?? '') && wordsOf(first).length <= 3;
  return kind === 'command' && !isName;
}

/** Older parsers know "the sword" and not "my sword", and "all" and not "everything". */
const withKnownArticles = ({ game }: Scratch, line: string) =>
  line
    .replace(/(?<= )(?:my|some|your|an?)(?= \w)/g, (word) => (game.interpreter.mayKnowWord(word) ? word : 'the'))
    .replace(/\beverything\b/, (word) => (game.interpreter.mayKnowWord(word) ? word : 'all'));

/** The words that were dropped may have mattered, so this is only offered. */
function withKnownWords({ game }: Scratch, line: string): Rewriting[] {
  const known = wordsOf(line).filter((word) => game.interpreter.mayKnowWord(word));
  const verb = known.findIndex((word) => word !== 'i' && game.interpreter.dictionary?.isVerb(word));
  const hasNoun = known.length > verb + 1 && !english.functionWords.has(known.at(-1) ?? '');
  return verb >= 0 && hasNoun && !english.functionWords.has(known[verb] ?? '')
    ? [
        {
          line: known
            .slice(verb)
            .join(' ')
            .replace(/ the of /, ' the '),
          sure: false,
        },
      ]
    : [];
}

/** What stands in for a command that many stories lack. */
function otherForms({ notes }: Scratch, line: string): string[] {
  const previous = notes.assist?.rooms?.[1];
  if (/^(?:go )?back$/i.test(line)) return previous ? [`go to ${previous}`] : [];
  const [, first, second] = /^(?:go )?(n|s)(?:or|ou)th ?(e|w)(?:a|e)st$/i.exec(line) ?? [];
  if (first && second) return [first + second];
  // Some parsers know "my" and still cannot find a thing by it.
  if (/ my \w/.test(line)) return [line.replaceAll(' my ', ' the ')];
  if (NEEDLESS_PARTICLE.test(line)) return [line.replace(NEEDLESS_PARTICLE, '$1 ')];
  const person = /^talk to (?:the )?(.+)$/i.exec(line)?.[1];
  return person ? [`${person}, hello`] : [];
}
