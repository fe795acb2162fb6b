import { didYouMean, likeliest } from '../../../spelling.js';
import type { Finding } from '../../ink/compile/findings.js';
import type { Fault } from '../read/faults.js';
import { type Outline, pathOf, type Site } from './outline.js';

type Unknown = { name: string; among: Iterable<string> };

/** Each guess searches every name, and past this many the author has enough to go on with. */
const MOST_GUESSES = 500;

/** Gathers findings about one story's ink. */
export class Report {
  readonly findings: Finding[] = [];

  constructor(readonly outline: Outline) {}

  error(site: Site, message: string, unknown?: Unknown): void {
    this.add('error', site, message, unknown);
  }

  warn(site: Site, message: string, unknown?: Unknown): void {
    this.add('warning', site, message, unknown);
  }

  /** Gives the faults from reading the model their file and line. */
  addFaults(faults: readonly Fault[]): void {
    for (const fault of faults) {
      const advice = fault.unknown && punctuationAdvice(fault.tag ?? '', fault.unknown);
      const site = this.outline.placeOf(fault);
      if (advice) this.add(fault.severity, site, advice);
      else this.add(fault.severity, site, fault.message, fault.unknown);
    }
  }

  private add(severity: Finding['severity'], site: Site, message: string, unknown?: Unknown): void {
    const { file, line, knot } = site;
    const meant = unknown && this.findings.length < MOST_GUESSES ? likeliest(unknown.name, unknown.among) : undefined;
    const where = knot && !line ? `In ${pathOf(site)}: ` : '';
    this.findings.push({ file, line, severity, message: `${where}${message}${didYouMean(meant)}` });
  }
}

/** For an unknown tag that is a known one without its colon, or no tag at all. */
export function punctuationAdvice(tag: string, { name, among }: Unknown): string | undefined {
  const known = [...among].find((word) => name !== word && new RegExp(`^${word}[ =]`, 'i').test(tag));
  const value = known && tag.slice(known.length).replace(/^[\s=]+/, '');
  if (value && !/(?<!\d):/.test(value)) return `A tag needs a colon: "${known}: ${value}".`;
  const isProse = !tag.includes(':') && /^\d|\s.*\s/.test(tag);
  return isProse ? `"#${tag}" is read as a tag, and not shown. To print #, write \\#.` : undefined;
}
