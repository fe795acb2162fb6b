import { expect, test } from 'vitest';
import { namedWays } from '../../../../src/engine/storyfile/rooms/named-ways.js';
import { readWay } from '../../../../src/engine/storyfile/rooms/ways.js';
import { readStatus } from '../../../../src/engine/storyfile/screen/status.js';

test.each([
  ['A track winds northeast, and steps lead down.', 'northeast down'],
  ['You are at the west end of an east-west hall.', 'east'],
  ['There is an arch in the north wall.', 'north'],
  ['Exits: south, in and up.', 'south up in'],
  ['You are north of the chapel.', ''],
  ['A mural covers the east wall.', ''],
  ['Mountains loom far to the west.', ''],
  ['There is no way south.', ''],
  ['A ship lies in port. You sit down.', ''],
])('%j names the ways %j', (text, ways) => expect(namedWays(text, {}).join(' ')).toBe(ways));

test.each([
  ['es', 'Un sendero va al norte. Este patio es frío.', 'north'],
  ['de', 'Gänge führen nach Süden und Osten.', 'east south'],
  ['fr', 'La salle est vide. Une porte mène à l’ouest.', 'west'],
  ['it', 'Un sentiero porta a nord.', 'north'],
  ['sv', 'En stig leder västerut.', 'west'],
])('in %s, %j names the ways %j', (language, text, ways) => {
  expect(namedWays(text, { language }).join(' ')).toBe(ways);
});

test.each([
  ['es', 'ir al oeste', 'west'],
  ['es', 'o', 'west'],
  ['de', 'o', 'east'],
  ['de', 'geh nach süden', 'south'],
  ['fr', 'aller au nord-est', 'northeast'],
  ['it', 'giù', 'down'],
  ['sv', 'gå åt väster', 'west'],
  ['en', 'norte', 'north'],
  ['en', 'aft', 'south'],
  ['en', 'o', undefined],
])('in %s, %j goes %s', (language, line, way) => expect(readWay(line, { language })?.by).toBe(way));

test.each(['Punkte: 7', 'Puntuación: 7', 'Punteggio: 7', 'Poäng: 7', 'Score : 7'])('%j is a score', (cell) => {
  expect(readStatus([` Hof     ${cell}`])).toMatchObject({ place: 'Hof', score: 7 });
});
