import { type Block, notice } from '../../turn.js';
import { bufferBlocks } from '../screen/buffer.js';
import { readScreen, type ScreenReading } from '../screen/screen.js';
import { type Display, textOf, type Window, type WindowOutput } from './display.js';
import type { GlkHost } from './host.js';
import { textRequest, waitingFor } from './input.js';
import { MAX_LINKS } from './links.js';
import type { FilePrompt, Image } from './protocol.js';

/** A scrolling window no taller than this is used as a status line. */
const STATUS_HEIGHT = 2;
const PANEL_ROWS = 50;
/** Smaller pictures are bullets, borders and compass arrows. */
const SMALLEST_PICTURE = 48;

const area = ({ width = SMALLEST_PICTURE, height = SMALLEST_PICTURE }: { width?: number; height?: number }) =>
  width * height;

/**
 * Reads what the last input printed, across all windows: pictures, menus, the story's text, then any panel that changed.
 * Call it once for each input, since it also notes in each window what has been shown.
 */
export function readWindows(host: GlkHost, typed: string, shownBox: readonly string[]): ScreenReading {
  const { outputs } = host.printer;
  const { display } = host.state;
  const windows = display.windows.toSorted((a, b) => a.top - b.top || a.left - b.left);
  const main = mainWindow(display);
  const panels = new Map(windows.map((window) => [window, noteOutput(host, window, window === main)]));
  const isAbove = (window: Window) => window.type === 'graphics' || window.top < (main?.top ?? 0);

  // Text for a window that has closed since was printed before that of the window which replaced it.
  const closed = [...outputs].filter(([id]) => !windows.some((window) => window.id === id));
  const pieces = [...closed.flatMap(([, output]) => output.pieces), ...(outputs.get(main?.id ?? 0)?.pieces ?? [])];
  const last = pieces.at(-1);
  const [earlier, text] = Array.isArray(last) ? [pieces.slice(0, -1), last] : [pieces, []];
  const waiting = waitingFor(host);
  const reading = readScreen(
    {
      waiting: waiting === 'choice' ? 'line' : waiting,
      text,
      typed: earlier.length === 0 ? typed : undefined,
      grid: windows.flatMap((window) => (window !== main && isStatus(window) && area(window) > 0 ? window.rows : [])),
    },
    shownBox,
  );
  const refusals = new Set(host.prompts.flatMap(({ prompt, answered }) => (answered ? [] : whyRefused(prompt))));
  return {
    ...reading,
    blocks: [
      ...[...panels].flatMap(([window, shown]) => (isAbove(window) ? shown : [])),
      ...blocks(host, earlier, typed),
      ...reading.blocks,
      ...[...panels].flatMap(([window, shown]) => (isAbove(window) ? [] : shown)),
      ...[...refusals].map(notice),
    ],
  };
}

const isStatus = ({ type, height }: Window) => type === 'grid' || (type === 'buffer' && height <= STATUS_HEIGHT);

/** The scrolling window that takes the input, unless it is a mere command line. Otherwise the largest. */
function mainWindow(display: Display): Window | undefined {
  const buffers = display.windows.filter(({ type }) => type === 'buffer').sort((a, b) => area(b) - area(a));
  return buffers.find((window) => window.id === textRequest(display)?.id && !isStatus(window)) ?? buffers[0];
}

/** Notes a window's new links and contents. Returns what to show of it, if it is a panel with something new. */
function noteOutput(host: GlkHost, window: Window, isMain: boolean): Block[] {
  const output = host.printer.outputs.get(window.id);
  if (!output) return [];
  if (output.cleared || output.links.length > 0) window.links = output.links.slice(-MAX_LINKS);
  if (isMain) return [];
  const isNew = window.type === 'graphics' ? notePictures(window, output) : noteText(window, output);
  return isNew && !isStatus(window) && area(window) > 0 ? blocks(host, output.pieces) : [];
}

/** Panels are redrawn on every turn, and only worth showing when they say something new. */
function noteText(window: Window, { pieces, cleared }: WindowOutput): boolean {
  const before = window.rows.join('\n');
  const text = (cleared ? '' : before) + textOf(pieces);
  window.rows = text.split('\n').slice(-PANEL_ROWS);
  if (window.height <= STATUS_HEIGHT) window.rows = window.rows.filter((row) => row.trim()).slice(-STATUS_HEIGHT);
  return window.rows.join('\n') !== before || pieces.some((piece) => !Array.isArray(piece));
}

/** Pictures cannot be laid over each other here, so a graphics window shows the largest, and the topmost of equals. */
function notePictures(window: Window, output: WindowOutput): boolean {
  const images = output.pieces.flatMap((piece) => (Array.isArray(piece) ? [] : piece));
  const largest = images.toSorted((a, b) => area(a) - area(b)).at(-1);
  if (!largest || largest.image === window.picture) return false;
  output.pieces = [largest];
  window.picture = largest.image;
  return true;
}

function blocks(host: GlkHost, pieces: WindowOutput['pieces'], typed?: string): Block[] {
  return pieces.flatMap((piece, index) =>
    Array.isArray(piece) ? bufferBlocks(piece, index === 0 ? typed : undefined) : picture(host, piece),
  );
}

function picture(host: GlkHost, image: Image): Block[] {
  const name = String(image.image);
  const alt = host.vm.program.descriptions.get(name) ?? '';
  return alt || area(image) >= SMALLEST_PICTURE ** 2 ? [{ kind: 'picture', name, alt }] : [];
}

function whyRefused({ filetype }: FilePrompt): string {
  if (filetype === 'save') return 'This game has no save of its own yet.';
  return filetype === 'data' ? 'This game has no such file yet.' : 'Lanternfish keeps the transcript itself.';
}
