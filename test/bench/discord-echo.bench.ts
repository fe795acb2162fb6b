// Twenty channels playing the starter story, each turn stored and with its tile map, against a bare bot that makes
// the same requests with fixed text.
import { ECHO_BOT } from '../discord/local/bot.js';
import { cpuMs, hasProc, Player, roundRobin, skipped, withBot } from './discord-load.js';
import { type Figure, median, timed } from './figures.js';

const CHANNELS = 20;
const ROUNDS = 5;
const TURNS = 2000;

async function round(bot, players) {
  const cpuBefore = cpuMs(bot);
  const ms = await timed(() => roundRobin(players, TURNS));
  return { rate: (TURNS / ms) * 1000, cpu: (cpuMs(bot) - cpuBefore) / TURNS };
}

function echoer(discord) {
  const seat = discord.user('Player').in(discord.channel());
  return { turn: () => seat.slash('do', { command: 'north' }) };
}

export default async function measure(): Promise<Figure[]> {
  if (!hasProc) return skipped('there is no /proc');
  const rounds = [];
  await withBot({ command: ECHO_BOT }, (echoDiscord, echoBot) =>
    withBot({}, async (discord, bot) => {
      const echoers = Array.from({ length: CHANNELS }, () => echoer(echoDiscord));
      const players = Array.from({ length: CHANNELS }, () => new Player(discord));
      // The two take turns, so that a busy spell on the machine falls on both. The first round only warms them.
      while (rounds.length <= ROUNDS)
        rounds.push({ echo: await round(echoBot, echoers), ours: await round(bot, players) });
    }),
  );
  const typical = (read) => median(rounds.slice(1).map(read));
  return [
    { name: 'Echo bot', value: typical(({ echo }) => echo.rate), unit: 'turns/s' },
    { name: 'Lanternfish', value: typical(({ ours }) => ours.rate), unit: 'turns/s' },
    {
      name: "Lanternfish's share of the echo bot's turns a second",
      value: typical(({ echo, ours }) => (100 * ours.rate) / echo.rate),
      unit: '%',
      atLeast: 33,
    },
    { name: 'Echo bot, CPU a turn', value: typical(({ echo }) => echo.cpu), unit: 'ms' },
    { name: 'Lanternfish, CPU a turn', value: typical(({ ours }) => ours.cpu), unit: 'ms' },
  ];
}
