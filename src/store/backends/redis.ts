import KeyvRedis, { createClient, type RedisClientType } from '@keyv/redis';
import { type Backend, type ConnectOptions, type KeyPage, LEASES_KEY, type LeaseCell, PAGE_KEYS } from './backend.js';

const SEPARATOR = '::';
const SNAPSHOT_ROUNDS = 200;

/** Keyv's adapter would reconnect by itself, and so get round the eviction of earlier connections. */
class SingleConnectionRedis extends KeyvRedis<string> {
  override async getClient() {
    return this.client;
  }
}

export function redisBackend(url: URL, namespace: string): Backend {
  const keyStart = namespace + SEPARATOR;
  return {
    label: `Redis at ${url.host}`,
    async connect(options) {
      const client = await openClient(url, options, 2);
      await evict(client, options.evict);
      return {
        adapter: new SingleConnectionRedis(client, { throwOnErrors: true, keyPrefixSeparator: SEPARATOR }),
        namespace,
        leases: leaseCell(client, keyStart + LEASES_KEY),
        listKeys: (prefix, cursor) => listKeys(client, keyStart, prefix, cursor),
        freeze: async () => trackChanges(await openClient(url, options, 3), keyStart),
      };
    },
  };
}

async function openClient(url: URL, { name, signal, onLost }: ConnectOptions, protocol: 2 | 3) {
  const client = createClient({
    url: url.href,
    name,
    RESP: protocol,
    emitInvalidate: protocol === 3,
    disableOfflineQueue: true,
    socket: { reconnectStrategy: false, signal },
  }) as RedisClientType;
  client.on('error', onLost);
  signal.addEventListener('abort', () => client.isOpen && client.destroy());
  await client.connect();
  return client;
}

async function evict(client: RedisClientType, names: readonly string[]): Promise<void> {
  if (names.length === 0) return;
  try {
    for (const { id, name } of await client.clientList()) {
      if (names.includes(name)) await client.sendCommand(['CLIENT', 'KILL', 'ID', String(id)]);
    }
  } catch (error) {
    // Some hosted servers forbid these commands. Staying down for good would be the greater harm.
    if (!(error instanceof Error && /^(NOPERM|ERR unknown)/.test(error.message))) throw error;
  }
}

// A full Redis refuses a script's first write only if it adds data. Deleting first keeps the lock, and so `/forget`, alive.
const SWAP = `
  if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
  redis.call('DEL', KEYS[1])
  redis.call('SET', KEYS[1], ARGV[2])
  return 1`;

function leaseCell(client: RedisClientType, key: string): LeaseCell {
  return {
    async read() {
      const [value, [seconds, microseconds]] = await Promise.all([client.get(key), client.time()]);
      return { value: value ?? '', now: Number(seconds) * 1000 + Number(microseconds) / 1000 };
    },
    swap: async (expected, next) => (await client.eval(SWAP, { keys: [key], arguments: [expected, next] })) === 1,
  };
}

async function listKeys(client: RedisClientType, keyStart: string, prefix: string, from = '0'): Promise<KeyPage> {
  const pattern = `${(keyStart + prefix).replace(/[*?[\]\\]/g, '\\$&')}*`;
  const { keys, cursor } = await client.scan(from, { MATCH: pattern, COUNT: PAGE_KEYS });
  return {
    keys: await Promise.all(
      keys.map(async (key) => ({ key: key.slice(keyStart.length), bytes: await client.strLen(key) })),
    ),
    cursor: cursor === '0' ? undefined : cursor,
    mayRepeat: true,
  };
}

/**
 * Redis has no snapshots to read, but it can name every key that changes. One MGET of all those keys, during which no
 * other key changed, completes a picture of that instant.
 */
async function trackChanges(client: RedisClientType, keyStart: string) {
  const changed = new Set<string>();
  let flushed = false;
  client.on('invalidate', (key: Buffer | null) => {
    if (key === null) flushed = true;
    else changed.add(key.toString());
  });
  await client.sendCommand(['CLIENT', 'TRACKING', 'OFF']);
  await client.sendCommand(['CLIENT', 'TRACKING', 'ON', 'BCAST', 'PREFIX', keyStart]);
  return async () => {
    const corrections = new Map<string, string | undefined>();
    for (let round = 0; round < SNAPSHOT_ROUNDS && !flushed; round++) {
      const keys = [...changed];
      changed.clear();
      const values = keys.length > 0 ? await client.mGet(keys) : [];
      // Redis sends notices at the end of a pass of its event loop, so this answer follows all that matter.
      await client.ping();
      await client.ping();
      for (const [index, key] of keys.entries())
        corrections.set(key.slice(keyStart.length), values[index] ?? undefined);
      const read = new Set(keys);
      if (!flushed && [...changed].every((key) => read.has(key))) return corrections;
    }
    throw new Error('it changed too fast for a consistent copy; try again when the bot is quieter');
  };
}
