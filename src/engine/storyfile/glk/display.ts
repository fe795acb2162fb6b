import { MAX_TURN_TEXT, RunawayError } from '../../engine.js';
import type { Span } from '../../turn.js';
import { appendSpan } from '../screen/buffer.js';
import type { ContentUpdate, Image, InputRequest, LineData, Update, WindowUpdate } from './protocol.js';

export interface Link {
  label: string;
  value: number;
  /** The row of a grid that it is on. */
  row?: number;
}

export interface Window extends Omit<WindowUpdate, 'styles'> {
  /** What the story's own styles look like. */
  styles: Record<string, Span['style']>;
  /** A grid's rows, or the last lines of a side panel. */
  rows: string[];
  links: Link[];
  /** The picture last shown from a graphics window. */
  picture?: number;
}

/** What a player would have in front of them. Part of the stored state. */
export interface Display {
  generation: number;
  windows: Window[];
  requests: InputRequest[];
  /** The timer's interval in milliseconds, or zero. */
  timer: number;
}

/** What one window was given during a turn. */
export interface WindowOutput {
  /** Text, cut wherever a picture stands in it. */
  pieces: (Span[] | Image)[];
  links: Link[];
  cleared: boolean;
  /** When the window was first written to since it was cleared. */
  since: number;
}

const STYLES = new Map<string, Span['style']>([
  ['header', 'heading'],
  ['subheader', 'strong'],
  ['alert', 'strong'],
  ['emphasized', 'emphasis'],
  ['note', 'emphasis'],
  ['preformatted', 'fixed'],
]);

/** Text that is cleared sooner than this, in milliseconds, was a frame of an animation. */
const READABLE_AFTER = 1000;
const MAX_WINDOWS = 64;

export const textOf = (pieces: WindowOutput['pieces']) =>
  pieces.flatMap((piece) => (Array.isArray(piece) ? piece.map((span) => span.text) : [])).join('');

export const blankDisplay = (): Display => ({ generation: 0, windows: [], requests: [], timer: 0 });

/** Applies one turn's updates to a display, and collects what they printed. */
export class Printer {
  readonly outputs = new Map<number, WindowOutput>();
  /** Characters printed to scrolling windows so far. */
  printed = 0;

  constructor(private readonly display: Display) {}

  apply(update: Update, now: number): void {
    const { display } = this;
    display.generation = update.gen;
    display.requests = update.input ?? [];
    display.timer = update.timer ?? display.timer;
    if (update.windows) {
      if (update.windows.length > MAX_WINDOWS) throw new RunawayError(`The story opened over ${MAX_WINDOWS} windows.`);
      display.windows = update.windows.map((window) => this.arranged(window));
    }
    for (const content of update.content ?? []) {
      const window = display.windows.find(({ id }) => id === content.id);
      if (window?.type === 'grid') writeGrid(window, content);
      else if (window?.type === 'buffer') this.writeBuffer(window, content, now);
      else if (window) this.draw(content, now);
    }
  }

  private arranged({ id, type, top, left, width, height, styles }: WindowUpdate): Window {
    const old = this.display.windows.find((window) => window.id === id);
    const window = { styles: {}, rows: [], links: [], ...old, id, type, top, left, width, height };
    if (styles) window.styles = ownStyles(styles);
    if (type === 'grid') {
      window.rows = Array.from({ length: height }, (_, row) => window.rows[row] ?? '');
      window.links = window.links.filter(({ row = 0 }) => row < height);
    }
    return window;
  }

  private output(id: number, clear: boolean, now: number): WindowOutput {
    const output = this.outputs.get(id) ?? { pieces: [], links: [], cleared: false, since: now };
    this.outputs.set(id, output);
    if (!clear) return output;
    const isFrame = now - output.since < READABLE_AFTER;
    const pieces = isFrame ? [] : [...output.pieces, [{ style: 'plain' as const, text: '\n\n' }]];
    return Object.assign(output, { pieces, links: [], cleared: true, since: now });
  }

  private writeBuffer(window: Window, content: ContentUpdate, now: number): void {
    const { pieces, links } = this.output(window.id, content.clear ?? false, now);
    const print = (style: Span['style'], text: string) => {
      this.printed += text.length;
      if (this.printed > MAX_TURN_TEXT) throw tooMuchText();
      const last = pieces.at(-1);
      if (Array.isArray(last)) appendSpan(last, style, text);
      else pieces.push([{ style, text }]);
    };
    for (const { append, content: runs = [] } of content.text ?? []) {
      if (!append) print('plain', '\n');
      for (const run of runs) {
        if (run.special) pieces.push(run);
        else print(window.styles[run.style] ?? STYLES.get(run.style) ?? 'plain', run.text);
      }
      links.push(...linksIn(runs));
    }
  }

  private draw(content: ContentUpdate, now: number): void {
    const images = (content.draw ?? []).filter((operation) => operation.special === 'image');
    if (images.length > 0) this.output(content.id, false, now).pieces = images;
  }
}

export const tooMuchText = () =>
  new RunawayError(`The story printed over ${MAX_TURN_TEXT.toLocaleString('en')} characters in one turn.`);

function writeGrid(window: Window, { lines = [] }: ContentUpdate): void {
  for (const { line, content = [] } of lines) {
    window.rows[line] = content
      .map((run) => (run.special ? '' : run.text))
      .join('')
      .trimEnd();
    const links = linksIn(content).map((link) => ({ ...link, row: line }));
    window.links = [...window.links.filter(({ row }) => row !== line), ...links];
  }
}

/** Neighbouring runs of one link, in different styles, are one link. */
function linksIn(runs: LineData[]): Link[] {
  const links: Link[] = [];
  runs.forEach((run, index) => {
    if (!run.hyperlink) return;
    const label = run.special ? '' : run.text;
    const last = links.at(-1);
    if (last && runs[index - 1]?.hyperlink === run.hyperlink) last.label += label;
    else links.push({ label, value: run.hyperlink });
  });
  return links;
}

function ownStyles(hints: NonNullable<WindowUpdate['styles']>): Window['styles'] {
  const styles: Window['styles'] = {};
  for (const name of ['user1', 'user2']) {
    const hint = hints[`.Style_${name}`] ?? {};
    if (hint.monospace) styles[name] = 'fixed';
    else if (hint['font-weight'] === 'bold') styles[name] = 'strong';
    else if (hint['font-style'] === 'italic') styles[name] = 'emphasis';
  }
  return styles;
}
