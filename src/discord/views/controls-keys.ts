// A control carries a checksum of what it means, which is looked up in the scene of the moment when it is used.
// So it needs no stored state, survives a restart, and finds nothing once it would mean something else.
import { crc32 } from 'node:zlib';
import type { Control, Scene, SceneThing } from '../../engine/turn.js';
import { allControls, offersOf } from '../../session/game/offers.js';

export interface ControlsData {
  gameId: string;
  scene: Scene;
}

export const keyOf = (...parts: string[]) => crc32(parts.join('\n')).toString(36);

export const controlKey = (gameId: string, { meaning, line }: Control) => keyOf(gameId, meaning, line);

/** The next room's door is another door, and a lamp dropped there is another move. */
export const thingKey = ({ gameId, scene }: ControlsData, { name }: SceneThing) =>
  keyOf(gameId, scene.room?.id ?? '', name);

export const findControl = ({ gameId, scene }: ControlsData, key: string) =>
  allControls(offersOf(scene)).find((control) => controlKey(gameId, control) === key);
