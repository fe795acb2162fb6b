// discord.js waits five real seconds between logins, on a timer of its own.
import { expect, test } from 'vitest';
import { connect } from './client.js';
import { until } from './wait.js';

test('a session that cannot be resumed leads to a new login', async () => {
  const { discord, receive } = await connect();
  discord.gateway.drop('cut', { resumable: false });
  await until(() => discord.gateway.identifies.length === 2);
  await (await receive()).interaction.reply('Back');
  expect(discord.gateway.resumes).toBe(0);
});
