// Keeps the conversation: who the players are talking to, and the topics that have come up.
import { capitalised, wordsOf } from '../../../language/words.js';
import { type Control, plainText, type Speech } from '../../turn.js';
import { type Person, type Topic, withAssist } from '../assist/notes.js';
import type { Scratch } from '../assist/scratch.js';
import { lastCommand, type Outcome, type PlayedLine } from '../chain.js';
import type { LoadedGame } from '../loaded-game.js';
import { type GameNotes, sceneOf } from '../notes.js';
import { asksWhich, hasQuotation, mainLine, storyLines, tellsOfAbsence } from '../screen/replies.js';
import { type Candidate, candidatesIn, mayBeTopic, withoutEvents } from './candidates.js';
import { highlight } from './highlights.js';
import { Interview, wordingOf } from './interview.js';
import { type Address, askLine, isFarewell, readAddress } from './speech.js';
import { checksumOf, findTopics } from './topics.js';

const MAX_PEOPLE = 8;
const MAX_TOPICS = 20;
const MAX_OPENERS = 12;
const QUOTATION = /["“][^"“”]*["”]/g;

export const partnerOf = ({ assist }: GameNotes) => (assist?.talking ? assist.people?.[0] : undefined);

export function endConversation(game: LoadedGame): void {
  if (game.notes.assist?.talking) game.notes = withAssist(game.notes, { talking: false });
}

/** A button plays the whole question, since the story may have a use of its own for the bare word. */
export function conversationControls({ name, topics }: Person): Control[] {
  const controls = topics.map(({ label, asked = false }): Control => {
    return { kind: 'topic', label, line: askLine(name, label), meaning: `${name} ${label}`, used: asked };
  });
  return controls.sort((a, b) => Number(a.used) - Number(b.used));
}

/** Follows a line that the story understood. Outside conversation it runs no trial. */
export function converse(before: Scratch, line: string, { results }: PlayedLine, outcome: Outcome): Outcome {
  const { game } = before;
  if (isFarewell(lastCommand(line)) || results.some(({ moved }) => moved)) endConversation(game);
  const partner = partnerOf(game.notes);
  const last = results.at(-1);
  const isFinished = last && !outcome.request && !(results.length > 1 && last.moved);
  const address = isFinished ? readAddress(lastCommand(line)) : undefined;
  const name = address && (address.name ?? partner?.name);
  if (!last || (!name && !partner) || game.waiting !== 'line' || asksWhich(last.text)) return outcome;

  // With nothing to ask about, it is not worth a trial in every turn to learn whether they are still there.
  if (!name && partner?.topics.length === 0) {
    endConversation(game);
    return outcome;
  }
  return listen(before, { name, topic: address?.topic }, last.text, outcome);
}

/** Finds the topics of a reply, or that the players' partner has left. */
function listen(before: Scratch, { name, topic }: Address, text: string, outcome: Outcome): Outcome {
  const { game } = before;
  const partner = partnerOf(game.notes);
  const now = before.now();
  const wasHeard = name && !tellsOfAbsence(mainLine(text));
  const isListed = partner?.topics.some(({ label }) => isSameTopic(label, topic));
  // Asked from before the line, nonsense meets the same dice, and so draws the same stock reply.
  const isStock = wasHeard && topic && !isListed && new Interview(before, name).isStock(text);
  const heard = wasHeard ? talkTo(now, name, topic, outcome) : undefined;
  if (heard) return isStock ? { ...heard, speech: undefined } : heard;
  const hasLeft = partner && !new Interview(now, partner.name).isHeard(partner.topics[0]?.label);
  now.restore();
  if (!hasLeft) return outcome;
  endConversation(game);
  const areLastWords = wasHeard && isSamePerson(partner.name, name);
  return areLastWords ? { ...outcome, speech: [speechOf(partner.name, topic, text)] } : outcome;
}

/** Takes `outcome` as someone's reply, and finds its topics. Undefined if nobody of that name is or was listening. */
export function talkTo(now: Scratch, name: string, topic: string | undefined, outcome: Outcome): Outcome | undefined {
  const { game, notes } = now;
  const people = notes.assist?.people ?? [];
  const known = people.find((person) => isSamePerson(person.name, name));
  const interview = new Interview(now, name);
  const text = plainText(outcome.blocks.filter(({ kind }) => kind === 'paragraph'));
  if (!interview.isHeard()) return undefined;

  const old = known?.topics ?? [];
  const isOpening = !known || known !== partnerOf(notes);
  const spoken = new Set(wordsOf(text.match(QUOTATION)?.join(' ') ?? ''));
  const isSpoken = ({ label }: Candidate) => Number(wordsOf(label).every((word) => spoken.has(word)));
  const candidates = [
    ...candidatesIn(withoutEvents(text), game.interpreter.dictionary).sort((a, b) => isSpoken(b) - isSpoken(a)),
    ...(isOpening ? openers(now).slice(0, MAX_OPENERS) : []),
  ];
  const ownNames = [name, /^(.{1,30}) is listening\b/.exec(text)?.[1] ?? ''].map((each) => wordsOf(each).at(-1));
  const taken = new Set([name, ...wordsOf(name), ...old.map(({ label }) => label.toLowerCase())]);
  const untried = candidates
    .filter(({ label }) => !ownNames.includes(wordsOf(label).at(-1)))
    .filter(({ label }) => !taken.has(label.toLowerCase()) && taken.add(label.toLowerCase()));
  const found = findTopics(interview, untried, text);
  const isAnswer = (topic !== undefined || hasQuotation(text)) && !interview.isStock(text);
  now.restore();

  const given = checksumOf(wordingOf(text));
  const wasAsked = ({ label, answer }: Topic) => answer === given || isSameTopic(label, topic);
  const topics = [...found.filter(({ answer }) => !old.some((other) => other.answer === answer)), ...old]
    .map((each) => (wasAsked(each) ? { ...each, asked: true } : each))
    .sort((a, b) => Number(a.asked ?? false) - Number(b.asked ?? false))
    .slice(0, MAX_TOPICS);
  const others = people.filter((person) => person !== known).slice(0, MAX_PEOPLE - 1);
  game.notes = withAssist(notes, { people: [{ name, topics }, ...others], talking: true });

  const speech = [speechOf(name, topic, text)];
  const labels = topics.map(({ label }) => label);
  return { ...outcome, blocks: highlight(outcome.blocks, labels), ...(isAnswer && { speech }) };
}

function speechOf(name: string, topic: string | undefined, text: string): Speech {
  const person = name.split(' ').map(capitalised).join(' ');
  return { person, topic: topic?.toLowerCase() ?? 'hello', text: storyLines(text).join('\n') };
}

/** A greeting seldom names anything. What others have spoken of, and what is at hand, are printed words too. */
function openers({ game, notes }: Scratch): Candidate[] {
  const { interpreter } = game;
  const heard = notes.assist?.people?.flatMap(({ topics }) => topics.map(({ label }) => label)) ?? [];
  const things = sceneOf(notes, interpreter.prompt).things?.map(({ name }) => name) ?? [];
  const recent = candidatesIn(notes.printed[0]?.[1] ?? '', interpreter.dictionary).map(({ label }) => label);
  return [...heard, ...things, ...recent]
    .filter((label) => mayBeTopic(label.toLowerCase(), interpreter.dictionary))
    .map((label) => ({ label }));
}

function isSamePerson(one: string, other: string): boolean {
  const [shorter = [], longer = []] = [wordsOf(one), wordsOf(other)].sort((a, b) => a.length - b.length);
  return shorter.every((word) => longer.includes(word));
}

const isSameTopic = (label: string, topic = '') => askLine('', label) === askLine('', topic);
