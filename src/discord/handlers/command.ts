// How slash commands are declared. A command's argument types follow from its options.
import {
  type APIApplicationCommandBasicOption,
  type Attachment,
  ChannelType,
  type ChatInputCommandInteraction,
  ApplicationCommandOptionType as OptionType,
} from 'discord.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import type { Person } from '../../session/channel/players.js';
import { cleanLine } from '../../text.js';
import type { App } from '../app.js';
import { labelOf, MAX_OPTION_LENGTH } from '../views/components.js';
import type { ActionHandler } from './action.js';
import type { ChannelContext, DispatchRules } from './context.js';

type CommandOptions = ChatInputCommandInteraction['options'];
type Unnamed<Shape> = Shape extends unknown ? Omit<Shape, 'name'> : never;

export interface Suggestion {
  name: string;
  value: string;
}

export type Suggest = (
  typed: string,
  channel: Channel,
  app: App,
  userId: string,
  locale?: string,
) => Promise<Suggestion[]>;

export type Candidates = (channel: Channel, app: App) => Promise<Suggestion[]>;

export interface Option<Value> {
  definition: Unnamed<APIApplicationCommandBasicOption>;
  suggest?: Suggest;
  /** All that it could suggest. */
  candidates?: Candidates;
  read(given: CommandOptions, name: string): Value;
}

export function text(
  description: string,
  { suggest, maxLength }: { suggest?: Suggest; maxLength?: number } = {},
): Option<string | undefined> {
  const definition = { type: OptionType.String, description, max_length: maxLength } as const;
  return {
    definition: suggest ? { ...definition, autocomplete: true } : definition,
    suggest,
    read(given, name) {
      const value = given.getString(name);
      return value === null ? undefined : cleanLine(value);
    },
  };
}

/** Text that usually names one of a known list. */
export function listed(description: string, candidates: Candidates, maxLength?: number): Option<string | undefined> {
  const suggest: Suggest = async (typed, channel, app) => matching(typed, await candidates(channel, app));
  return { ...text(description, { suggest, maxLength }), candidates };
}

export function oneOf<const Value extends string>(
  description: string,
  values: readonly Value[],
): Option<Value | undefined> {
  return {
    definition: { type: OptionType.String, description, choices: values.map((value) => ({ name: value, value })) },
    read(given, name) {
      const typed = given.getString(name);
      const value = values.find((known) => known === typed);
      if (typed !== null && !value) throw new Refusal(`“${name}” must be one of: ${values.join(', ')}.`);
      return value;
    },
  };
}

export function integer(description: string, least: number, most: number): Option<number | undefined> {
  return {
    definition: { type: OptionType.Integer, description, min_value: least, max_value: most },
    read(given, name) {
      const value = given.getInteger(name) ?? undefined;
      if (value !== undefined && !(value >= least && value <= most))
        throw new Refusal(`“${name}” must be from ${least} to ${most}.`);
      return value;
    },
  };
}

export const flag = (description: string): Option<boolean> => ({
  definition: { type: OptionType.Boolean, description },
  read: (given, name) => given.getBoolean(name) ?? false,
});

export const file = (description: string): Option<Attachment | undefined> => ({
  definition: { type: OptionType.Attachment, description },
  read: (given, name) => given.getAttachment(name) ?? undefined,
});

export const person = (description: string): Option<Person | undefined> => ({
  definition: { type: OptionType.User, description },
  read(given, name) {
    const user = given.getUser(name);
    if (user?.bot) throw new Refusal('That is a bot. Name a person.');
    return user ? { id: user.id, name: user.displayName } : undefined;
  },
});

export const channelId = (description: string): Option<string | undefined> => ({
  definition: {
    type: OptionType.Channel,
    description,
    channel_types: [
      ChannelType.GuildText,
      ChannelType.GuildVoice,
      ChannelType.GuildAnnouncement,
      ChannelType.GuildForum,
      ChannelType.PublicThread,
      ChannelType.PrivateThread,
    ],
  },
  read: (given, name) => given.getChannel(name)?.id,
});

export function required<Value>(option: Option<Value | undefined>): Option<Value> {
  return {
    ...option,
    definition: { ...option.definition, required: true },
    read(given, name) {
      const value = option.read(given, name);
      if (value === undefined) throw new Refusal(`This command needs its “${name}” option.`);
      return value;
    },
  };
}

/** An entry on a message's Apps menu. */
export interface MessageCommand extends DispatchRules {
  name: string;
  /** Discord hides it from those without Manage Server. A server can undo that, so `run` checks too. */
  isForManagers?: boolean;
  run(context: ChannelContext, attachments: Attachment[]): Promise<unknown>;
}

type Options = Record<string, Option<unknown>>;
type Args<Declared extends Options> = { [Name in keyof Declared]: ReturnType<Declared[Name]['read']> };

interface Declaration<Declared extends Options> extends DispatchRules {
  /** With a space before a subcommand: "library add". */
  name: string;
  description: string;
  options?: Declared;
  /** For Manage Server, and so not for DMs. */
  isForManagers?: boolean;
  /** The handlers of its buttons and menus. */
  actions?: ActionHandler[];
  /** Its entries on a message's Apps menu. */
  messageCommands?: MessageCommand[];
  skipsQueueWith?(args: Args<Declared>): boolean;
  run(context: ChannelContext, args: Args<Declared>): Promise<unknown>;
}

export type Command = Declaration<Options>;

export function command<Declared extends Options>(declaration: Declaration<Declared>): Command {
  return declaration;
}

export function readArgs({ options = {} }: Command, given: CommandOptions): Args<Options> {
  return Object.fromEntries(Object.entries(options).map(([name, option]) => [name, option.read(given, name)]));
}

/** After a paste or a change of channel, Discord's apps send a suggestion's label in place of its value. */
export const isLabelOf = (given: unknown, { name }: Suggestion) =>
  cleanLine(labelOf(name, MAX_OPTION_LENGTH)) === given;

/** The arguments, with any such label turned back into its value. */
export async function resolveLabels(
  { options = {} }: Command,
  args: Args<Options>,
  { channel, app }: ChannelContext,
): Promise<Args<Options>> {
  const resolved = { ...args };
  for (const [name, given] of Object.entries(args)) {
    const candidates = (given !== undefined && (await options[name]?.candidates?.(channel, app))) || [];
    if (candidates.some(({ value }) => value === given)) continue;
    resolved[name] = candidates.find((candidate) => isLabelOf(given, candidate))?.value ?? given;
  }
  return resolved;
}

/** The candidates that hold every typed word, those that start with them first. */
export function matching(typed: string, candidates: readonly Suggestion[]): Suggestion[] {
  const wanted = typed.toLowerCase();
  const words = wanted.split(' ');
  const fitting = candidates.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)));
  const starts = ({ name }: Suggestion) => Number(name.toLowerCase().startsWith(wanted));
  return fitting.sort((a, b) => starts(b) - starts(a));
}
