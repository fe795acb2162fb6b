import { Container } from 'inkjs/engine/Container';
import { ControlCommand } from 'inkjs/engine/ControlCommand';
import { Divert } from 'inkjs/engine/Divert';
import { NativeFunctionCall } from 'inkjs/engine/NativeFunctionCall';
import type { InkObject } from 'inkjs/engine/Object';
import { Tag } from 'inkjs/engine/Tag';
import { AbstractValue, StringValue } from 'inkjs/engine/Value';
import { VariableReference } from 'inkjs/engine/VariableReference';
import type { Place } from '../../ink/compile-faults.js';
import { ANYTHING } from '../../ink/compile-paths.js';

const { CommandType } = ControlCommand;

/** Where something is written. Without a knot, it is at the top of the story. */
export interface Site extends Place {
  knot?: string;
  stitch?: string;
}

export interface Written extends Site {
  text: string;
}

/** A call of an EXTERNAL function. */
export interface Call extends Site {
  name: string;
  /** Undefined where only play can tell the value. */
  args: unknown[];
  /** The string that its answer is compared with, as in `other() == "lamp"`. */
  comparedWith?: string;
}

/** What a story's ink holds, and where. Compiled ink has an outline too, without lines. */
export class Outline {
  readonly passages: Site[] = [];
  /** A part that ink works out during play reads as `ANYTHING`. */
  readonly tags: Written[] = [];
  /** Each run of words, printed or quoted. */
  readonly texts: Written[] = [];
  readonly calls: Call[] = [];
  /** Every string in quotes. */
  readonly strings = new Set<string>();

  constructor(
    root: Container,
    private readonly fileNamed: (name: string | null) => string,
  ) {
    this.read(root, { file: fileNamed(null) }, 'knot');
  }

  /** The tag, or else the passage, or else the story's first line. */
  placeOf({ knot, stitch, tag }: { knot?: string; stitch?: string; tag?: string }): Site {
    const isThere = (site: Site) => site.knot === knot && site.stitch === stitch;
    const top = { file: this.fileNamed(null), line: this.tags[0]?.line && 1 };
    return this.tags.find((site) => isThere(site) && site.text === tag) ?? this.passages.find(isThere) ?? top;
  }

  private read(container: Container, site: Site, names?: 'knot' | 'stitch'): void {
    const reader = new Reader(this);
    for (const item of container.content) {
      if (item instanceof Container) this.read(item, site);
      reader.add(item, this.siteOf(item, site));
    }
    for (const [name, child] of container.namedOnlyContent ?? []) {
      if (!(child instanceof Container)) continue;
      if (!names || /[- ]/.test(name)) this.read(child, site);
      else {
        const passage = { ...this.siteOf(child, site), [names]: name };
        this.passages.push(passage);
        this.read(child, passage, names === 'knot' ? 'stitch' : undefined);
      }
    }
  }

  private siteOf({ debugMetadata }: InkObject, site: Site): Site {
    if (!debugMetadata) return site;
    return { ...site, file: this.fileNamed(debugMetadata.fileName), line: debugMetadata.startLineNumber };
  }
}

/** Follows one container's instructions, with as much of ink's stack as can be known without playing. */
class Reader {
  private readonly stack: { value?: unknown; call?: Call }[] = [];
  /** The tags and strings being built, innermost last. */
  private readonly building: (Written & { isTag: boolean; depth: number })[] = [];

  constructor(private readonly outline: Outline) {}

  add(item: InkObject, site: Site): void {
    const open = this.building.at(-1);
    if (item instanceof StringValue) {
      const text = item.value ?? '';
      if (open) open.text += text;
      if (!open?.isTag && text.trim()) this.outline.texts.push({ ...site, text });
    } else if (item instanceof Tag) this.outline.tags.push({ ...site, text: item.text });
    else if (!(item instanceof ControlCommand && this.build(item, site))) {
      if (open && !open.text.endsWith(ANYTHING)) open.text += ANYTHING;
      this.compute(item, site);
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
    if (isTag) this.outline.tags.push({ ...start, text: text.trim() });
    else {
      this.outline.strings.add(text);
      this.stack.push(text.includes(ANYTHING) ? {} : { value: text });
    }
    return true;
  }

  private compute(item: InkObject, site: Site): void {
    if (item instanceof AbstractValue) this.stack.push({ value: item.valueObject });
    else if (item instanceof VariableReference) this.stack.push({});
    else if (item instanceof Divert && item.isExternal) {
      const args = this.take(item.externalArgs).map(({ value }) => value);
      const call = { ...site, name: item.targetPathString ?? '', args };
      this.outline.calls.push(call);
      this.stack.push({ call });
    } else if (item instanceof NativeFunctionCall) {
      const operands = this.take(item.numberOfParameters);
      const call = operands.find((operand) => operand.call)?.call;
      const value = operands.find((operand) => operand.value !== undefined)?.value;
      if (call && typeof value === 'string' && (item.name === '==' || item.name === '!=')) call.comparedWith = value;
      this.stack.push({});
    } else {
      // Anything else may take any number of values, so all that is below becomes unknown.
      this.stack.length = 0;
    }
  }

  private take(amount: number) {
    return Array.from({ length: Math.min(amount, 100) }, () => this.stack.pop() ?? {}).reverse();
  }
}
