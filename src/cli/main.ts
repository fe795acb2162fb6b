#!/usr/bin/env node
import { Command, InvalidArgumentError } from 'commander';
import { STARTER_STORY } from '../library/disk.js';
import { messageOf, Refusal } from '../refusal.js';

function seed(text: string): number {
  if (!/^-?\d{1,15}$/.test(text)) throw new InvalidArgumentError('A seed is a whole number.');
  return Number(text);
}

// Each command is loaded only when it runs, so that none pays for another's libraries.
const program = new Command('lanternfish').description('Text adventures, played together in Discord.');

program
  .command('play')
  .description('play a new game in the terminal')
  .argument('[story]', 'an id or a path', STARTER_STORY)
  .option('--json', 'print one line of JSON for the opening and for each line of input')
  .option('--seed <n>', 'make chance repeatable', seed)
  .action(async (story, options) => (await import('./play.js')).playCommand(story, options));

// A reader such as `head` may stop listening.
process.stdout.on('error', () => process.exit(0));

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof Refusal ? error.message : `Lanternfish failed: ${messageOf(error)}`);
  process.exitCode = 1;
}
