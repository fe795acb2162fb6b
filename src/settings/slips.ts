// Mistakes in setting up that leave a setting unread. No message quotes a value, which may be a token.
import { Refusal } from '../refusal.js';
import { SETTING_NAMES } from '../settings.js';
import { likeliest, misspelling } from '../spelling.js';
import { type EnvLine, readEnvFile } from './env-file.js';

const TOKEN = 'DISCORD_TOKEN';
const NAMES: string[] = SETTING_NAMES;

const RENAME = 'Rename it to .env';
const UNREAD_FILES = {
  '.env.txt': `${RENAME}. Windows hides the .txt unless "File name extensions" is on.`,
  'env.txt': `${RENAME}, with a dot first and nothing after.`,
  env: `${RENAME}, with a dot first.`,
  '.env.local': `${RENAME}.`,
  '.env.example': 'Copy it to .env, and take the token out of .env.example, which git would publish.',
};

const meantFor = (name: string) => (name.includes('TOKEN') ? TOKEN : likeliest(name, NAMES));
const suggestion = (meant: string | undefined) => (meant ? ` Did you mean ${meant}?` : '');

function slipIn({ number, name }: EnvLine): string | undefined {
  if (name === undefined) return `Line ${number} of .env is ignored, since it is not NAME=value.`;
  if (NAMES.includes(name)) return undefined;
  return `${name} on line ${number} of .env is not a setting, and is ignored.${suggestion(meantFor(name))}`;
}

/** The environment holds much that is not ours, so only a name within a letter or two of ours counts. */
function slipsInEnvironment(env: NodeJS.ProcessEnv): string[] {
  return Object.keys(env).flatMap((name) => {
    const meant = NAMES.includes(name) ? undefined : misspelling(name, NAMES);
    if (!meant || env[meant] !== undefined || Math.abs(meant.length - name.length) > 1) return [];
    return [`${name} in the environment is not a setting, and is ignored.${suggestion(meant)}`];
  });
}

/** What is written in `.env` or the environment, and has no effect. */
export function ignoredSettings(env = process.env): string[] {
  return [...readEnvFile('.env').flatMap((line) => slipIn(line) ?? []), ...slipsInEnvironment(env)];
}

function holdsToken(file: string): boolean {
  try {
    return readEnvFile(file).some(({ name, readings }) => name === TOKEN && readings.at(-1));
  } catch (error) {
    // `env` is often a folder of Python's.
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Where there is no token: why, if the host seems to have given one. */
export function whyNoToken(env = process.env): string | undefined {
  const unread = Object.entries(UNREAD_FILES).find(([file]) => holdsToken(file));
  if (unread) return `${TOKEN} is in ${unread[0]}, which Lanternfish does not read. ${unread[1]}`;
  const slip = ignoredSettings(env).find((text) => text.includes(TOKEN) || text.includes('NAME=value'));
  return slip && `There is no ${TOKEN}. ${slip}`;
}
