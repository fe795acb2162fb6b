import type { Dictionary } from './dictionary.js';

/** The words that the story has printed in each of the last few rooms, joined by spaces. The latest come first. */
export type PrintedWords = [room: string, words: string][];

const MOST_ROOMS = 4;
const MOST_WORDS = 100;
const LONGEST_WORD = 30;

export const WORD = /[\p{L}\p{N}]+(?:['’-][\p{L}\p{N}]+)*/gu;

/** Adds a turn's words. Only those that the parser may know are worth their place in every stored state. */
export function notePrinted(before: PrintedWords, room: string, text: string, dictionary?: Dictionary): PrintedWords {
  const isKept = (word: string) =>
    word.length > 2 && word.length <= LONGEST_WORD && (dictionary?.lookUp(word) ?? !dictionary);
  const fresh = (text.toLowerCase().match(WORD) ?? []).filter(isKept);
  const words = [...new Set([...fresh, ...printedWords(before, room)])].slice(0, MOST_WORDS);
  const others = before.filter(([id]) => id !== room).slice(0, MOST_ROOMS - 1);
  return [[room, words.join(' ')], ...others];
}

/** In lower case, the latest first: those of one room, or of all that are remembered. */
export function printedWords(printed: PrintedWords, room?: string): string[] {
  const lists = printed.filter(([id, words]) => words && (room === undefined || id === room));
  return [...new Set(lists.flatMap(([, words]) => words.split(' ')))];
}
