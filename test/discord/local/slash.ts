// Fills in a slash command as Discord's app does. What the app would not let a user send is an error in the test.
import { Attachment } from './message.js';
import { Install } from './protocol.js';

const Option = {
  Subcommand: 1,
  Group: 2,
  String: 3,
  Integer: 4,
  Boolean: 5,
  User: 6,
  Channel: 7,
  Number: 10,
  File: 11,
};
const FITS = {
  [Option.String]: (value, { min_length, max_length }) =>
    typeof value === 'string' && value.length >= (min_length ?? 1) && value.length <= (max_length ?? 6000),
  [Option.Integer]: (value, option) => Number.isInteger(value) && FITS[Option.Number](value, option),
  [Option.Number]: (value, { min_value, max_value }) =>
    typeof value === 'number' && value >= (min_value ?? -Infinity) && value <= (max_value ?? Infinity),
  [Option.Boolean]: (value) => typeof value === 'boolean',
  [Option.User]: (value) => value.mention,
  [Option.Channel]: (value, { channel_types }) => value.id && (channel_types?.includes(value.type) ?? true),
  [Option.File]: (value) => value.name && value.data !== undefined,
};

function findCommand(user, channel, name: string, force: boolean) {
  const { discord, server } = channel;
  const command = [...discord.commands, ...(discord.serverCommands.get(server?.id) ?? [])].find(
    (candidate) => candidate.name === name,
  );
  if (!command) throw new Error(`The bot has not registered /${name}.`);
  const isInstalled = channel.hasCommands || (user.hasInstalled && command.integration_types?.includes(Install.User));
  if (!isInstalled || command.contexts?.includes(channel.context) === false)
    throw new Error(`/${name} is not offered here.`);
  const needed = BigInt(command.default_member_permissions ?? 0);
  if (server && !force && (user.permissions(server) & needed) !== needed) {
    throw new Error(`/${name} is hidden from ${user.name}. Pass {force: true} to act as if the server allowed it.`);
  }
  return command;
}

/** The value that is sent for an option. What it refers to is added to `resolved`. */
function encode(option, value, { user, channel }, resolved) {
  const { server, discord } = channel;
  const resolve = (kind, id, payload) => {
    resolved[kind] = { ...resolved[kind], [id]: payload };
    return id;
  };
  if (option.type === Option.File) {
    const file = new Attachment(discord, value.name, value.data);
    return resolve('attachments', file.id, file.payload());
  }
  if (option.type === Option.Channel) {
    return resolve('channels', value.id, { ...value.payload(), permissions: String(user.permissions(server)) });
  }
  if (option.type !== Option.User) return value;
  if (server) resolve('members', value.id, { ...value.member(server), permissions: String(value.permissions(server)) });
  return resolve('users', value.id, value.payload);
}

/** A command on a message's Apps menu. */
export function messageCommandData({ user, channel }, name: string, message, { force = false }) {
  const { id, type } = findCommand(user, channel, name, force);
  if (type !== 3) throw new Error(`${name} is not on the menu of a message.`);
  return { id, name, type, target_id: message.id, resolved: { messages: { [message.id]: message.payload() } } };
}

/** `path` is a command and any subcommand, such as "library add". `focused` names the option being typed. */
export function commandData(caller, path: string, values: object, { focused = undefined, force = false }) {
  const [name, ...subcommands] = path.split(' ');
  const command = findCommand(caller.user, caller.channel, name, force);
  const data = { id: command.id, name, type: 1, options: [], resolved: {} };
  let offered = command.options ?? [];
  let filled = data.options;
  for (const word of subcommands) {
    const subcommand = offered.find((option) => option.name === word && option.type <= Option.Group);
    if (!subcommand) throw new Error(`The bot has not registered /${path}.`);
    filled.push({ name: word, type: subcommand.type, options: [] });
    filled = filled[0].options;
    offered = subcommand.options ?? [];
  }
  const missing = offered.find(
    (option) => option.type <= Option.Group || (option.required && !focused && !Object.hasOwn(values, option.name)),
  );
  if (missing) throw new Error(`/${path} needs ${missing.name}.`);

  for (const [key, value] of Object.entries(values)) {
    const option = offered.find((candidate) => candidate.name === key);
    if (!option) throw new Error(`/${path} has no option called ${key}.`);
    if (key === focused) {
      if (!option.autocomplete) throw new Error(`/${path} does not autocomplete ${key}.`);
      filled.push({ name: key, type: option.type, value: String(value), focused: true });
      continue;
    }
    const isChoice = !option.choices?.length || option.choices.some((choice) => choice.value === value);
    if (!isChoice || !FITS[option.type](value, option)) throw new Error(`/${path} does not take that as ${key}.`);
    filled.push({ name: key, type: option.type, value: encode(option, value, caller, data.resolved) });
  }
  return data;
}
