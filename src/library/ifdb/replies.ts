// IFDB's listings are edited like a wiki. Each field is checked and cut here, and a bad one is dropped by itself.
import { decodeHTML } from 'entities';
import { z } from 'zod';
import { cleanLine, shorten } from '../../text.js';

const MAX_ROWS = 100;
const MAX_LINKS = 100;
const ADULT_TAGS = new Set([
  'sexual content',
  'adult',
  'adult content',
  'aif',
  'erotica',
  'erotic',
  'nsfw',
  'porn',
  'pornographic',
  'pornography',
  'sex',
]);

/** IFDB's id for a game. */
export const Tuid = z.string().regex(/^[a-z0-9]{1,32}$/i);

const orAbsent = <Value>(schema: z.ZodType<Value>) => schema.optional().catch(undefined);

/** Keeps the items that fit, such as all but the `null` that stands for a hidden game. */
const listOf = <Item>(item: z.ZodType<Item>) =>
  z.array(orAbsent(item)).transform((items) => items.filter((each) => each !== undefined));

const withoutTags = (html: string) =>
  html.replace(/<\/?(?:br|p|li|div)\b[^<>]*>/gi, ' ').replace(/<\/?[a-z][^<>]*>/gi, '');

const plainText = (limit: number) =>
  z
    .union([z.string(), z.number()])
    .transform((html) => shorten(cleanLine(decodeHTML(withoutTags(String(html).slice(0, 10 * limit)))), limit))
    .refine(Boolean);

const positive = (most: number) => orAbsent(z.coerce.number().positive().max(most));
const Title = plainText(150);
const Author = orAbsent(plainText(150));
const Year = orAbsent(
  z.coerce
    .string()
    .regex(/^\d{4}/)
    .transform((date) => date.slice(0, 4)),
);
const Minutes = positive(100_000);

/** What a search tells of a game. */
export interface IfdbRow {
  tuid: string;
  title: string;
  author?: string;
  year?: string;
  minutes?: number;
  rating?: { average: number; count: number };
  /** Absent if it has no cover. The version lets the picture be cached. */
  cover?: { version?: string };
  /** What it was written with. */
  system?: string;
}

/** A game's full listing. */
export interface IfdbGame extends IfdbRow {
  blurb?: string;
  tags: string[];
  isAdult: boolean;
  links: IfdbLink[];
}

const ratingOf = (average: number | undefined, count: number | undefined) =>
  average && count ? { average, count: Math.round(count) } : undefined;

const coverAt = (address: string | undefined) =>
  address ? { version: /version=(\d{1,9})/.exec(address)?.[1] } : undefined;

const Row = z
  .object({
    tuid: Tuid,
    title: Title,
    author: Author,
    devsys: orAbsent(plainText(50)),
    published: orAbsent(z.object({ machine: Year })),
    averageRating: positive(5),
    numRatings: positive(1e6),
    playTimeInMinutes: Minutes,
    coverArtLink: orAbsent(z.string()),
  })
  .transform(
    (row): IfdbRow => ({
      tuid: row.tuid,
      title: row.title,
      author: row.author,
      year: row.published?.machine,
      minutes: row.playTimeInMinutes,
      rating: ratingOf(row.averageRating, row.numRatings),
      cover: coverAt(row.coverArtLink),
      system: row.devsys,
    }),
  );

/** A hidden game can also repeat the row before it. */
export const SearchReply = z
  .object({ games: listOf(Row) })
  .transform(({ games }) => [...new Map(games.map((row) => [row.tuid, row])).values()].slice(0, MAX_ROWS));

const Link = z.object({
  url: z.string().trim().max(2000),
  isGame: orAbsent(z.boolean()),
  format: orAbsent(z.string().max(40)),
  compression: orAbsent(z.string().max(40)),
  compressedPrimary: orAbsent(z.string().max(500)),
});

export type IfdbLink = z.output<typeof Link>;

export const GameReply = z
  .object({
    bibliographic: z.object({
      title: Title,
      author: Author,
      firstpublished: Year,
      genre: orAbsent(plainText(200)),
      description: orAbsent(plainText(400)),
    }),
    ifdb: z.object({
      tuid: Tuid,
      coverart: orAbsent(z.object({ url: z.string() })),
      playTimeInMinutes: Minutes,
      averageRating: positive(5),
      ratingCountAvg: positive(1e6),
      downloads: orAbsent(z.object({ links: listOf(Link) })),
      tags: orAbsent(listOf(z.object({ name: plainText(100) }))),
    }),
  })
  .transform(({ bibliographic: about, ifdb }): IfdbGame => {
    const labels = [...(ifdb.tags ?? []).map(({ name }) => name), ...(about.genre?.split(/[,/]/) ?? [])];
    const tags = labels.map((label) => label.trim().toLowerCase());
    return {
      tuid: ifdb.tuid,
      title: about.title,
      author: about.author,
      year: about.firstpublished,
      blurb: about.description,
      minutes: ifdb.playTimeInMinutes,
      rating: ratingOf(ifdb.averageRating, ifdb.ratingCountAvg),
      cover: coverAt(ifdb.coverart?.url),
      tags,
      isAdult: tags.some((tag) => ADULT_TAGS.has(tag)),
      links: (ifdb.downloads?.links ?? []).filter(({ isGame }) => isGame).slice(0, MAX_LINKS),
    };
  });
