import type { Scene } from '../../engine/turn.js';
import { Refusal } from '../../refusal.js';
import type { GameRecord, Save, SnapshotRef } from '../../store/shapes.js';
import { shorten } from '../../text.js';

export const MAX_SAVES = 50;
export const MAX_SAVE_NAME = 80;
/** What a bare `save` is called. Each replaces the last, as in a game's own save slot. */
export const QUICK_SAVE = 'quick save';

export const statusLine = (scene: Scene): string => scene.status.join(' · ');

export function saveCalled({ saves }: GameRecord, name: string): Save | undefined {
  return saves.find((save) => save.name.toLowerCase() === name.toLowerCase());
}

/** Whether saving under this name would replace a save that somebody named. */
export function isTaken(record: GameRecord, name = QUICK_SAVE): boolean {
  return name !== QUICK_SAVE && saveCalled(record, name) !== undefined;
}

/** With no name, the latest. */
export function findSave(record: GameRecord, name?: string): Save {
  const save = name === undefined ? record.saves.at(-1) : saveCalled(record, name);
  if (save) return save;
  if (record.saves.length === 0) throw new Refusal('This game has no saves yet.');
  const latest = record.saves.slice(-10).map((known) => `“${known.name}”`);
  throw new Refusal(`There is no save called “${name}”. The latest are ${latest.reverse().join(', ')}.`);
}

/** Replaces any save of that name. */
export function putSave(record: GameRecord, name: string, snapshot: SnapshotRef, scene: Scene): Save {
  if (name.length === 0 || name.length > MAX_SAVE_NAME) {
    throw new Refusal(`A save's name is 1 to ${MAX_SAVE_NAME} characters long.`);
  }
  const replaced = saveCalled(record, name);
  if (!replaced && record.saves.length >= MAX_SAVES && name !== QUICK_SAVE) {
    throw new Refusal(`A game holds ${MAX_SAVES} saves. Use the name of one that you no longer need.`);
  }
  if (replaced) record.discarded.push(replaced.moment);
  const save = { name, moment: snapshot, where: shorten(statusLine(scene), 60) };
  record.saves = [...record.saves.filter((other) => other !== replaced), save];
  return save;
}
