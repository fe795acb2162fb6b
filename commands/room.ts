import type { Call } from '../src/discord/handlers/call.js';
import { command, matching, required, text } from '../src/discord/handlers/command.js';
import { mapPosts, usualStyle, viewIn } from '../src/discord/views/map.js';
import { note } from '../src/discord/views/posts.js';
import type { Correction } from '../src/map/observation.js';
import { nameOf, type Room } from '../src/map/room.js';
import { findPlaces } from '../src/map/routes.js';
import { Refusal } from '../src/refusal.js';

const MAX_NAME = 100;

const roomOption = (description: string) =>
  text(description, {
    maxLength: MAX_NAME,
    async suggest(typed, channel) {
      const rooms = (await (await channel.game())?.atlas())?.rooms() ?? [];
      return matching(
        typed,
        rooms.map((room) => ({ name: `${room.label} ${nameOf(room)}`, value: room.label })),
      );
    },
  });

/** By label or name. With neither, the room that the players are in. */
async function roomCalled({ channel }: Call, words: string | undefined): Promise<Room> {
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

async function correct(
  { channel, actor, reply, uploadBytes }: Call,
  correction: Correction,
  deed: string,
): Promise<unknown> {
  const game = await channel.changeGame();
  if (!(await game.correct(correction))) throw new Refusal('That would change nothing on the map.');
  await channel.commit();
  await reply.show(note(`${actor.name} ${deed}. /undo takes it back.`));
  return (
    (await game.atlas()).size > 0 &&
    reply.show(await mapPosts(game, viewIn(channel, game), usualStyle(channel), uploadBytes))
  );
}

const rename = command({
  name: 'room rename',
  description: 'Give a room on the map a name of your own',
  options: {
    name: required(text('The new name', { maxLength: MAX_NAME })),
    room: roomOption('Which room (default: this one)'),
  },
  async run(call, { name, room: words }) {
    const room = await roomCalled(call, words);
    return correct(call, { kind: 'rename', room: room.id, name }, `renamed ${nameOf(room)} to ${name}`);
  },
});

const merge = command({
  name: 'room merge',
  description: 'Make one room of two that the map has drawn apart by mistake',
  options: { into: required(roomOption('The room to keep')), room: roomOption('Its double (default: this one)') },
  async run(call, args) {
    const [room, into] = [await roomCalled(call, args.room), await roomCalled(call, args.into)];
    return correct(call, { kind: 'merge', room: room.id, into: into.id }, `merged ${room.label} into ${nameOf(into)}`);
  },
});

const forget = command({
  name: 'room forget',
  description: 'Take a room off the map',
  options: { room: required(roomOption('Which room')) },
  async run(call, { room: words }) {
    const room = await roomCalled(call, words);
    return correct(call, { kind: 'forget', room: room.id }, `took ${nameOf(room)} off the map`);
  },
});

export const room = [rename, merge, forget];
