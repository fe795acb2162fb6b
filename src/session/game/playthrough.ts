import type { Engine } from '../../engine/engine.js';
import { type Block, notice, type Request, type Scene, type Turn } from '../../engine/turn.js';
import type { Atlas } from '../../map/atlas.js';
import { renderTiles } from '../../map/render/tiles.js';
import type { MapView } from '../../map/view.js';
import { Refusal } from '../../refusal.js';
import { memoryStore } from '../../store/memory.js';
import { Batch, Records } from '../../store/records.js';
import { AtlasCache } from './atlas-cache.js';
import { Game, type GameServices, type TurnOutput } from './game.js';
import { journalPage } from './journal.js';
import { readLine } from './line.js';
import { mapViewOf } from './map-view.js';
import { QUICK_SAVE } from './saves.js';

const SCOPE = 'terminal';

/** A turn as a lone player sees it. */
export interface Screen {
  blocks: Block[];
  speaker?: Turn['speaker'];
  scene: Scene;
  /** Valid until the next line is played. */
  atlas: Atlas;
  view: MapView;
  /** The line was refused, or the story failed. `blocks` says why, and the game is as it was. */
  failed?: boolean;
  /** The player asked to leave. */
  quit?: boolean;
}

/** One player's game, kept in memory: the terminal's, or a transcript's. */
export class Playthrough {
  private constructor(
    private readonly services: GameServices,
    private readonly gameId: string,
    readonly opening: Screen,
  ) {}

  static async start(engine: Engine, seed: number, title = ''): Promise<Playthrough> {
    const services: GameServices = {
      records: new Records(memoryStore()),
      atlases: new AtlasCache(),
      engineFor: async () => engine,
      nextSeed: () => seed,
    };
    const batch = new Batch();
    const game = await Game.start(services, batch, SCOPE, { id: '', title, hash: '', trusted: true }, '');
    game.stage();
    await services.records.commit(batch);
    return new Playthrough(services, game.id, await screenOf(game, game.present));
  }

  async play(typed: string): Promise<Screen> {
    try {
      const batch = new Batch();
      const game = await this.open(batch);
      const output = await game.play(readLine(typed));
      const answer = output.request && (await answerRequest(game, output.request));
      game.stage();
      await this.services.records.commit(batch);
      const screen = await screenOf(game, { ...output, blocks: [...output.blocks, ...(answer?.blocks ?? [])] });
      game.keepWarm();
      return { ...screen, quit: output.request?.kind === 'quit' };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { ...(await screenOf(await this.open(new Batch()), { blocks: [notice(error.message)] })), failed: true };
    }
  }

  private async open(batch: Batch): Promise<Game> {
    const game = await Game.open(this.services, batch, SCOPE, this.gameId);
    if (!game) throw new Error('A game in memory has gone missing.');
    return game;
  }
}

async function screenOf(game: Game, { blocks, speaker }: TurnOutput): Promise<Screen> {
  return { blocks, speaker, scene: game.scene, atlas: await game.atlas(), view: mapViewOf(game) };
}

async function answerRequest(game: Game, request: Request): Promise<TurnOutput | undefined> {
  switch (request.kind) {
    case 'undo':
      return game.undo();
    case 'restart':
      return game.restart();
    case 'restore':
      return game.restore(request.name);
    case 'save':
      return { blocks: [notice(`Saved as “${game.save(request.name ?? QUICK_SAVE).name}”.`)] };
    case 'map': {
      const map = renderTiles(await game.atlas(), mapViewOf(game));
      return { blocks: [map ? { kind: 'grid', lines: map.split('\n') } : notice('There is no map yet.')] };
    }
    case 'journal': {
      const { blocks, page, pages } = journalPage(game.scene.goals ?? [], await game.speech(), request.page);
      const more = page < pages ? ` Type “journal ${page + 1}” for more.` : '';
      return { blocks: pages > 1 ? [...blocks, notice(`Page ${page} of ${pages}.${more}`)] : blocks };
    }
    case 'quit':
      return { blocks: [notice('Thanks for playing.')] };
    case 'route':
      return undefined;
  }
}
