import { systemClock } from '../../clock.js';
import type { Engine } from '../../engine/engine.js';
import { type Block, type BotRequest, notice, type Scene, type Turn } from '../../engine/turn.js';
import type { Atlas } from '../../map/atlas.js';
import { DEFAULT_STYLE, MAP_STYLES } from '../../map/styles.js';
import type { MapView } from '../../map/view.js';
import { Queues } from '../../queues.js';
import { Refusal } from '../../refusal.js';
import { memoryStore } from '../../store/memory.js';
import { Records } from '../../store/records.js';
import type { Channel } from '../channel/channel.js';
import { Players } from '../channel/players.js';
import { Sessions } from '../channel/sessions.js';
import { playStory } from '../channel/starting.js';
import { AtlasCache } from './atlas-cache.js';
import { type Game, newId, type TurnOutput } from './game.js';
import { journalPage } from './journal.js';
import { readLine } from './line.js';
import { mapViewOf } from './map-view.js';
import { attempt } from './moves.js';
import { type NonMove, NothingToUndo } from './perform.js';

const TERMINAL = { scope: 'terminal', channelId: 'terminal' };
const PLAYER = { id: 'player', name: 'Player', manages: true };

/** A turn as a lone player sees it. */
export interface ShownTurn {
  blocks: Block[];
  speaker?: Turn['speaker'];
  scene: Scene;
  /** Valid until the next line is played. */
  atlas: Atlas;
  view: MapView;
  /** The line was refused, or the story failed. `blocks` says why, and the game is as it was. */
  failed?: boolean;
  /** The last block is the map that the line asked for. */
  endsWithMap?: boolean;
  /** The player asked to leave. */
  quit?: boolean;
}

/** The terminal's game, or a transcript's: a channel in memory with one player, who is never asked to confirm. */
export class Playthrough {
  private constructor(
    private readonly sessions: Sessions,
    readonly opening: ShownTurn,
  ) {}

  static async start(engine: Engine, seed: number, title = '', assist = true): Promise<Playthrough> {
    const records = new Records(memoryStore());
    const sessions = new Sessions({
      records,
      clock: systemClock,
      locks: new Queues(),
      players: new Players(records),
      atlases: new AtlasCache(),
      engineFor: async () => engine,
      nextSeed: () => seed,
    });
    const story = { id: '', title, hash: '', trusted: true };
    const { game } = await sessions.withLock(TERMINAL, (channel) => {
      if (!assist) channel.record.settings.assist = 'off';
      return playStory(channel, PLAYER, { id: story.id, prepare: async () => story });
    });
    return new Playthrough(sessions, await shown(game, game.present));
  }

  async play(typed: string): Promise<ShownTurn> {
    try {
      return await this.sessions.withLock(TERMINAL, (channel) => playIn(channel, readLine(typed)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const turn = await this.sessions.withLock(TERMINAL, async (channel) =>
        shown(await channel.requireGame(), { blocks: [notice(error.message)] }),
      );
      // A transcript may well expect there to be nothing to undo.
      return { ...turn, failed: !(error instanceof NothingToUndo) };
    }
  }
}

async function playIn(channel: Channel, line: string): Promise<ShownTurn> {
  const move = { kind: 'line', line } as const;
  const outcome = await attempt(channel, { actor: PLAYER, move, eventId: newId(), confirmed: true });
  if (outcome.kind === 'voted' || outcome.kind === 'repeated') throw new Error(`A lone move was ${outcome.kind}.`);
  const game = await channel.requireGame();
  const { blocks, speaker, request } =
    outcome.kind === 'played' ? outcome.output : { blocks: [], speaker: undefined, request: outcome };
  const answer = request ? await textFor(game, request) : [];
  return {
    ...(await shown(game, { blocks: [...blocks, ...answer], speaker })),
    endsWithMap: request?.kind === 'map' && answer.at(-1)?.kind === 'grid',
    quit: request?.kind === 'quit',
  };
}

async function shown(game: Game, { blocks, speaker }: TurnOutput): Promise<ShownTurn> {
  return { blocks, speaker, scene: game.scene, atlas: await game.atlas(), view: mapViewOf(game) };
}

/** The requests that each front shows in its own way. */
async function textFor(game: Game, request: BotRequest | NonMove): Promise<Block[]> {
  if (request.kind === 'map') {
    const map = MAP_STYLES[DEFAULT_STYLE].render(await game.atlas(), { ...mapViewOf(game), region: true });
    return [map ? { kind: 'grid', lines: map.split('\n') } : notice('There is no map yet.')];
  }
  if (request.kind === 'journal') {
    const { blocks, page, pages } = journalPage(game.scene, await game.speech(), request.page);
    const more = page < pages ? ` Type “journal ${page + 1}” for more.` : '';
    return pages > 1 ? [...blocks, notice(`Page ${page} of ${pages}.${more}`)] : blocks;
  }
  return request.kind === 'quit' ? [notice('Thanks for playing.')] : [];
}
