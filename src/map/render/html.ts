import { digestOf } from '../../images/cache.js';
import type { Atlas } from '../atlas.js';
import { drawSheet } from '../picture/drawing.js';
import type { Legend } from '../picture/legend.js';
import { type Palette, paletteOf } from '../picture/palette.js';
import { wholeSheet } from '../sheet/whole.js';
import type { FileStyle } from '../style.js';
import { focusRoom, type MapView } from '../view.js';
import { escapeMarkup, labelsOf } from '../wording.js';
import { describeMap } from './description.js';
import { indexOf } from './html-index.js';
import { VIEWER_SCRIPT } from './html-viewer.js';
import { SVG_ATTRIBUTES } from './svg.js';

function styleOf({ ground, band, rule, ink, faint, accent, lamp, theme }: Palette): string {
  return `
html { color-scheme: ${theme}; }
body { margin: 0; height: 100dvh; display: flex; flex-direction: column; background: ${ground}; color: ${ink}; font: 600 15px 'Noto Sans', system-ui, sans-serif; }
header, footer { background: ${band}; padding: 10px 16px; border: solid ${rule}; border-width: 1px 0; }
header, nav, .legend { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 14px; }
h1 { margin: 0 auto 0 0; font-size: 22px; overflow-wrap: anywhere; }
nav { gap: 6px; flex-wrap: nowrap; flex: 0 1 30em; min-width: 0; }
nav > * { min-width: 38px; height: 38px; padding: 0 10px; box-sizing: border-box; background: ${ground}; border: 1px solid ${rule}; border-radius: 8px; }
input, button { font: inherit; color: inherit; }
input { flex: 1; width: 0; font-size: 16px; }
button, summary, .room, .stub { cursor: pointer; }
main { flex: 1; min-height: 0; position: relative; }
#map { display: block; width: 100%; height: 100%; cursor: grab; touch-action: none; user-select: none; }
.searching .room:not(.found) { opacity: .3; }
.found, .chosen { filter: drop-shadow(0 0 3px ${lamp}) drop-shadow(0 0 9px ${lamp}); }
aside { position: absolute; left: 8px; bottom: 8px; width: min(26em, 100% - 16px); max-height: 38%; overflow: auto; background: ${band}; border-radius: 10px; box-shadow: 0 0 0 1px ${rule}; overflow-wrap: anywhere; }
aside ul, aside p { margin: 0; padding: 0; list-style: none; }
aside li, #count { padding: 6px 12px; }
aside button { padding: 5px 0; text-align: left; background: none; border: 0; }
aside p, small { color: ${faint}; font-weight: 400; }
aside p .sought { color: ${ink}; }
.exits span { display: inline-block; margin-right: 12px; }
.exits button { color: ${accent}; text-decoration: underline; }
li:not(.open) .exits, #count:empty { display: none; }
footer { max-height: 30dvh; overflow: auto; font-size: 14px; }
.legend span { display: flex; align-items: center; gap: 4px; color: ${faint}; }
.legend ul { flex-basis: 100%; margin: 0; padding: 0; list-style: none; columns: 24em; }`;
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

/** One page that needs nothing else, with the whole sheet to pan, zoom and search. It opens on the view's level. */
export function renderHtml(atlas: Atlas, view: MapView): string {
  const palette = paletteOf(view.theme, view.night);
  const everything = { ...view, whole: true, level: undefined };
  const title = escapeMarkup(view.title || 'Map');
  const sheet = wholeSheet(atlas, everything);
  const { markup, legend } = drawSheet(atlas, everything, sheet, palette);
  const showsPlayers = sheet.rooms.some((room) => room === atlas.room(view.here));
  const description = escapeMarkup(describeMap(atlas, everything, sheet));
  const key = `<details><summary>Legend</summary><div class="legend">${legendOf(legend, palette)}</div></details>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${digestOf(VIEWER_SCRIPT)}'">
<title>${title}</title>
<style>${styleOf(palette)}</style>
<header>
<h1>${title}</h1>
<nav aria-label="View"><input type="search" placeholder="Room or thing" aria-label="Find a room, a thing or a person">${control('-', '−', 'Zoom out')}${control('+', '+', 'Zoom in')}${control('0', 'Fit', 'Fit')}${showsPlayers ? control('Home', 'You', 'Find the players') : ''}</nav>
</header>
<main><svg id="map" ${SVG_ATTRIBUTES} role="img" aria-label="${description}" data-start="${focusRoom(atlas, view)?.label ?? ''}"><g id="sheet">
${markup}
</g></svg>
<aside hidden><p id="count" role="status"></p><ul>${indexOf(atlas, view, sheet)}</ul></aside></main>
<footer>${sheet.rooms.length > 0 ? key : labelsOf(view).nothing}</footer>
<script>${VIEWER_SCRIPT}</script>
</html>`;
}

export const html = { kind: 'file', extension: 'html', render: renderHtml } satisfies FileStyle;
