// Simpler forms of messages, for when Discord will not take them as they are.
import { type APIMessageTopLevelComponent, ComponentType } from 'discord.js';
import { shorten } from '../../text.js';
import { small, unescaped } from './markdown.js';
import { MESSAGE_CHARACTERS, type Upload } from './pieces.js';
import { asLayout, type Post } from './posts.js';

const MAX_ATTACHMENTS = 10;
/** A message that is laid out in components holds twice the text of a plain one. */
const LAYOUT_CHARACTERS = 4000;
const NO_UPLOADS = small('Discord did not accept the pictures or files.');
const TOO_LONG = 'This is longer than Discord lets me post here.';

const isRow = ({ type }: APIMessageTopLevelComponent) => type === ComponentType.ActionRow;

/** `isExtra` is for words that stand in for a picture, and are left out if the message is full. */
function wordsOf(component: APIMessageTopLevelComponent, files: Upload[]): { text: string; isExtra?: boolean } {
  if (component.type === ComponentType.TextDisplay) return { text: component.content };
  if (component.type === ComponentType.Section)
    return { text: component.components.map(({ content }) => content).join('\n') };
  const [picture] = component.type === ComponentType.MediaGallery ? component.items : [];
  const file = files.find(({ name }) => picture?.media.url === `attachment://${name}`);
  return { text: file?.asText?.() ?? (picture?.description ? small(picture.description) : ''), isExtra: true };
}

function cutToFit(text: string): string {
  if (text.length <= MESSAGE_CHARACTERS) return text;
  const remark = `\n${small(`${TOO_LONG} A part is left out.`)}`;
  return shorten(text, MESSAGE_CHARACTERS - remark.length) + remark;
}

function textOf({ content, components, files, keep }: Post): { content: string; keep?: number } {
  if (content !== undefined) return { content, keep };
  const words = components.map((component) => wordsOf(component, files));
  let room = words.reduce((left, { text, isExtra }) => (isExtra ? left : left - text.length - 1), MESSAGE_CHARACTERS);
  const texts = words.map(({ text, isExtra }) => {
    if (!isExtra || !text) return text;
    if (text.length >= room) return '';
    room -= text.length + 1;
    return text;
  });
  const joined = (end?: number) => cutToFit(texts.slice(0, end).filter(Boolean).join('\n').trim());
  return { content: joined(), keep: keep && joined(keep).length };
}

function withRemark(content: string, remark: string): string {
  const whole = `${content}\n${remark}`.trim();
  return whole.length <= MESSAGE_CHARACTERS ? whole : content;
}

function noControlsRemark({ components, keep }: Post): string {
  const controls = components.flatMap((row) => (row.type === ComponentType.ActionRow ? row.components : []));
  const labels = controls.flatMap((control) => ('label' in control && !control.disabled && control.label) || []);
  // A label that trails off opens something, and is not a move.
  const moves = labels.filter((label) => !label.endsWith('…'));
  const advice = keep === undefined ? '' : ` Play with /do${moves.length > 0 ? `: ${moves.join(' · ')}` : '.'}`;
  return small(`Discord did not accept the buttons.${advice}`);
}

/** The post as text with its controls, and then as text alone. Neither is listed if it changes nothing. */
export function plainerPosts(post: Post): Post[] {
  const { content: text, keep } = textOf(post);
  const content = post.files.length > 0 ? withRemark(text, NO_UPLOADS) : text;
  const rows = post.components.filter(isRow);
  const isRich = post.content === undefined || post.files.length > 0;
  return [
    ...(isRich ? [{ content, components: rows, files: [], keep }] : []),
    ...(rows.length > 0
      ? [{ content: withRemark(content, noControlsRemark(post)), components: [], files: [], keep }]
      : []),
  ];
}

const isTextAlone = ({ content, components, files, keep }: Post) =>
  content !== undefined && components.length + files.length === 0 && keep === undefined;

/** Joins neighbours that are text alone, until there are only `limit` posts or no more can be joined. */
function packed(posts: Post[], limit: number): Post[] {
  const result: Post[] = [];
  let room = 0;
  for (const [index, post] of posts.entries()) {
    const size = isTextAlone(post) ? (post.content?.length ?? 0) : Infinity;
    const isOverLimit = result.length + posts.length - index > limit;
    const before = isOverLimit && size <= room ? result.pop() : undefined;
    result.push(before ? { components: [before, post].flatMap((each) => asLayout(each).components), files: [] } : post);
    room = (before ? room : LAYOUT_CHARACTERS) - size;
  }
  return result;
}

/** At most `limit` posts. The last has the controls and always stays, so those before it are packed, or give way to a file. */
export function fewerPosts(all: Post[], limit: number, mayAttach: boolean): Post[] {
  if (all.length <= limit) return all;
  const posts = mayAttach ? all : packed(all, limit);
  if (posts.length <= limit) return posts;
  if (limit < 2) return posts.slice(posts.length - limit);
  const skipped = posts.slice(limit - 2, -1);
  const text = skipped.map((post) => unescaped(textOf(post).content)).join('\n\n');
  const files = [{ name: 'continued.txt', data: Buffer.from(text) }, ...skipped.flatMap((post) => post.files)];
  const remark = mayAttach ? 'The next part is in the attached file.' : 'Without Attach Files, a part is left out.';
  const gap = {
    content: small(`${TOO_LONG} ${remark}`),
    components: [],
    files: files.slice(0, mayAttach ? MAX_ATTACHMENTS : 0),
  };
  return [...posts.slice(0, limit - 2), gap, ...posts.slice(-1)];
}
