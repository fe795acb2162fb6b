import type { Scene } from '../../engine/turn.js';

const list = (items: readonly string[]) => items.join(', ');

/** What a `~ name: value` line can check, after a reply. */
export const CHECKS = {
  room: (scene: Scene) => scene.room?.name ?? '',
  score: (scene: Scene) => String(scene.score ?? ''),
  waiting: (scene: Scene) => scene.waiting,
  status: (scene: Scene) => scene.status.join(' · '),
  topics: (scene: Scene) => list(scene.topics),
  buttons: (scene: Scene) => list(scene.controls.map(({ label }) => label)),
  goals: (scene: Scene) => list(scene.goals?.filter(({ achieved }) => !achieved).map(({ text }) => text) ?? []),
};

export type CheckName = keyof typeof CHECKS;

export const isCheckName = (name: string): name is CheckName => Object.hasOwn(CHECKS, name);

/** Never blank, since a blank check is one for `--update` to fill in. */
export const checkedValue = (name: CheckName, scene: Scene): string => CHECKS[name](scene).trim() || 'none';
