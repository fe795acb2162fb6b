#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { STARTER_STORY } from '../library/disk.js';
import { messageOf, Refusal } from '../refusal.js';

function wholeNumber(text: string): number {
  if (!/^-?\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

/** For the help of `map`. No other command loads the styles, since that slows its start. */
async function mapFormats(): Promise<string> {
  if (!process.argv.includes('map')) return 'a map style';
  const { STYLE_NAMES } = await import('../map/styles.js');
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(STYLE_NAMES);
}

// Each command is loaded only when it runs, so that none pays for another's libraries.
const program = new Command('lanternfish').description('Text adventures, played together in Discord.');

program
  .command('start', { isDefault: true })
  .description('run the bot; with no token, play the starter story in the terminal')
  .action(async () => (await import('./start.js')).startCommand());

program
  .command('play')
  .description('play a new game in the terminal')
  .argument('[story]', 'an id or a path', STARTER_STORY)
  .option('--json', 'print one line of JSON for the opening and for each line of input')
  .option('--seed <n>', 'make chance repeatable', wholeNumber)
  .option('--no-assist', 'pass every line to the story as typed')
  .action(async (story, options) => (await import('./play.js')).playCommand(story, options));

program
  .command('stories')
  .description('list the stories on this machine: the bundled ones, and those in STORIES_DIR')
  .argument('[search...]', 'words from a title, an author or an id')
  .option('--json', 'print them as JSON')
  .action(async (words, options) => (await import('./list-stories.js')).storiesCommand(words.join(' '), options));

program
  .command('check')
  .description('list a story’s faults, with file and line')
  .argument('<story>', 'an id or a path')
  .action(async (story) => {
    process.exitCode = await (await import('./check.js')).checkCommand(story);
  });

program
  .command('test')
  .description('replay transcripts, and show where the story now says something else')
  .argument('<story>', 'an id or a path')
  .argument('[transcripts...]', 'files, or folders of them (default: those that are kept with the story)')
  .option('-u, --update', 'write the story’s present replies into the transcripts')
  .action(async (story, transcripts, options) => {
    process.exitCode = await (await import('./test.js')).testCommand(story, transcripts, options);
  });

program
  .command('map')
  .description('draw a parser story’s whole world, or what some commands explore in any story')
  .argument('<story>', 'an id or a path')
  .option('-f, --format <name>', `${await mapFormats()} (default: by the ending of -o)`)
  .option('-c, --commands <file>', 'play these first, one on each line; - reads standard input')
  .option('-o, --output <file>', 'write to a file')
  .option('--level <n>', 'only this level', wholeNumber)
  .option('--area <name>', 'only this area')
  .option('--window', 'only the rooms around the player, as a turn shows them')
  .addOption(new Option('--theme <name>', 'the colours of a picture').choices(['dark', 'light']))
  .option('--tile-size <pixels>', 'the width of one room’s cell in a picture', wholeNumber)
  .option('--night', 'draw it as at night')
  .option('--seed <n>', 'the seed of chance for --commands (default: 0)', wholeNumber)
  .action(async (story, options) => (await import('./map.js')).mapCommand(story, options));

program
  .command('doctor')
  .description('check the settings, token, intents, store and stories, and say how to mend each')
  .action(async () => {
    process.exitCode = await (await import('./doctor.js')).doctorCommand();
  });

program
  .command('backup')
  .description('save everything in the store to a file; safe while the bot runs')
  .argument('<file>')
  .action(async (file) => (await import('./backup.js')).backupCommand(file));

program
  .command('restore')
  .description('fill the store from a backup; stop the bot first')
  .argument('<file>')
  .option('--force', 'replace whatever the store holds')
  .action(async (file, options) => (await import('./backup.js')).restoreCommand(file, options));

// A reader such as `head` may stop listening.
process.stdout.on('error', () => process.exit(0));

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof Refusal ? error.message : `Lanternfish failed: ${messageOf(error)}`);
  process.exitCode = 1;
}
