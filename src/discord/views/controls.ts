import { crc32 } from 'node:zlib';
import { ButtonStyle } from 'discord.js';
import type { Control } from '../../engine/turn.js';
import type { Game } from '../../session/game/game.js';
import { actionId, type Button, button, buttonRows, MENU_OPTIONS, menuRow, type Row } from './components.js';
import { prose, type TextPiece } from './pieces.js';

/** With Type…, three rows. */
const MAX_BUTTONS = 14;
const MAX_MENUS = 2;
/** A phone cuts off a longer label. */
const LONGEST_LABEL = 34;

/** The same on two turns only if pressing it would mean the same, so it needs no state and survives a restart. */
const keyOf = ({ id }: Game, { meaning, line }: Control) => crc32(`${id}\n${meaning}\n${line}`).toString(36);

export const findControl = (game: Game, key: string) =>
  game.scene.controls.find((control) => keyOf(game, control) === key);

function styleOf({ kind, used }: Control): Button['style'] {
  return used || kind === 'exit' || kind === 'command' ? ButtonStyle.Secondary : ButtonStyle.Primary;
}

/** A scene's buttons and menus, and its choices written out where labels could not carry them. */
export function controlsView(game: Game): { list: TextPiece[]; rows: Row[] } {
  const { controls: all, choices, waiting } = game.scene;
  const controls = [...new Map(all.map((control) => [keyOf(game, control), control]))];
  const isListed = choices.length > MAX_BUTTONS || choices.some(({ length }) => length > LONGEST_LABEL);
  const numberOf = (control: Control) => all.filter(({ kind }) => kind === 'choice').indexOf(control) + 1;
  const pinned = controls.filter(([, { kind }]) => kind === 'command').slice(0, MAX_BUTTONS / 2);
  const others = controls.filter((entry) => !pinned.includes(entry));
  const overflow = others.splice(MAX_BUTTONS - pinned.length);
  const buttons = [...others, ...pinned].map(([key, control]) => {
    const label = isListed && control.kind === 'choice' ? String(numberOf(control)) : control.label;
    return button(label, actionId('do', key), styleOf(control));
  });
  const menus = Array.from({ length: MAX_MENUS }, (_, index) => {
    const options = overflow.slice(index * MENU_OPTIONS).map(([value, { label }]) => ({ label, value }));
    return menuRow(index === 0 ? 'More…' : 'Still more…', actionId('pick', index), options);
  });
  const type = waiting === 'ended' ? [] : [button('Type…', 'type', ButtonStyle.Success)];
  return {
    list: isListed ? prose(choices.map((label, index) => `${index + 1}. ${label}`).join('\n')) : [],
    rows: [...buttonRows([...buttons, ...type]), ...menus.flat()],
  };
}
