// The buttons and menus under the newest turn. Discord allows five rows.

import { ButtonStyle } from 'discord.js';
import type { Control, Scene } from '../../engine/turn.js';
import { languageOf } from '../../language/languages.js';
import { type Offers, offersOf } from '../../session/game/offers.js';
import { ACTIONS } from '../actions/actions.js';
import {
  type Button,
  button,
  buttonRows,
  fittedRows,
  MENU_OPTIONS,
  menuRows,
  ROW_BUTTONS,
  type Row,
} from './components.js';
import { type ControlsData, controlKey } from './controls-keys.js';
import { thingsMenu } from './picker.js';
import { prose, type TextPiece } from './pieces.js';
import { typeButton } from './text-box.js';

export type { ControlsData };

/** Between the compass and the Things menu. */
const MIDDLE_ROWS = 2;
/** Where there is no compass: with `Type…` and `More…`, these fill three rows. */
const MAX_ANSWER_BUTTONS = 13;
/** How many exits keep their buttons when topics or links crowd the middle rows. */
const PINNED_EXITS = 2;
/** A phone cuts off a longer label. */
const LONGEST_LABEL = 34;

const moreButton = ({ language }: Offers) => button(language.labels.buttons.more, ACTIONS.openPanel.id());

function styleOf({ kind, line, used, known }: Control): Button['style'] {
  if (kind === 'command' && (line === 'yes' || line === 'no')) return ButtonStyle.Success;
  if (kind === 'exit' ? !known : kind === 'command' || used) return ButtonStyle.Secondary;
  // Topics sit right under the exits, and must not look like more of them.
  return kind === 'topic' ? ButtonStyle.Success : ButtonStyle.Primary;
}

export const controlButton = (gameId: string, control: Control, label = control.label): Button =>
  button(label, ACTIONS.pressControl.id({ controlKey: controlKey(gameId, control) }), styleOf(control));

export function controlMenus({ gameId, scene }: ControlsData, controls: readonly Control[]): Row[] {
  const options = controls.map((control) => ({ label: control.label, value: controlKey(gameId, control) }));
  const { moreTopics, moreChoices, otherMoves } = languageOf(scene).labels.buttons;
  const names: Partial<Record<Control['kind'], string>> = { topic: moreTopics, choice: moreChoices };
  const name = (controls[0] && names[controls[0].kind]) ?? otherMoves;
  return menuRows(name, (menu) => ACTIONS.pickControl.id({ menu }), options);
}

/** Which of a scene's own controls get a button, which go in the turn's menus, and which are left for `More…`. */
export function placeOthers({ compass, others }: Offers) {
  const [room, menus] = compass.length > 0 ? [MIDDLE_ROWS * ROW_BUTTONS, 1] : [MAX_ANSWER_BUTTONS + 1, 2];
  if (others.length <= room) return { buttons: others, inMenus: [], inPanel: [] };
  const exits = others.filter(({ kind }) => kind === 'exit').slice(0, PINNED_EXITS);
  const byClaim = [...exits, ...others.filter(({ kind }) => kind !== 'exit'), ...others];
  const chosen = [...new Set(byClaim)].slice(0, compass.length > 0 ? ROW_BUTTONS : MAX_ANSWER_BUTTONS);
  const rest = others.filter((control) => !chosen.includes(control));
  return {
    buttons: others.filter((control) => chosen.includes(control)),
    inMenus: rest.slice(0, menus * MENU_OPTIONS),
    inPanel: rest.slice(menus * MENU_OPTIONS),
  };
}

/** The compass, then the other known exits. */
export function exitButtons({ gameId, scene }: ControlsData): Button[] {
  const { compass, others } = offersOf(scene);
  return [...compass, ...others.filter(({ kind }) => kind === 'exit')].map((exit) => controlButton(gameId, exit));
}

function walkingRows(data: ControlsData, offers: Offers): Row[] {
  const { buttons, inMenus } = placeOthers(offers);
  const buttonsOf = (controls: Control[]) => controls.map((control) => controlButton(data.gameId, control));
  const menus = controlMenus(data, inMenus);
  return [
    ...buttonRows(buttonsOf(offers.compass)),
    ...fittedRows(buttonsOf(buttons), MIDDLE_ROWS - menus.length),
    ...menus,
    ...thingsMenu(data, offers),
    ...buttonRows([typeButton(offers.language), ...buttonsOf(offers.commands.slice(0, 1)), moreButton(offers)]),
  ];
}

/** Choices that labels could not carry are written out, and their buttons are numbered. */
const listsChoices = ({ choices }: Scene) =>
  choices.length > MAX_ANSWER_BUTTONS + 1 || choices.some(({ length }) => length > LONGEST_LABEL);

function answeringRows({ gameId, scene }: ControlsData, offers: Offers): Row[] {
  const { buttons, inMenus, inPanel } = placeOthers(offers);
  const numbered = listsChoices(scene) ? scene.controls.filter(({ kind }) => kind === 'choice') : [];
  const answers = buttons.map((control) =>
    controlButton(gameId, control, numbered.includes(control) ? String(numbered.indexOf(control) + 1) : undefined),
  );
  const type = scene.waiting === 'ended' ? [] : [typeButton(offers.language)];
  const more = offers.historyLines.length + inPanel.length > 0 ? [moreButton(offers)] : [];
  return [...buttonRows([...answers, ...type, ...more]), ...controlMenus({ gameId, scene }, inMenus)];
}

/** A scene's buttons and menus, and its choices written out where they need to be. */
export function controlsView(data: ControlsData): { choiceList: TextPiece[]; rows: Row[] } {
  const { scene } = data;
  const offers = offersOf(scene);
  const list = scene.choices.map((label, index) => `${index + 1}. ${label}`).join('\n');
  return {
    choiceList: listsChoices(scene) ? prose(list) : [],
    rows: offers.compass.length > 0 ? walkingRows(data, offers) : answeringRows(data, offers),
  };
}
