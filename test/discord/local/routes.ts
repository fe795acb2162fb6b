// What each REST route does. A handler returns the response body, or nothing for a 204.
import { checkDefinitions } from './limits.js';
import { Message } from './message.js';
import { JOINED_AT } from './places.js';
import { ChannelType, checkLength, demand, ENTRY_POINT, Flag, Permission, Rejected, snowflake } from './protocol.js';

function channelOf({ discord, params }) {
  const channel = discord.channels.get(params.channel_id);
  if (!channel) throw new Rejected(404, 10003, 'Unknown Channel');
  if (!channel.hasBot || !(channel.botPermissions & Permission.ViewChannel)) {
    throw new Rejected(403, 50001, 'Missing Access');
  }
  return channel;
}

function messageOf(request) {
  const channel = channelOf(request);
  const message = request.discord.messages.get(request.params.message_id);
  if (message?.channel !== channel || message.ephemeral) throw new Rejected(404, 10008, 'Unknown Message');
  return message;
}

function readMessage(request) {
  channelOf(request).requirePermission('ReadMessageHistory');
  return messageOf(request);
}

function ownMessageOf(request) {
  const message = messageOf(request);
  if (message.author !== request.discord.botUser) throw new Rejected(403, 50005, 'The message is by another user');
  return message;
}

function webhookOf({ discord, params }) {
  const interaction = discord.interactions.get(params.webhook_token);
  if (!interaction || params.webhook_id !== discord.botUser.id) throw new Rejected(404, 10015, 'Unknown Webhook');
  return interaction;
}

function acknowledge({ discord, params, query, body, uploads, transitMs }) {
  const interaction = discord.interactions.get(params.interaction_token);
  if (interaction?.id !== params.interaction_id) throw new Rejected(404, 10062, 'Unknown interaction');
  const { resource, ...rest } = interaction.acknowledge(body, uploads, transitMs);
  if (query.get('with_response') !== 'true') return undefined;
  return { ...rest, resource: resource && { ...resource, message: resource.message.payload() } };
}

function quotedBy(body, channel) {
  if (!body.message_reference) return undefined;
  if (!(channel.botPermissions & Permission.ReadMessageHistory)) {
    throw new Rejected(403, 160002, 'Cannot reply without permission to read message history');
  }
  const quoted = channel.discord.messages.get(body.message_reference.message_id);
  demand(quoted || body.message_reference.fail_if_not_exists === false, 'the quoted message is unknown');
  return quoted;
}

function post(request) {
  const { discord, body, uploads } = request;
  const channel = channelOf(request);
  channel.requirePermission(channel.parent ? 'SendMessagesInThreads' : 'SendMessages');
  checkLength('nonce', String(body.nonce ?? ''), 25);
  demand(!(body.flags & Flag.Ephemeral), 'only an answer to an interaction can be private');
  const earlier = body.enforce_nonce && channel.messages.find((message) => message.nonce === body.nonce);
  if (earlier) return earlier.payload();

  const message = new Message(channel, discord.botUser, undefined, quotedBy(body, channel));
  message.nonce = body.nonce;
  message.write(body, uploads);
  channel.admitMessage();
  message.publish();
  const answered = channel.awaited.findIndex((entry) => !message.repliesTo || entry.message === message.repliesTo);
  if (answered >= 0) channel.lastChatReply = channel.awaited.splice(answered, 1)[0].reply;
  if (answered >= 0 || !message.repliesTo) channel.lastChatReply?.show(message);
  return message.payload();
}

function startPost(forum, { discord, body, uploads }) {
  const { name, message: first, applied_tags: tags = [] } = body;
  forum.requirePermission('SendMessages');
  checkLength('thread name', name?.trim(), 100, 1);
  demand(first, 'a forum post needs a message');
  demand(
    tags.every((id) => forum.tags.some((tag) => tag.id === id)),
    'a tag is unknown',
  );
  if (forum.tags.length > 0 && tags.length === 0)
    throw new Rejected(400, 40067, 'A tag is required to create a forum post');
  const thread = forum.thread(name, { owner: discord.botUser, tags });
  const message = new Message(thread, discord.botUser);
  message.write(first, uploads);
  return { ...thread.payload(), message: message.publish().payload() };
}

function threadMember(request) {
  const { id, members } = channelOf(request);
  const user = userOf(request.discord, request.params.user_id);
  if (!members?.has(user)) throw new Rejected(404, 10007, 'Unknown Member');
  return { id, user_id: user.id, join_timestamp: JOINED_AT, flags: 0 };
}

function startThread(request) {
  const { discord, params, body } = request;
  const channel = channelOf(request);
  if (channel.type === ChannelType.Forum) return startPost(channel, request);
  if (channel.type !== ChannelType.Text) throw new Rejected(400, 50024, 'Cannot execute action on this channel type');
  const id = params.message_id ? messageOf(request).id : snowflake();
  if (discord.channels.has(id)) throw new Rejected(400, 160004, 'A thread has already been created for this message');
  const type = params.message_id ? ChannelType.PublicThread : (body.type ?? ChannelType.PrivateThread);
  channel.requirePermission(type === ChannelType.PublicThread ? 'CreatePublicThreads' : 'CreatePrivateThreads');
  checkLength('thread name', body.name?.trim(), 100, 1);
  return channel.thread(body.name, { id, type, owner: discord.botUser }).payload();
}

function editThread(request) {
  const thread = channelOf(request);
  if (thread.owner !== request.discord.botUser || thread.locked) throw new Rejected(403, 50013, 'Missing Permissions');
  if (request.body.archived !== false) thread.requireUnarchived();
  thread.updateThread(request.body);
  return thread.payload();
}

function listCommands({ discord, params }) {
  if (params.application_id !== discord.botUser.id) throw new Rejected(403, 50001, 'Missing Access');
  return params.guild_id ? (discord.serverCommands.get(params.guild_id) ?? []) : discord.commands;
}

function register(request) {
  const { discord, params, body } = request;
  const before = listCommands(request);
  checkDefinitions(body);
  const isEntryPoint = ({ type }) => type === ENTRY_POINT;
  if (before.some(isEntryPoint) && !body.some(isEntryPoint))
    throw new Rejected(400, 50240, "You cannot remove this app's Entry Point command in a bulk update operation");
  const installs = body.flatMap((command) => command.integration_types ?? []);
  demand(
    installs.every((type) => type in discord.portal.integration_types_config),
    'an integration type is not turned on',
  );
  const commands = body.map((command) => ({
    id: before.find(({ name }) => name === command.name)?.id ?? snowflake(),
    application_id: params.application_id,
    version: snowflake(),
    type: 1,
    default_member_permissions: null,
    ...command,
  }));
  if (params.guild_id) discord.serverCommands.set(params.guild_id, commands);
  else discord.commands = commands;
  return commands;
}

function gatewayAdvice({ discord }) {
  const remaining = discord.gateway.loginsLeft;
  return {
    url: discord.gateway.url,
    shards: discord.shards,
    session_start_limit: { total: 1000, remaining, reset_after: 86_400_000, max_concurrency: 16 },
  };
}

function userOf(discord, id: string) {
  const user = id === '@me' ? discord.botUser : discord.users.get(id);
  if (!user) throw new Rejected(404, 10013, 'Unknown User');
  return user;
}

const CHANNEL = '/channels/{channel_id}';
const MESSAGE = `${CHANNEL}/messages/{message_id}`;
const WEBHOOK = '/webhooks/{webhook_id}/{webhook_token}';
const REPLY = `${WEBHOOK}/messages/{message_id}`;
const replyOf = (request) => webhookOf(request).message(request.params.message_id);
const editReply = (request) => webhookOf(request).edit(request.params.message_id, request.body, request.uploads);

/** Name, method, path as Discord's schema writes it, and handler. Faults and the request log go by the name. */
const TABLE = [
  ['callback', 'POST', '/interactions/{interaction_id}/{interaction_token}/callback', acknowledge],
  ['followUp', 'POST', WEBHOOK, (request) => webhookOf(request).followUp(request.body, request.uploads).payload()],
  ['getReply', 'GET', REPLY, (request) => replyOf(request).payload()],
  ['editReply', 'PATCH', REPLY, (request) => editReply(request).payload()],
  ['deleteReply', 'DELETE', REPLY, (request) => replyOf(request).delete()],
  ['post', 'POST', `${CHANNEL}/messages`, post],
  ['getMessage', 'GET', MESSAGE, (request) => readMessage(request).payload()],
  ['edit', 'PATCH', MESSAGE, (request) => ownMessageOf(request).edit(request.body, request.uploads).payload()],
  ['delete', 'DELETE', MESSAGE, (request) => ownMessageOf(request).delete()],
  [
    'react',
    'PUT',
    `${MESSAGE}/reactions/{emoji_name}/@me`,
    (request) => messageOf(request).react(request.params.emoji_name),
  ],
  ['typing', 'POST', `${CHANNEL}/typing`, (request) => void channelOf(request)],
  ['getChannel', 'GET', CHANNEL, (request) => channelOf(request).payload()],
  ['editThread', 'PATCH', CHANNEL, editThread],
  ['thread', 'POST', `${CHANNEL}/threads`, startThread],
  ['thread', 'POST', `${MESSAGE}/threads`, startThread],
  ['joinThread', 'PUT', `${CHANNEL}/thread-members/{user_id}`, (request) => channelOf(request).requireUnarchived()],
  ['threadMember', 'GET', `${CHANNEL}/thread-members/{user_id}`, threadMember],
  ['getUser', 'GET', '/users/{user_id}', ({ discord, params }) => userOf(discord, params.user_id).payload],
  ['openDm', 'POST', '/users/@me/channels', ({ discord, body }) => userOf(discord, body.recipient_id).dm.payload()],
  ['gateway', 'GET', '/gateway/bot', gatewayAdvice],
  ['application', 'GET', '/applications/@me', ({ discord }) => discord.application()],
  ['application', 'GET', '/oauth2/applications/@me', ({ discord }) => discord.application()],
  ['getCommands', 'GET', '/applications/{application_id}/commands', listCommands],
  ['getCommands', 'GET', '/applications/{application_id}/guilds/{guild_id}/commands', listCommands],
  ['register', 'PUT', '/applications/{application_id}/commands', register],
  ['register', 'PUT', '/applications/{application_id}/guilds/{guild_id}/commands', register],
] as const;

export type RouteName = (typeof TABLE)[number][0];

export const ROUTES = TABLE.map(([name, method, template, handle]) => ({
  name,
  method,
  template,
  handle,
  pattern: new RegExp(`^/api/v10${template.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
  status: name === 'thread' ? 201 : 200,
  /** Interaction routes carry their own token, and are free of the global rate limit. */
  byInteraction: /^\/(interactions|webhooks)\//.test(template),
}));
