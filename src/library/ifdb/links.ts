// Which of a listing's links may lead to a story that can be played. The file itself has the last word.
import { type IfArchive, isArchiveAddress } from '../downloads/if-archive.js';
import type { Link } from '../downloads/unpack.js';
import { hasStoryName } from '../source/identify.js';
import type { IfdbGame, IfdbLink } from './replies.js';

const PLAYED = /^(?:(?:blorb\/)?(?:zcode|glulx)|tads[23]|hugo|adrift(?:3[89])?)$/;
const UNSPECIFIED = /^(?:storyfile|\*|)$/;
const UNPACKED = /^(?:zip|gzip|tar|tar\.gz|)$/;

const NOT_PLAYED: [RegExp, string][] = [
  [/^adrift5/, 'It needs ADRIFT 5, which Lanternfish does not play.'],
  [/^alan/, 'It needs Alan, which Lanternfish does not play.'],
  [/^agt$/, 'It needs AGT, which Lanternfish does not play.'],
  [/^advsys$/, 'It needs AdvSys, which Lanternfish does not play.'],
  [/^(?:hypertextgame|tads3web|html)$/, 'It is a web game, which needs a browser.'],
  [/^(?:executable|setup)$/, 'It is a program to install on a computer.'],
];

type Archive = Pick<IfArchive, 'holds' | 'isOn'>;

/** Takes a file's address out of a link to a player or to Unbox. Other hosts are asked by https, as the guard requires. */
function fileLink({ url: address, compressedPrimary: file }: IfdbLink, archive: Archive): Link | undefined {
  let url = webAddress(address);
  if (url?.hostname === 'iplayif.com') url = webAddress(url.searchParams.get('story'));
  if (url?.hostname === 'unbox.ifarchive.org') {
    file = url.searchParams.get('open') ?? file;
    url = webAddress(url.searchParams.get('url'));
  }
  if (!url) return undefined;
  if (isArchiveAddress(url.href)) return { url: `https://ifarchive.org${url.pathname}`, file };
  if (!archive.holds(url.href)) url.protocol = 'https:';
  return { url: url.href, file };
}

const webAddress = (text: string | null) =>
  text && /^https?:/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;

function mayHoldStory({ url, format = '', compression, compressedPrimary }: IfdbLink, { tags }: IfdbGame): boolean {
  if (PLAYED.test(format)) return true;
  // Inky's export is listed as a web game, and its zip holds the compiled story.
  if (format === 'hypertextgame') return compression === 'zip' && tags.includes('ink');
  return UNSPECIFIED.test(format) && (hasStoryName(compressedPrimary ?? url) || /\.(?:zip|tgz|gz|dat)$/i.test(url));
}

const isVersion6 = ({ url, compressedPrimary }: IfdbLink) => /\.z6$/i.test(compressedPrimary ?? url);
const canUnpack = ({ compression = '' }: IfdbLink) => UNPACKED.test(compression);

/** The Archive's first. Otherwise they keep IFDB's order, which may have the newest release first, with guesses last. */
export function playableLinks(game: IfdbGame, archive: Archive): Link[] {
  const ranked = game.links
    .filter((link) => mayHoldStory(link, game) && canUnpack(link) && !isVersion6(link))
    .flatMap((listed) => {
      const link = fileLink(listed, archive);
      if (!link || (archive.holds(link.url) && !archive.isOn)) return [];
      return { link, rank: (archive.holds(link.url) ? 0 : 2) + (PLAYED.test(listed.format ?? '') ? 0 : 1) };
    });
  const links = ranked.sort((a, b) => a.rank - b.rank).map(({ link }) => link);
  return links.filter(({ url }, index) => links.findIndex((other) => other.url === url) === index);
}

/** A sentence, for a game with no playable link. */
export function whyUnplayable(game: IfdbGame, archive: Archive): string {
  const stories = game.links.filter((link) => mayHoldStory(link, game));
  if (!archive.isOn && stories.some(({ url }) => archive.holds(url))) {
    return 'The bot’s host has turned off downloads from the IF Archive.';
  }
  if (stories.some(isVersion6)) return 'It is graphical Z-code (version 6), which Lanternfish does not play.';
  if (!stories.every(canUnpack)) return 'It is packed in a way that Lanternfish cannot open.';
  const reason = NOT_PLAYED.find(([formats]) => game.links.some(({ format = '' }) => formats.test(format)));
  return reason?.[1] ?? 'IFDB lists no story file to download for it.';
}
