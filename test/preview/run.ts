// `npm run preview` plays through the local Discord, draws the channel as a phone would, and prints its heights.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, parse, resolve } from 'node:path';
import { program } from 'commander';
import { HOUR, SECOND } from '../../src/clock.js';
import { packagePath } from '../../src/paths.js';
import { meetsTarget, printFigures } from '../bench/figures.js';
import { ManualClock } from '../clock.js';
import { InProcessBot } from '../discord/in-process-bot.js';
import { LocalDiscord } from '../discord/local/discord.js';
import { until } from '../discord/local/wait.js';
import { type Heights, openPhone } from './phone.js';
import { openPreviewSites } from './sites.js';
import { readSteps, takeStep } from './steps.js';

const STARTER_STEPS = packagePath('stories/night-market/walkthrough.transcript');
const MORE_STEPS = `
Players take the steps in turn, unless one is named: "Ben: north". These steps are nobody's:
  (join)          the bot joins the server, and says hello
  (play STORY)    an id, or a file to upload
  (wait SECONDS)  time passes, as for a vote
  (group)         goes on in a group DM, where the players have installed the commands themselves
  (reject TIMES)  Discord rejects the next answer, this many times
  (draw FILE)     draws the channel so far, and goes on in a new one
With --sites:
  (fault SITE HOW)  ifdb or archive fails: a status, down, html or empty. Without HOW, it recovers
  (download STORY)  starts a download, and draws the channel while it is under way`;

program
  .name('npm run preview --')
  .argument('[story]', 'an id, a file to upload, or "none" to start with the steps', 'night-market')
  .argument('[steps]', 'a file, or steps parted by |: a line, [button], {menu entry}, /command option:value, >chat')
  .option(
    '-n, --count <steps>',
    'take only the first of the steps (default: 15 from a file, unless it is named *.steps)',
    Number,
  )
  .option('-p, --players <names>', 'who takes turns', 'Ana,Ben,Cleo')
  .option('-l, --last <messages>', 'draw only the latest', Number)
  .option('-c, --column <pixels>', 'the height of a column of the picture', Number, 1400)
  .option('--locale <code>', 'the language that the server and its players have set Discord to', 'en-US')
  .option('-s, --sites', 'with a local IFDB and IF Archive, which are otherwise off')
  .option('-o, --out <file>', 'where to put the picture', 'preview.png')
  .addHelpText('after', MORE_STEPS)
  .parse();

const fromCaller = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);
const options = program.opts();
const [story, source = STARTER_STEPS] = program.processedArgs;
const isFile = source !== '' && existsSync(fromCaller(source));
const steps = readSteps(isFile ? fromCaller(source) : source, isFile).slice(
  0,
  options.count ?? (isFile && !source.endsWith('.steps') ? 15 : undefined),
);

const folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
const clock = new ManualClock();
const discord = await new LocalDiscord({ clock, messageContent: true, userInstall: true }).listen();
const sites = options.sites ? await openPreviewSites() : undefined;
const bot = new InProcessBot(discord, clock, {
  ...sites?.env,
  DATABASE_URL: `sqlite://${join(folder, 'games.db')}`,
  TURNS_PER_MINUTE: '0',
});
const phone = await openPhone();
try {
  await bot.start();
  await play(story === 'none' ? steps : [`(play ${story})`, ...steps]);
} finally {
  sites?.close();
  await Promise.all([phone.close(), bot.close()]);
  await discord.close();
  rmSync(folder, { recursive: true, force: true });
}
// The story processes of the bot's shared pool would keep this one alive.
process.exit();

async function begin(seat, name: string) {
  const path = fromCaller(name);
  const isUpload = existsSync(path) && parse(path).ext !== '';
  const file = isUpload && { name: basename(path), data: readFileSync(path) };
  const added = file && (await seat.user.in(seat.channel.server.channel()).slash('library add', { file }));
  await bot.idle();
  await seat.slash('play', { story: added ? /\/play ([\w-]+)/.exec(added.text)?.[1] : name });
  await bot.idle();
}

/** A channel in a server of its own, with the heights after each step that a player has taken there. */
async function newTable(isGroup = false) {
  const server = Object.assign(discord.server(), { locale: options.locale });
  // The bot would say hello in a channel that was there when it joined.
  await bot.idle();
  const users = options.players
    .split(',')
    .map((name: string) => discord.user(name, { manages: true, installed: isGroup }));
  for (const user of users) user.locale = options.locale;
  const channel = isGroup ? discord.privateChat(...users) : server.channel();
  const seats = users.map((user) => user.in(channel));
  return { channel, seats, next: 0, turns: [] as Heights[] };
}

async function draw({ channel, turns }, file: string) {
  if (channel.messages.length === 0) return console.error(`The channel is empty, so ${file} was not drawn.`);
  await phone.draw(channel.messages.slice(-(options.last ?? Infinity)), fromCaller(file), options.column);
  if (turns.length > 0) report(turns, file);
}

/** A player who has opened something private takes the next step too. */
async function takeTurn(table, step: string) {
  const { channel, seats, turns } = table;
  const named = seats.findIndex(({ user }) => step.startsWith(`${user.name}: `));
  if (named >= 0) table.next = named;
  // Not awaited, since some steps show nothing new: a tap on a vote only changes its tally.
  void takeStep(seats[table.next % seats.length], named < 0 ? step : step.slice(step.indexOf(': ') + 2));
  await bot.idle();
  // Long enough that no two steps are taken for one move sent twice.
  await clock.advance(5 * SECOND);
  await bot.idle();
  if (!channel.messages.at(-1)?.ephemeral) table.next++;
  turns.push(await phone.measure(channel.messages));
}

/** A step that cannot be taken is reported, and the rest go on, so that the picture shows why. */
async function play(all: string[]) {
  let table = await newTable();
  const events = {
    async join() {
      table.channel.server.removeBot();
      await bot.idle();
      table.channel.server.addBot();
    },
    async group() {
      table = await newTable(true);
    },
    reject: (times: string) => discord.fail('callback', 400, { times: Number(times) || 1 }),
    play: (name: string) => begin(table.seats[0], name),
    wait: (seconds: string) => clock.advance(Number(seconds) * SECOND),
    fault(words: string) {
      const [site, how] = words.split(' ');
      sites[site].fault = how;
      // Past any pause that an earlier fault began.
      return clock.advance(HOUR);
    },
    async download(name: string) {
      const release = sites.holdDownloads();
      void table.seats[0].slash('play', { story: name });
      await until(() => table.channel.messages.at(-1)?.text.includes('%'))
        .then(() => draw(table, options.out))
        .finally(release);
      table = await newTable();
    },
    async draw(file: string) {
      await draw(table, file);
      table = await newTable();
    },
  };
  for (const step of all) {
    await bot.idle();
    const [, event, argument] = /^\((join|group|reject|play|wait|draw|fault|download) ?(.*)\)$/.exec(step) ?? [];
    try {
      await (event ? events[event](argument) : takeTurn(table, step));
    } catch (error) {
      console.error(`${step}: ${error.message}`);
      process.exitCode = 1;
    }
  }
  await bot.idle();
  if (table.channel.messages.length > 0 || !all.at(-1)?.startsWith('(draw')) await draw(table, options.out);
}

function report(turns: Heights[], file: string) {
  const mean = (height: (turn: Heights) => number) => turns.reduce((sum, turn) => sum + height(turn), 0) / turns.length;
  const { channel, story: storyHeight } = turns.at(-1);
  const figures = [
    { name: `Height of the channel after ${turns.length} steps, without name rows`, value: channel, unit: 'px' },
    { name: 'Story text, of that height', value: (100 * storyHeight) / channel, unit: '%', atLeast: 55 },
    { name: 'Mean map of the newest turn', value: mean(({ map }) => map), unit: 'px' },
    { name: 'Mean map and controls', value: mean(({ map, controls }) => map + controls), unit: 'px', atMost: 330 },
  ];
  printFigures(file, figures);
  const rejections = discord.takeRejections();
  for (const { request, reason } of rejections) console.error(`Discord would reject ${request}: ${reason}`);
  if (!figures.every(meetsTarget) || rejections.length > 0) process.exitCode = 1;
}
