import { english } from '../../../language/en/index.js';
import { ARTICLES } from '../../../language/en/parser.js';
import { synonymsOf } from '../../../language/en/synonyms.js';
import { wordsOf } from '../../../language/words.js';
import type { Scene } from '../../turn.js';
import type { GameNotes } from '../notes.js';
import { type Sighting, withAssist } from './notes.js';

const MAX_SIGHTINGS = 60;
const MAX_ROOMS = 30;
const MAX_NAMED = 3;

/** Notes the room, and what the scene shows in it. */
export function withSightings(notes: GameNotes, { room, things = [] }: Scene): GameNotes {
  if (!room) return notes;
  const { sightings = [], rooms = [], named = [] } = notes.assist ?? {};
  const names = new Set(things.map(({ name }) => name));
  const here = things.filter(({ held }) => !held).map(({ name }): Sighting => [name, room.name]);
  const typed = wordsOf(notes.tracking.lastLine ?? '');
  const place = (name: string) => typed.indexOf(name.slice(name.lastIndexOf(' ') + 1).toLowerCase(), 1);
  const latest = [...names].filter((name) => place(name) > 0).sort((a, b) => place(a) - place(b));
  return withAssist(notes, {
    named: [...new Set([...latest, ...named])].filter((name) => names.has(name)).slice(0, MAX_NAMED),
    sightings: [...here, ...sightings.filter(([name]) => !names.has(name))].slice(0, MAX_SIGHTINGS),
    rooms: [...new Set([room.name, ...rooms])].slice(0, MAX_ROOMS),
  });
}

/** Whether the players have been to a place, and are not there now. */
export const isElsewhere = ({ assist }: GameNotes, place: string) =>
  assist?.rooms?.slice(1).some((room) => isNamed(room, place)) ?? false;

/** The other room in which a thing or a person was last seen. */
export const lastSeenAt = ({ assist }: GameNotes, subject: string) =>
  assist?.sightings?.find(([name, room]) => room !== assist.rooms?.[0] && isNamed(name, subject))?.[1];

/** The latest other room whose name has one of the words, or another word for it: "the middle of camp". */
export function roomLike({ assist }: GameNotes, place: string): string | undefined {
  const wanted = wordsOf(place).flatMap((word) =>
    english.functionWords.has(word) || word === 'room' ? [] : synonymsOf(word),
  );
  return assist?.rooms?.slice(1).find((room) => wordsOf(room).some((word) => wanted.includes(word)));
}

/** Whether a name has every word of what was asked for, or is the end of it: "old lamp" finds "lamp". */
export function isNamed(name: string, subject: string): boolean {
  const own = wordsOf(name);
  const wanted = wordsOf(subject).filter((word) => !ARTICLES.has(word) && word !== 'my');
  return wanted.length > 0 && (wanted.every((word) => own.includes(word)) || own.at(-1) === wanted.at(-1));
}
