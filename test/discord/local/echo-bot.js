// The least that a discord.js bot can do: one command, one fixed reply. Benchmarks measure Lanternfish against it.
import { Client, Events, GatewayIntentBits } from 'discord.js';

const client = new Client({ intents: [GatewayIntentBits.Guilds], rest: { api: process.env.DISCORD_API_URL } });
const command = { type: 3, name: 'command', description: 'Anything', required: true };

client.once(Events.ClientReady, () =>
  client.application.commands.set([{ name: 'do', description: 'Answers', options: [command] }]),
);
client.on(Events.InteractionCreate, (interaction) => interaction.reply('Nothing happens.').catch(console.error));
await client.login(process.env.DISCORD_TOKEN);
