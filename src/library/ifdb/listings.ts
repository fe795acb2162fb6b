import type { IfArchive } from '../downloads/if-archive.js';
import { IFDB_SITE, type Listing } from '../listing.js';
import { playableLinks, whyUnplayable } from './links.js';
import { type IfdbGame, type IfdbRow, Tuid } from './replies.js';

export const ifdbId = (tuid: string) => `ifdb:${tuid}`;

/** From `ifdb:TUID`, or the address of a game's page. */
export function tuidIn(name: string): string | undefined {
  const match = /^(?:ifdb: ?(.*)|https?:\/\/(?:www\.)?ifdb\.org\/viewgame\?(?:.*&)?id=([^&#]*).*)$/i.exec(name);
  return Tuid.safeParse((match?.[1] ?? match?.[2])?.toLowerCase()).data;
}

/** Without the full listing nothing shows whether the game is for adults, so it has no cover yet. */
export function rowListing({ tuid, title, author, year, minutes, rating }: IfdbRow): Listing {
  return { id: ifdbId(tuid), origin: 'ifdb', info: { title, author }, tuid, year, minutes, rating };
}

export function gameListing(game: IfdbGame, archive: IfArchive): Listing {
  const { tuid, title, author, blurb, cover, isAdult } = game;
  const links = playableLinks(game, archive);
  const version = cover?.version ? `&version=${cover.version}` : '';
  return {
    ...rowListing(game),
    info: { title, author, blurb },
    isAdult,
    coverUrl: cover && `${IFDB_SITE}/coverart?id=${tuid}${version}&thumbnail=250x250`,
    fault: links.length === 0 ? whyUnplayable(game, archive) : undefined,
    isForManagers: links.length > 0 && !links.some(({ url }) => archive.holds(url)),
  };
}
