import { command } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { note } from '../src/discord/views/posts.js';
import { joinRota, leaveRota, rotaOf } from '../src/session/channel/modes/turns.js';

async function order({ app, channel, place }: ChannelContext): Promise<string> {
  const names = await app.services.players.namesOf(place.scope, rotaOf(channel).rota);
  return names.length > 0 ? `The order is: ${names.join(', ')}.` : 'The rota is empty, so anyone can move next.';
}

function changing(action: string, change: typeof leaveRota) {
  return async (context: ChannelContext) => {
    const { channel, actor, reply } = context;
    change(rotaOf(channel), await channel.aliasOf(actor), channel.now);
    await channel.commit();
    return reply.show(note(`${actor.name} ${action} the rota. ${await order(context)}`));
  };
}

export const rota = [
  command({ name: 'rota join', description: 'Take a place in the order of turns', run: changing('is in', joinRota) }),
  command({
    name: 'rota leave',
    description: 'Give up your place in the order of turns',
    run: changing('left', leaveRota),
  }),
  command({
    name: 'rota show',
    description: 'Show the order of turns',
    isPrivate: true,
    run: async (context) => context.reply.ephemeral(note(await order(context))),
  }),
];
