import { type APIMessageTopLevelComponent, ComponentType } from 'discord.js';
import type { Row } from './components.js';
import { MESSAGE_CHARACTERS, type Piece, prose, type Upload } from './pieces.js';

const MAX_FILES = 6;

/** One message. With `content` it is a plain one; without, it is laid out in components. */
export interface Post {
  content?: string;
  components: APIMessageTopLevelComponent[];
  files: Upload[];
  /** Only if it carries some of a turn's furniture. As in `FurnishedMessage`. */
  keep?: number;
}

/** Pieces grouped by message, with neighbouring texts joined. */
function grouped(pieces: readonly Piece[]): Piece[][] {
  const groups: Piece[][] = [];
  let [length, files] = [Infinity, 0];
  for (const piece of pieces) {
    if (piece.kind === 'text' && !piece.text.trim()) continue;
    const size = piece.kind === 'text' ? piece.text.length : 0;
    const gap = piece.kind === 'text' ? piece.gap : '';
    const isFull = length + gap.length + size > MESSAGE_CHARACTERS || (piece.kind !== 'text' && files === MAX_FILES);
    if (isFull) {
      groups.push([]);
      [length, files] = [-gap.length, 0];
    }
    const group = groups.at(-1) ?? [];
    const last = group.at(-1);
    if (last?.kind === 'text' && piece.kind === 'text' && gap !== SEPARATE_GAP) last.text += gap + piece.text;
    else group.push({ ...piece });
    length += gap.length + size;
    files += Number(piece.kind !== 'text');
  }
  return groups;
}

/** A text with this gap starts a new component, so it does not sit beside the thumbnail of the text before it. */
export const SEPARATE_GAP = '\n\n\n';

const mediaOf = ({ name }: Upload) => ({ url: `attachment://${name}` });

function laidOut(pieces: readonly Piece[]): APIMessageTopLevelComponent[] {
  return pieces.flatMap((piece, index): APIMessageTopLevelComponent[] => {
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    if (piece.kind === 'file') return [{ type: ComponentType.File, file: mediaOf(piece.file) }];
    if (piece.kind === 'text') {
      return before?.kind === 'thumbnail' ? [] : [{ type: ComponentType.TextDisplay, content: piece.text }];
    }
    const item = { media: mediaOf(piece.file), description: piece.alt || undefined };
    if (piece.kind === 'picture' || after?.kind !== 'text')
      return [{ type: ComponentType.MediaGallery, items: [item] }];
    const text = { type: ComponentType.TextDisplay, content: after.text } as const;
    return [{ type: ComponentType.Section, components: [text], accessory: { type: ComponentType.Thumbnail, ...item } }];
  });
}

/** Packs pieces into as few messages as will hold them. The controls go under the last. */
export function postsOf(pieces: readonly Piece[], rows: Row[] = []): Post[] {
  const groups = grouped(pieces);
  return groups.map((group, index) => {
    const controls = index === groups.length - 1 ? rows : [];
    const files = group.flatMap((piece) => (piece.kind === 'text' ? [] : piece.file));
    const hasPictures = group.some(({ kind }) => kind === 'picture' || kind === 'thumbnail');
    if (hasPictures) return { components: [...laidOut(group), ...controls], files };
    const content = group.flatMap((piece) => (piece.kind === 'text' ? piece.text : [])).join('\n');
    return { content, components: controls, files };
  });
}

/** The same for a turn. Each post that carries `furniture` or controls says how much of it is story. */
export function furnishedPosts(story: readonly Piece[], furniture: readonly Piece[], rows: Row[]): Post[] {
  // Furniture starts a component of its own, which can be dropped whole, and never sits beside a portrait.
  const apart = furniture.map((piece, index) =>
    index === 0 && piece.kind === 'text' ? { ...piece, gap: SEPARATE_GAP } : piece,
  );
  const bare = postsOf(story);
  return postsOf([...story, ...apart], rows).map((post, index) => {
    const kept = bare[index];
    if (!kept) return { ...post, keep: 0 };
    if (post.content === kept.content && post.components.length === kept.components.length) return post;
    // Discord trims a message's text.
    return {
      ...post,
      keep: post.content === undefined ? laidOut(grouped(story)[index] ?? []).length : kept.content?.trim().length,
    };
  });
}

/** Discord does not let an edit turn a message that is laid out in components into a plain one. */
export function asLayout(post: Post): Post {
  const { content, components, files } = post;
  if (content === undefined) return post;
  const text: Piece[] = content ? [{ kind: 'text', text: content, gap: '' }] : [];
  return {
    components: [...laidOut([...text, ...files.map((file): Piece => ({ kind: 'file', file }))]), ...components],
    files,
  };
}

/** A few words from the bot. */
export const note = (text: string, rows?: Row[]): Post[] => postsOf(prose(text), rows);
