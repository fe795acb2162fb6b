import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import KeyvPostgres from '@keyv/postgres';
import pg from 'pg';
import {
  type Backend,
  type ConnectOptions,
  type KeyPage,
  LEASES_KEY,
  type LeaseCell,
  orderedPage,
  PAGE_KEYS,
} from './backend.js';
import { rangeEnd } from './stored-text.js';

const CONNECTIONS = 4;
/** What the loser sees when two processes make the table at once. */
const ALREADY_MADE = ['23505', '42P07', '42710'];

export function postgresBackend(url: URL, namespace: string): Backend {
  const table = `"${namespace}"`;
  return {
    label: `PostgreSQL at ${url.host}${url.pathname}`,
    async connect(options) {
      const pool = openPool(url, options);
      let database: pg.Pool | pg.PoolClient = pool;
      const query = async (sql: string, values?: unknown[]) => (await database.query(sql, values)).rows;
      await evict(pool, options.evict);
      const schema = await prepareTable(pool, table);

      // Keyv's adapter shares one pool between all its instances, and an idle connection's error there ends the process.
      class OwnPoolPostgres extends KeyvPostgres {
        override async connect() {
          return query;
        }
      }
      const adapter = new OwnPoolPostgres({ schema, table });
      // Only its attempt to make the table again, which a role may lack the right to, is reported this way.
      adapter.on('error', () => {});
      const listing = `SELECT key, octet_length(value) AS bytes FROM ${schema}.${table}
        WHERE key >= $1 AND key < $2 ORDER BY key LIMIT ${PAGE_KEYS}`;
      return {
        adapter,
        leases: leaseCell(pool, `${schema}.${table}`),
        listKeys: async (prefix, cursor = prefix): Promise<KeyPage> =>
          orderedPage(await query(listing, [cursor, rangeEnd(prefix)])),
        async freeze() {
          database = await pool.connect();
          await query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
          return undefined;
        },
      };
    },
  };
}

function openPool(url: URL, { name, signal, onLost }: ConnectOptions): pg.Pool {
  const named = new URL(url);
  named.searchParams.set('application_name', name);
  const sockets = new Set<Socket>();
  const pool = new pg.Pool({
    connectionString: named.href,
    max: CONNECTIONS,
    idleTimeoutMillis: 0,
    keepAlive: true,
    stream() {
      const socket = new Socket();
      sockets.add(socket.on('close', () => sockets.delete(socket)));
      return socket;
    },
  });
  pool.on('error', onLost).on('connect', (client) => client.on('error', onLost));
  signal.addEventListener('abort', () => {
    void pool.end();
    for (const socket of sockets) socket.destroy();
  });
  return pool;
}

function leaseCell(pool: pg.Pool, table: string): LeaseCell {
  const read = `SELECT coalesce((SELECT value FROM ${table} WHERE key = $1), '') AS value,
    (extract(epoch FROM clock_timestamp()) * 1000)::float8 AS now`;
  const update = `UPDATE ${table} SET value = $3 WHERE key = $1 AND value = $2`;
  const insert = `INSERT INTO ${table} AS old (key, value) VALUES ($1, $3)
    ON CONFLICT (key) DO UPDATE SET value = $3 WHERE old.value = $2`;
  return {
    read: async () => (await pool.query(read, [LEASES_KEY])).rows[0],
    swap: async (expected, next) =>
      (await pool.query(expected === '' ? insert : update, [LEASES_KEY, expected, next])).rowCount === 1,
  };
}

async function evict(pool: pg.Pool, names: readonly string[]): Promise<void> {
  if (names.length === 0) return;
  const terminate = 'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = ANY($1)';
  while ((await pool.query(terminate, [names])).rows.length > 0) await sleep(10);
}

/** Makes the table with keys in byte order, which range scans need. Returns its schema, quoted. */
async function prepareTable(pool: pg.Pool, table: string): Promise<string> {
  const findSchema = async () => {
    const lookUp = 'SELECT relnamespace::regnamespace::text AS schema FROM pg_class WHERE oid = to_regclass($1)';
    return (await pool.query<{ schema: string }>(lookUp, [table])).rows[0]?.schema;
  };
  const schema = await findSchema();
  if (schema) return schema;
  try {
    await pool.query(`CREATE TABLE ${table} (key text COLLATE "C" PRIMARY KEY, value text NOT NULL)`);
  } catch (error) {
    if (!(error instanceof pg.DatabaseError && ALREADY_MADE.includes(error.code ?? ''))) throw error;
  }
  return (await findSchema()) ?? 'public';
}
