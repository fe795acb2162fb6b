// The rules for a message's components: action rows alone, or the layouts of Components V2.
import { Component, checkLength, checkUnique, demand } from './protocol.js';

const { Row, Button, Section, Text, Thumbnail, Gallery, File, Separator, Container } = Component;
const IN_CONTAINER = [Row, Section, Text, Gallery, File, Separator];

/** Every component, nested ones included, in reading order. */
export const flatten = (components) =>
  components.flatMap((one) => [
    one,
    ...flatten([...(one.components ?? []), ...(one.accessory ? [one.accessory] : [])]),
  ]);

export const textsIn = (components): string[] =>
  flatten(components).flatMap(({ type, content }) => (type === Text ? [content] : []));

function checkAttached(url: string, files) {
  demand(
    files.some((file) => url === `attachment://${file.name}`),
    `${url} is not attached`,
  );
}

export function checkPicture(url: string, files) {
  if (/^https?:/.test(url)) return;
  demand(/^attachment:\/\/[\w.-]+\.(jpe?g|png|webp|gif)$/i.test(url), `Discord cannot show ${url}`);
  checkAttached(url, files);
}

function checkButton(button) {
  checkLength('button label', button.label, 80);
  demand(button.label?.trim() || button.emoji, 'a button needs a label or an emoji');
  demand([1, 2, 3, 4, 5].includes(button.style), 'a button needs a style');
  if (button.style === 5) checkLength('button url', button.url, 512, 1);
  else checkLength('custom_id', button.custom_id, 100, 1);
  demand(!(button.url && button.custom_id), 'a button cannot have both a url and a custom_id');
}

function checkSelect(select) {
  checkLength('custom_id', select.custom_id, 100, 1);
  checkLength('select placeholder', select.placeholder, 150);
  if (select.type !== Component.StringSelect) return;
  checkLength('select options', select.options, 25, 1);
  demand((select.max_values ?? 1) <= select.options.length, 'max_values is above the number of options');
  for (const option of select.options) {
    checkLength('option label', option.label?.trim(), 100, 1);
    checkLength('option value', option.value, 100, 1);
    checkLength('option description', option.description, 100);
  }
  checkUnique(
    'option value',
    select.options.map((option) => option.value),
  );
}

function checkMedia({ media, description }, files) {
  checkLength('alt text', description, 1024);
  checkPicture(media.url, files);
}

function checkTypes(place: string, components, allowed: number[]) {
  for (const { type } of components) demand(allowed.includes(type), `component type ${type} cannot stand ${place}`);
}

const CHECKS = {
  [Row]({ components }) {
    const allButtons = components?.every(({ type }) => type === Button);
    checkLength('a row', components, allButtons ? 5 : 1, 1);
    checkTypes('in a row', components, [2, 3, 5, 6, 7, 8]);
    if (!allButtons) checkSelect(components[0]);
  },
  [Button]: checkButton,
  [Section]({ components, accessory }) {
    checkLength('a section', components, 3, 1);
    checkTypes('in a section', components, [Text]);
    checkTypes('beside a section', [accessory ?? {}], [Button, Thumbnail]);
  },
  [Text]: ({ content }) => checkLength('a text display', content?.trim(), 4000, 1),
  [Thumbnail]: checkMedia,
  [Gallery]({ items }, files) {
    checkLength('a gallery', items, 10, 1);
    for (const item of items) checkMedia(item, files);
  },
  [File]: ({ file }, files) => checkAttached(file.url, files),
  [Container]({ components }) {
    checkLength('a container', components, 40, 1);
    checkTypes('in a container', components, IN_CONTAINER);
  },
};

function checkEach(all, files) {
  for (const component of all) CHECKS[component.type]?.(component, files);
  checkUnique(
    'custom_id',
    all.map((component) => component.custom_id),
  );
}

export function checkRows(rows) {
  checkLength('components', rows, 5);
  checkTypes('in a message without Components V2', rows, [Row]);
  checkEach(flatten(rows), []);
}

export function checkLayout(components, files) {
  const all = flatten(components);
  checkLength('components, counting nested ones,', all, 40, 1);
  checkLength('the text of all text displays', textsIn(components).join(''), 4000);
  checkTypes('at the top of a message', components, [...IN_CONTAINER, Container]);
  checkEach(all, files);
  const shown = all.flatMap((one) => one.items ?? one).map(({ media, file }) => (media ?? file)?.url);
  for (const { name } of files) demand(shown.includes(`attachment://${name}`), `no component shows ${name}`);
}
