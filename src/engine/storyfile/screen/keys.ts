/** A single character, or GlkOte's name for a special key. Space is the character. */
export type Key = 'return' | 'escape' | 'delete' | 'up' | 'down' | 'left' | 'right' | (string & {});

const KEY_WORDS = new Map<string, Key>([
  ['', ' '],
  ['space', ' '],
  ['spacebar', ' '],
  ['continue', ' '],
  ['enter', 'return'],
  ['return', 'return'],
  ['escape', 'escape'],
  ['esc', 'escape'],
  ['backspace', 'delete'],
  ['delete', 'delete'],
  ['up', 'up'],
  ['down', 'down'],
  ['left', 'left'],
  ['right', 'right'],
  ['↑', 'up'],
  ['↓', 'down'],
  ['←', 'left'],
  ['→', 'right'],
  ['⬆', 'up'],
  ['⬇', 'down'],
  ['⬅', 'left'],
  ['➡', 'right'],
]);

/** The key that a whole line names, if it names one. */
export function readKeyWord(line: string): Key | undefined {
  return KEY_WORDS.get(line.toLowerCase().replace(/\ufe0f| arrow$/g, ''));
}

/** The key that a line presses at a key prompt: the one it names, or else its first character. */
export function readKey(line: string): Key {
  return readKeyWord(line) ?? [...line][0] ?? ' ';
}
