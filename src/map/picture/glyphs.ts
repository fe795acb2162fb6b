import type { Font } from 'fontkit';
import { charactersOf, RIGHT_TO_LEFT } from '../wording.js';
import { fontFor } from './fonts.js';

/** Units to the em. Whole numbers at this scale are exact enough, and quick to parse. */
const EM = 250;
const COMMANDS = { moveTo: 'M', lineTo: 'L', quadraticCurveTo: 'Q', bezierCurveTo: 'C', closePath: 'Z' };

export interface TextOutline {
  path: string;
  width: number;
  /** Its units to the em. */
  em: number;
}

interface Run {
  text: string;
  font: Font | undefined;
}

/** Stretches of text in one font each, from left to right. */
async function runsOf(text: string): Promise<Run[]> {
  const runs: Run[] = [];
  for (const character of charactersOf(text)) {
    const font = await fontFor(character);
    const last = runs.at(-1);
    if (font && last?.font === font) last.text += character;
    else runs.push({ text: character, font });
  }
  // fontkit reverses the glyphs within a right-to-left run. The order of those runs has to be reversed here.
  const [first, last] = [
    runs.findIndex((run) => RIGHT_TO_LEFT.test(run.text)),
    runs.findLastIndex((run) => RIGHT_TO_LEFT.test(run.text)),
  ];
  const end = first === 0 ? runs.length : last + 1;
  return first < 0 ? runs : [...runs.slice(0, first), ...runs.slice(first, end).reverse(), ...runs.slice(end)];
}

/** The empty box that stands for a character which no font has. */
function addBox(outline: TextOutline): void {
  outline.path += `M${Math.round(outline.width) + 20} 0v-175h110v175zm15-15h80v-145h-80z`;
  outline.width += 150;
}

function addRun(outline: TextOutline, text: string, font: Font): void {
  const scale = EM / font.unitsPerEm;
  const { glyphs, positions } = font.layout(text);
  for (const [i, { xAdvance, xOffset, yOffset }] of positions.entries()) {
    const place = (value: number, index: number) =>
      Math.round(index % 2 === 0 ? outline.width + (value + xOffset) * scale : -(value + yOffset) * scale);
    for (const { command, args } of glyphs[i]?.path.commands ?? [])
      outline.path += COMMANDS[command] + args.map(place).join(' ');
    outline.width += xAdvance * scale;
  }
}

/** One line of text as a path, from the left end of its baseline. */
export async function outlineOf(text: string): Promise<TextOutline> {
  const outline = { path: '', width: 0, em: EM };
  for (const run of await runsOf(text)) {
    if (run.font) addRun(outline, run.text, run.font);
    else addBox(outline);
  }
  return outline;
}
