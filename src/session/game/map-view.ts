import type { MapView } from '../../map/view.js';
import type { Game } from './game.js';

/** What the map needs to know of the present moment, beyond the atlas. */
export function mapViewOf({ scene, record }: Game): MapView {
  const { room, night, people, language } = scene;
  return { here: room?.id ?? null, night, people, language, title: record.story.title };
}
