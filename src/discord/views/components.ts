import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  type APIComponentInMessageActionRow,
  ButtonStyle,
  ComponentType,
} from 'discord.js';
import { english } from '../../language/en/index.js';
import { shorten } from '../../text.js';
import { ACTIONS } from '../actions/actions.js';

export const ROW_BUTTONS = 5;
export const MENU_OPTIONS = 25;
/** The longest label or value of a menu option or an autocomplete suggestion. */
export const MAX_OPTION_LENGTH = 100;

export type Row = APIActionRowComponent<APIComponentInMessageActionRow>;
export type Button = APIButtonComponentWithCustomId;

export interface MenuOption {
  label: string;
  value: string;
  description?: string;
}

/** Discord refuses a label that is blank or too long. */
export const labelOf = (text: string, limit: number) =>
  shorten(text.replace(/[\s\p{Cc}]+/gu, ' ').trim(), limit) || '…';

export function button(label: string, id: string, style: Button['style'] = ButtonStyle.Secondary): Button {
  return { type: ComponentType.Button, style, label: labelOf(label, 80), custom_id: id };
}

export const dangerButton = (label: string, id: string) => button(label, id, ButtonStyle.Danger);

export const disabledIf = (disabled: boolean, control: Button): Button =>
  disabled ? { ...control, disabled } : control;

const chunks = <Item>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));

export const buttonRows = (buttons: readonly Button[]): Row[] =>
  chunks(buttons, ROW_BUTTONS).map((components) => ({ type: ComponentType.ActionRow, components }));

/** Roughly, in pixels, on a phone 390 wide. */
const PHONE = { row: 314, gap: 6, narrowest: 52, padding: 28, letter: 7.4 };

/** Rows that a phone need not wrap, or evenly filled ones if that would take more than `most`. */
export function fittedRows(buttons: readonly Button[], most: number): Row[] {
  const rows: Button[][] = [];
  let free = 0;
  for (const each of buttons) {
    const width = Math.max(PHONE.narrowest, PHONE.padding + PHONE.letter * (each.label?.length ?? 0));
    if (width > free) {
      rows.push([]);
      free = PHONE.row;
    }
    rows.at(-1)?.push(each);
    free -= width + PHONE.gap;
  }
  return rows.length <= most
    ? rows.flatMap(buttonRows)
    : chunks(buttons, Math.ceil(buttons.length / most)).flatMap(buttonRows);
}

/** No row at all if there is nothing to offer. */
export function menuRow(placeholder: string, id: string, offered: readonly MenuOption[]): Row[] {
  const options = offered.slice(0, MENU_OPTIONS).map(({ label, value, description }) => ({
    label: labelOf(label, MAX_OPTION_LENGTH),
    value,
    description: description ? labelOf(description, MAX_OPTION_LENGTH) : undefined,
  }));
  const menu = { type: ComponentType.StringSelect, custom_id: id, placeholder, options } as const;
  return options.length > 0 ? [{ type: ComponentType.ActionRow, components: [menu] }] : [];
}

/** As many menus as the options need. Where there are several, each says where it starts. */
export function menuRows(placeholder: string, idOf: (index: number) => string, offered: readonly MenuOption[]): Row[] {
  return chunks(offered, MENU_OPTIONS).flatMap((options, index) => {
    const from = `More, from “${labelOf(options[0]?.label ?? '', 24)}”…`;
    return menuRow(index === 0 ? placeholder : from, idOf(index), options);
  });
}

export const CANCEL_BUTTON = button('Cancel', ACTIONS.cancel.id());

/** A question's two answers. */
export const confirmRow = (label: string, id: string) => buttonRows([dangerButton(label, id), CANCEL_BUTTON]);

/** `page` counts from 1. */
export function pageRow(
  page: number,
  pages: number,
  idOf: (page: number) => string,
  labels = english.labels.buttons,
): Row[] {
  if (pages <= 1) return [];
  return buttonRows([
    disabledIf(page <= 1, button(labels.previous, idOf(page - 1))),
    disabledIf(true, button(labels.page(page, pages), 'page')),
    disabledIf(page >= pages, button(labels.next, idOf(page + 1))),
  ]);
}

/** One page of a list. A number out of range gives the nearest. */
export function pageOf<Item>(items: readonly Item[], size: number, wanted: number) {
  const pages = Math.max(1, Math.ceil(items.length / size));
  const page = Math.min(pages, Math.max(1, Math.trunc(wanted) || 1));
  return { items: items.slice((page - 1) * size, page * size), page, pages };
}
