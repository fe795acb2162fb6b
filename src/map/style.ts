// What a map style declares, so that Discord and the terminal can offer it without knowing its name.
import type { Atlas } from './atlas.js';
import type { Sheet } from './sheet/sheet.js';
import type { MapView } from './view.js';

/** Any style can be written to a file. */
interface BaseStyle {
  extension: string;
  render(atlas: Atlas, view: MapView): string | Promise<Buffer>;
}

/** A style that is shown in a message, with buttons to pan it. */
interface WindowedStyle extends BaseStyle {
  /** The rooms that `/map` shows of a view. Its buttons lead to the others. */
  shows(atlas: Atlas, view: MapView): Sheet;
  /** A channel may choose it as the map that each turn carries. */
  isSetting: boolean;
}

/** Shown as monospaced text. */
export interface TextStyle extends WindowedStyle {
  kind: 'text';
  /** Sentences, to be shown as ordinary text. */
  isProse?: boolean;
  render(atlas: Atlas, view: MapView): string;
}

export interface MapPicture {
  /** Alt text. */
  description: string;
  svg: string;
  /** Rejects with a Refusal while too many pictures are waiting to be drawn. */
  png(): Promise<Buffer>;
}

/** Shown as a picture, with its SVG attached. */
export interface PictureStyle extends WindowedStyle {
  kind: 'picture';
  draw(atlas: Atlas, view: MapView): MapPicture;
  /** Shown instead when the picture cannot be sent. */
  fallback: TextStyle;
}

/** Sent as a file that holds the whole map. */
export interface FileStyle extends BaseStyle {
  kind: 'file';
}

export type MapStyle = TextStyle | PictureStyle | FileStyle;
