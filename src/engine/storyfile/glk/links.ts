import { cleanLine, shorten } from '../../../text.js';
import type { Control } from '../../turn.js';
import type { Display } from './display.js';

export interface OfferedLink {
  window: number;
  value: number;
  label: string;
}

export const MAX_LINKS = 50;
const MAX_LABEL = 70;

/** The hyperlinks that the story would accept now. No two have the same label. */
export function offeredLinks({ windows, requests }: Display): OfferedLink[] {
  const offered: OfferedLink[] = [];
  // Links in the story's text matter more than those in its status line.
  for (const { id, links } of windows.toSorted((a, b) => Number(a.type === 'grid') - Number(b.type === 'grid'))) {
    if (!requests.some((request) => request.id === id && request.hyperlink)) continue;
    for (const { label: text, value } of links.slice(0, MAX_LINKS - offered.length)) {
      if (offered.some((link) => link.window === id && link.value === value)) continue;
      const base = shorten(cleanLine(text), MAX_LABEL) || 'link';
      let label = base;
      for (let copy = 2; offered.some((link) => isSame(link.label, label)); copy++) label = `${base} ${copy}`;
      offered.push({ window: id, value, label });
    }
  }
  return offered;
}

export const linkControl = ({ label, value }: OfferedLink): Control => ({
  kind: 'link',
  label,
  line: `click ${label}`,
  meaning: `link ${value} ${label}`,
});

/** Reads `click LABEL`. Where links are all that the story accepts, a label or a number alone will do. */
export function readLink(line: string, links: OfferedLink[], isOnlyInput: boolean): OfferedLink | undefined {
  const clicked = links.find(({ label }) => isSame(`click ${label}`, line));
  if (clicked || !isOnlyInput) return clicked;
  return (/^\d+$/.test(line) ? links[Number(line) - 1] : undefined) ?? links.find(({ label }) => isSame(label, line));
}

// A shortened label ends in an ellipsis, which a typed line has as three dots.
const isSame = (a: string, b: string) => cleanLine(a).toLowerCase() === cleanLine(b).toLowerCase();
