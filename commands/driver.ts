import { command, person } from '../src/discord/handlers/command.js';
import { note } from '../src/discord/views/posts.js';
import { handOver } from '../src/session/channel/modes/driver.js';

export const driver = command({
  name: 'driver',
  description: 'Hand the game to another driver',
  options: { player: person('Who drives next (default: you)') },
  async run({ channel, actor, reply }, { player = actor }) {
    await handOver(channel, actor, player);
    return reply.show(note(`${player.name} is driving now.`));
  },
});
