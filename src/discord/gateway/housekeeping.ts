import { type Client, Events, GatewayDispatchEvents, type GatewayThreadDeleteDispatchData, Routes } from 'discord.js';
import { DAY, HOUR, MINUTE } from '../../clock.js';
import { park } from '../../session/channel/parking.js';
import { collectParts, collectStories } from '../../store/collect.js';
import { isDmScope, isServerScope, keys, partsOf } from '../../store/keys.js';
import type { ChannelRecord, Scope } from '../../store/shapes.js';
import type { App } from '../app.js';
import { logFailure } from '../handlers/failures.js';
import { resumeVotes } from '../handlers/votes.js';
import { hasCode, UNKNOWN_CHANNEL } from '../replies/errors.js';
import { reviewServer } from './retention.js';
import { welcome } from './welcome.js';

/** Scans are put off, so that start-up time does not depend on how much is stored. */
const FIRST_SWEEP_MS = 10 * MINUTE;

export interface Shards {
  ids: number[];
  count: number;
}

/** The work that no player asks for: deleted channels, servers that come and go, and data that nothing points to. */
export class Housekeeping {
  private readonly timers = new Map<string, () => void>();

  constructor(
    private readonly app: App,
    private readonly client: Client,
    private readonly shards: Shards,
  ) {
    client.on(Events.ChannelDelete, (channel) => {
      if (!channel.isDMBased()) this.inBackground(() => this.closeWithThreads(channel.guildId, channel.id));
    });
    // discord.js reports only the threads that it has cached, which archived ones may not be.
    client.ws.on(GatewayDispatchEvents.ThreadDelete, ({ guild_id, id }: GatewayThreadDeleteDispatchData) =>
      this.inBackground(() => this.closeChannel(guild_id, id)),
    );
    // discord.js reports an outage as another event.
    client.on(Events.GuildDelete, ({ id }) => this.inBackground(() => this.review(id)));
    client.on(Events.GuildCreate, (guild) =>
      this.inBackground(() => this.review(guild.id).then(() => welcome(app, guild))),
    );
  }

  /** Call once every shard is ready, and so knows its servers. */
  begin(): void {
    this.inBackground(() => resumeVotes(this.app, (scope) => this.isOurs(scope)));
    this.inBackground(() => this.app.library.diskStories.describeAll());
    this.repeat('sweep', FIRST_SWEEP_MS, 6 * HOUR, () => this.sweep());
    if (this.shards.ids.includes(0)) this.repeat('collect', HOUR, DAY, () => this.collect());
  }

  stop(): void {
    for (const cancel of this.timers.values()) cancel();
  }

  private isOurs(scope: Scope): boolean {
    const { ids, count } = this.shards;
    return ids.includes(isServerScope(scope) ? Number((BigInt(scope) >> 22n) % BigInt(count)) : 0);
  }

  private async inBackground(work: () => Promise<unknown>): Promise<void> {
    const { inFlight } = this.app;
    if (!inFlight.isClosing) await inFlight.track(work()).catch((error) => logFailure(this.app, error));
  }

  private repeat(name: string, first: number, every: number, work: () => Promise<unknown>): void {
    const cancel = this.app.services.clock.after(first, () => {
      this.repeat(name, every, every, work);
      return this.inBackground(work);
    });
    this.timers.set(name, cancel);
  }

  private closeChannel(scope: Scope, channelId: string): Promise<void> {
    return this.app.sessions.withLock({ scope, channelId }, async (channel) => {
      await park(channel);
      await channel.commit();
      await channel.services.records.delete([keys.channel(scope, channelId), keys.newestTurn(scope, channelId)]);
    });
  }

  private async channelsOf(scope: Scope): Promise<[id: string, record: ChannelRecord | undefined][]> {
    const { records } = this.app.services;
    const stored = await records.list(`channel:${scope}:`);
    const found = await records.getEach<ChannelRecord>(stored);
    return stored.map((key, index) => [partsOf(key)[1] ?? '', found[index]]);
  }

  /** A channel's threads go with it, and get no event of their own. */
  private async closeWithThreads(scope: Scope, channelId: string): Promise<void> {
    await this.closeChannel(scope, channelId);
    for (const [id, record] of await this.channelsOf(scope)) {
      if (record?.parentId === channelId) await this.closeChannel(scope, id);
    }
  }

  private review(scope: Scope): Promise<void> {
    return reviewServer(this.app, scope, () => this.client.guilds.cache.has(scope));
  }

  /** Catches up with whatever happened while the bot was away. */
  private async sweep(): Promise<void> {
    for (const key of await this.app.services.records.list('server:')) {
      const [scope = ''] = partsOf(key);
      if (this.app.inFlight.isClosing) return;
      if (isDmScope(scope) || !this.isOurs(scope)) continue;
      await this.inBackground(() => this.review(scope).then(() => this.closeMissingChannels(scope)));
    }
  }

  private async closeMissingChannels(scope: Scope): Promise<void> {
    const guild = this.client.guilds.cache.get(scope);
    if (!guild?.available) return;
    for (const [id, record] of await this.channelsOf(scope)) {
      // Discord does not list archived threads, so whatever is not listed is asked about.
      if (this.app.inFlight.isClosing) return;
      if (!record?.game || guild.channels.cache.has(id)) continue;
      const isGone = await this.app.rest.get(Routes.channel(id)).then(
        () => false,
        (error) => hasCode(error, UNKNOWN_CHANNEL),
      );
      if (isGone) await this.closeChannel(scope, id);
    }
  }

  private async collect(): Promise<void> {
    const { records, clock } = this.app.services;
    const collected = { parts: await collectParts(records), stories: await collectStories(records, clock.now() - DAY) };
    this.app.log.info(collected, 'Collected what nothing points to');
  }
}
