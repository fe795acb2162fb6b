// Messages of the local Discord as a page that imitates Discord's phone app.
import { readFileSync } from 'node:fs';
import { Component, Flag } from '../discord/local/protocol.js';
import { escapeHtml, markdownHtml } from './markdown.js';

const STYLE = readFileSync(new URL('phone.css', import.meta.url), 'utf8');
const PICTURE = /\.(png|jpe?g|webp|gif)$/i;

const fileIn = (message, url: string) => message.files.find(({ name }) => url === `attachment://${name}`);

function pictureHtml(file, kind: string): string {
  if (!file) return `<div class="${kind} remote"></div>`;
  const isMap = file.name.startsWith('map.');
  return `<img class="${kind}${isMap ? ' map' : ''}" src="data:image/png;base64,${file.data.toString('base64')}">`;
}

const fileHtml = ({ name, data }) =>
  `<div class="file"><a>${escapeHtml(name)}</a><div class="small">${Math.ceil(data.length / 1024)} KB</div></div>`;

function componentHtml(message, component): string {
  const children = () => component.components.map((child) => componentHtml(message, child)).join('');
  switch (component.type) {
    case Component.Row:
      return `<div class="row">${children()}</div>`;
    case Component.Button: {
      const label = escapeHtml([component.emoji?.name, component.label].filter(Boolean).join(' '));
      return `<button class="style-${component.style}"${component.disabled ? ' disabled' : ''}>${label}</button>`;
    }
    case Component.Text:
      return `<div class="text">${markdownHtml(component.content)}</div>`;
    case Component.Section:
      return `<div class="section"><div>${children()}</div>${componentHtml(message, component.accessory)}</div>`;
    case Component.Thumbnail:
      return pictureHtml(fileIn(message, component.media.url), 'thumbnail');
    case Component.Gallery:
      return component.items.map(({ media }) => pictureHtml(fileIn(message, media.url), 'picture')).join('');
    case Component.File:
      return fileHtml(fileIn(message, component.file.url));
    case Component.Separator:
      return '<hr>';
    case Component.Container: {
      const accent = component.accent_color?.toString(16).padStart(6, '0');
      return `<div class="container"${accent ? ` style="border-left:4px solid #${accent}"` : ''}>${children()}</div>`;
    }
    default:
      return `<div class="menu">${escapeHtml(component.placeholder ?? 'Make a selection')}</div>`;
  }
}

function bodyHtml(message): string {
  const loose = message.flags & Flag.ComponentsV2 ? [] : message.files;
  return [
    message.content && `<div class="text">${markdownHtml(message.content)}</div>`,
    ...loose.map((file) => (PICTURE.test(file.name) ? pictureHtml(file, 'picture') : fileHtml(file))),
    ...message.components.map((component) => componentHtml(message, component)),
    message.ephemeral ? '<div class="small">Only you can see this · <a>Dismiss message</a></div>' : '',
  ].join('');
}

function messageHtml(message): string {
  const { author, interaction, repliesTo } = message;
  const command = interaction?.data.name;
  const cause = command
    ? `<b>${escapeHtml(interaction.user.name)}</b> used <span class="mention">/${escapeHtml(command)}</span>`
    : repliesTo && `<b>${escapeHtml(repliesTo.author.name)}</b> ${escapeHtml(repliesTo.content)}`;
  const { bot } = author.payload;
  return `<article class="${message.ephemeral ? 'private' : 'public'}">
    ${cause ? `<div class="cause">${cause}</div>` : ''}
    <header><i class="avatar${bot ? ' bot' : ''}">${escapeHtml(author.name[0])}</i><b>${escapeHtml(author.name)}</b>
      ${bot ? '<span class="app">APP</span>' : ''}<span class="small">21:04</span></header>
    <main>${bodyHtml(message)}</main></article>`;
}

export const pageHtml = (messages) =>
  `<!doctype html><meta charset="utf-8"><style>${STYLE}</style><div id="channel">${messages.map(messageHtml).join('')}</div>`;
