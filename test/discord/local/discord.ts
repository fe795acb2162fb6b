import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { LRUCache } from 'lru-cache';
import type { Clock } from '../../../src/clock.js';
import { type Failure, Fault } from './fault.js';
import { Gateway } from './gateway.js';
import { Channel, Server } from './places.js';
import { ChannelType, ENTRY_POINT, shardOf, snowflake } from './protocol.js';
import { Rest } from './rest.js';
import { Rough, type Roughness } from './rough.js';
import type { RouteName } from './routes.js';
import { loadSchema } from './schema.js';
import { User } from './user.js';
import { until } from './wait.js';

const MESSAGE_CONTENT_LIMITED = 1 << 19;

export interface DiscordOptions {
  /** Whether the application's Message Content intent is switched on. */
  messageContent?: boolean;
  /** Whether the application lets people install it on their own accounts. */
  userInstall?: boolean;
  /** Adds latency, slow uploads and Discord's rate limits, all in real time. */
  rough?: true | Roughness;
  /** How many shards Discord advises. */
  shards?: number;
  /** Milliseconds that the bot has to acknowledge an interaction. */
  deadline?: number;
  /** The deadline goes by this clock if there is one, and otherwise by real time. */
  clock?: Clock;
  /** With false, only the latest messages and interactions are remembered, so that memory stays flat. */
  retain?: boolean;
  /** The path of Discord's OpenAPI file, or false. The default is DISCORD_OPENAPI. */
  schema?: string | false;
}

/** Discord's gateway, REST API and CDN on a loopback port. */
export class LocalDiscord {
  readonly users = new Map();
  readonly channels = new Map();
  readonly servers: Server[] = [];
  readonly botUser = new User(this, 'Lanternfish', { bot: true });
  readonly token = [Buffer.from(this.botUser.id), randomBytes(4), randomBytes(28)]
    .map((part) => part.toString('base64url'))
    .join('.');
  /** Everything that Discord would have turned down, and every interaction left unanswered. */
  readonly rejections: { request: string; code: number; reason: string }[] = [];
  /** The bots started against it, whose output goes into error messages. */
  readonly bots = [];
  readonly serverCommands = new Map();
  commands = [];
  readonly interactions;
  readonly messages;
  readonly attachments;
  readonly retain: boolean;
  readonly schema;
  messageContent: boolean;
  rough?: Rough;
  /** The portal's settings, as fields of the application. */
  readonly portal;
  /** Whether an edit may bring in an uploaded gallery. The real Discord has been reported to refuse that. */
  takesGalleryEdits = true;
  /** Whether a message's event says what type its channel is, which is optional. */
  sendsChannelType = true;
  shards: number;
  deadline: number;
  readonly clock?: Clock;
  origin: string;
  readonly rest = new Rest(this);
  private readonly http = createServer({ keepAliveTimeout: 120_000 }, this.rest.listener);
  readonly gateway = new Gateway(this, this.http);

  constructor(options: DiscordOptions = {}) {
    const { schema = process.env.DISCORD_OPENAPI, retain = true } = options;
    const memory = () => (retain ? new Map() : new LRUCache({ max: 25_000 }));
    this.messageContent = options.messageContent ?? false;
    this.portal = { bot_public: true, integration_types_config: { 0: {}, ...(options.userInstall && { 1: {} }) } };
    if (options.rough) this.rough = new Rough(options.rough === true ? {} : options.rough);
    this.shards = options.shards ?? 1;
    this.deadline = options.deadline ?? 3000;
    this.clock = options.clock;
    this.schema = schema ? loadSchema(schema) : undefined;
    this.retain = retain;
    this.interactions = memory();
    this.messages = memory();
    this.attachments = retain ? new Map() : new LRUCache({ max: 100 });
  }

  async listen() {
    await once(this.http.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');
    this.origin = `http://127.0.0.1:${this.http.address().port}`;
    return this;
  }

  /** The value for DISCORD_API_URL. */
  get apiUrl() {
    if (!this.origin) throw new Error('The local Discord is not listening yet.');
    return `${this.origin}/api`;
  }

  user(name: string, options = {}) {
    return new User(this, name, options);
  }

  /**
   * Servers are dealt to the shards in turn, unless `shard` says where. With `botUser: false`, the server has installed
   * only the commands: interactions arrive from it, but no other event does, and its channels are closed to the bot.
   * With `installed: false` it has neither, and only people's own installs work there.
   */
  server(
    name = `Server ${this.servers.length + 1}`,
    { shard = this.servers.length % this.shards, installed = true, botUser = installed } = {},
  ) {
    const now = Date.now();
    const ids = Array.from({ length: this.shards }, (_, age) => snowflake(now - age));
    const id = ids.find((candidate) => shardOf(candidate, this.shards) === shard);
    const server = new Server(this, id, name);
    this.servers.push(server);
    if (botUser) server.addBot();
    else server.hasBot = false;
    server.hasCommands = installed;
    return server;
  }

  /** A new text channel in the first server. */
  channel(name?: string) {
    return (this.servers[0] ?? this.server()).channel(name);
  }

  /** A DM without the bot. With more than two members it is a group, which the first of them owns. */
  privateChat(...members: User[]) {
    const type = members.length > 2 ? ChannelType.GroupDm : ChannelType.Dm;
    return Object.assign(new Channel(this, { type, owner: members[0] }), { members: new Set(members) });
  }

  /** Discord then makes a command of its own, which an overwrite must keep. */
  enableActivities() {
    this.commands.push({ id: snowflake(), type: ENTRY_POINT, name: 'launch', description: 'Launch', handler: 2 });
  }

  fail(route: RouteName | 'any', failure: Failure, options = {}) {
    const fault = new Fault(route, failure, options);
    this.rest.faults.push(fault);
    return fault;
  }

  /** Returns the rejections so far and forgets them, for a test that expects some. */
  takeRejections() {
    return this.rejections.splice(0);
  }

  /** Resolves once the bot has read every event and then asked for nothing in `ms`: for showing that it does nothing. */
  async quiet(ms = 200) {
    await this.gateway.delivered();
    const from = performance.now();
    await until(() => performance.now() - Math.max(from, this.rest.lastRequestAt) >= ms);
  }

  application() {
    const { id, payload } = this.botUser;
    const flags = this.messageContent ? MESSAGE_CONTENT_LIMITED : 0;
    return { id, name: 'Lanternfish', description: '', icon: null, bot: payload, flags, ...this.portal };
  }

  diagnosis() {
    const rejected = this.rejections.slice(-5).map(({ request, reason }) => `\nRejected ${request}: ${reason}`);
    const printed = this.bots.map((bot) => `\nThe bot's last output:\n${bot.output.slice(-2000)}`);
    return [...rejected, ...printed].join('');
  }

  async close() {
    this.gateway.close();
    this.http.closeAllConnections();
    await once(this.http.close(), 'close');
  }
}
