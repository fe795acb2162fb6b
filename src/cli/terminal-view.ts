import { styleText } from 'node:util';
import stringWidth from 'string-width';
import { type Block, type Control, plainText, type Span } from '../engine/turn.js';
import { DEFAULT_STYLE, MAP_STYLES } from '../map/styles.js';
import { controlLines, offersOf } from '../session/game/offers.js';
import type { ShownTurn } from '../session/game/playthrough.js';
import { statusLine } from '../session/game/saves.js';

type Look = Parameters<typeof styleText>[0];

const LOOKS: Record<Span['style'], Look | undefined> = {
  plain: undefined,
  emphasis: 'italic',
  strong: 'bold',
  heading: 'bold',
  fixed: undefined,
  topic: ['bold', 'cyan'],
};

export interface Terminal {
  colour: boolean;
  /** Absent where lines are not to be wrapped. */
  columns?: number;
}

/** One line of `play --json`. */
export function turnAsJson({ blocks, scene, atlas, view }: ShownTurn): string {
  const { waiting, room, topics, choices, score } = scene;
  const offers = offersOf(scene);
  return JSON.stringify({
    text: plainText(blocks),
    waiting,
    room,
    topics,
    choices,
    score,
    map: MAP_STYLES[DEFAULT_STYLE].render(atlas, view),
    controls: controlLines(offers),
    things: offers.things.map(({ name, held }) => ({ name, held })),
    verbs: offers.verbs,
    subjects: offers.subjects,
  });
}

/** Where a story lists the keys that it takes, Enter would do nothing. */
function keyPrompt(controls: readonly Control[]): string {
  const lines = controls.map(({ line }) => line);
  const keys = lines.filter((line) => line.length === 1);
  const goesOn = keys.length === 0 || lines.includes('space') || lines.includes('enter');
  return goesOn ? 'Press Enter to continue, or type a key.' : `Type one of these keys: ${keys.join(', ')}.`;
}

export function turnAsText(
  { blocks, speaker, scene, atlas, view, endsWithMap }: ShownTurn,
  terminal: Terminal,
): string {
  // A story's control characters would otherwise drive the terminal.
  const paint = (look: Look | undefined, text: string) => {
    const safe = text.replace(/[^\P{Cc}\n\t]/gu, '');
    return look && terminal.colour ? styleText(look, safe, { validateStream: false }) : safe;
  };
  const blockText = (block: Block) => {
    if (block.kind === 'paragraph')
      return wrap(block.spans.map((span) => paint(LOOKS[span.style], span.text)).join(''), terminal);
    return block.kind === 'grid'
      ? paint(undefined, plainText([block]))
      : wrap(paint('yellow', plainText([block])), terminal);
  };
  const map = atlas.size > 0 && !endsWithMap ? MAP_STYLES[DEFAULT_STYLE].render(atlas, view) : '';
  const listOf = (heading: string, wanted: Control['kind']) => {
    const labels = scene.controls.filter(({ kind }) => kind === wanted).map(({ label }) => paint(LOOKS.topic, label));
    return labels.length > 0 && wrap(`${heading}: ${labels.join(', ')}`, terminal);
  };
  const prompt = {
    line: '',
    choice: '',
    key: keyPrompt(scene.controls),
    ended: 'The story has ended. Type undo, restart or quit.',
  };
  return [
    speaker && paint('bold', speaker.name),
    ...blocks.map(blockText),
    paint(undefined, scene.choices.map((label, index) => `${index + 1}. ${label}`).join('\n')),
    [statusLine(scene) && paint('dim', statusLine(scene)), paint(undefined, map)].filter(Boolean).join('\n'),
    listOf('Topics', 'topic'),
    listOf('You could try', 'guess'),
    prompt[scene.waiting] && paint('dim', prompt[scene.waiting]),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function wrap(text: string, { columns }: Terminal): string {
  if (!columns) return text;
  let column = 0;
  return text.replace(/( *)(\S+)|\n/g, (match, gap: string | undefined, word: string | undefined) => {
    const overflows = word !== undefined && column > 0 && column + stringWidth(match) > columns;
    if (gap === undefined || word === undefined) column = 0;
    else column = overflows ? stringWidth(word) : column + stringWidth(match);
    return overflows ? `\n${word}` : match;
  });
}
