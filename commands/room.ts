import { type Candidates, command, listed, required, text } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { logFailure } from '../src/discord/handlers/failures.js';
import { presentMap } from '../src/discord/presenters/map.js';
import { blockPieces, prose } from '../src/discord/views/pieces.js';
import { postsOf } from '../src/discord/views/posts.js';
import type { Correction } from '../src/map/observation.js';
import { nameOf, type Room } from '../src/map/room.js';
import { findPlaces } from '../src/map/routes.js';
import { Refusal } from '../src/refusal.js';
import { correctMap } from '../src/session/game/corrections.js';

const MAX_NAME = 100;

const listRooms: Candidates = async (channel) => {
  const rooms = (await (await channel.game())?.atlas())?.rooms() ?? [];
  return rooms.map((room) => ({ name: `${room.label} ${nameOf(room)}`, value: room.label }));
};

const roomOption = (description: string) => listed(description, listRooms, MAX_NAME);

/** By label or name. With neither, the room that the players are in. */
async function roomCalled({ channel }: ChannelContext, words: string | undefined): Promise<Room> {
  const game = await channel.requireGame();
  const atlas = await game.atlas();
  const direct =
    words === undefined ? atlas.room(game.scene.room?.id) : atlas.rooms().find(({ label }) => label === words);
  const [room, ...others] = direct ? [direct] : findPlaces(atlas, words ?? '');
  if (!room) throw new Refusal('There is no such room on the map.');
  if (others.length > 0)
    throw new Refusal('Several rooms have that name. Use the label that /map gives the one you mean.');
  return room;
}

async function correct(context: ChannelContext, correction: Correction, action: string): Promise<void> {
  const { app, channel, actor, reply } = context;
  const notices = await correctMap(channel, actor, correction);
  await reply.show(postsOf([...blockPieces(notices), ...prose(`${actor.name} ${action}. /undo takes it back.`)]));
  try {
    const game = await channel.requireGame();
    if ((await game.atlas()).size > 0) await reply.show(await presentMap(context, game));
  } catch (error) {
    // The correction has been stored and announced, and needs no map to go with it.
    logFailure(app, error);
  }
}

const rename = command({
  name: 'room rename',
  description: 'Give a room on the map a name of your own',
  options: {
    name: required(text('The new name', { maxLength: MAX_NAME })),
    room: roomOption('Which room (default: this one)'),
  },
  async run(context, { name, room: words }) {
    const room = await roomCalled(context, words);
    return correct(context, { kind: 'rename', room: room.id, name }, `renamed ${nameOf(room)} to ${name}`);
  },
});

const merge = command({
  name: 'room merge',
  description: 'Make one room of two that the map has drawn apart by mistake',
  options: { into: required(roomOption('The room to keep')), room: roomOption('Its double (default: this one)') },
  async run(context, args) {
    const [room, into] = [await roomCalled(context, args.room), await roomCalled(context, args.into)];
    return correct(
      context,
      { kind: 'merge', room: room.id, into: into.id },
      `merged ${room.label} into ${nameOf(into)}`,
    );
  },
});

const forget = command({
  name: 'room forget',
  description: 'Take a room off the map',
  options: { room: required(roomOption('Which room')) },
  async run(context, { room: words }) {
    const room = await roomCalled(context, words);
    return correct(context, { kind: 'forget', room: room.id }, `took ${nameOf(room)} off the map`);
  },
});

export const room = [rename, merge, forget];
