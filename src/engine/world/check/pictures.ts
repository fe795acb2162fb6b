import { posix } from 'node:path';
import { inspectPicture } from '../../../images/pictures.js';
import { Refusal } from '../../../refusal.js';
import { didYouMean } from '../../../spelling.js';
import { picturesNamed } from '../../ink/compile/compile.js';
import { ANYTHING, isPictureFile, pathFrom, pictureNamedBy } from '../../ink/compile/paths.js';
import type { StorySource } from '../../story.js';
import type { Report } from './report.js';

/** Why a picture cannot be shown, if it cannot. */
export function whyNotShown(bytes: Uint8Array): Promise<string | undefined> {
  return inspectPicture(bytes).then(
    () => undefined,
    (error) => (error instanceof Refusal ? error.message : Promise.reject(error)),
  );
}

/** A story plays on without a picture, so these are warnings. `nearby` are the files in the story's folder. */
export async function checkPictures(source: StorySource, nearby: readonly string[], report: Report): Promise<void> {
  const among = nearby
    .filter(isPictureFile)
    .map((path) => posix.relative(posix.dirname(`/${source.main}`), `/${path}`));
  const inspected = new Set<Uint8Array>();
  for (const { text, ...site } of report.outline.tags) {
    const name = pictureNamedBy(text);
    if (!name) continue;
    const found = picturesNamed(source, name);
    if (found.length === 0) {
      const written = name.replaceAll(ANYTHING, '{…}');
      const moved = among.find((path) => posix.parse(path).name === posix.parse(name).name);
      const message = `The picture ${written} ${whyMissing(source, name)}.`;
      report.warn(site, moved ? `${message}${didYouMean(moved)}` : message, moved ? undefined : { name, among });
    }
    for (const [path, bytes] of found) {
      const fault = !inspected.has(bytes) && (await whyNotShown(bytes));
      inspected.add(bytes);
      if (fault) report.warn(site, `${path} will be left out. ${fault}`);
    }
  }
}

function whyMissing({ main }: StorySource, name: string): string {
  if (/^https?:/i.test(name)) return "is on the web. Put a copy in the story's folder";
  if (!pathFrom(main, name)) return "is outside the story's folder";
  return isPictureFile(name) || name.endsWith(ANYTHING) ? 'is missing' : 'needs to be a .png, .jpg, .gif or .webp file';
}
