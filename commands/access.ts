import type { Call } from '../src/discord/handlers/call.js';
import { channelId, command, person, required } from '../src/discord/handlers/command.js';
import { line } from '../src/discord/views/pieces.js';
import { postsOf } from '../src/discord/views/posts.js';
import { editServer, serverOf } from '../src/session/channel/rights.js';
import type { ServerRecord } from '../src/store/shapes.js';

const FOR_MANAGERS = { isForManagers: true, isPrivate: true, skipsQueue: true, open: 'anywhere' } as const;

const mentions = (mark: string, ids: string[]) => ids.map((id) => ({ ...line(`<${mark}${id}>`), gap: ' ' }));

function show({ reply }: Call, { channels, blocked }: ServerRecord): Promise<unknown> {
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

async function change(call: Call, list: 'channels' | 'blocked', edit: (ids: string[]) => string[]): Promise<unknown> {
  const changed = (server: ServerRecord) => ({ ...server, [list]: [...new Set(edit(server[list]))] });
  return show(call, await editServer(call.app.services, call.place.scope, changed));
}

const adding = (id: string) => (ids: string[]) => [...ids, id];
const removing = (id: string) => (ids: string[]) => ids.filter((other) => other !== id);

export const access = [
  command({
    ...FOR_MANAGERS,
    name: 'access show',
    description: 'Show where games can be played, and who is blocked',
    run: async (call) => show(call, await serverOf(call.app.services, call.place.scope)),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access allow',
    description: 'Keep games to this channel, and any others that are allowed',
    options: { channel: channelId('Which channel (default: this one)') },
    run: (call, { channel = call.place.channelId }) => change(call, 'channels', adding(channel)),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access disallow',
    description: 'Take a channel off the allowed list. An empty list allows all',
    options: { channel: channelId('Which channel (default: this one)') },
    run: (call, { channel = call.place.channelId }) => change(call, 'channels', removing(channel)),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access everywhere',
    description: 'Allow games in every channel again',
    run: (call) => change(call, 'channels', () => []),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access block',
    description: 'Stop someone from playing in this server',
    options: { player: required(person('Who')) },
    run: (call, { player }) => change(call, 'blocked', adding(player.id)),
  }),
  command({
    ...FOR_MANAGERS,
    name: 'access unblock',
    description: 'Let someone play again',
    options: { player: required(person('Who')) },
    run: (call, { player }) => change(call, 'blocked', removing(player.id)),
  }),
];
