// Reads a loose line against what the players have seen of a story file.

import { english } from '../../../language/en/index.js';
import { namesPerson } from '../../../language/en/names.js';
import type { Interpretation, Seen } from '../../../language/language.js';
import { wordsOf } from '../../../language/words.js';
import { readWalk } from '../../../map/directions.js';
import type { Scene } from '../../turn.js';
import { partnerOf } from '../dialogue/conversation.js';
import { printedWords } from '../vocabulary/printed.js';
import { descriptionOf, waysFrom } from './next-door.js';
import { inFirstPerson } from './own-name.js';
import type { Scratch } from './scratch.js';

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
  const description = descriptionOf(before);
  const seen: Seen = {
    printed: new Set(
      wordsOf(
        [...printedWords(notes.printed), ...names, ...(notes.assist?.rooms ?? []), notes.question, description].join(
          ' ',
        ),
      ),
    ),
    things: names,
    held: things.filter(({ held }) => held).map(({ name }) => name),
    description,
    room: room?.name,
    ways: waysFrom(controls, readWalk(lastLine)),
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
