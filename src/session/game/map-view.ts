import type { MapView } from '../../map/view.js';
import type { Game } from './game.js';

/** What the map needs to know of the present moment, beyond the atlas. */
export function mapViewOf({ scene, record }: Game): MapView {
  return { here: scene.room?.id ?? null, night: scene.night, people: scene.people, title: record.story.title };
}
