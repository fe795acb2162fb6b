import { german } from './de/index.js';
import { english } from './en/index.js';
import { spanish } from './es/index.js';
import type { Language } from './language.js';

export const LANGUAGES: readonly Language[] = [english, spanish, german];

/** By a code such as `de` or `de-AT`, or by its own name. */
export function findLanguage(name: string): Language | undefined {
  const wanted = name.toLowerCase().split(/[-_]/)[0];
  return LANGUAGES.find(({ code, name: own }) => code === wanted || own.toLowerCase() === wanted);
}

/** The language of a scene or a map. One that names none is English. */
export const languageOf = ({ language }: { language?: string | undefined }): Language =>
  LANGUAGES.find(({ code }) => code === language) ?? english;

/** What a scene holds of its language. English is left unsaid, as in scenes stored before there were others. */
export const sceneLanguage = (language: Language) => (language === english ? {} : { language: language.code });
