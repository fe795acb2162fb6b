import { LRUCache } from 'lru-cache';
import type { Clock } from '../../clock.js';
import type { ChannelAddress } from '../../session/channel/channel.js';
import { keys } from '../../store/keys.js';
import { Batch, type Records } from '../../store/records.js';
import type { FurnishedMessage, NewestTurn } from '../../store/shapes.js';
import type { InFlight } from '../gateway/in-flight.js';
import type { SentMessage } from '../replies/sent.js';

/** A channel that has dropped out is tidied from the store, as after a restart, by two requests under the global rate limit. */
const CHANNELS_REMEMBERED = 20_000;
/** All channels share one write in this time, so no turn has a second commit of its own. A crash may lose it. */
const WRITE_DELAY_MS = 50;

/** The newest turn, with what only the process that posted it knows. */
export interface ShownTurn extends NewestTurn {
  messages: (FurnishedMessage & { sent?: SentMessage })[];
  /** Its place among the turns that this process has played. */
  serial?: number;
}

interface NewestTurnsOptions {
  records: Records;
  clock: Clock;
  inFlight: InFlight;
  onFailure(error: unknown): void;
}

const keyOf = ({ scope, channelId }: ChannelAddress) => keys.newestTurn(scope, channelId);

/** Knows which messages in each channel still carry furniture. */
export class NewestTurns {
  private readonly known = new LRUCache<string, ShownTurn>({ max: CHANNELS_REMEMBERED });
  private readonly unwritten = new Map<string, [ChannelAddress, NewestTurn]>();
  private cancelWrite?: () => void;
  private serial = 0;

  constructor(private readonly options: NewestTurnsOptions) {}

  nextSerial(): number {
    return ++this.serial;
  }

  /** Undefined too if it cannot be read, which costs only one untidied turn. */
  async get(place: ChannelAddress): Promise<ShownTurn | undefined> {
    const { records, onFailure } = this.options;
    const key = keyOf(place);
    const known = this.known.get(key) ?? this.unwritten.get(key)?.[1];
    return known ?? records.get(key).catch((error) => void onFailure(error));
  }

  /** Makes this the newest turn, and gives the one that is outdated: itself, if a later one has overtaken it. */
  async replace(place: ChannelAddress, turn: ShownTurn): Promise<ShownTurn | undefined> {
    const { clock, inFlight } = this.options;
    const key = keyOf(place);
    if ((this.known.get(key)?.serial ?? 0) > (turn.serial ?? 0)) return turn;
    const before = this.get(place);
    this.known.set(key, turn);
    const messages = turn.messages.map(({ id, keep }) => ({ id, keep }));
    this.unwritten.set(key, [place, { messages, screen: turn.screen }]);
    this.cancelWrite ??= clock.after(WRITE_DELAY_MS, () => inFlight.track(this.write()));
    return before;
  }

  /** Stores what has changed. */
  async write(): Promise<void> {
    const { records, onFailure } = this.options;
    this.cancelWrite?.();
    this.cancelWrite = undefined;
    const changed = [...this.unwritten.values()];
    this.unwritten.clear();
    const batch = new Batch();
    const add = async ([place, turn]: (typeof changed)[number]) => {
      // The channel may have been deleted or forgotten meanwhile.
      if (await records.get(keys.channel(place.scope, place.channelId))) batch.put(keyOf(place), turn);
    };
    await Promise.allSettled(changed.map(add));
    if (batch.writes.size > 0) await records.commit(batch).catch(onFailure);
  }
}
