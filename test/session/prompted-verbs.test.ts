import { expect, test } from 'vitest';
import { languageOf } from '../../src/language/languages.js';
import { promptedVerbs } from '../../src/session/game/prompted-verbs.js';

function prompted(name: string, turns, code?: string) {
  const language = languageOf({ language: code });
  return promptedVerbs({ language, verbs: [...language.commands.offered] }, { name, held: false }, turns);
}

test.each([
  ['(Things can be opened. Try OPEN TRUNK.)', 'tin trunk', ['open *']],
  ['OPEN TRUNK and TAKE LAMP.', 'tin trunk', ['open *']],
  ['SWITCH ON LAMP if it is off, then PUT LAMP ON BRACKET.', 'conductor’s lamp', ['turn on *', 'put * on *']],
  ['"Pull the lever!" she cries.', 'lever', ['pull *']],
  ['You could search the desk.', 'desk', ['search *']],
  ['You open the box. An open box is here.', 'box', []],
  ['Open Field\nGrass grows here.', 'field', []],
  ['(open box)\nOpened.', 'box', []],
])('%j prompts, for the %s, %j', (text, name, verbs) => {
  expect(prompted(name, [{ text }])).toEqual(verbs);
});

test.each([
  ['es', '(Prueba con ABRE EL BAÚL.)', 'baúl', 'abrir *'],
  ['es', 'Aceite no le falta. (ENCIENDE EL FAROL cuando lo necesites.)', 'farol', 'encender *'],
  ['de', '(Versuch es mit ÖFFNE DIE TRUHE.)', 'Truhe', 'öffne *'],
])('in %s, %j is read as an order', (code, text, name, verb) => {
  expect(prompted(name, [{ text }], code)).toEqual([verb]);
});

test('a prompt that has been followed is spent', () => {
  const tip = { text: 'Try OPEN TRUNK.' };
  expect(prompted('trunk', [tip, { line: 'wait', text: 'Time passes.' }])).toEqual(['open *']);
  expect(prompted('trunk', [tip, { line: 'open the trunk', text: 'Opened.' }])).toEqual([]);
});
