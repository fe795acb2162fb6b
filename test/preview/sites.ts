// What the preview's IFDB and IF Archive hold: a test story at each of the catalog's addresses, and some made-up games.
import { readFileSync } from 'node:fs';
import { readCatalogs } from '../../src/library/catalog.js';
import { packagePath } from '../../src/paths.js';
import { ARCHIVE, openSites } from '../library/local-sites.js';

const STORY = readFileSync(packagePath('test/stories/zcode/manor.z5'));

const GAMES = [
  {
    title: 'The Lighthouse Keeper&#039;s Cat',
    author: 'Ada Example',
    description: '<i>The lamp is out.</i><br>The keeper is asleep, a ship is due at midnight, and you have no thumbs.',
    rating: 4.38,
    minutes: 80,
    hasCover: true,
    links: ['games/zcode/cat.z5'],
  },
  {
    title: 'Lighthouse Diaries',
    devsys: 'Twine',
    rating: 3.5,
    links: [{ url: `${ARCHIVE}d.html`, format: 'hypertextgame' }],
  },
  { title: 'Lighthouse Nights', tags: ['sexual content'], links: ['games/zcode/cat.z5'] },
  { title: 'Return to the Lighthouse', description: 'Forty years on.', minutes: 20, links: ['games/zcode/gone.z5'] },
  { title: 'Lighthouse Zero', rating: 2.9, links: [{ url: 'https://127.0.0.1:1/zero.z5' }] },
  { title: 'A Lighthouse in Six Colours', links: ['games/zcode/six.z6'] },
];

export async function openPreviewSites() {
  const sites = await openSites();
  const { ifdb, archive } = sites;
  const addresses = readCatalogs(undefined).filter(({ url }) => url.startsWith(ARCHIVE));
  const paths = ['games/zcode/cat.z5', ...addresses.map(({ url }) => url.slice(ARCHIVE.length))];
  for (const path of paths) archive.put(path, STORY);
  for (const game of GAMES) ifdb.add(game);
  /** Downloads stop part of the way, until the returned function is called. */
  const holdDownloads = () => {
    const releases = paths.map((path) => archive.put(path, STORY, { held: 0.6 }));
    return () => {
      for (const release of releases) release();
    };
  };
  return { ...sites, holdDownloads };
}
