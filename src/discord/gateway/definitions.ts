import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  PermissionFlagsBits,
} from 'discord.js';
import type { Command } from '../handlers/command.js';
import { described } from '../locales/descriptions.js';

const optionsOf = ({ name: owner, options = {} }: Command) =>
  Object.entries(options).map(([name, { definition }]) => ({
    ...definition,
    name,
    ...described(`${owner}:${name}`, definition.description),
  }));

const { GuildInstall, UserInstall } = ApplicationIntegrationType;
const { Guild, BotDM, PrivateChannel } = InteractionContextType;
const FOR_MANAGERS = {
  integration_types: [GuildInstall],
  contexts: [Guild],
  default_member_permissions: String(PermissionFlagsBits.ManageGuild),
};
const IN_SERVERS = { integration_types: [GuildInstall], contexts: [Guild, BotDM] };
const ANYWHERE = { integration_types: [GuildInstall, UserInstall], contexts: [Guild, BotDM, PrivateChannel] };

/** The commands as Discord registers them. Those that share a first word become its subcommands. */
export function definitionsOf(commands: readonly Command[], allowsUserInstall: boolean): object[] {
  // Discord refuses a kind of install that the application has not turned on.
  const forPlayers = allowsUserInstall ? ANYWHERE : IN_SERVERS;
  const audienceOf = (isForManagers = false) => (isForManagers ? FOR_MANAGERS : forPlayers);
  const names = new Set(commands.map(({ name }) => name.split(' ')[0]));
  const slashCommands = [...names].map((name) => {
    const family = commands.filter((command) => command.name.split(' ')[0] === name);
    const whole = family.find((command) => command.name === name);
    const isForManagers = family.every((command) => command.isForManagers);
    const subcommands = family.map((command) => ({
      type: ApplicationCommandOptionType.Subcommand,
      name: command.name.split(' ')[1],
      ...described(command.name, command.description),
      options: optionsOf(command),
    }));
    return {
      name,
      ...(family[0] && described(family[0].name, family[0].description)),
      options: whole ? optionsOf(whole) : subcommands,
      ...audienceOf(isForManagers),
    };
  });
  const onMessages = commands
    .flatMap(({ messageCommands = [] }) => messageCommands)
    .map(({ name, isForManagers }) => ({ type: ApplicationCommandType.Message, name, ...audienceOf(isForManagers) }));
  return [...slashCommands, ...onMessages];
}
