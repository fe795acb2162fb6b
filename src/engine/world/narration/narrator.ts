import type { ReplyName } from '../../../language/language.js';
import type { ReplyParams } from '../../../language/output.js';
import { fillReply } from '../../../language/templates.js';
import { pictureOf } from '../../ink/choice/tags.js';
import type { InkLine } from '../../ink/runner/output.js';
import { styledSpans } from '../../ink/spans.js';
import type { Story } from '../../story.js';
import type { Block, Span } from '../../turn.js';
import { highlighted } from '../dialogue/highlights.js';
import type { Model } from '../state/model.js';

const NOTICE_SUBJECTS: Partial<Record<ReplyName, 'goal' | 'score'>> = {
  new_goal: 'goal',
  goal_achieved: 'goal',
  score_changed: 'score',
};

/** A reply that names its thing cannot stand for several. */
const NAMES_THING = /\[thing\b/i;

/** Gathers one turn's text. */
export class Narrator {
  readonly blocks: Block[] = [];
  /** Put before the next line, to say which of several things it is about. */
  label?: string;
  /** The label for several such things at once, if they can be counted. */
  countedLabel?: (count: number) => string | undefined;
  /** The last line, if the same for another thing of that name would only raise its count. */
  private repeatable?: { line: string; spans: Span[]; count: number };
  /** The paragraph of stock lines that the next one joins. */
  private open?: Span[];
  /** About how many characters the turn holds. */
  printed = 0;
  /** Each stock reply in turn, with a gap for each line of the story's own. */
  private readonly said: (ReplyName | undefined)[] = [];
  private readonly echoes = new Set<Block | undefined>();

  constructor(
    private readonly story: Story,
    private readonly model: Model,
    private readonly onTopic: (topic: string) => void,
  ) {}

  /** A stock reply as plain words. */
  phrase(name: ReplyName, params: ReplyParams = {}): string {
    return this.spansOf(name, params)
      .map(({ text }) => text)
      .join('');
  }

  say(name: ReplyName, params: ReplyParams = {}): void {
    const spans = this.spansOf(name, params);
    if (spans.length === 0) return;
    this.said.push(name);
    const line = this.label && !NAMES_THING.test(this.templateOf(name)) ? `${this.label} ${name}` : undefined;
    if (line && this.countAgain(line, name, params)) return;
    const labelled = this.labelled(spans);
    if (this.open) this.open.push({ style: 'plain', text: '\n' }, ...labelled);
    else this.open = this.paragraph(labelled);
    this.repeatable = line ? { line, spans: [...labelled], count: 1 } : undefined;
  }

  note(name: ReplyName, params: ReplyParams = {}): void {
    const text = this.phrase(name, params);
    const about = NOTICE_SUBJECTS[name];
    if (text) this.add({ kind: 'notice', text, ...(about && { about }) });
  }

  /** Shows the command that a line was taken to mean. */
  echo(words: readonly string[]): void {
    const spans = this.spansOf('rewritten', {
      words: words.join(' ').replaceAll(' ,', ','),
    });
    if (spans.length === 0) return;
    this.paragraph(spans);
    this.echoes.add(this.blocks.at(-1));
  }

  /** Whether the turn holds nothing but notices and echoes so far. */
  get isBlank(): boolean {
    return this.blocks.every((block) => block.kind === 'notice' || this.echoes.has(block));
  }

  /** Returns a function that gives the first stock reply from now on, unless the story has printed something too. */
  listen(): () => ReplyName | undefined {
    const from = this.said.length;
    return () => (this.said.includes(undefined, from) ? undefined : this.said[from]);
  }

  /** Takes out the blocks from `start` on. */
  withdraw(start: number): Block[] {
    this.open = undefined;
    return this.blocks.splice(start);
  }

  /** Prints a story's own lines, and returns them as plain text. */
  printLines(lines: readonly InkLine[]): string {
    const printed: string[] = [];
    for (const { text, tags } of lines) {
      for (const picture of tags.flatMap((tag) => pictureOf(this.story, tag))) this.add(picture);
      const spans = this.marked(text);
      const words = spans.map((span) => span.text).join('');
      if (!words.trim()) continue;
      this.paragraph(spans);
      this.said.push(undefined);
      printed.push(words);
    }
    return printed.join('\n');
  }

  styled(style: Span['style'], text: string): void {
    this.paragraph([{ style, text }]);
  }

  endParagraph(): void {
    this.open = undefined;
  }

  private marked(text: string): Span[] {
    this.printed += text.length;
    const spans = styledSpans(text).flatMap(highlighted);
    for (const span of spans) if (span.style === 'topic') this.onTopic(span.text);
    return spans;
  }

  private templateOf(name: ReplyName): string {
    return this.model.replies.get(name) ?? this.model.language.replies[name];
  }

  /** Marked up before it is filled in, so that names and typed words stay text. */
  private spansOf(name: ReplyName, params: ReplyParams): Span[] {
    return this.marked(this.templateOf(name)).map(({ style, text }) => ({
      style,
      text: fillReply(this.model.language, text, params),
    }));
  }

  /** Makes "coin: Taken." into "two coins: Taken." False if the line must be printed after all. */
  private countAgain(line: string, name: ReplyName, params: ReplyParams): boolean {
    const last = this.open && this.repeatable;
    const counted = last?.line === line ? this.countedLabel?.(last.count + 1) : undefined;
    if (!last || !counted) return false;
    last.count++;
    this.label = counted;
    const inPlural = this.labelled(this.spansOf(name, { ...params, plural: true }));
    for (const [at, span] of inPlural.entries()) Object.assign(last.spans[at] ?? {}, span);
    return true;
  }

  private labelled(spans: Span[]): Span[] {
    const { label } = this;
    this.label = undefined;
    return label ? [{ style: 'plain', text: `${label}: ` }, ...spans] : spans;
  }

  private paragraph(spans: Span[]): Span[] {
    const labelled = this.labelled(spans);
    this.add({ kind: 'paragraph', spans: labelled });
    return labelled;
  }

  private add(block: Block): void {
    this.open = undefined;
    this.blocks.push(block);
  }
}
