import type { Theme } from '../view.js';

export interface Palette {
  theme: Theme;
  night: boolean;
  /** Behind the rooms. */
  ground: string;
  /** Behind the title and the legend. */
  band: string;
  rule: string;
  ink: string;
  faint: string;
  path: string;
  accent: string;
  lamp: string;
  locked: string;
  door: string;
  /** For links that are taken by words. */
  journey: string;
  /** The two stubs of a link share one, so that each is easy to find from the other. */
  stubColours: string[];
}

const DARK = {
  ground: '#18222e',
  band: '#111923',
  rule: '#344558',
  ink: '#f4f1e8',
  faint: '#a5b4c4',
  path: '#d3cdbb',
  accent: '#ffc94d',
  lamp: '#ffc457',
  locked: '#ff8674',
  door: '#e0ab72',
  journey: '#7fd4e8',
  stubColours: ['#8fe3c4', '#f2a7c8', '#b5df8a', '#c7b3fa', '#f6c487'],
};

const LIGHT = {
  ground: '#f7f0df',
  band: '#eee3ca',
  rule: '#cdbd9a',
  ink: '#2a2319',
  faint: '#655a47',
  path: '#5a4c38',
  accent: '#c8371d',
  lamp: '#ffc733',
  locked: '#b3261e',
  door: '#8a5420',
  journey: '#156f8a',
  stubColours: ['#0f7058', '#a83570', '#477a16', '#6244b8', '#a85c0a'],
};

const NIGHT = {
  dark: { ground: '#0d1230', band: '#090d22', rule: '#2b3463', path: '#b4bce0', faint: '#9ea8d4' },
  light: { ground: '#c3c9e6', band: '#b2b9db', rule: '#8f98c4', path: '#373d66', faint: '#3b4169', ink: '#191c33' },
};

export function paletteOf(theme: Theme = 'dark', night = false): Palette {
  return { theme, night, ...(theme === 'dark' ? DARK : LIGHT), ...(night && NIGHT[theme]) };
}

/** `share` of the way from one `#rrggbb` colour to another. */
export function mix(from: string, to: string, share: number): string {
  const [a, b] = [Number.parseInt(from.slice(1), 16), Number.parseInt(to.slice(1), 16)];
  const channel = (shift: number) =>
    Math.round(((a >> shift) & 255) * (1 - share) + ((b >> shift) & 255) * share) << shift;
  return `#${(channel(16) | channel(8) | channel(0)).toString(16).padStart(6, '0')}`;
}
