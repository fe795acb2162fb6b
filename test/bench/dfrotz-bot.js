// A bot that starts dfrotz for each turn, to restore, move and save. Arguments: dfrotz and a story file.
import { execFile } from 'node:child_process';
import { existsSync, renameSync } from 'node:fs';
import { Client, Events, GatewayIntentBits } from 'discord.js';

const [dfrotz, story] = process.argv.slice(2);
const client = new Client({ intents: [GatewayIntentBits.Guilds], rest: { api: process.env.DISCORD_API_URL } });
const command = { type: 3, name: 'command', description: 'A move', required: true };

client.once(Events.ClientReady, () =>
  client.application.commands.set([{ name: 'do', description: 'Plays', options: [command] }]),
);
client.on(Events.InteractionCreate, (interaction) => {
  const restore = existsSync('game.qzl') ? ['-L', 'game.qzl'] : [];
  const { stdin } = execFile(dfrotz, ['-m', '-p', '-q', ...restore, story], (_, text) => {
    renameSync('next.qzl', 'game.qzl');
    interaction.reply(text);
  });
  stdin.end(`${interaction.options.getString('command')}\nsave\nnext.qzl\n`);
});
await client.login(process.env.DISCORD_TOKEN);
