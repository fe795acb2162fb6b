// What the players of a preview do, one step a line.
import { readFileSync } from 'node:fs';

/** Steps from a file, or parted by `|`. A transcript gives its `>` lines, and a table its first column. */
export function readSteps(source: string, isFile: boolean): string[] {
  if (!isFile) return source.split('|').flatMap((step) => step.trim() || []);
  const lines = readFileSync(source, 'utf8').trim().split(/\r?\n/);
  if (source.endsWith('.transcript')) return lines.flatMap((line) => /^> ?(.*)/.exec(line)?.[1] ?? []);
  return lines.filter((line) => !line.startsWith('#')).map((line) => line.split('\t')[0]);
}

function optionsIn(text: string) {
  const typed = (value: string) => (/^(?:true|false|-?\d+)$/.test(value) ? JSON.parse(value) : value);
  return Object.fromEntries(
    [...text.matchAll(/(\w+):(.*?)(?= \w+:|$)/g)].map(([, name, value]) => [name, typed(value)]),
  );
}

/** `[label]` taps a button, `{label}` picks from a menu, `/name option:value` is a command, `>…` is chat, and all else `/do`. */
export function takeStep(seat, step: string) {
  const { user, channel } = seat;
  const [, button, entry, command, options] =
    /^(?:\[(.+)\]|\{(.+)\}|\/([a-z]+(?: [a-z]+(?= |$))?)(.*))$/.exec(step) ?? [];
  const newest = (label: string, offers) => {
    const found = channel.messages.findLast((message) => isVisibleTo(user, message) && offers(message));
    if (!found) throw new Error(`Nothing on ${user.name}’s screen offers “${label}”.`);
    return found;
  };
  if (button) {
    const has = ({ buttons }) => buttons.some(({ label, emoji }) => (label ?? emoji.name) === button);
    return user.press(newest(button, has), button);
  }
  if (entry) {
    const has = ({ selects }) => selects.some((menu) => menu.options.some(({ label }) => label === entry));
    return user.select(newest(entry, has), entry);
  }
  if (command) return seat.slash(command, optionsIn(options));
  return step.startsWith('>') ? seat.post(step) : seat.slash('do', { command: step });
}

export const isVisibleTo = (user, message) => !message.ephemeral || message.interaction.user === user;
