import type { Atlas } from './atlas.js';
import { renderDot } from './render/dot.js';
import { renderHtml } from './render/html.js';
import { renderJson } from './render/json.js';
import { renderLines } from './render/lines.js';
import { renderPng } from './render/png.js';
import { renderSvg } from './render/svg.js';
import { renderTiles } from './render/tiles.js';
import { renderTrizbort } from './render/trizbort.js';
import type { MapView } from './view.js';

interface MapFormat {
  extension: string;
  render(atlas: Atlas, view: MapView): string | Promise<Buffer>;
}

export const MAP_FORMATS = {
  tiles: { extension: 'txt', render: renderTiles },
  lines: { extension: 'txt', render: renderLines },
  image: { extension: 'png', render: renderPng },
  png: { extension: 'png', render: renderPng },
  svg: { extension: 'svg', render: renderSvg },
  html: { extension: 'html', render: renderHtml },
  dot: { extension: 'dot', render: renderDot },
  trizbort: { extension: 'trizbort', render: renderTrizbort },
  json: { extension: 'json', render: renderJson },
} as const satisfies Record<string, MapFormat>;
