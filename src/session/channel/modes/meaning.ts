import type { Scene } from '../../../engine/turn.js';
import { languageOf } from '../../../language/languages.js';
import { phraseOf, wayIn } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import { readWalk } from '../../../map/directions.js';
import type { Move } from '../../../store/shapes.js';

/** Short forms that nearly every parser shares. They stand at the start of a line. */
const SHORT_FORMS: [RegExp, string][] = [
  [/^(?:x|look at|l at)(?= )/, 'examine'],
  [/^(?:l|look around)$/, 'look'],
  [/^(?:i|inv)$/, 'inventory'],
  [/^z$/, 'wait'],
  [/^g$/, 'again'],
  [/^y$/, 'yes'],
  [/^(?:get|pick up)(?= )(?! (?:in|into|on|onto|off|out|up|down)\b)/, 'take'],
  [/^(?:talk|speak) (?:to|with)(?= )/, 'talk to'],
];

const fold = (text: string) =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|(?<=[^\s.!?])[\s.!?]+$/g, '');

/** Equal for moves that mean the same, so that their votes count together. */
export function meaningOf(move: Move, scene: Scene): string {
  if (move.kind === 'restore') return `/restore ${move.name.toLowerCase()}`;
  return move.kind === 'line' ? `>${meaningOfLine(fold(move.line), scene)}` : `/${move.kind}`;
}

function meaningOfLine(line: string, scene: Scene): string {
  const { waiting, choices, controls } = scene;
  const choice = choices[Number(line) - 1];
  if (choice !== undefined) return String(Number(line));
  const labelled = choices.findIndex((label) => fold(label) === line);
  if (labelled >= 0) return String(labelled + 1);
  const control = controls.find(({ label }) => fold(label) === line);
  const played = control ? fold(control.line) : line;
  if (waiting === 'key') return played || 'space';
  if (scene.language) {
    const language = languageOf(scene);
    const words = wordsOf(played);
    return wayIn(language, words.slice(Number(language.words.go.has(words[0] ?? '')))) ?? phraseOf(language, words);
  }
  const spelled = SHORT_FORMS.reduce((text, [short, full]) => text.replace(short, full), played);
  return readWalk(spelled) ?? spelled.replace(/ (?:the|an?)(?= )/g, '');
}
