// The slash commands' descriptions in other languages. A key is a command's name, or "command:option".
import { Locale } from 'discord.js';
import { GERMAN } from './de.js';
import { SPANISH } from './es.js';

export const DESCRIPTIONS: Partial<Record<Locale, Record<string, string>>> = {
  [Locale.German]: GERMAN,
  [Locale.SpanishES]: SPANISH,
  [Locale.SpanishLATAM]: SPANISH,
};

/** Discord shows the English to any locale that has no translation. */
export const described = (key: string, description: string) => ({
  description,
  description_localizations: Object.fromEntries(
    Object.entries(DESCRIPTIONS).flatMap(([locale, texts]) => (texts[key] ? [[locale, texts[key]]] : [])),
  ),
});
