// `npm run preview` plays through the local Discord, draws the channel as a phone would, and prints its heights.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, parse, resolve } from 'node:path';
import { program } from 'commander';
import { packagePath } from '../../src/paths.js';
import { meetsTarget, printFigures } from '../bench/figures.js';
import { ManualClock } from '../clock.js';
import { InProcessBot } from '../discord/in-process-bot.js';
import { LocalDiscord } from '../discord/local/discord.js';
import { type Heights, openPhone } from './phone.js';
import { readSteps, takeStep } from './steps.js';

const STARTER_STEPS = packagePath('stories/night-market/walkthrough.transcript');

program
  .name('npm run preview --')
  .argument('[story]', 'an id, a file to upload, or "none" to start with the steps', 'night-market')
  .argument('[steps]', 'a file, or steps parted by |: a line, [button], {menu entry}, /command option:value, >chat')
  .option('-n, --count <steps>', 'take only the first of the steps (default: 15 from a file)', Number)
  .option('-p, --players <names>', 'who takes turns', 'Ana,Ben,Cleo')
  .option('-l, --last <messages>', 'draw only the latest', Number)
  .option('-c, --column <pixels>', 'the height of a column of the picture', Number, 1400)
  .option('-o, --out <file>', 'where to put the picture', 'preview.png')
  .parse();

const fromCaller = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);
const options = program.opts();
const [story, source = STARTER_STEPS] = program.processedArgs;
const isFile = existsSync(fromCaller(source));
const steps = readSteps(isFile ? fromCaller(source) : source, isFile).slice(
  0,
  options.count ?? (isFile ? 15 : undefined),
);

const folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
const clock = new ManualClock();
const discord = await new LocalDiscord({ clock, messageContent: true }).listen();
const bot = new InProcessBot(discord, clock, {
  DATABASE_URL: `sqlite://${join(folder, 'games.db')}`,
  TURNS_PER_MINUTE: '0',
});
const phone = await openPhone();
try {
  await bot.start();
  const channel = discord.channel();
  const seats = options.players.split(',').map((name: string) => discord.user(name, { manages: true }).in(channel));
  if (story !== 'none') await begin(seats[0]);
  const turns = await play(seats, channel);
  await phone.draw(channel.messages.slice(-(options.last ?? Infinity)), fromCaller(options.out), options.column);
  report(turns);
} finally {
  await Promise.all([phone.close(), bot.close()]);
  await discord.close();
  rmSync(folder, { recursive: true, force: true });
}
// The story processes of the bot's shared pool would keep this one alive.
process.exit();

async function begin(seat) {
  const path = fromCaller(story);
  const isUpload = existsSync(path) && parse(path).ext !== '';
  const file = isUpload && { name: basename(path), data: readFileSync(path) };
  const added = file && (await seat.user.in(discord.channel()).slash('library add', { file }));
  await bot.idle();
  await seat.slash('play', { story: added ? /\/play ([\w-]+)/.exec(added.text)?.[1] : story });
  await bot.idle();
}

/** The heights after each step. A player who has opened something private takes the next step too. */
async function play(seats, channel) {
  const turns: Heights[] = [];
  let next = 0;
  for (const step of steps) {
    await takeStep(seats[next % seats.length], step);
    await bot.idle();
    // Long enough that no two steps are taken for one move sent twice.
    await clock.advance(5000);
    await bot.idle();
    if (!channel.messages.at(-1)?.ephemeral) next++;
    turns.push(await phone.measure(channel.messages));
  }
  return turns;
}

function report(turns: Heights[]) {
  const mean = (height: (turn: Heights) => number) => turns.reduce((sum, turn) => sum + height(turn), 0) / turns.length;
  const { channel, story: storyHeight } = turns.at(-1);
  const figures = [
    { name: `Height of the channel after ${turns.length} steps, without name rows`, value: channel, unit: 'px' },
    { name: 'Story text, of that height', value: (100 * storyHeight) / channel, unit: '%', atLeast: 55 },
    { name: 'Mean map of the newest turn', value: mean(({ map }) => map), unit: 'px' },
    { name: 'Mean map and controls', value: mean(({ map, controls }) => map + controls), unit: 'px', atMost: 330 },
  ];
  printFigures(options.out, figures);
  for (const { request, reason } of discord.rejections) console.error(`Discord would reject ${request}: ${reason}`);
  process.exitCode = figures.every(meetsTarget) && discord.rejections.length === 0 ? 0 : 1;
}
