import { command } from '../src/discord/command.js';
import { note } from '../src/discord/views/posts.js';
import { Refusal } from '../src/refusal.js';
import { park } from '../src/session/parking.js';
import { requireSteward } from '../src/session/rights.js';

export const stop = command({
  name: 'stop',
  description: 'Park this channel’s game, to resume later',
  async run({ channel, actor, reply }) {
    if (!channel.record.game) throw new Refusal('No game is running here. Start one with /play.');
    await requireSteward(channel, actor, 'stop it');
    const game = await park(channel);
    await channel.commit();
    return reply.show(note(`${actor.name} parked ${game?.record.story.title ?? 'the game'}. /sessions resumes it.`));
  },
});
