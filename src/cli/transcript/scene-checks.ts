import type { Control, Scene } from '../../engine/turn.js';

const list = (items: readonly string[]) => items.join(', ');

/** The buttons that the story decides on: its topics in a conversation, and otherwise its exits. Guesses are the bot's. */
function ownButtons({ controls }: Scene): Control[] {
  const is =
    (wanted: string) =>
    ({ kind, meaning }: Control) =>
      kind === 'command' && meaning.split(' ')[0] === wanted;
  const has = (wanted: string) => controls.some(is(wanted));
  const isTalk = (control: Control) => control.kind === 'topic' || is('bye')(control);
  const isLeftOut = (control: Control) => (has('look') ? isTalk(control) : has('bye') && control.kind === 'exit');
  return controls.filter((control) => control.kind !== 'guess' && !isLeftOut(control));
}

/** What a `~ name: value` line can check, after a reply. */
export const CHECKS = {
  room: (scene: Scene) => scene.room?.name ?? '',
  score: (scene: Scene) => String(scene.score ?? ''),
  waiting: (scene: Scene) => scene.waiting,
  status: (scene: Scene) => scene.status.join(' · '),
  topics: (scene: Scene) => list(scene.topics),
  buttons: (scene: Scene) => list(ownButtons(scene).map(({ label }) => label)),
  goals: (scene: Scene) => list(scene.goals?.filter(({ achieved }) => !achieved).map(({ text }) => text) ?? []),
};

export type CheckName = keyof typeof CHECKS;

export const isCheckName = (name: string): name is CheckName => Object.hasOwn(CHECKS, name);

/** Never blank, since a blank check is one for `--update` to fill in. */
export const checkedValue = (name: CheckName, scene: Scene): string => CHECKS[name](scene).trim() || 'none';
