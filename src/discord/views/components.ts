import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  type APIComponentInMessageActionRow,
  ButtonStyle,
  ComponentType,
} from 'discord.js';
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

export function buttonRows(buttons: readonly Button[]): Row[] {
  return Array.from({ length: Math.ceil(buttons.length / ROW_BUTTONS) }, (_, row) => ({
    type: ComponentType.ActionRow,
    components: buttons.slice(row * ROW_BUTTONS, (row + 1) * ROW_BUTTONS),
  }));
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

export const CANCEL_BUTTON = button('Cancel', ACTIONS.cancel.id());

/** A question's two answers. */
export const confirmRow = (label: string, id: string) => buttonRows([dangerButton(label, id), CANCEL_BUTTON]);

/** `page` counts from 1. */
export function pageRow(page: number, pages: number, idOf: (page: number) => string): Row[] {
  if (pages <= 1) return [];
  return buttonRows([
    disabledIf(page <= 1, button('Previous', idOf(page - 1))),
    disabledIf(true, button(`${page} of ${pages}`, 'page')),
    disabledIf(page >= pages, button('Next', idOf(page + 1))),
  ]);
}

/** One page of a list. A number out of range gives the nearest. */
export function pageOf<Item>(items: readonly Item[], size: number, wanted: number) {
  const pages = Math.max(1, Math.ceil(items.length / size));
  const page = Math.min(pages, Math.max(1, Math.trunc(wanted) || 1));
  return { items: items.slice((page - 1) * size, page * size), page, pages };
}
