// Discord's numbers, written out here so that the local Discord does not take them from the library under test.

export const Permission = {
  ManageGuild: 1n << 5n,
  AddReactions: 1n << 6n,
  ViewChannel: 1n << 10n,
  SendMessages: 1n << 11n,
  EmbedLinks: 1n << 14n,
  AttachFiles: 1n << 15n,
  ReadMessageHistory: 1n << 16n,
  UseApplicationCommands: 1n << 31n,
  CreatePublicThreads: 1n << 35n,
  CreatePrivateThreads: 1n << 36n,
  SendMessagesInThreads: 1n << 38n,
  UseExternalApps: 1n << 50n,
};
export type PermissionName = keyof typeof Permission;
export const EVERYONE_MAY = Object.values(Permission).reduce((all, bit) => all | bit) & ~Permission.ManageGuild;

export const Intent = {
  Guilds: 1 << 0,
  GuildMembers: 1 << 1,
  GuildPresences: 1 << 8,
  GuildMessages: 1 << 9,
  DirectMessages: 1 << 12,
  MessageContent: 1 << 15,
};
export const ChannelType = { Text: 0, Dm: 1, GroupDm: 3, PublicThread: 11, PrivateThread: 12, Forum: 15 };
export const Context = { Server: 0, BotDm: 1, OtherDm: 2 };
export const Install = { Server: 0, User: 1 };
export const ENTRY_POINT = 4;
export const InteractionType = { Command: 2, Component: 3, Autocomplete: 4, ModalSubmit: 5 };
export const Callback = { Reply: 4, Defer: 5, DeferUpdate: 6, Update: 7, Suggest: 8, Modal: 9 };
export const Component = {
  Row: 1,
  Button: 2,
  StringSelect: 3,
  Section: 9,
  Text: 10,
  Thumbnail: 11,
  Gallery: 12,
  File: 13,
  Separator: 14,
  Container: 17,
  Label: 18,
};
export const Flag = { Ephemeral: 1 << 6, Loading: 1 << 7, ComponentsV2: 1 << 15 };
export const MIB = 1024 * 1024;

/** A REST request that Discord turns down. */
export class Rejected extends Error {
  constructor(
    readonly status: number,
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export function demand(holds: unknown, problem: string) {
  if (!holds) throw new Rejected(400, 50035, `Invalid Form Body: ${problem}`);
}

export function checkLength(name: string, text, most: number, least = 0) {
  const length = text?.length ?? 0;
  demand(length >= least && length <= most, `${name} must have a length of ${least} to ${most}, not ${length}`);
}

export function checkUnique(name: string, values: unknown[]) {
  const repeated = values.find((value, index) => value !== undefined && values.indexOf(value) !== index);
  demand(repeated === undefined, `${name} ${JSON.stringify(repeated)} is used twice`);
}

const EPOCH = 1_420_070_400_000;
let serial = 0;

/** A new id. It holds the time at which it was made, which bots read. */
export function snowflake(time = Date.now()) {
  serial = (serial + 1) % 2 ** 22;
  return String((BigInt(time - EPOCH) << 22n) | BigInt(serial));
}

export const shardOf = (serverId: string, shards: number) => Number((BigInt(serverId) >> 22n) % BigInt(shards));
