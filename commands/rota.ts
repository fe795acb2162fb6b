import type { Call } from '../src/discord/handlers/call.js';
import { command } from '../src/discord/handlers/command.js';
import { note } from '../src/discord/views/posts.js';
import { joinRota, leaveRota, rotaOf } from '../src/session/channel/modes/turns.js';

async function order({ app, channel, place }: Call): Promise<string> {
  const names = await app.services.players.namesOf(place.scope, rotaOf(channel).rota);
  return names.length > 0 ? `The order is: ${names.join(', ')}.` : 'The rota is empty, so anyone can move next.';
}

function changing(deed: string, change: typeof leaveRota) {
  return async (call: Call) => {
    const { channel, actor, reply } = call;
    change(rotaOf(channel), await channel.aliasOf(actor), channel.now);
    await channel.commit();
    return reply.show(note(`${actor.name} ${deed} the rota. ${await order(call)}`));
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
    run: async (call) => call.reply.ephemeral(note(await order(call))),
  }),
];
