// IFDB and the IF Archive on loopback. Replies have the shape of real ones, and every game in them is made up.
import { once } from 'node:events';
import { createServer } from 'node:http';

export const ARCHIVE = 'https://ifarchive.org/if-archive/';

const json = (response, body, status = 200) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

/** Ways in which either site can fail. Any other fault is a status. */
const FAULTS = {
  down: (response) => response.destroy(),
  silent: () => {},
  html: (response) => response.end('<!DOCTYPE html><html><title>Just a moment...</title></html>'),
  empty: (response) => response.end(),
  error: (response) => json(response, { error: 'The database is unavailable' }),
  429: (response) => response.writeHead(429, { 'retry-after': '120' }).end(),
};

abstract class LocalSite {
  url: string;
  /** A key of `FAULTS`, or a status. */
  fault: string | number | undefined;
  readonly requests: { url: string; headers }[] = [];
  mostAtOnce = 0;
  private open = 0;
  private readonly server = createServer((request, response) => {
    this.requests.push({ url: request.url, headers: request.headers });
    this.mostAtOnce = Math.max(this.mostAtOnce, ++this.open);
    // A moment's delay lets requests overlap, if the client sends them together.
    setTimeout(() => {
      this.open--;
      if (this.fault === undefined) this.answer(new URL(request.url, this.url), response);
      else if (this.fault in FAULTS) FAULTS[this.fault](response);
      else response.writeHead(Number(this.fault)).end('<html>No.</html>');
    }, 2);
  });

  protected abstract answer(url: URL, response): void;

  async listen() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.server.address().port}`;
    return this;
  }

  close() {
    this.server.close().closeAllConnections();
  }
}

export class LocalIfdb extends LocalSite {
  readonly games = new Map();
  /** From a merged listing's id to its new one. */
  readonly merged = new Map<string, string>();

  /** A link is IFDB's own object, or just the path of a Z-code file in the Archive. Returns the story's id. */
  add({ title, links = [], tuid = `game${this.games.size + 1}`, tags = [], ...rest }) {
    const full = links.map((link) => ({
      isGame: true,
      format: 'zcode',
      ...(typeof link === 'string' ? { url: `http://www.ifarchive.org/if-archive/${link}` } : link),
    }));
    this.games.set(tuid, { tuid, title, links: full, tags, author: 'A. Writer', devsys: 'Inform 7', ...rest });
    return `ifdb:${tuid}`;
  }

  protected answer({ pathname, searchParams: query }: URL, response) {
    if (!query.has('json')) return FAULTS.html(response);
    if (pathname === '/search') return json(response, { games: this.search(query.get('searchfor')) });
    const id = query.get('id');
    if (this.merged.has(id)) return response.writeHead(301, { location: `/viewgame?id=${this.merged.get(id)}` }).end();
    if (this.games.has(id)) return json(response, this.listing(this.games.get(id)));
    return json(response, { errorCode: 'notFound', errorMessage: 'No game was found matching the requested ID.' }, 404);
  }

  /** A hidden game leaves `null`, and the row before it again. */
  private search(words: string) {
    const has = ({ title, author }) =>
      words.split(' ').every((word) => `${title} ${author}`.toLowerCase().includes(word));
    const rows = [...this.games.values()].filter(has).map(({ tuid, title, author, devsys, ...game }) => ({
      tuid,
      title,
      link: `${this.url}/viewgame?id=${tuid}`,
      author,
      hasCoverArt: Boolean(game.hasCover),
      devsys,
      published: { machine: '2011', printable: '2011' },
      averageRating: game.rating ?? null,
      numRatings: game.rating ? 37 : '',
      playTimeInMinutes: game.minutes,
      coverArtLink: game.hasCover && `${this.url}/coverart?id=${tuid}&version=4`,
    }));
    return rows.length > 0 ? [null, rows[0], ...rows.slice(0, 100)] : [];
  }

  private listing({ tuid, title, author, description, links, tags, ...game }) {
    return {
      colophon: { generator: 'ifdb.org/viewgame', generatorversion: 1, originated: '2026-06-29' },
      identification: { ifids: [], format: links[0]?.format },
      bibliographic: {
        title,
        author,
        language: 'English, Castilian (en, es)',
        firstpublished: '2011-10-01',
        description,
      },
      contacts: [],
      ifdb: {
        tuid,
        pageversion: 4,
        link: `${this.url}/viewgame?id=${tuid}`,
        coverart: game.hasCover && { url: `${this.url}/coverart?id=${tuid}&version=4` },
        playTimeInMinutes: game.minutes,
        downloads: links.length > 0 ? { links } : undefined,
        averageRating: game.rating,
        ratingCountAvg: game.rating ? 37 : 0,
        tags: tags.map((name) => ({ name, tagcnt: 1, gamecnt: 12 })),
      },
    };
  }
}

export class LocalArchive extends LocalSite {
  private readonly files = new Map();

  /** With `held`, a download slows to a trickle after that share of the file, until the returned function is called. */
  put(path: string, data, { headers = {}, status = 200, held = undefined } = {}) {
    let release: () => void;
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    this.files.set(decodeURIComponent(path), { data: Buffer.from(data), headers, status, held, released });
    return release;
  }

  protected async answer({ pathname }: URL, response) {
    const file = this.files.get(decodeURIComponent(pathname).replace('/if-archive/', ''));
    if (!file) return response.writeHead(404).end('<html>Not Found</html>');
    const { data, headers, status, held, released } = file;
    response.writeHead(status, { 'content-length': data.length, ...headers });
    if (held === undefined) return response.end(data);
    let sent = Math.floor(held * data.length);
    response.write(data.subarray(0, sent));
    const trickle = setInterval(() => sent < data.length - 1 && response.write(data.subarray(sent, ++sent)), 100);
    await Promise.race([released, once(response, 'close')]);
    clearInterval(trickle);
    return response.end(data.subarray(sent));
  }
}

export async function openSites() {
  const [ifdb, archive] = [await new LocalIfdb().listen(), await new LocalArchive().listen()];
  const close = () => {
    ifdb.close();
    archive.close();
  };
  return { ifdb, archive, env: { IFDB_URL: ifdb.url, IF_ARCHIVE_URL: archive.url }, close };
}
