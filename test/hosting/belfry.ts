// A game that counts its own turns, for telling whether a fault lost one or played one twice.
import { packagePath } from '../../src/paths.js';
import type { LocalDiscord } from '../discord/local/discord.js';

export const SETTINGS = { STORIES_DIR: packagePath('test/hosting/fixtures'), TURNS_PER_MINUTE: '0' };

/** Which ring a reply or message reports, or NaN. */
export const ringOf = ({ text }) => Number(/Ring number (\d+)/.exec(text)?.[1]);

/** Every ring that a channel has been shown, in order. */
export const ringsIn = (channel) => channel.messages.map(ringOf).filter(Boolean);

export async function playBelfry(discord: LocalDiscord, channel = discord.channel(), user = discord.user('Ana')) {
  const seat = user.in(channel);
  const opening = await seat.slash('play', { story: 'belfry' });
  if (!opening.text.includes('A bell and its rope')) throw new Error(`The story did not start: ${opening.text}`);
  return {
    channel,
    seat,
    opening,
    ring: () => seat.slash('do', { command: 'ring bell' }),
    ringByChat: () => seat.say(`${discord.botUser.mention} ring bell`),
    async timesRung() {
      const { text } = await seat.slash('do', { command: 'examine bell' });
      return Number(/Rung (\d+) times/.exec(text)?.[1]);
    },
  };
}

export function playOnBothShards(discord) {
  const ana = discord.user('Ana');
  const places = [
    discord.server('Even', { shard: 0 }).channel(),
    discord.server('Odd', { shard: 1 }).channel(),
    ana.dm,
  ];
  return Promise.all(places.map((place) => playBelfry(discord, place, ana)));
}

export const ringAll = async (games) => (await Promise.all(games.map((game) => game.ring()))).map(ringOf);
