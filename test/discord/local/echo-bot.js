// A bare discord.js bot that makes a turn's requests with fixed text: a reply, and an edit of the channel's last one.
// Benchmarks measure Lanternfish against it.
import { Client, Events, GatewayIntentBits } from 'discord.js';

const client = new Client({
  intents: [GatewayIntentBits.Guilds],
  // As in Lanternfish, since Discord does not count answers to interactions against the global limit.
  rest: { api: process.env.DISCORD_API_URL, globalRequestsPerSecond: Infinity },
});
const command = { type: 3, name: 'command', description: 'Anything', required: true };
const newest = new Map();

client.once(Events.ClientReady, () =>
  client.application.commands.set([{ name: 'do', description: 'Answers', options: [command] }]),
);
client.on(Events.InteractionCreate, async (interaction) => {
  const before = newest.get(interaction.channelId);
  newest.set(interaction.channelId, interaction);
  await interaction.reply('Nothing happens.').catch(console.error);
  await before?.editReply('Nothing happened.').catch(console.error);
});
await client.login(process.env.DISCORD_TOKEN);
