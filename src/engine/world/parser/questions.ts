import type { Play } from '../play.js';
import type { Question } from '../state/state.js';
import { answersTo } from './nouns.js';
import { parse } from './parse.js';
import { referenceTo } from './reading.js';

function answerWhich(play: Play, question: Question & { kind: 'which' }, answer: string[]): string[] | undefined {
  const { words, from, to } = question;
  const { inAnswer, both, ordinals } = play.language.words;
  const among = question.among.flatMap((id) => play.world.thing(id) ?? []);
  const [word = '', ...more] = answer.filter((part) => !inAnswer.has(part));
  const replaced = (phrase: string[]) => words.toSpliced(from, to - from, ...phrase);
  if (more.length === 0 && both.has(word)) return replaced(among.flatMap((thing) => [',', referenceTo(thing)]));
  const numbered =
    more.length === 0 ? (among[Number(word) - 1] ?? among[ordinals.findIndex((forms) => forms.has(word))]) : undefined;
  const fitting = numbered ? [numbered] : among.filter((thing) => answersTo(play.language, thing, answer));
  const [only, ...others] = fitting;
  if (!only) return undefined;
  return replaced(others.length === 0 ? [referenceTo(only)] : [...new Set([...answer, ...words.slice(from, to)])]);
}

/** The command that an answer completes, or nothing if the line is a new command. */
export function answered(play: Play, question: Question, answer: string[]): string[] | undefined {
  if (question.kind === 'which') return answerWhich(play, question, answer);
  const { words, preposition, wantsWay } = question;
  if (wantsWay) return play.model.grammar.wayIn(answer) ? [...words, ...answer] : undefined;
  const [first = ''] = answer;
  const isNamed = play.scope.some((thing) => answersTo(play.language, thing, answer));
  const isDirection = answer.length === 1 && play.model.grammar.isWayWord(first);
  if (!isNamed && (play.model.grammar.isVerbWord(first) || isDirection)) return undefined;
  // The answer may bring its own preposition.
  const bare = [...words, ...answer];
  return !preposition || (!isNamed && parse(play, bare).kind === 'command') ? bare : [...words, preposition, ...answer];
}
