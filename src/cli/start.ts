import { fstatSync } from 'node:fs';
import { STARTER_STORY } from '../library/disk.js';
import { limitGarbage } from '../ops/garbage.js';
import { createLog, logCrashes } from '../ops/log.js';
import { Refusal } from '../refusal.js';
import { checkWalls } from '../sandbox/walls.js';
import { ignoredSettings, whyNoToken } from '../settings/slips.js';
import { readSettings, SETTING_NAMES } from '../settings.js';

const NO_TOKEN = `Lanternfish has no DISCORD_TOKEN, so it cannot join Discord yet. To get one:
  1. Make an application at https://discord.com/developers/applications
  2. Choose Bot, then Reset Token.
  3. Copy .env.example to .env, put the token after DISCORD_TOKEN=, and start again.`;
const PARENT_CHECK_MS = 200;

/** With no token, a person can still play. A supervisor, which gives no input, must see a failure. */
async function playInstead(): Promise<void> {
  const slip = whyNoToken();
  if (slip) throw new Refusal(slip);
  const { stdin } = process;
  const input = fstatSync(stdin.fd);
  const mayHaveInput = stdin.isTTY || input.isFIFO() || input.isSocket() || input.isFile();
  if (!mayHaveInput) throw new Refusal(NO_TOKEN);
  console.log(`${NO_TOKEN}\nMeanwhile, here is a story to play in the terminal. Type quit to leave.`);
  await (await import('./play.js')).playCommand(STARTER_STORY, {});
  if (!stdin.isTTY && stdin.bytesRead === 0) throw new Refusal('There is no DISCORD_TOKEN, and no input to play.');
}

/** npm passes a signal only to the shell that it ran us in, which may then die without passing it on. */
function stopWithNpm(stop: () => void): void {
  if (process.env.npm_lifecycle_event !== 'start') return;
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && stop(), PARENT_CHECK_MS).unref();
}

export async function startCommand(): Promise<void> {
  const settings = readSettings(SETTING_NAMES);
  const { DISCORD_TOKEN: token, DATABASE_URL: databaseUrl, LOG_LEVEL: level } = settings;
  if (!token) return playInstead();
  limitGarbage();
  const log = createLog({ token, databaseUrl, level });
  logCrashes(log);
  for (const slip of ignoredSettings()) log.warn(slip);
  const stopping = new AbortController();
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stopping.abort());
  stopWithNpm(() => stopping.abort());
  void checkWalls().then((walls) => {
    for (const { isUp, message } of walls) if (!isUp) log.warn(message);
  });
  const [{ runBot }, { COMMANDS }] = await Promise.all([
    import('../discord/bot.js'),
    import('../../commands/index.js'),
  ]);
  try {
    await runBot({ settings, token, commands: COMMANDS, log, signal: stopping.signal });
  } finally {
    // A request that Discord never answered would keep the process alive.
    setTimeout(() => process.exit(), 200).unref();
  }
}
