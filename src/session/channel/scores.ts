import { keys } from '../../store/keys.js';
import type { Score } from '../../store/shapes.js';
import type { Game } from '../game/game.js';
import type { Channel } from './channel.js';

export const MAX_SCORES = 200;

/** The latest first. */
export async function scoresOf({ services, place }: Channel): Promise<Score[]> {
  return (await services.records.get(keys.scores(place.scope))) ?? [];
}

/** A run that ends again, after an undo, keeps one line: its latest ending. */
export function recordScore(channel: Channel, { id, scope, record, scene, present }: Game): void {
  const score: Score = {
    game: id,
    run: record.run,
    title: record.story.title,
    score: scene.score,
    moves: present.moves,
    players: Object.keys(record.players),
    at: channel.now,
  };
  channel.editShared(keys.scores(scope), (scores = []) =>
    [score, ...scores.filter(({ game, run }) => game !== id || run !== record.run)].slice(0, MAX_SCORES),
  );
}
