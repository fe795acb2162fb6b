import { crc32 } from 'node:zlib';
import { ButtonStyle } from 'discord.js';
import type { Control, Scene } from '../../engine/turn.js';
import { ACTIONS } from '../actions/actions.js';
import { type Button, button, buttonRows, MENU_OPTIONS, menuRow, type Row } from './components.js';
import { prose, type TextPiece } from './pieces.js';
import { TYPE_BUTTON } from './text-box.js';

/** Together with `Type…`, these fill three rows. */
const MAX_BUTTONS = 14;
const MAX_MENUS = 2;
/** A phone cuts off a longer label. */
const LONGEST_LABEL = 34;

export interface ControlsData {
  gameId: string;
  scene: Scene;
}

/** Equal on two turns only if pressing the control would mean the same. So it needs no state, and survives a restart. */
const keyOf = (gameId: string, { meaning, line }: Control) => crc32(`${gameId}\n${meaning}\n${line}`).toString(36);

export const findControl = ({ gameId, scene }: ControlsData, key: string) =>
  scene.controls.find((control) => keyOf(gameId, control) === key);

function styleOf({ kind, used }: Control): Button['style'] {
  return used || kind === 'exit' || kind === 'command' ? ButtonStyle.Secondary : ButtonStyle.Primary;
}

/** A scene's buttons and menus, and its choices written out where labels could not carry them. */
export function controlsView({ gameId, scene }: ControlsData): { choiceList: TextPiece[]; rows: Row[] } {
  const { controls: all, choices, waiting } = scene;
  const controls = [...new Map(all.map((control) => [keyOf(gameId, control), control]))];
  const isListed = choices.length > MAX_BUTTONS || choices.some(({ length }) => length > LONGEST_LABEL);
  const numberOf = (control: Control) => all.filter(({ kind }) => kind === 'choice').indexOf(control) + 1;
  const pinned = controls.filter(([, { kind }]) => kind === 'command').slice(0, MAX_BUTTONS / 2);
  const others = controls.filter((entry) => !pinned.includes(entry));
  const overflow = others.splice(MAX_BUTTONS - pinned.length);
  const buttons = [...others, ...pinned].map(([key, control]) => {
    const label = isListed && control.kind === 'choice' ? String(numberOf(control)) : control.label;
    return button(label, ACTIONS.pressControl.id({ controlKey: key }), styleOf(control));
  });
  const menus = Array.from({ length: MAX_MENUS }, (_, index) => {
    const options = overflow.slice(index * MENU_OPTIONS).map(([value, { label }]) => ({ label, value }));
    return menuRow(index === 0 ? 'More…' : 'Still more…', ACTIONS.pickControl.id({ menu: index }), options);
  });
  const type = waiting === 'ended' ? [] : [TYPE_BUTTON];
  return {
    choiceList: isListed ? prose(choices.map((label, index) => `${index + 1}. ${label}`).join('\n')) : [],
    rows: [...buttonRows([...buttons, ...type]), ...menus.flat()],
  };
}
