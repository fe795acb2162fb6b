// The limits in Discord's documentation. They hold with or without the schema file, and many are not in it.
import { Component, demand, Flag, Rejected } from './protocol.js';

export function checkLength(name: string, text, most: number, least = 0) {
  const length = text?.length ?? 0;
  demand(length >= least && length <= most, `${name} must have a length of ${least} to ${most}, not ${length}`);
}

function checkUnique(name: string, values: unknown[]) {
  const repeated = values.find((value, index) => value !== undefined && values.indexOf(value) !== index);
  demand(repeated === undefined, `${name} ${JSON.stringify(repeated)} is used twice`);
}

export const embedTexts = (embed): string[] =>
  [
    embed.author?.name,
    embed.title,
    embed.description,
    ...(embed.fields ?? []).flatMap((field) => [field.name, field.value]),
    embed.footer?.text,
  ].filter(Boolean);

function checkEmbed(embed, files) {
  checkLength('embed title', embed.title, 256);
  checkLength('embed description', embed.description, 4096);
  checkLength('embed footer', embed.footer?.text, 2048);
  checkLength('embed author', embed.author?.name, 256);
  checkLength('embed fields', embed.fields, 25);
  for (const field of embed.fields ?? []) {
    checkLength('field name', field.name, 256);
    checkLength('field value', field.value, 1024);
  }
  demand(embedTexts(embed).some((text) => text.trim()) || embed.image || embed.thumbnail, 'an embed is empty');
  for (const url of [embed.image?.url, embed.thumbnail?.url, embed.author?.icon_url, embed.footer?.icon_url]) {
    const name = /^attachment:\/\/(.*)/.exec(url ?? '')?.[1];
    if (name === undefined) continue;
    demand(/^[\w.-]+\.(jpe?g|png|webp|gif)$/i.test(name), `an embed cannot show ${name}`);
    demand(
      files.some((file) => file.name === name),
      `${url} is not attached`,
    );
  }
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

function checkRows(rows) {
  checkLength('components', rows, 5);
  for (const row of rows) {
    demand(row.type === Component.Row, 'only action rows may stand at the top of a message');
    const allButtons = row.components?.every((control) => control.type === Component.Button);
    checkLength('a row', row.components, allButtons ? 5 : 1, 1);
    row.components.forEach(allButtons ? checkButton : checkSelect);
  }
  checkUnique(
    'custom_id',
    rows.flatMap((row) => row.components.map((control) => control.custom_id)),
  );
}

/** Checks a message as it would stand once made or edited. */
export function checkMessage({ content, embeds, components, files, flags }) {
  demand(!(flags & Flag.ComponentsV2), 'the local Discord does not model Components V2');
  if (!content.trim() && embeds.length + components.length + files.length === 0) {
    throw new Rejected(400, 50006, 'Cannot send an empty message');
  }
  checkLength('content', content, 2000);
  checkLength('embeds', embeds, 10);
  checkLength('the text of all embeds', embeds.flatMap(embedTexts).join(''), 6000);
  for (const embed of embeds) checkEmbed(embed, files);
  checkRows(components);
  checkLength('attachments', files, 10);
  for (const file of files) checkLength('attachment description', file.description, 1024);
}

/** The inputs of a modal, whether each sits in a label or in a row. */
export const modalInputs = (modal) =>
  modal.components.flatMap((holder) =>
    holder.type === Component.Label ? [{ ...holder.component, label: holder.label }] : (holder.components ?? []),
  );

export function checkModal(modal) {
  checkLength('modal title', modal?.title, 45, 1);
  checkLength('custom_id', modal.custom_id, 100, 1);
  checkLength('modal components', modal.components, 5, 1);
  for (const holder of modal.components) checkLength('label description', holder.description, 100);
  const inputs = modalInputs(modal);
  for (const input of inputs) {
    checkLength('input label', input.label, 45, 1);
    checkLength('custom_id', input.custom_id, 100, 1);
    checkLength('input placeholder', input.placeholder, 100);
    checkLength('input value', input.value, input.max_length ?? 4000);
    demand((input.max_length ?? 0) <= 4000, 'max_length is above 4000');
  }
  checkUnique(
    'custom_id',
    inputs.map((input) => input.custom_id),
  );
}

export function checkChoices(choices) {
  demand(Array.isArray(choices), 'choices must be a list');
  checkLength('choices', choices, 25);
  for (const { name, value } of choices) {
    checkLength('choice name', name?.trim(), 100, 1);
    checkLength('choice value', String(value), 100);
  }
}

/** Checks commands, or the options of one, and returns how many characters they hold. */
export function checkDefinitions(definitions, most = 100): number {
  checkLength('a list of commands or options', definitions, most);
  checkUnique(
    'the name',
    definitions.map(({ name }) => name),
  );
  let total = 0;
  for (const [index, definition] of definitions.entries()) {
    const { name, description, choices, options, required, autocomplete } = definition;
    demand(/^[-_\p{L}\p{N}]{1,32}$/u.test(name) && name === name.toLowerCase(), `${name} is not a valid name`);
    checkLength(`the description of ${name}`, description, 100, 1);
    checkChoices(choices ?? []);
    demand(!(autocomplete && choices?.length), `${name} has both choices and autocomplete`);
    demand(!required || index === 0 || definitions[index - 1].required, `required ${name} follows an optional option`);
    demand((definition.max_length ?? 0) <= 6000, `the max_length of ${name} is above 6000`);
    const own = [name, description, ...(choices ?? []).map((choice) => `${choice.name}${choice.value}`)].join('');
    const size = own.length + checkDefinitions(options ?? [], 25);
    demand(size <= 8000, `${name} is defined in over 8000 characters`);
    total += size;
  }
  return total;
}
