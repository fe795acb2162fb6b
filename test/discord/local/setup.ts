// Ties a local Discord and a bot to vitest. A test fails if it leaves a rejection that it did not take.
import { expect, onTestFinished } from 'vitest';
import { Bot, type BotOptions } from './bot.js';
import { type DiscordOptions, LocalDiscord } from './discord.js';
import { WAIT_LIMIT_MS } from './wait.js';

/**
 * Inside a test: a local Discord that closes when the test ends, with every bot made for it. Its deadline is in real
 * time, so it is long unless the test gives one: a busy machine must not fail a test.
 */
export async function openDiscord(options: DiscordOptions = {}) {
  const discord = await new LocalDiscord({ deadline: WAIT_LIMIT_MS, ...options }).listen();
  onTestFinished(async () => {
    const rejections = discord.takeRejections();
    await Promise.all(discord.bots.map((bot) => bot.close()));
    await discord.close();
    expect(rejections).toEqual([]);
  });
  return discord;
}

/** Inside a test: a Discord, and the built bot as a process. For when signals, kills or the build are the point. */
export async function startBotProcess(options: DiscordOptions & BotOptions = {}) {
  const discord = await openDiscord(options);
  return { discord, bot: await new Bot(discord, options).start() };
}
