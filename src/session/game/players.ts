// Who has played a game: in this run, for votes and scores, and ever, for the right to resume it elsewhere.
import type { Alias } from '../../store/shapes.js';
import type { Game } from './game.js';

export const RUN_PLAYERS_KEPT = 200;
const ALL_PLAYERS_KEPT = 1000;

/** Everyone who has played in any run, the latest last. */
export async function allPlayersOf(game: Game): Promise<Alias[]> {
  const { allPlayers, players, run } = game.record;
  if (allPlayers) return allPlayers;
  // A record without the list names the players of its earlier runs only in its transcript.
  const earlier = run > 0 ? (await game.transcript()).flatMap(({ by }) => by ?? []) : [];
  return [...new Set([...earlier, ...Object.keys(players)])].slice(-ALL_PLAYERS_KEPT);
}

export async function notePlayers(game: Game, aliases: Alias[], now: number): Promise<void> {
  const { record } = game;
  const others = (await allPlayersOf(game)).filter((alias) => !aliases.includes(alias));
  record.allPlayers = [...others, ...aliases].slice(-ALL_PLAYERS_KEPT);
  for (const alias of aliases) record.players[alias] = now;
  const players = Object.entries(record.players);
  if (players.length <= RUN_PLAYERS_KEPT) return;
  record.players = Object.fromEntries(players.sort(([, a], [, b]) => b - a).slice(0, RUN_PLAYERS_KEPT));
}
