import { z } from 'zod';
import { isFolder } from './paths.js';
import { Refusal } from './refusal.js';
import { readEnvFile } from './settings/env-file.js';
import { chooseValue } from './settings/values.js';

function wholeNumber(least: number, most: number) {
  const error = `must be a whole number from ${least} to ${most}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .refine((value) => value >= least && value <= most, error);
}

/** Undefined when it is off. */
function siteAddress(usual: string) {
  const error = `must be off, or an http or https address such as ${usual}`;
  const isOff = (text: string) => /^(?:off|false|no|0)$/i.test(text);
  return z
    .string()
    .default(usual)
    .refine((text) => isOff(text) || (/^https?:\/\/[^?#@]+$/i.test(text) && URL.canParse(text)), error)
    .transform((text) => (isOff(text) ? undefined : new URL(text).href.replace(/\/+$/, '')));
}

const SCHEMAS = {
  DISCORD_TOKEN: z
    .string()
    .transform((token) => token.replace(/^Bot\s+/i, ''))
    .refine((token) => /^[!-~]+$/.test(token), 'must be the token alone, with no spaces or other text')
    .optional(),
  DISCORD_API_URL: z
    .url({ protocol: /^https?$/, error: 'must be an http or https address, such as https://discord.com/api' })
    .transform((url) => url.replace(/(?:\/v\d+)?\/*$/, ''))
    .optional(),
  DATABASE_URL: z
    .string()
    .regex(/^(?:sqlite|rediss?|postgres(?:ql)?):\/\/./i, 'must start with sqlite://, redis:// or postgres://')
    .default('sqlite://data/lanternfish.db'),
  STORIES_DIR: z.string().refine(isFolder, 'must be a folder that exists').optional(),
  TURNS_PER_MINUTE: wholeNumber(0, 1_000_000).default(120),
  UPLOADS: z.stringbool({ error: 'must be on or off' }).default(true),
  IFDB_URL: siteAddress('https://ifdb.org'),
  IF_ARCHIVE_URL: siteAddress('https://ifarchive.org'),
  DOWNLOADS_MB: wholeNumber(1, 1_000_000).default(2048),
  REMOVAL_GRACE_DAYS: wholeNumber(0, 3650).default(30),
  SHARD_IDS: z
    .string()
    .regex(/^\d{1,5}(?:\s*,\s*\d{1,5})*$/, 'must be shard numbers with commas between them, such as 0,1')
    .transform((list) => [...new Set(list.split(',').map(Number))])
    .optional(),
  SHARD_COUNT: wholeNumber(1, 10_000).optional(),
  LEASE_SECONDS: wholeNumber(1, 25).default(20),
  HEALTH_PORT: wholeNumber(0, 65_535).optional(),
  HEALTH_HOST: z.string().default('127.0.0.1'),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(['debug', 'info', 'warn', 'error'], 'must be debug, info, warn or error'))
    .default('info'),
};

export type Settings = { [Name in keyof typeof SCHEMAS]: z.output<(typeof SCHEMAS)[Name]> };

export const SETTING_NAMES = Object.keys(SCHEMAS) as (keyof Settings)[];

/** Their values may hold a secret, so errors do not quote them. */
const SECRET = new Set(['DISCORD_TOKEN', 'DATABASE_URL', 'DISCORD_API_URL', 'IFDB_URL', 'IF_ARCHIVE_URL']);

/** Reads the named settings from the environment, or else from `.env` in the working folder. Empty means unset. */
export function readSettings<Name extends keyof Settings>(
  names: Name[],
  env = process.env,
  envFile = '.env',
): Pick<Settings, Name> {
  const lines = readEnvFile(envFile);
  const entries = names.map((name) => {
    const fromFile = lines.findLast((line) => line.name === name)?.readings ?? [];
    const readings = (env[name] === undefined ? fromFile : [env[name]]).map((text) => text.trim());
    const text = chooseValue(name, readings);
    const parsed = SCHEMAS[name].safeParse(text);
    if (parsed.success) return [name, parsed.data];
    const given = SECRET.has(name) ? '' : `, but is "${text?.replace(/\s/g, ' ')}"`;
    throw new Refusal(`${name} ${parsed.error.issues[0]?.message}${given}.`);
  });
  const settings: Partial<Settings> = Object.fromEntries(entries);
  checkShards(settings);
  return settings as Pick<Settings, Name>;
}

function checkShards({ SHARD_IDS: ids, SHARD_COUNT: total }: Partial<Settings>): void {
  if (!ids) return;
  if (total === undefined)
    throw new Refusal('SHARD_IDS needs SHARD_COUNT too: how many shards there are over all processes.');
  const beyond = ids.find((id) => id >= total);
  if (beyond !== undefined)
    throw new Refusal(`SHARD_IDS has ${beyond}, but with SHARD_COUNT ${total} they run from 0 to ${total - 1}.`);
}
