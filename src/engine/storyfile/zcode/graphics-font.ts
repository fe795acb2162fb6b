// Font 3 of the Z-machine standard, section 16: arrows, lines and blocks in the places of ASCII's characters.

const FIRST = 32;
/** The nearest shapes that phones can show. Its small letters are runes, which are left as the letters that they stand for. */
const SHAPES = [
  ' ←→╱╲ ──││┴┬├┤└┌', // 32 to 47
  '┐┘└┌┐┘█▀▄▌▐▄▀▌▐▝', // 48 to 63
  '▗▖▘▝▗▖▘····──││ ', // 64 to 79
  '▏▎▍▌▋▊▉█▕▏╳┼↑↓↕□', // 80 to 95
  '?abcdefghijklmno', // 96 to 111
  'pqrstuvwxyz↑↓↕?', // 112 to 126
].join('');

export const inGraphicsFont = (text: string) =>
  text.replace(/[ -~]/g, (character) => SHAPES[character.charCodeAt(0) - FIRST] ?? character);
