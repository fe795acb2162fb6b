import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { spanish } from '../../src/language/es/index.js';
import { fillReply } from '../../src/language/templates.js';
import { commandWords, wordsOf } from '../../src/language/words.js';

function nounOf(written, kind = 'thing') {
  const { isPlural, ...naming } = spanish.nouns.read({ written, kind, flags: new Set() });
  return { ...naming, kind, flags: new Set(isPlural ? ['plural'] : []) };
}

const VERBS = new Set(
  Object.values(spanish.grammar).flatMap((lines) => lines.flatMap((line) => wordsOf(line.split(' ')[0]))),
);

function plain(line, { nouns = '', verbs = '', isTalking = false, hasExit = false } = {}) {
  const isNoun = (word) => nouns.split(' ').includes(word);
  const isVerb = (word) => VERBS.has(word) || verbs.split(' ').includes(word);
  return spanish
    .plain(commandWords(line), { isVerb, isNoun, knows: isNoun, isTalking, hasExit: () => hasExit })
    .join(' ');
}

test.each([
  ['caja', 'la caja', 'una caja', 'La caja está cerrada.'],
  ['el baúl', 'el baúl', 'un baúl', 'El baúl está cerrado.'],
  ['tijeras', 'las tijeras', 'unas tijeras', 'Las tijeras están cerradas.'],
  ['los sobres', 'los sobres', 'unos sobres', 'Los sobres están cerrados.'],
  ['el arca', 'el arca', 'un arca', 'El arca está cerrada.'],
  ['arcas', 'las arcas', 'unas arcas', 'Las arcas están cerradas.'],
  ['mapa', 'el mapa', 'un mapa', 'El mapa está cerrado.'],
  ['paraguas', 'el paraguas', 'un paraguas', 'El paraguas está cerrado.'],
  ['gran torre', 'la gran torre', 'una gran torre', 'La gran torre está cerrada.'],
  ['agua', 'el agua', 'algo de agua', 'El agua está cerrada.'],
  ['tu maleta', 'tu maleta', 'tu maleta', 'Tu maleta está cerrada.'],
])('“%s” takes the articles and endings that agree', (written, ...expected) => {
  const thing = nounOf(written);
  const { definite, indefinite } = spanish.nouns;
  const reply = fillReply(spanish, spanish.replies.is_closed, { thing });
  expect([definite(thing, ''), indefinite(thing, ''), reply]).toEqual(expected);
});

test('a name whose ending shows no gender is marked as a guess', () => {
  expect(['catalejo', 'detalle', 'el detalle'].map((name) => nounOf(name).isGuess)).toEqual([false, true, false]);
});

test.each([
  ['el baúl', 'thing', 'al baúl, del baúl, el baúl'],
  ['el inspector Quiroga', 'person', 'al inspector Quiroga, del inspector Quiroga, al inspector Quiroga'],
  ['doña Amparo', 'person', 'a doña Amparo, de doña Amparo, a doña Amparo'],
  ['una pescadora', 'person', 'a la pescadora, de la pescadora, a la pescadora'],
])('“%s” contracts, and takes a personal a only as a person', (written, kind, expected) => {
  expect(fillReply(spanish, '[thing:a], [thing:de], [thing:obj]', { thing: nounOf(written, kind) })).toBe(expected);
});

test.each([
  ['moneda antigua de oro', 'tres monedas antiguas de oro'],
  ['botón azul', 'tres botones azules'],
  ['nuez', 'tres nueces'],
  ['imagen', 'tres imágenes'],
  ['baúl gris', 'tres baúles grises'],
  ['paraguas', 'tres paraguas'],
])('three of “%s”', (written, expected) => {
  expect(spanish.nouns.counted(nounOf(written), 3, '')).toBe(expected);
});

test('“y” and “o” change before their own sound', () => {
  const { list } = spanish.phrases;
  const lists = [list(['Ana', 'Inés'], 'and'), list(['agua', 'hielo'], 'and'), list(['plata', 'oro'], 'or')];
  expect(lists).toEqual(['Ana e Inés', 'agua y hielo', 'plata u oro']);
});

test.each([
  ['tañer', 'tañe tañé taña tañed tañan'],
  ['fregar', 'friega fregá friegue fregad freguemos'],
  ['medir', 'mide medí mida medid'],
  ['rociar', 'rocía rociá rocíe'],
  ['torcer', 'tuerce torcé tuerza'],
  ['componer', 'compón componé componga'],
  ['construir', 'construye construí construya'],
  ['traducir', 'traduce traducí traduzca'],
  ['jugar', 'juega jugá juegue'],
])('a story’s own verb “%s” takes every form', (infinitive, forms) => {
  const [verbs] = wordsOf(infinitive);
  expect(new Set(forms.split(' ').map((form) => plain(form, { verbs })))).toEqual(new Set([verbs]));
});

test.each([
  ['cógela', 'agarrar ella'],
  ['dáselo', 'dar lo a le'],
  ['muéstraselas a Pía', 'mostrar ellas a pia'],
  ['póntelos', 'ponerse ellos'],
  ['ve a el jardín', 'ir al jardin'],
  ['toma la llave y ábrelo', 'tomar la llave y abrir lo'],
  ['toma la llave e imán', 'tomar la llave y iman'],
])('“%s” is “%s”, which stays as it is', (line, expected) => {
  expect([plain(line), plain(expected)]).toEqual([expected, expected]);
});

test('a noun that looks like a verb stays a noun', () => {
  expect(plain('toma pan y sal', { nouns: 'pan sal' })).toBe('tomar pan y sal');
  expect(plain('toma pan y sal', { nouns: 'pan' })).toBe('tomar pan y salir');
  expect(plain('la barra', { nouns: 'barra' })).toBe('la barra');
});

test('“no” is north-west only where there is such a way and nobody is being answered', () => {
  const scenes = [{ hasExit: true }, { hasExit: true, isTalking: true }, {}];
  expect(scenes.map((scene) => plain('no', scene))).toEqual(['noroeste', 'no', 'no']);
  expect(plain('ve al no', { isTalking: true })).toBe('ir al noroeste');
});

test('nothing that is shown has a word that is rude in some country', () => {
  const RUDE =
    /^(?:co[gj](?:e|er|es|en|a|as|ido|ida)|conchas?|pij[ao]s?|pitos?|pollas?|bichos?|bollos?|chaquetas?|pinches?|chup\w+|acab\w+)$/;
  const folder = 'stories/mercado-nocturno';
  const story = readdirSync(folder).flatMap((name) =>
    name.endsWith('.ink') ? readFileSync(`${folder}/${name}`, 'utf8') : [],
  );
  const shown = JSON.stringify([spanish.replies, spanish.commands, spanish.labels, story.join(' ').split('\n')]);
  expect(wordsOf(shown).filter((word) => RUDE.test(word))).toEqual([]);
});
