/** The addresses of IFDB and the IF Archive for a bot under test: off, unless the test names a server on loopback. */
export function localSites({ IFDB_URL, IF_ARCHIVE_URL }: Record<string, string | undefined>) {
  const sites = { IFDB_URL: IFDB_URL || 'off', IF_ARCHIVE_URL: IF_ARCHIVE_URL || 'off' };
  for (const [name, address] of Object.entries(sites)) {
    if (address !== 'off' && new URL(address).hostname !== '127.0.0.1') throw new Error(`${name} must be on loopback.`);
  }
  return sites;
}
