import { digestOf } from '../../images/cache.js';
import type { Atlas } from '../atlas.js';
import { Legend } from '../picture/legend.js';
import { drawLevel, glowGradient } from '../picture/level.js';
import { type Palette, paletteOf } from '../picture/palette.js';
import { levelPanels } from '../picture/panels.js';
import type { FileStyle } from '../style.js';
import type { MapView } from '../view.js';
import { shownLevel } from '../view.js';
import { escapeMarkup, levelName, NOTHING_MAPPED } from '../wording.js';
import { describeMap } from './description.js';
import { VIEWER_SCRIPT } from './html-viewer.js';
import { SVG_ATTRIBUTES } from './svg.js';

function styleOf({ ground, band, rule, ink, faint, accent, theme }: Palette): string {
  return `
html { color-scheme: ${theme}; }
body { margin: 0; height: 100dvh; display: flex; flex-direction: column; background: ${ground}; color: ${ink}; font: 600 15px 'Noto Sans', system-ui, sans-serif; }
header, footer { background: ${band}; padding: 10px 16px; border: solid ${rule}; border-width: 1px 0; }
header, nav, .legend { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 14px; }
h1 { margin: 0 auto 0 0; font-size: 22px; overflow-wrap: anywhere; }
nav { gap: 6px; max-height: 20dvh; overflow: auto; }
button { min-width: 40px; height: 36px; padding: 0 12px; font: inherit; color: inherit; background: ${ground}; border: 1px solid ${rule}; border-radius: 8px; cursor: pointer; }
button[aria-pressed=true] { color: ${ground}; background: ${accent}; }
main { flex: 1; min-height: 0; }
#map { display: block; width: 100%; height: 100%; cursor: grab; touch-action: none; user-select: none; }
footer { max-height: 22dvh; overflow: auto; font-size: 14px; }
.legend span { display: flex; align-items: center; gap: 4px; color: ${faint}; }
.legend ul { flex-basis: 100%; margin: 0; padding: 0; list-style: none; columns: 24em; }
.hidden { display: none; }`;
}

function legendOf(legend: Legend, palette: Palette): string {
  const entries = legend.entries(palette).map(({ name, draw }) => {
    const icon = `<svg ${SVG_ATTRIBUTES} aria-hidden="true" width="30" height="28" viewBox="-17 -16 34 32">`;
    return `<span>${icon}${draw({ x: 0, y: 0 })}</svg>${escapeMarkup(name)}</span>`;
  });
  return `${entries.join('')}<ul>${[...legend.notes].map((note) => `<li>${escapeMarkup(note)}</li>`).join('')}</ul>`;
}

const control = (key: string, face: string, name: string) =>
  `<button data-key="${key}" aria-label="${name}" title="${name} (${key})">${face}</button>`;

/** One page that needs nothing else, with every level to pan and zoom. It opens on the view's level. */
export function renderHtml(atlas: Atlas, view: MapView): string {
  const palette = paletteOf(view.theme, view.night);
  const everything = { ...view, whole: true, level: undefined };
  const title = escapeMarkup(view.title || 'Map');
  const panels = levelPanels(atlas, everything);
  const levels = panels.map((panel) => {
    const legend = new Legend();
    const mark = `data-level="${panel.frame.z}"`;
    const drawing = `<g class="level" ${mark}>${drawLevel(atlas, everything, panel, palette, legend)}</g>`;
    const tab = `<button ${mark}>${levelName(panel.frame.z)}</button>`;
    return { drawing, tab, legend: `<div class="legend" ${mark}>${legendOf(legend, palette)}</div>` };
  });
  const all = (part: keyof (typeof levels)[number]) => levels.map((level) => level[part]).join('\n');
  const showsPlayers = panels.some(({ rooms }) => rooms.some((room) => room === atlas.room(view.here)));
  const description = escapeMarkup(describeMap(atlas, everything));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${digestOf(VIEWER_SCRIPT)}'">
<title>${title}</title>
<style>${styleOf(palette)}</style>
<header>
<h1>${title}</h1>
<nav aria-label="Levels">${levels.length > 1 ? all('tab') : ''}</nav>
<nav aria-label="View">${control('-', '−', 'Zoom out')}${control('+', '+', 'Zoom in')}${control('0', 'Fit', 'Fit')}${showsPlayers ? control('Home', 'You', 'Find the players') : ''}</nav>
</header>
<main><svg id="map" ${SVG_ATTRIBUTES} role="img" aria-label="${description}" data-start="${shownLevel(atlas, view)}"><defs>${glowGradient(palette)}</defs>
${all('drawing')}
</svg></main>
<footer>${all('legend') || NOTHING_MAPPED}</footer>
<script>${VIEWER_SCRIPT}</script>
</html>`;
}

export const html = { kind: 'file', extension: 'html', render: renderHtml } satisfies FileStyle;
