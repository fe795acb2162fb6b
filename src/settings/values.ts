// Which of a value's readings a host meant.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isFolder } from '../paths.js';

const SQLITE = /^sqlite:\/\//i;

const withHome = (path: string) => path.replace(/^~(?=$|[/\\])/, () => homedir());

/** A comment has a space before it, and its first word is not the rest of a path, as in `games #2/saves`. */
const COMMENT = /^ +#(?!\S*[/\\])/;

function beforeComment(readings: string[]): string {
  const [written = ''] = readings;
  return readings.findLast(({ length }) => COMMENT.test(written.slice(length))) ?? written;
}

/** A path that exists wins, so that a setting which has been in use goes on meaning the same place. */
function choosePath(readings: string[], exists: (path: string) => boolean): string {
  const paths = readings.flatMap((path) => [path, withHome(path)]);
  return paths.find(exists) ?? withHome(beforeComment(readings));
}

export function chooseValue(name: string, readings: string[]): string | undefined {
  const shortest = readings.at(-1);
  if (!shortest) return undefined;
  if (name === 'STORIES_DIR') return choosePath(readings, isFolder);
  if (name !== 'DATABASE_URL') return shortest;
  if (SQLITE.test(shortest)) {
    const paths = readings.map((url) => url.replace(SQLITE, ''));
    return `sqlite://${choosePath(paths, (path) => existsSync(path) && !isFolder(path))}`;
  }
  // Cut inside its password, an address would name another host. Left whole, it is refused with the reason.
  const whole = beforeComment(readings);
  return whole.includes('@') && !shortest.includes('@') ? whole : shortest;
}
