import { readDirection } from '../../../map/directions.js';
import { Dictionary, groupBy, ifReadable, type Word } from '../vocabulary/dictionary.js';
import { informWord, linkInformWords, type Symbols } from '../vocabulary/inform.js';
import type { ZMachine } from './machine.js';
import { type StoryTables, wordsIn } from './tables.js';

const HEADER = { dictionary: 0x08, serial: 0x12, compiler: 0x3c };
const INFOCOM = { noun: 0x80, verb: 0x40, adjective: 0x20, direction: 0x10, preposition: 0x08 };
/** The low bits of an Infocom word's flags, which say whose value comes first. */
const FIRST_VALUE = { verb: 1, adjective: 2, direction: 3 };
/** The share of a property's uses that must be lists of words, for it to hold names. */
const MOSTLY = 0.9;
const FEWEST_NAMED = 3;

interface Entry {
  at: number;
  key: string;
  text: string;
  data: Buffer;
}

/** Throws a RangeError if the dictionary is damaged. */
export function readDictionary(tables: StoryTables, machine: ZMachine, symbols?: Symbols): Dictionary | undefined {
  const entries = readEntries(tables);
  if (entries.length === 0) return undefined;
  const isZil = isZilStory(tables.file);
  const byAddress = new Map<number, Word>();
  const byKey = new Map<string, Word>();
  for (const { at, key, text, data } of entries) {
    const word = isZil ? infocomWord(text, data) : informWord(text, data[0] ?? 0, data[1] ?? 0);
    byAddress.set(at, word);
    byKey.set(key, word);
  }
  const keyOf = (word: string) => machine.encode(machine.text_to_zscii(word)).join();
  ifReadable(() => {
    if (!isZil) return linkInformWords(byAddress, tables, symbols);
    linkInfocomNames(byAddress, tables);
    if (tables.version3) linkInfocomAdjectives(entries, byKey, tables, keyOf);
    nameInfocomWays([...byAddress.values()]);
  });
  return new Dictionary(byKey, keyOf, !isZil);
}

/** Infocom's serial numbers are dates in the eighties, or blank, and only Inform 6 and ZILF sign the header. */
function isZilStory(file: Buffer): boolean {
  const compiler = file.toString('latin1', HEADER.compiler, HEADER.compiler + 4);
  if (/^\d\.\d\d/.test(compiler)) return false;
  return compiler === 'ZAPF' || !/^9[3-9]\d{4}/.test(file.toString('latin1', HEADER.serial, HEADER.serial + 6));
}

function readEntries(tables: StoryTables): Entry[] {
  const { file, version3 } = tables;
  const start = file.readUInt16BE(HEADER.dictionary);
  const header = start + 1 + file.readUInt8(start);
  const size = file.readUInt8(header);
  const count = Math.abs(file.readInt16BE(header + 1));
  const textSize = version3 ? 4 : 6;
  if (size < textSize || header + 3 + count * size > file.length) return [];
  return Array.from({ length: count }, (_, index) => {
    const at = header + 3 + index * size;
    const key = file.subarray(at, at + textSize).join();
    return { at, key, text: tables.text(at, textSize), data: file.subarray(at + textSize, at + size) };
  });
}

function infocomValue(data: Buffer, part: keyof typeof FIRST_VALUE): number | undefined {
  const flags = data[0] ?? 0;
  return flags & INFOCOM[part] ? data[(flags & 3) === FIRST_VALUE[part] ? 1 : 2] : undefined;
}

function infocomWord(text: string, data: Buffer): Word {
  const flags = data[0] ?? 0;
  return {
    text,
    noun: Boolean(flags & INFOCOM.noun),
    adjective: Boolean(flags & INFOCOM.adjective),
    preposition: Boolean(flags & INFOCOM.preposition),
    verb: infocomValue(data, 'verb'),
    direction: infocomValue(data, 'direction'),
    objects: [],
  };
}

/** The properties that hold names differ by game. They are those made of dictionary addresses. */
function linkInfocomNames(byAddress: ReadonlyMap<number, Word>, tables: StoryTables): void {
  const uses = new Map<number, { object: number; words: (Word | undefined)[] }[]>();
  for (const object of tables.objects) {
    for (const [property, data] of tables.propertiesOf(object)) {
      const use = { object, words: data.length % 2 ? [undefined] : wordsIn(data).map((at) => byAddress.get(at)) };
      if (!uses.get(property)?.push(use)) uses.set(property, [use]);
    }
  }
  for (const all of uses.values()) {
    const lists = all.filter(({ words }) => words.every(Boolean));
    if (lists.length < FEWEST_NAMED || lists.length < MOSTLY * all.length) continue;
    for (const { object, words } of lists) for (const word of words) link(word, object);
  }
}

/** In version 3 an object lists its adjectives by number, in the property that best agrees with the printed names. */
function linkInfocomAdjectives(
  entries: readonly Entry[],
  byKey: ReadonlyMap<string, Word>,
  tables: StoryTables,
  keyOf: (word: string) => string,
): void {
  const numbered = groupBy(entries, ({ data }) => infocomValue(data, 'adjective'));
  const votes = new Map<number, number>();
  for (const object of tables.objects) {
    const first = keyOf(tables.name(object).split(' ')[0] ?? '');
    for (const [property, data] of tables.propertiesOf(object)) {
      const agrees = data.some((number) => numbered.get(number)?.some(({ key }) => key === first));
      if (agrees) votes.set(property, (votes.get(property) ?? 0) + 1);
    }
  }
  const [property = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
  for (const object of tables.objects) {
    for (const number of tables.propertiesOf(object).get(property) ?? []) {
      for (const { key } of numbered.get(number)?.slice(0, 8) ?? []) link(byKey.get(key), object);
    }
  }
}

function link(word: Word | undefined, object: number): void {
  if (word && !word.objects.includes(object)) word.objects.push(object);
}

/** A direction's number is only that of a property, so its way is known if one of its words is English. */
function nameInfocomWays(words: readonly Word[]): void {
  for (const [direction, synonyms] of groupBy(words, (word) => word.direction)) {
    const way = direction === undefined ? undefined : synonyms.map(({ text }) => readDirection(text)).find(Boolean);
    for (const word of synonyms) word.way = way;
  }
}
