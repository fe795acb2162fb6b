// The limits in Discord's documentation. They hold with or without the schema file, and many are not in it.
import { checkLayout, checkPicture, checkRows } from './components.js';
import { Component, checkLength, checkUnique, demand, Flag, Rejected } from './protocol.js';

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
    if (url) checkPicture(url, files);
  }
}

/** Checks a message as it would stand once made or edited. */
export function checkMessage({ content, embeds, components, files, flags }) {
  if (!content.trim() && embeds.length + components.length + files.length === 0) {
    throw new Rejected(400, 50006, 'Cannot send an empty message');
  }
  checkLength('content', content, 2000);
  checkLength('embeds', embeds, 10);
  checkLength('the text of all embeds', embeds.flatMap(embedTexts).join(''), 6000);
  for (const embed of embeds) checkEmbed(embed, files);
  if (flags & Flag.ComponentsV2) {
    demand(!content && embeds.length === 0, 'a message with Components V2 takes no content or embeds');
    checkLayout(components, files);
  } else checkRows(components);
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
    if (most === 100 && definition.type === 3) {
      checkLength('the name of a message command', name, 32, 1);
      demand(!description && !options, `the message command ${name} takes no description or options`);
      continue;
    }
    demand(/^[-_\p{L}\p{N}]{1,32}$/u.test(name) && name === name.toLowerCase(), `${name} is not a valid name`);
    checkLength(`the description of ${name}`, description, 100, 1);
    for (const [locale, text] of Object.entries(definition.description_localizations ?? {}))
      checkLength(`the ${locale} description of ${name}`, text, 100, 1);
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
