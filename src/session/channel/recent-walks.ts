// Two players who both send "north" mean to go there once.
import { LRUCache } from 'lru-cache';
import type { Scene } from '../../engine/turn.js';
import { readWalk } from '../../map/directions.js';
import { Refusal } from '../../refusal.js';
import type { Move } from '../../store/shapes.js';
import type { Channel } from './channel.js';
import { meaningOf } from './modes/meaning.js';
import type { Person } from './players.js';

const CHANNELS_REMEMBERED = 5000;
const WALKS_KEPT = 8;

interface Walk {
  way: string;
  by: Person;
  /** When its turn appeared, by the clock that dates the players' messages. */
  shownAt: number;
}

/** Where a move goes, if it does nothing but walk: "north", "go to kitchen". */
export function wayOf(move: Move, scene: Scene): string | undefined {
  if (move.kind !== 'line' || scene.waiting !== 'line') return undefined;
  const line = meaningOf(move, scene).slice(1);
  return readWalk(line) ?? (/^(?:go to [^.,]+|(?:go )?back|exit|enter)$/.test(line) ? line : undefined);
}

/** Each channel's latest movements. They matter only for moments, so they are not stored. */
export class RecentWalks {
  private readonly walks = new LRUCache<string, Walk[]>({ max: CHANNELS_REMEMBERED });

  note({ place }: Channel, walk: Walk): void {
    this.walks.set(place.channelId, [...(this.walks.get(place.channelId) ?? []), walk].slice(-WALKS_KEPT));
  }

  /** Refuses a movement that another player has made, if it was sent before theirs could be seen. */
  refuseEcho({ place }: Channel, way: string, { id }: Person, sentAt: number): void {
    const unseen = this.walks.get(place.channelId)?.filter(({ shownAt }) => sentAt < shownAt);
    const first = unseen?.find((walk) => walk.way === way && walk.by.id !== id);
    if (!first) return;
    throw new Refusal(
      `${first.by.name} sent “${way}” at the same moment, so it was played only once. To go further, send it again.`,
    );
  }
}
