import type { Clock } from '../../clock.js';
import { DEFAULT_STYLE } from '../../map/styles.js';
import type { Queues } from '../../queues.js';
import { Refusal } from '../../refusal.js';
import { DamagedRecord } from '../../store/envelope.js';
import { type Key, keys } from '../../store/keys.js';
import { Batch } from '../../store/records.js';
import { type Alias, type Ballot, type ChannelRecord, newServer, type Scope } from '../../store/shapes.js';
import { Game, type GameServices } from '../game/game.js';
import type { Person, Players } from './players.js';

export interface ChannelAddress {
  scope: Scope;
  channelId: string;
  /** For a thread, its parent channel. */
  parentId?: string;
  /** The channel, or a thread's parent, is marked age-restricted. Only interactions say. */
  isAgeRestricted?: boolean;
}

export interface Services extends GameServices {
  clock: Clock;
  players: Players;
  /** By scope. Held while changing a record that all of a server's channels share. */
  locks: Queues;
}

const newRecord = ({ parentId }: ChannelAddress): ChannelRecord => ({
  parentId,
  settings: { map: DEFAULT_STYLE, chat: 'off', theme: 'dark' },
  mode: { kind: 'free' },
});

/** One channel, loaded for one task. Whatever the task changes is stored by one `commit`, or not at all. */
export class Channel {
  readonly batch = new Batch();
  /** Whether this task has stored anything. */
  hasCommitted = false;
  private loaded?: Game;
  private gameChanged = false;
  private readonly sharedEdits: (() => Promise<void>)[] = [];
  private stored: string;
  private hadBallot: boolean;

  private constructor(
    readonly services: Services,
    readonly place: ChannelAddress,
    readonly record: ChannelRecord,
  ) {
    this.stored = JSON.stringify(record);
    this.hadBallot = this.ballot !== undefined;
  }

  static async open(services: Services, place: ChannelAddress): Promise<Channel> {
    const record = await services.records.get(keys.channel(place.scope, place.channelId));
    return new Channel(services, place, record ?? newRecord(place));
  }

  /** The channel as it is stored, without what this task has changed. */
  reopen(): Promise<Channel> {
    return Channel.open(this.services, this.place);
  }

  get now(): number {
    return this.services.clock.now();
  }

  get ballot(): Ballot | undefined {
    return this.record.mode.kind === 'vote' ? this.record.mode.ballot : undefined;
  }

  async game(): Promise<Game | undefined> {
    const { game: id } = this.record;
    if (id === undefined) return undefined;
    this.loaded ??= await Game.open(this.services, this.batch, this.place.scope, id);
    if (this.loaded) this.loaded.assist = this.record.settings.assist !== 'off';
    return this.loaded;
  }

  /** For starting or stopping, which a game that is damaged beyond use must not prevent. */
  gameIfUndamaged(): Promise<Game | undefined> {
    return this.game().catch((error) => (error instanceof DamagedRecord ? undefined : Promise.reject(error)));
  }

  async requireGame(): Promise<Game> {
    const game = await this.game();
    if (!game) throw new Refusal('No game is running here. Start one with /play, or resume one from /sessions.');
    return game;
  }

  /** The game, which the next commit will store. */
  async changeGame(): Promise<Game> {
    const game = await this.requireGame();
    this.gameChanged = true;
    return game;
  }

  /** Makes this the channel's game. Any vote on the last one is called off. */
  setGame(game: Game | undefined): void {
    this.loaded = game;
    this.record.game = game?.id;
    this.cancelBallot();
  }

  cancelBallot(): void {
    if (this.record.mode.kind === 'vote') this.record.mode.ballot = undefined;
  }

  aliasOf(person: Person): Promise<Alias> {
    return this.services.players.register(this.place.scope, person);
  }

  nameOf(alias: Alias): Promise<string> {
    return this.services.players.nameOf(this.place.scope, alias);
  }

  /** Runs `edit` at the commit, under the lock on what a server's channels share. It may refuse the whole commit. */
  beforeCommit(edit: () => Promise<void>): void {
    this.sharedEdits.push(edit);
  }

  /** Changes one shared record, as it stands at the commit. */
  editShared<Value>(key: Key<Value>, edit: (value: Value | undefined) => NoInfer<Value>): void {
    this.beforeCommit(async () => {
      const before = await this.services.records.getPending(this.batch, key);
      const after = edit(before);
      if (after !== before) this.batch.put(key, after);
    });
  }

  async commit(): Promise<void> {
    const { records, locks } = this.services;
    const { scope, channelId } = this.place;
    const json = JSON.stringify(this.record);
    const hasBallot = this.ballot !== undefined;
    if (this.gameChanged) this.loaded?.stage();
    if (json !== this.stored) {
      this.batch.put(keys.channel(scope, channelId), this.record);
      // Housekeeping finds a server's data by this record.
      this.editShared(keys.server(scope), (server) => server ?? newServer());
    }
    if (hasBallot && !this.hadBallot) this.batch.put(keys.openVote(scope, channelId), true);
    if (this.hadBallot && !hasBallot) this.batch.remove(keys.openVote(scope, channelId));

    const write = async () => {
      for (const edit of this.sharedEdits.splice(0)) await edit();
      await records.commit(this.batch);
    };
    await (this.sharedEdits.length > 0 ? locks.run(scope, write) : write());
    this.hasCommitted ||= this.batch.writes.size > 0;
    this.batch.clear();
    this.stored = json;
    this.hadBallot = hasBallot;
    this.gameChanged = false;
  }

  /** Ends the task. */
  release(): void {
    if (!this.gameChanged) this.loaded?.cacheAtlas();
  }
}
