import type { Clock } from '../../clock.js';
import { Refusal } from '../../refusal.js';
import { DownloadError, type DownloadOptions, download, parseUrl } from '../download.js';
import { MAX_STORY_BYTES } from '../source/limits.js';
import { BackOff } from './back-off.js';

const ARCHIVE = 'https://ifarchive.org';
/** The Archive sends restricted files by way of this host. */
const RESTRICTED_HOST = 'ukrestrict.ifarchive.org';
const FILES = '/if-archive/';

const isOn = (domain: string, { hostname }: URL) => `.${hostname.replace(/\.$/, '')}`.endsWith(`.${domain}`);

export const isArchiveAddress = (address: string) => URL.canParse(address) && isOn('ifarchive.org', new URL(address));

/** It is blocked by law where the bot runs, so no other copy is tried. */
export class BlockedFile extends Refusal {}

export class MissingFile extends Refusal {}

export interface FetchedFile {
  bytes: Uint8Array;
  /** The Archive has marked it as unsuitable for children. */
  isAdult: boolean;
}

/** Every story download passes through here, so that IF_ARCHIVE_URL stands for the Archive in each one. */
export class IfArchive {
  private readonly backOff: BackOff;

  /** `base` is undefined if the host has turned the Archive off. */
  constructor(
    private readonly base: string | undefined,
    clock: Clock,
  ) {
    this.backOff = new BackOff(clock);
  }

  get isOn(): boolean {
    return this.base !== undefined;
  }

  /** By the Archive's own address, or the mirror's. */
  holds(address: string): boolean {
    return isArchiveAddress(address) || (URL.canParse(address) && this.isMirrored(new URL(address)));
  }

  /** An address outside the Archive goes through the download guard, unless `options` trusts its origin. */
  async fetch(address: string, options: Pick<DownloadOptions, 'onProgress' | 'trustedOrigins'>): Promise<FetchedFile> {
    const isOurs = this.holds(address);
    if (isOurs) this.backOff.check();
    let isAdult = false;
    const bytes = await download(address, {
      ...options,
      maxBytes: MAX_STORY_BYTES,
      reroute: (url) => this.reroute(url),
      onHeaders(headers) {
        isAdult ||= Boolean(headers['x-ifarchive-safety']);
      },
    }).catch((error) => {
      throw isOurs && error instanceof DownloadError ? this.explain(error) : error;
    });
    if (isOurs) this.backOff.succeeded();
    return { bytes, isAdult };
  }

  private isMirrored({ href }: URL): boolean {
    return this.isOn && href.startsWith(`${this.base}${FILES}`);
  }

  private reroute(url: URL): URL | undefined {
    if (isOn('ifdb.org', url)) throw new Refusal('That is a page on IFDB, not a story file. Give it to /play instead.');
    if (!this.holds(url.href)) return undefined;
    if (!this.base) throw new Refusal('The bot’s host has turned off downloads from the IF Archive.');
    const path = this.isMirrored(url) ? `${url.origin}${url.pathname}`.slice(this.base.length) : url.pathname;
    // A mirror may be a private server, of which players may reach nothing but the Archive's files.
    if (!path.startsWith(FILES) || /%2f|%5c/i.test(path)) {
      throw new Refusal(`That is not a file in the IF Archive, whose addresses start with ${ARCHIVE}${FILES}.`);
    }
    const isRestricted = this.base === ARCHIVE && url.hostname === RESTRICTED_HOST;
    return parseUrl(`${isRestricted ? `https://${RESTRICTED_HOST}` : this.base}${path}`);
  }

  private explain({ reason, answer }: DownloadError): Refusal {
    const status = answer?.status;
    if (status === 404 || status === 410) return new MissingFile(`The IF Archive no longer has that file (${status}).`);
    if (status === 451) {
      return new BlockedFile('The IF Archive may not send that file to the country where this bot runs (451).');
    }
    const cause = `The IF Archive did not send the file: ${reason}.`;
    if (status === 429 || status === 503) return this.backOff.failed(cause, answer?.headers['retry-after']);
    return new Refusal(`${cause} Try again later.`);
  }
}
