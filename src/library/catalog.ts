import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { STORY_FORMATS } from '../engine/formats/registry.js';
import { messageOf, Refusal } from '../refusal.js';
import { storyFolders } from './disk.js';
import { isArchiveAddress } from './downloads/if-archive.js';
import { Tuid } from './ifdb/replies.js';
import { type Listing, TAGS } from './listing.js';
import { decodeText } from './source/decode.js';

const Entry = z
  .object({
    id: z.string().min(1).max(80).toLowerCase(),
    title: z.string().min(1),
    author: z.string().optional(),
    blurb: z.string().optional(),
    format: z.enum(STORY_FORMATS).optional(),
    licence: z.string().optional(),
    minutes: z.int().positive().optional(),
    tags: z.array(z.enum(TAGS)).optional(),
    isAdult: z.boolean().optional(),
    tuid: Tuid.optional(),
    url: z.url(),
    /** The story's path inside a zip. */
    file: z.string().optional(),
    sha256: z.hash('sha256').toLowerCase().optional(),
  })
  // The IF Archive puts a new release at the old one's address, so a hash of its files would go stale.
  .refine(({ url, sha256 }) => sha256 || isArchiveAddress(url), {
    error: 'A file outside the IF Archive needs its hash',
    path: ['sha256'],
  });

/** A story that is downloaded when it is first played. */
export type CatalogEntry = z.output<typeof Entry>;

/** The bundled catalog, and the host's own beside their stories. */
export function readCatalogs(storiesDir: string | undefined): CatalogEntry[] {
  const paths = storyFolders(storiesDir).map((folder) => join(folder, 'catalog.json'));
  const entries = paths.filter(existsSync).flatMap(readCatalog);
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()];
}

export function catalogListing({
  id,
  title,
  author,
  blurb,
  format,
  minutes,
  tags,
  isAdult,
  tuid,
}: CatalogEntry): Listing {
  return { id, origin: 'catalog', info: { title, author, blurb }, format, minutes, tags, isAdult, tuid };
}

function readCatalog(path: string): CatalogEntry[] {
  try {
    return z.array(Entry).parse(JSON.parse(decodeText(readFileSync(path))));
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const cause = issue ? `${issue.message} at [${issue.path.join('.')}]` : messageOf(error);
    throw new Refusal(`${path} is not a catalog of stories: ${cause}.`);
  }
}
