// The registry of map styles. Commands, settings and the command line all take their lists from it.
import { dot } from './render/dot.js';
import { html } from './render/html.js';
import { image } from './render/image.js';
import { json } from './render/json.js';
import { lines } from './render/lines.js';
import { png } from './render/png.js';
import { svg } from './render/svg.js';
import { tiles } from './render/tiles.js';
import { trizbort } from './render/trizbort.js';
import { words } from './render/words.js';
import type { MapStyle } from './style.js';

/** The names are stored in channels' settings and in posted buttons, so none may change. */
export const MAP_STYLES = {
  tiles,
  lines,
  image,
  png,
  svg,
  html,
  dot,
  trizbort,
  json,
  words,
} satisfies Record<string, MapStyle>;

export type StyleName = keyof typeof MAP_STYLES;
type NameOf<Trait> = { [Name in StyleName]: (typeof MAP_STYLES)[Name] extends Trait ? Name : never }[StyleName];
export type ShownStyleName = NameOf<{ kind: 'text' | 'picture' }>;
export type SettingStyleName = NameOf<{ isSetting: true }>;
export type MapSetting = SettingStyleName | 'off';

/** For a new channel, for the terminal, and for `/map` where turns carry no map. */
export const DEFAULT_STYLE = 'tiles' satisfies SettingStyleName;

export const STYLE_NAMES = Object.keys(MAP_STYLES) as StyleName[];

export function isShownStyle(name: string | undefined): name is ShownStyleName {
  return STYLE_NAMES.some((known) => known === name && MAP_STYLES[known].kind !== 'file');
}

export const SHOWN_STYLE_NAMES = STYLE_NAMES.filter(isShownStyle);

export const MAP_SETTINGS: readonly MapSetting[] = [
  ...SHOWN_STYLE_NAMES.filter((name): name is SettingStyleName => MAP_STYLES[name].isSetting),
  'off',
];
