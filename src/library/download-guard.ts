import type { LookupAddress } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { Refusal } from '../refusal.js';
import { shorten } from '../text.js';

export type Resolver = (hostname: string) => Promise<LookupAddress[]>;

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');
/** How a machine with only IPv6 reaches IPv4. The last four bytes are the real destination. */
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96');

/** Whether an IP address is an ordinary one on the internet, in none of the ranges that are set aside. */
export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || !ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  if (address instanceof ipaddr.IPv6) {
    if (address.match(NAT64)) return isPublicAddress(address.toByteArray().slice(12).join('.'));
    if (!address.match(GLOBAL_IPV6)) return false;
  }
  return address.range() === 'unicast';
}

const notPublic = (host: string) =>
  new Refusal(`${shorten(host, 100)} is not a public address, so nothing is downloaded from it.`);

/** Refuses what can be told from the address alone. Parsing has already put every spelling of an IP into one form. */
export function checkUrl(url: URL): void {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (url.protocol !== 'https:') {
    throw new Refusal(`Only https addresses are downloaded, and this leads to ${shorten(url.protocol, 20)}//.`);
  }
  if (url.username || url.password) throw new Refusal('An address with a name or password in it is not downloaded.');
  if (isIP(host) && !isPublicAddress(host)) throw notPublic(host);
}

/** The socket connects to the very addresses that were checked, so a name cannot change its answer in between. */
export function publicLookup(resolve: Resolver): LookupFunction {
  return (hostname, { all }, answer) => {
    resolve(hostname).then(
      (found) => {
        const [first] = found;
        if (!first || !found.every(({ address }) => isPublicAddress(address))) answer(notPublic(hostname), []);
        else if (all) answer(null, found);
        else answer(null, first.address, first.family);
      },
      (error) => answer(error, []),
    );
  };
}
