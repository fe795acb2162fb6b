import { setFlagsFromString } from 'node:v8';
import { STARTER_STORY } from '../library/disk.js';
import { createLog, logCrashes } from '../ops/log.js';
import { readSettings, SETTING_NAMES } from '../settings.js';

const NO_TOKEN = `Lanternfish has no DISCORD_TOKEN, so it cannot join Discord yet. To get one:
  1. Make an application at https://discord.com/developers/applications
  2. Choose Bot, then Reset Token.
  3. Copy .env.example to .env, put the token after DISCORD_TOKEN=, and start again.
Meanwhile, here is a story to play in the terminal. Type quit to leave.`;

export async function startCommand(): Promise<void> {
  const settings = readSettings(SETTING_NAMES);
  const { DISCORD_TOKEN: token, DATABASE_URL: databaseUrl, LOG_LEVEL: level } = settings;
  if (!token) {
    console.log(NO_TOKEN);
    return (await import('./play.js')).playCommand(STARTER_STORY, {});
  }
  // On a machine with much memory, V8 would let garbage grow to four times what is in use before it collected.
  setFlagsFromString('--heap-growing-percent=100');
  const log = createLog({ token, databaseUrl, level });
  logCrashes(log);
  const stopping = new AbortController();
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stopping.abort());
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
