import { channelId, command, person, required } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { line } from '../src/discord/views/pieces.js';
import { postsOf } from '../src/discord/views/posts.js';
import { editServer, serverOf } from '../src/session/channel/rights.js';
import type { ServerRecord } from '../src/store/shapes.js';

const FOR_MANAGERS = { isForManagers: true, isPrivate: true, skipsQueue: true, exemptFrom: 'channel list' } as const;

const mentions = (mark: string, ids: string[]) => ids.map((id) => ({ ...line(`<${mark}${id}>`), gap: ' ' }));

function show({ reply }: ChannelContext, { channels, blocked }: ServerRecord): Promise<unknown> {
  return reply.ephemeral(
    postsOf([
      line(
        channels.length > 0
          ? 'Games are kept to these channels and their threads:'
          : 'Games can be played in any channel.',
      ),
      ...mentions('#', channels),
      line(blocked.length > 0 ? 'Blocked, unless they have Manage Server:' : 'Nobody is blocked.'),
      ...mentions('@', blocked),
    ]),
  );
}

async function change(
  context: ChannelContext,
  list: 'channels' | 'blocked',
  edit: (ids: string[]) => string[],
): Promise<unknown> {
  const changed = (server: ServerRecord) => ({ ...server, [list]: [...new Set(edit(server[list]))] });
  return show(context, await editServer(context.app.services, context.place.scope, changed));
}

const adding = (id: string) => (ids: string[]) => [...ids, id];
const removing = (id: string) => (ids: string[]) => ids.filter((other) => other !== id);

export const access = [
  command({
    ...FOR_MANAGERS,
    name: 'access show',
    description: 'Show where games can be played, and who is blocked',
    run: async (context) => show(context, await serverOf(context.app.services, context.place.scope)),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access allow',
    description: 'Keep games to this channel, and any others that are allowed',
    options: { channel: channelId('Which channel (default: this one)') },
    run: (context, { channel = context.place.channelId }) => change(context, 'channels', adding(channel)),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access disallow',
    description: 'Take a channel off the allowed list. An empty list allows all',
    options: { channel: channelId('Which channel (default: this one)') },
    run: (context, { channel = context.place.channelId }) => change(context, 'channels', removing(channel)),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access everywhere',
    description: 'Allow games in every channel again',
    run: (context) => change(context, 'channels', () => []),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access block',
    description: 'Stop someone from playing in this server',
    options: { player: required(person('Who')) },
    run: (context, { player }) => change(context, 'blocked', adding(player.id)),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access unblock',
    description: 'Let someone play again',
    options: { player: required(person('Who')) },
    run: (context, { player }) => change(context, 'blocked', removing(player.id)),
  }),
];
