import { posix } from 'node:path';

/** Stands for the part of a tag that ink works out during play, as in `# image: {mood}.png`. */
export const ANYTHING = '\0';

const PICTURE_TAG = /^\s*(?:(?:cover|portrait|image)\s*:(.*)|picture\s*:([^,]*))/is;
const PICTURE_FILE = /\.(?:png|jpe?g|gif|webp|avif|svg|tiff?)$/i;

export const isPictureFile = (path: string) => PICTURE_FILE.test(path);

/** The picture that a tag names, if it is that kind of tag. */
export function pictureNamedBy(tag: string): string | undefined {
  const [, whole, beforeAltText] = PICTURE_TAG.exec(tag) ?? [];
  return (whole ?? beforeAltText)?.trim() || undefined;
}

/** Where a name in the story leads. As in Inky, names start from the main file. Undefined if it leaves the folder. */
export function pathFrom(main: string, name: string): string | undefined {
  const written = name.replaceAll('\\', '/');
  if (/^(?:\/|~\/|[a-z]+:)/i.test(written)) return undefined;
  const path = posix.join(posix.dirname(main), written);
  return path === '..' || path.startsWith('../') ? undefined : path;
}

/** Whether `text` is `pattern`, with anything in place of each `ANYTHING`. */
export function fitsPattern(pattern: string, text: string): boolean {
  const [first = '', ...middle] = pattern.split(ANYTHING);
  const last = middle.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const part of middle) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return text.slice(at).endsWith(last);
}

/** Where a source's files hold what an older ink compiled it to. That is played if today's compiler refuses the source. */
export const oldEditionKey = (main: string) => `${main} (compiled)`;

/** `tale.ink.json` is "tale". A version number or a word after a full stop is no extension. */
export const withoutExtensions = (name: string) => name.replace(/(?<=.)(?:\.(?:[a-z][a-z\d]{0,3}|[zg]?blorb))+$/i, '');

/** A title for a story that gives none: `the_old-mill.z5` is "The Old Mill". */
export function titleFromPath(path: string): string {
  const name = withoutExtensions(posix.basename(path));
  return (
    name
      .replace(/[\s_-]+/g, ' ')
      .replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase())
      .trim() || 'Untitled'
  );
}
