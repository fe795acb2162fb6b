// Gathers the plain commands that a line may have meant, the likeliest first.

import { english } from '../../../language/en/index.js';
import { COMMON_VERBS } from '../../../language/en/vocabulary.js';
import type { Interpretation, LineKind, Rewriting } from '../../../language/language.js';
import { wordsOf } from '../../../language/words.js';
import { partnerOf } from '../dialogue/conversation.js';
import { Interview } from '../dialogue/interview.js';
import { bareTopic, topicWithin } from '../dialogue/keywords.js';
import { readAddress } from '../dialogue/speech.js';
import { sceneOf } from '../notes.js';
import { awaitsAnswer, mainLine, tellsOfClosed } from '../screen/replies.js';
import { dropsKnownName } from './known-names.js';
import { destinationOf, retracedWay, wayTo } from './next-door.js';
import type { Scratch } from './scratch.js';
import { isElsewhere, lastSeenAt, roomLike } from './sightings.js';

/** These verbs mean the same without it. */
const NEEDLESS_PARTICLE =
  /^(fill|lock|tie|clean|wash|wipe|light|cut|tear|rip|burn|drink|eat|wake|dig|empty|fix|lift|pour|read|wind) (?:up|out) (?=the |my |an? |\w+$)/i;

const YES_OR_NO = /^.{0,30}\byes\b.{1,8}\bno\b.{0,20}$/i;
const ANSWERS = ['yes', 'no'];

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
  const unanswered: Rewriting[] = [];
  for (const rewriting of withOwnVerbFirst(before, line, rewritings)) {
    if (isUncalledFor(before, line, kind, rewriting.line)) continue;
    if (goesUnanswered(before, line, rewriting.line)) unanswered.push(rewriting);
    else yield* formsOf(before, line, kind, rewriting);
  }
  yield* rewritings.slice(0, 1).flatMap((first) => wayBack(before, line, first));
  yield* otherForms(before, line).map((other) => ({ line: other, sure: true }));
  if (partner && kind !== 'farewell' && kind !== 'where') yield* topicWithin(before, partner, line, kind !== 'command');
  if (/\b(?:you|your|u|ur)\b/i.test(line)) yield* unanswered.slice(0, 1).filter((one) => isHeard(before, one.line));
  if (kind === 'command') yield* withKnownWords(before, line);
}

/** A rewriting in the words that this story knows. */
function* formsOf(before: Scratch, typed: string, kind: LineKind, rewriting: Rewriting): Generator<Rewriting> {
  const sure =
    rewriting.sure && !losesSomething(typed, rewriting.line) && !dropsKnownName(before, typed, rewriting.line);
  const plain = withKnownArticles(before, withHyphens(before, rewriting.line));
  // Whoever asks to look inside wants it opened. Whoever only wonders what is there may not.
  if (kind === 'command' && plain.startsWith('look in ') && tellsOfClosed(mainLine(before.reply(plain)?.text ?? '')))
    yield { line: plain.replace('look in', 'open'), sure };
  yield* [plain, ...otherForms(before, plain)].map((line) => ({ line, sure }));
}

/** A topic that was picked out of a sentence is played only if the person has something to say on it. */
function goesUnanswered(before: Scratch, typed: string, rewriting: string): boolean {
  const [, name, topic] = /^ask (.+?) about ([^.]+)$/.exec(rewriting) ?? [];
  if (!name || !topic || /\b(?:ask|tell|question|about|abt)\w*\b/i.test(typed)) return false;
  return new Interview(before, name).ask(topic) === undefined;
}

const isHeard = (before: Scratch, asking: string) => new Interview(before, readAddress(asking)?.name ?? '').isHeard();

/** "Yo yo" and "poptart" as the story spells them. */
function withHyphens({ game, notes }: Scratch, line: string): string {
  const { things = [] } = sceneOf(notes, game.interpreter.prompt);
  const hyphenated = things.flatMap(({ name }) => name.toLowerCase().match(/[a-z]+(?:-[a-z]+)+/g) ?? []);
  return hyphenated.reduce((text, word) => text.replace(new RegExp(`\\b${word.replaceAll('-', ' ?')}\\b`), word), line);
}

/** A story that has a verb for "unscrew" is likely to mean more by it than "open". */
function withOwnVerbFirst({ game }: Scratch, typed: string, rewritings: readonly Rewriting[]): readonly Rewriting[] {
  const own = rewritings.find(({ line, sure }) => {
    const verb = /^(\w{4,}) (?:up )?(?:it|them|the \w+(?: \w+)?)$/.exec(line)?.[1];
    const isTyped = verb && !COMMON_VERBS.has(verb) && typed.toLowerCase().includes(verb.replace(/e$/, ''));
    return sure && isTyped && game.interpreter.dictionary?.isVerb(verb);
  });
  return own && !rewritings[0]?.line.startsWith('go ') ? [own, ...rewritings] : rewritings;
}

/** "Back to the ferryman", by where he was last seen. */
function wayBack({ notes }: Scratch, typed: string, { line, sure }: Rewriting): Rewriting[] {
  const sought = /^go to (?:where )?((?:the )?\w+(?: \w+){0,2}?)(?: room| place| is| was| were)?$/.exec(line)?.[1];
  if (!sought || !/\b(?:back|return|where)\b/i.test(typed) || isElsewhere(notes, sought)) return [];
  const room = lastSeenAt(notes, sought) ?? lastSeenAt(notes, sought.replace(/s$/, '')) ?? roomLike(notes, sought);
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
function otherForms(before: Scratch, line: string): string[] {
  const previous = before.notes.assist?.rooms?.[1];
  if (/^(?:go )?back$/i.test(line)) return [retracedWay(before) ?? (previous ? `go to ${previous}` : [])].flat();
  const [, first, second] = /^(?:go )?(n|s)(?:or|ou)th ?(e|w)(?:a|e)st$/i.exec(line) ?? [];
  if (first && second) return [first + second];
  // Some parsers know "my" and still cannot find a thing by it.
  if (/ my \w/.test(line)) return [line.replaceAll(' my ', ' the ')];
  if (/ (?:underneath|beneath) /.test(line)) return [line.replace(/underneath|beneath/, 'under')];
  if (NEEDLESS_PARTICLE.test(line)) return [line.replace(NEEDLESS_PARTICLE, '$1 ')];
  const person = /^talk to (?:the )?(.+)$/i.exec(line)?.[1];
  return person ? [`${person}, hello`] : [];
}
