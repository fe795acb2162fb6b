import { type Client, GatewayCloseCodes as Close, Events, type REST } from 'discord.js';
import { MINUTE, SECOND } from '../../clock.js';
import { messageOf, Refusal } from '../../refusal.js';
import type { App } from '../app.js';
import type { Command } from '../handlers/command.js';
import {
  type Application,
  badToken,
  fetchApplication,
  fetchGateway,
  inviteLink,
  openLoginRest,
  rateLimitAdvice,
  userInstallLink,
  waitAskedBy,
} from './application.js';
import { createClient } from './client.js';
import { Dispatcher } from './dispatch.js';
import { Housekeeping, type Shards } from './housekeeping.js';
import { within } from './in-flight.js';
import { registerCommands } from './registration.js';
import { Router } from './router.js';

const CLOSE_TIMEOUT_MS = 3 * SECOND;
const MAX_RETRY_DELAY_MS = 5 * MINUTE;
/** Discord resets the token of a bot that spends all of its day's logins. */
const SPARE_LOGINS = 5;

/** Logs in to Discord, and logs in again with a growing delay whenever discord.js gives up. */
export class Connection {
  private client?: Client;
  private housekeeping?: Housekeeping;
  private shards?: Shards;
  private readonly connected = new Set<number>();
  private readonly stopping = new AbortController();
  private readonly dispatcher: Dispatcher;
  private readonly router: Router;
  /** The gateway has refused the Message Content intent, whatever the application's flags say. */
  private lacksIntent = false;

  constructor(
    private readonly app: App,
    private readonly token: string,
    private readonly commands: readonly Command[],
  ) {
    this.dispatcher = new Dispatcher(app);
    this.router = new Router(app, this.dispatcher, commands);
  }

  get isUp(): boolean {
    return this.connected.size === this.shards?.ids.length;
  }

  get serverCount(): number {
    return this.client?.guilds.cache.size ?? 0;
  }

  /** Runs until `close`. Throws a `Refusal` if trying again cannot help. */
  async run(): Promise<void> {
    const { signal } = this.stopping;
    for (let pause = SECOND; !signal.aborted; pause = Math.min(2 * pause, MAX_RETRY_DELAY_MS)) {
      const began = performance.now();
      try {
        await this.connect();
      } catch (error) {
        await this.disconnect();
        if (error instanceof Refusal) throw error;
        if (signal.aborted) return;
        if (performance.now() - began > MAX_RETRY_DELAY_MS) pause = SECOND;
        const asked = waitAskedBy(error);
        const [cause, wait] = [asked ? rateLimitAdvice(asked) : messageOf(error), Math.max(pause, asked)];
        this.app.log.warn({ cause, retryInSeconds: wait / SECOND }, 'The login to Discord failed');
        await this.app.services.clock.sleep(wait, signal);
      }
    }
  }

  async close(): Promise<void> {
    this.stopping.abort();
    await this.disconnect();
  }

  private async disconnect(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    this.connected.clear();
    this.housekeeping?.stop();
    // discord.js can wait for ever on a shard that is between logins.
    if (client) await within(CLOSE_TIMEOUT_MS, client.destroy());
  }

  private async chooseShards(rest: REST): Promise<Shards> {
    const { settings } = this.app;
    const { shards: advised, session_start_limit: logins } = await fetchGateway(rest);
    const count = settings.SHARD_COUNT ?? advised;
    const ids = settings.SHARD_IDS ?? Array.from({ length: count }, (_, shard) => shard);
    if (logins.remaining >= ids.length + SPARE_LOGINS) return { ids, count };
    const minutes = Math.ceil(logins.reset_after / MINUTE);
    throw new Error(`Only ${logins.remaining} of the day's logins are left. More come in ${minutes} minutes.`);
  }

  /** Undefined if Discord does not answer, since the bot can run without reading chat. */
  private async askForApplication(rest: REST): Promise<Application | undefined> {
    const { log } = this.app;
    try {
      const application = await fetchApplication(rest);
      if (application.hasEndpoint)
        log.warn('No command can arrive until the Interactions Endpoint URL is cleared in the developer portal');
      return application;
    } catch (error) {
      if (waitAskedBy(error)) throw error;
      log.warn(
        { cause: messageOf(error) },
        'Discord did not say whether the bot may read messages, so > chat is off until a restart',
      );
      return undefined;
    }
  }

  /** Retries until it succeeds. Commands that an earlier run registered work in the meantime. */
  private async register(client: Client, known: Application | undefined): Promise<void> {
    const { app } = this;
    if (client !== this.client) return;
    try {
      const rest = openLoginRest(app.settings, this.token);
      app.commandIds = await registerCommands(rest, app.applicationId, this.commands, known?.allowsUserInstall);
      if (known?.allowsUserInstall) app.log.info(`Add it to your account, for group DMs: ${userInstallLink(known.id)}`);
    } catch (err) {
      const pause = Math.max(MINUTE, waitAskedBy(err));
      app.log.warn({ err, retryInSeconds: pause / SECOND }, 'The commands could not be registered');
      app.services.clock.after(pause, () => this.register(client, known));
    }
  }

  /** Settles only when the link is lost for good, or closed. */
  private async connect(): Promise<void> {
    const { app, connected, stopping } = this;
    const rest = openLoginRest(app.settings, this.token);
    const shards = await this.chooseShards(rest);
    const known = await this.askForApplication(rest);
    app.readsMessages = known?.readsMessages === true && !this.lacksIntent;
    stopping.signal.throwIfAborted();
    const client = createClient(app, shards, this.dispatcher, this.router);
    const housekeeping = new Housekeeping(app, client, shards);
    Object.assign(this, { client, shards, housekeeping });
    client.on(Events.ShardReady, (shard) => connected.add(shard));
    client.on(Events.ShardResume, (shard) => connected.add(shard));
    client.on(Events.ShardReconnecting, (shard) => connected.delete(shard));
    client.once(Events.ClientReady, ({ user, application }) => {
      app.applicationId = application.id;
      app.userId = user.id;
      const chat = app.readsMessages ? 'on' : 'only by mention and DM, without the Message Content intent';
      app.log.info({ servers: this.serverCount, shards: shards.ids, chat }, `Logged in as ${user.username}`);
      housekeeping.begin();
      void this.register(client, known).then(() =>
        app.log.info(`Invite the bot to a server: ${inviteLink(application.id)}`),
      );
    });
    await new Promise<void>((resolve, reject) => {
      stopping.signal.onabort = () => resolve();
      client.on(Events.ShardDisconnect, ({ code }) => reject(this.errorForCloseCode(code)));
      client.login(this.token).catch(reject);
    });
  }

  private errorForCloseCode(code: number): Error {
    if (code === Close.AuthenticationFailed) return badToken();
    if (code === Close.DisallowedIntents) this.lacksIntent = true;
    const isShardFault = code === Close.InvalidShard || code === Close.ShardingRequired;
    if (isShardFault && this.app.settings.SHARD_COUNT)
      return new Refusal('Discord does not accept SHARD_IDS and SHARD_COUNT. The bot may need more shards.');
    return new Error(`The gateway closed with code ${code}.`);
  }
}
