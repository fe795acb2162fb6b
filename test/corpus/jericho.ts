// The walkthroughs in game_info.py of microsoft/jericho, and the random numbers that they were written for.
import { readFileSync } from 'node:fs';

export function readWalkthroughs(file: string) {
  return readFileSync(file, 'utf8')
    .split(/^\w+ = \{/m)
    .flatMap((entry) => {
      const field = (name: string) => new RegExp(`^ *["']${name}["'] *: *["']?(.*?)["']?,? *$`, 'm').exec(entry)?.[1];
      const commands = field('walkthrough')?.replace(/\\(.)/g, '$1').split('/');
      return commands?.length > 1 ? { rom: field('rom'), seed: Number(field('seed')), commands } : [];
    });
}

/** The walkthroughs depend on the dice of Jericho's interpreter, a linear congruential generator. */
export function useJerichoDice({ machine }) {
  machine.random = (range: number) => {
    if (!(range > 0)) return 0;
    machine.dice.seed = (Math.imul(machine.dice.seed, 0x015a4e35) + 1) | 0;
    return (((machine.dice.seed >> 16) & 0x7fff) % range) + 1;
  };
}

/** From each game's file name to its commands. */
export const commandsByGame = (file: string) =>
  new Map(readWalkthroughs(file).map(({ rom, commands }) => [rom, commands]));
