import { expect, test } from 'vitest';
import { german } from '../../src/language/de/index.js';
import { infinitiveOf } from '../../src/language/de/verbs.js';
import { testTranscripts } from '../transcripts.js';

testTranscripts('test/stories/languages');

function nounOf(written, { kind = 'thing', is = [], gender = undefined, article = undefined } = {}) {
  const flags = new Set(is);
  const { isPlural, ...naming } = german.nouns.read({ written, kind, flags, gender });
  return { ...naming, kind, article: article ?? naming.article, flags: isPlural ? flags.add('plural') : flags };
}

const cases = (inForm, noun) => ['', 'acc', 'dat'].map((form) => inForm(noun, form)).join(', ');
const person = { kind: 'person' };

test.each([
  [
    'rostiger Schlüssel',
    {},
    'der rostige Schlüssel, den rostigen Schlüssel, dem rostigen Schlüssel',
    'ein rostiger Schlüssel, einen rostigen Schlüssel, einem rostigen Schlüssel',
  ],
  [
    'die alte Lampe',
    {},
    'die alte Lampe, die alte Lampe, der alten Lampe',
    'eine alte Lampe, eine alte Lampe, einer alten Lampe',
  ],
  [
    'das dunkle Tuch',
    {},
    'das dunkle Tuch, das dunkle Tuch, dem dunklen Tuch',
    'ein dunkles Tuch, ein dunkles Tuch, einem dunklen Tuch',
  ],
  [
    'die alten Bücher',
    {},
    'die alten Bücher, die alten Bücher, den alten Büchern',
    'alte Bücher, alte Bücher, alten Büchern',
  ],
  ['einige Steine', {}, 'die Steine, die Steine, den Steinen', 'einige Steine, einige Steine, einigen Steinen'],
  [
    'frische Milch',
    {},
    'die frische Milch, die frische Milch, der frischen Milch',
    'etwas frische Milch, etwas frische Milch, etwas frischer Milch',
  ],
  [
    'schwer beladener Karren',
    {},
    'der schwer beladene Karren, den schwer beladenen Karren, dem schwer beladenen Karren',
    'ein schwer beladener Karren, einen schwer beladenen Karren, einem schwer beladenen Karren',
  ],
  [
    'Glas Milch',
    {},
    'das Glas Milch, das Glas Milch, dem Glas Milch',
    'ein Glas Milch, ein Glas Milch, einem Glas Milch',
  ],
  [
    'der Bär aus Holz',
    {},
    'der Bär aus Holz, den Bären aus Holz, dem Bären aus Holz',
    'ein Bär aus Holz, einen Bären aus Holz, einem Bären aus Holz',
  ],
  [
    'lila Feder',
    {},
    'die lila Feder, die lila Feder, der lila Feder',
    'eine lila Feder, eine lila Feder, einer lila Feder',
  ],
  ['ein Fremder', person, 'der Fremde, den Fremden, dem Fremden', 'ein Fremder, einen Fremden, einem Fremden'],
  ['dein alter Hut', {}, 'dein alter Hut, deinen alten Hut, deinem alten Hut'],
  ['Gretas alter Korb', {}, 'Gretas alter Korb, Gretas alten Korb, Gretas altem Korb'],
  ['der Mond', { article: 'der' }, 'der Mond, den Mond, dem Mond'],
  ['der Junge', person, 'der Junge, den Jungen, dem Jungen'],
  ['die Alte', person, 'die Alte, die Alte, der Alten'],
  ['Herr Krause', person, 'Herr Krause, Herrn Krause, Herrn Krause'],
  ['Uwe', { ...person, is: ['male'] }, 'Uwe, Uwe, Uwe'],
])('%s declines', (written, options, definite, indefinite = definite) => {
  const noun = nounOf(written, options);
  expect(cases(german.nouns.definite, noun)).toBe(definite);
  expect(cases(german.nouns.indefinite, noun)).toBe(indefinite);
});

test.each([
  ['die Tür', 'feminine'],
  ['die Leiter', 'feminine'],
  ['die Bäume', 'plural'],
  ['die Fenster', 'plural'],
  ['die Münzen', 'plural'],
  ['die Nadeln', 'plural'],
  ['Kellertür', 'feminine'],
  ['Zeitung', 'feminine'],
  ['Kästchen', 'neuter'],
  ['Knochen', 'masculine'],
  ['Quirl', 'a guess'],
])('%s is %s', (written, expected) => {
  const { gender, flags, isGuess } = nounOf(written);
  expect(isGuess ? 'a guess' : flags.has('plural') ? 'plural' : gender).toBe(expected);
});

test.each([
  ['goldene Münze', 'drei goldenen Münzen'],
  ['roter Apfel', 'drei roten Äpfeln'],
  ['das Tagebuch', 'drei Tagebüchern'],
  ['der Schlüssel', 'drei Schlüsseln'],
  ['das Seil', 'drei Seilen'],
  ['etwas Mehl', undefined],
])('several of %s, in the dative', (written, expected) => {
  expect(german.nouns.counted(nounOf(written), 3, 'dat')).toBe(expected);
});

test('a question ends in the infinitive', () => {
  const verbs = 'nimm öffne schließ betritt klettere schüttle spiel füll hol tu zerbrich stiehl steuere leere u läuten';
  expect(verbs.split(' ').map(infinitiveOf).join(' ')).toBe(
    'nehmen öffnen schließen betreten klettern schütteln spielen füllen holen tun zerbrechen stehlen steuern leeren untersuchen läuten',
  );
});
