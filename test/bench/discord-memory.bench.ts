// Resident memory while many games are played round-robin, each by a user of its own. BENCH_FULL=1 for the full size.
import { count } from '../../src/text.js';
import { FULL, hasProc, Player, residentMb, roundRobin, skipped, withBot } from './discord-load.js';
import { type Figure, median } from './figures.js';

const GAMES = FULL ? 10_000 : 1000;
const ROUNDS = FULL ? 20 : 12;
const SERVERS = 100;

export default async function measure(): Promise<Figure[]> {
  if (!hasProc) return skipped('there is no /proc');
  return withBot({}, async (discord, bot) => {
    const idle = residentMb(bot);
    const servers = Array.from({ length: SERVERS }, () => discord.server());
    const players = Array.from(
      { length: GAMES },
      (_, index) => new Player(discord, servers[index % SERVERS].channel()),
    );
    await discord.gateway.delivered();
    const samples = [];
    while (samples.length < ROUNDS) {
      await roundRobin(players, GAMES);
      samples.push(residentMb(bot));
    }
    // The first quarter is left out, since caches are still filling.
    const [early, late] = [1, 3].map((quarter) =>
      median(samples.slice((quarter * ROUNDS) / 4, ((quarter + 1) * ROUNDS) / 4)),
    );
    const size = `${count(GAMES, 'game')}, ${count(GAMES * ROUNDS, 'turn')}`;
    return [
      { name: 'Resident, idle', value: idle, unit: 'MB' },
      {
        name: `Resident at the peak: ${size}`,
        value: residentMb(bot, 'VmHWM'),
        unit: 'MB',
        atMost: FULL ? 400 : undefined,
      },
      { name: 'Resident, second quarter of the turns', value: early, unit: 'MB' },
      { name: 'Resident, last quarter of the turns', value: late, unit: 'MB' },
      { name: 'Last quarter over second', value: late / early, atMost: FULL ? 1.1 : undefined },
    ];
  });
}
