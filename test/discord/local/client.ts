import { once } from 'node:events';
import { Client, Partials } from 'discord.js';
import { onTestFinished } from 'vitest';
import { openDiscord } from './setup.js';

const option = (type: number, name: string, more = {}) => ({ type, name, description: name, ...more });
const COMMANDS = [
  { name: 'do', description: 'do', options: [option(3, 'command', { autocomplete: true, max_length: 20 })] },
  {
    name: 'admin',
    description: 'admin',
    default_member_permissions: '32',
    contexts: [0],
    options: [
      option(1, 'add', { options: [option(11, 'file', { required: true }), option(6, 'who'), option(7, 'where')] }),
    ],
  },
];

/** For the local Discord's own tests: a real discord.js client in this process, which the test drives by hand. */
export async function connect({ intents = ['Guilds', 'GuildMessages', 'DirectMessages'], ...options } = {}) {
  const discord = await openDiscord(options);
  const channel = discord.channel();
  const client = new Client({ intents, partials: [Partials.Channel], shards: 'auto', rest: { api: discord.apiUrl } });
  onTestFinished(() => client.destroy());
  await Promise.all([once(client, 'clientReady'), client.login(discord.token)]);
  await client.application.commands.set(COMMANDS);
  const ana = discord.user('Ana');
  const next = async (event: string) => (await once(client, event))[0];

  /** Both ends of one interaction: what the user awaits, and what the bot received. */
  async function receive(pending = ana.in(channel).slash('do')) {
    return { pending, interaction: await next('interactionCreate') };
  }
  return { discord, channel, client, ana, next, receive };
}
