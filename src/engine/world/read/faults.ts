import { named } from '../state/model.js';
import type { Section, Tag } from './knots.js';
import { CHANGING_TAGS, TAGS } from './vocabulary.js';

/** Something wrong in a story's declarations. A story with an error cannot be played. */
export interface Fault {
  severity: 'error' | 'warning';
  message: string;
  /** Absent for the story's own tags. */
  knot?: string;
  stitch?: string;
  /** The tag's whole text. */
  tag?: string;
  /** A name that means nothing here, and the names that would. */
  unknown?: { name: string; among: readonly string[] };
}

/** Past this many, the rest are likely the same mistake. */
const MAX_FAULTS = 200;

export class Faults {
  readonly all: Fault[] = [];
  private readonly counts = { error: 0, warning: 0 };

  error(section: Section, tag: Tag | undefined, message: string, unknown?: Fault['unknown']): undefined {
    this.add('error', section, tag, message, unknown);
  }

  warn(section: Section, tag: Tag | undefined, message: string, unknown?: Fault['unknown']): undefined {
    this.add('warning', section, tag, message, unknown);
  }

  /** What a tag names, or an error if there is no such `noun`. */
  find<Found>(known: ReadonlyMap<string, Found>, noun: string, name: string, section: Section, tag: Tag) {
    if (this.counts.error >= MAX_FAULTS) return known.get(name);
    return (
      named(known, name) ??
      this.error(section, tag, `There is no ${noun} called "${name}".`, { name, among: [...known.keys()] })
    );
  }

  wholeNumber(section: Section, tag: Tag | undefined, most: number): number | undefined {
    if (!tag) return undefined;
    if (/^\d+$/.test(tag.value) && Number(tag.value) <= most) return Number(tag.value);
    return this.error(section, tag, `"${tag.name}" needs a whole number from 0 to ${most}.`);
  }

  checkTags(section: Section, kind: keyof typeof TAGS): void {
    const among: readonly string[] = TAGS[kind];
    for (const tag of section.tags) {
      const { name } = tag;
      if (TAGS.line.some((known) => known === name)) continue;
      if (!among.includes(name)) this.warn(section, tag, `"${name}" is not a tag of this ${kind}.`, { name, among });
      else if (
        tag.start &&
        !(CHANGING_TAGS.includes(name) && kind !== 'topic' && (kind !== 'player' || name === 'scenery'))
      )
        this.warn(section, tag, `The "${name}" tag is read before play, so { } does nothing.`);
    }
  }

  private add(
    severity: Fault['severity'],
    at: Section,
    tag: Tag | undefined,
    message: string,
    unknown: Fault['unknown'],
  ) {
    if (this.counts[severity]++ >= MAX_FAULTS) return;
    this.all.push({ severity, message, knot: at.knot, stitch: at.stitch, tag: tag?.text, unknown });
  }
}
