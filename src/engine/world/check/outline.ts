import { Container } from 'inkjs/engine/Container';
import { ControlCommand } from 'inkjs/engine/ControlCommand';
import { Divert } from 'inkjs/engine/Divert';
import { NativeFunctionCall } from 'inkjs/engine/NativeFunctionCall';
import type { InkObject } from 'inkjs/engine/Object';
import type { Path } from 'inkjs/engine/Path';
import { Tag } from 'inkjs/engine/Tag';
import { AbstractValue, DivertTargetValue, StringValue } from 'inkjs/engine/Value';
import { VariableReference } from 'inkjs/engine/VariableReference';
import type { SourceLocation } from '../../ink/compile/findings.js';
import { ANYTHING } from '../../ink/compile/paths.js';

const { CommandType } = ControlCommand;
const MAX_ARGUMENTS = 100;

/** Without a knot, the top of the story. */
export interface Passage {
  knot?: string;
  stitch?: string;
}

/** Where something is written. */
export interface Site extends SourceLocation, Passage {}

export interface SourceText extends Site {
  text: string;
}

/** What can be told of a value without playing. Often nothing. */
export interface Operand {
  value?: unknown;
  /** The passage whose visits it counts. */
  visitsTo?: string;
  /** The call that gave it. */
  call?: Call;
}

/** A call of an EXTERNAL function. */
export interface Call extends Site {
  name: string;
  args: Operand[];
  /** What its answer is compared with, as in `other() == "lamp"`. */
  comparisons: (Site & Operand)[];
}

/** One passage's use of another. Only a `divert` never comes back. */
export interface Link extends Site {
  kind: 'divert' | 'call' | 'address';
  /** As `pathOf` gives it, or longer if it is a place inside a passage. */
  target: string;
}

/** `knot`, `knot.stitch`, or empty for the top. */
export const pathOf = ({ knot = '', stitch }: Passage) => (stitch ? `${knot}.${stitch}` : knot);

/** What a story's ink holds, and where. Compiled ink has an outline too, without lines. */
export class Outline {
  /** By `pathOf`. */
  readonly passages = new Map<string, Site>();
  /** A part that ink works out during play reads as `ANYTHING`. */
  readonly tags: (SourceText & { followsText: boolean })[] = [];
  /** Each run of words, printed or quoted. */
  readonly texts: SourceText[] = [];
  readonly calls: Call[] = [];
  /** Each use of a passage's name as a number. */
  readonly counts: SourceText[] = [];
  /** Every string in quotes. */
  readonly strings = new Set<string>();
  /** The passages that another one diverts to, calls or takes the address of. */
  readonly entered = new Set<string>();
  readonly links: Link[] = [];
  /** The passages that print something. */
  readonly printing = new Set<string>();
  private readonly tagSites = new Map<string, Site>();

  constructor(
    root: Container,
    private readonly fileNamed: (name: string | null) => string,
  ) {
    this.read(root, { file: fileNamed(null) }, 'knot');
    for (const tag of this.tags.toReversed()) this.tagSites.set(`${pathOf(tag)}#${literal(tag.text)}`, tag);
  }

  /** The tag, or else the passage, or else the main file. */
  placeOf(at: Passage & { tag?: string }): Site {
    const tag = at.tag === undefined ? undefined : this.tagSites.get(`${pathOf(at)}#${literal(at.tag)}`);
    return tag ?? this.passages.get(pathOf(at)) ?? { file: this.fileNamed(null) };
  }

  /** These passages, and all that they lead to. */
  reachedFrom(paths: Iterable<string>): Set<string> {
    const targets = new Map<string, string[]>();
    for (const link of this.links) {
      const [knot = '', stitch] = link.target.split('.');
      const target = this.passages.has(pathOf({ knot, stitch })) ? pathOf({ knot, stitch }) : knot;
      if (!targets.get(pathOf(link))?.push(target)) targets.set(pathOf(link), [target]);
    }
    const reached = new Set(paths);
    for (const path of reached) for (const target of targets.get(path) ?? []) reached.add(target);
    return reached;
  }

  private read(container: Container, site: Site, names?: 'knot' | 'stitch', outer?: Reader): void {
    const reader = new Reader(this, outer?.result, outer?.isBuilding);
    for (const item of container.content) {
      if (item instanceof Container) this.read(item, site, undefined, reader);
      else reader.add(item, this.siteOf(item, site));
    }
    for (const [name, child] of container.namedOnlyContent ?? []) {
      if (!(child instanceof Container)) continue;
      if (!names || /[- ]/.test(name))
        this.read(child, site, undefined, new Reader(this, undefined, outer?.isBuilding));
      else {
        const passage = { ...this.siteOf(child, site), [names]: name };
        this.passages.set(pathOf(passage), passage);
        this.read(child, passage, names === 'knot' ? 'stitch' : undefined);
      }
    }
  }

  private siteOf({ debugMetadata }: InkObject, site: Site): Site {
    if (!debugMetadata) return site;
    return { ...site, file: this.fileNamed(debugMetadata.fileName), line: debugMetadata.startLineNumber };
  }
}

/** A tag's own words, without the parts that are worked out in play. */
export const literal = (tag: string) => tag.replaceAll(ANYTHING, '').trim();

export const nameOfTag = (text: string) => text.replace(/:.*/s, '').trim().toLowerCase();

const absolute = (from: InkObject, path: Path) =>
  (path.isRelative ? from.ResolvePath(path).obj?.path : path)?.toString();

/** Follows one container's instructions, with as much of ink's stack as can be known without playing. */
class Reader {
  /** What the last expression left. The branches of a switch each compare a copy of it. */
  result: Operand | undefined;
  private readonly stack: Operand[] = [];
  private startsThread = false;
  /** The tags and strings being built, innermost last. */
  private readonly building: (SourceText & { isTag: boolean; depth: number })[] = [];

  constructor(
    private readonly outline: Outline,
    private readonly subject: Operand = {},
    private readonly isInsideBuilding = false,
  ) {}

  /** Whether text goes into a tag or a string, and is not printed. */
  get isBuilding(): boolean {
    return this.isInsideBuilding || this.building.length > 0;
  }

  add(item: InkObject, site: Site): void {
    const open = this.building.at(-1);
    if (item instanceof StringValue) {
      const text = item.value ?? '';
      if (open) open.text += text;
      if (!open?.isTag && text.trim()) this.outline.texts.push({ ...site, text });
      if (!this.isBuilding && text.trim()) this.outline.printing.add(pathOf(site));
    } else if (item instanceof Tag) this.addTag({ ...site, text: item.text });
    else if (!(item instanceof ControlCommand && this.build(item, site))) {
      if (open && !open.text.endsWith(ANYTHING)) open.text += ANYTHING;
      this.noteTarget(item, site);
      if (item instanceof ControlCommand) this.control(item);
      else this.compute(item, site);
    }
  }

  private build({ commandType }: ControlCommand, site: Site): boolean {
    if (commandType === CommandType.BeginTag || commandType === CommandType.BeginString) {
      this.building.push({ ...site, text: '', isTag: commandType === CommandType.BeginTag, depth: this.stack.length });
      return true;
    }
    if (commandType !== CommandType.EndTag && commandType !== CommandType.EndString) return false;
    const built = this.building.pop();
    if (!built) return true;
    const { isTag, depth, text, ...start } = built;
    this.stack.splice(depth);
    if (isTag) this.addTag({ ...start, text: text.trim() });
    else {
      this.outline.strings.add(text);
      this.stack.push(text.includes(ANYTHING) ? {} : { value: text });
    }
    return true;
  }

  private addTag(tag: SourceText): void {
    this.outline.tags.push({ ...tag, followsText: this.outline.printing.has(pathOf(tag)) });
  }

  private noteTarget(item: InkObject, site: Site): void {
    const isLink = (item instanceof Divert && !item.isExternal) || item instanceof DivertTargetValue;
    const target = isLink && item.targetPath && absolute(item, item.targetPath);
    const isThread = this.startsThread;
    this.startsThread = item instanceof ControlCommand && item.commandType === CommandType.StartThread;
    if (!target) return;
    const kind = item instanceof Divert ? (item.pushesToStack || isThread ? 'call' : 'divert') : 'address';
    this.outline.links.push({ ...site, kind, target });
    const [knot, stitch] = target.split('.');
    if (knot && knot !== site.knot) this.outline.entered.add(knot);
    if (stitch && (knot !== site.knot || stitch !== site.stitch)) this.outline.entered.add(`${knot}.${stitch}`);
  }

  private control({ commandType }: ControlCommand): void {
    if (commandType === CommandType.Duplicate) this.stack.push(this.subject);
    else if (commandType === CommandType.EvalOutput) this.stack.pop();
    else if (commandType === CommandType.EvalEnd) this.result = this.stack.at(-1);
    else if (commandType !== CommandType.EvalStart) this.stack.length = 0;
  }

  private compute(item: InkObject, site: Site): void {
    if (item instanceof AbstractValue) this.stack.push({ value: item.valueObject });
    else if (item instanceof VariableReference) {
      const visitsTo = item.pathForCount ? absolute(item, item.pathForCount) : undefined;
      if (visitsTo) this.outline.counts.push({ ...site, text: visitsTo });
      this.stack.push({ visitsTo });
    } else if (item instanceof Divert && item.isExternal) {
      const call = { ...site, name: item.targetPathString ?? '', args: this.take(item.externalArgs), comparisons: [] };
      this.outline.calls.push(call);
      this.stack.push({ call });
    } else if (item instanceof NativeFunctionCall) {
      const [left = {}, right = {}] = this.take(item.numberOfParameters);
      if (item.name === '==' || item.name === '!=') {
        left.call?.comparisons.push({ ...site, ...right });
        right.call?.comparisons.push({ ...site, ...left });
      }
      this.stack.push({});
    } else {
      // Anything else may take any number of values, so all that is below becomes unknown.
      this.stack.length = 0;
    }
  }

  private take(amount: number): Operand[] {
    return Array.from({ length: Math.min(amount, MAX_ARGUMENTS) }, () => this.stack.pop() ?? {}).reverse();
  }
}
