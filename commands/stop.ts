import { command } from '../src/discord/handlers/command.js';
import { tidyNewest } from '../src/discord/tidying/tidy.js';
import { note } from '../src/discord/views/posts.js';
import { Refusal } from '../src/refusal.js';
import { park } from '../src/session/channel/parking.js';
import { requireGameControl } from '../src/session/channel/rights.js';

export const stop = command({
  name: 'stop',
  description: 'Park this channel’s game, to resume later',
  async run(context) {
    const { channel, actor, reply } = context;
    if (!channel.record.game) throw new Refusal('No game is running here. Start one with /play.');
    await requireGameControl(channel, actor, 'stop it');
    const game = await park(channel);
    await channel.commit();
    tidyNewest(context);
    return reply.show(note(`${actor.name} parked ${game?.record.story.title ?? 'the game'}. /sessions resumes it.`));
  },
});
