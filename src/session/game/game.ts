import { randomBytes, randomInt } from 'node:crypto';
import { asBuffer } from '../../bytes.js';
import type { Engine, Step } from '../../engine/engine.js';
import { type Block, notice, plainText, type Scene, type Speech, type Turn } from '../../engine/turn.js';
import { Atlas } from '../../map/atlas.js';
import type { Correction } from '../../map/observation.js';
import { Refusal } from '../../refusal.js';
import { DamagedRecord } from '../../store/envelope.js';
import { emptyLog, GameParts, pageNumbers } from '../../store/game-parts.js';
import { keys } from '../../store/keys.js';
import type { Batch, Records } from '../../store/records.js';
import type { Alias, GameRecord, GameSnapshot, Save, Scope, StoryRef, TranscriptEntry } from '../../store/shapes.js';
import type { AtlasCache } from './atlas-cache.js';
import { choiceNumbered } from './line.js';
import { applyObservations, observationsOf, playLine } from './routes.js';
import { putSave } from './saves.js';
import { NOTHING_TO_UNDO, Timeline } from './timeline.js';

/** About 50,000 turns of ordinary length. */
const TRANSCRIPT_PAGES = 10_000;

export interface GameServices {
  records: Records;
  atlases: AtlasCache;
  engineFor(story: StoryRef): Promise<Engine>;
  nextSeed(): number;
}

/** What a move gives the players to read. The scene that it left is the game's. */
export interface TurnOutput extends Pick<Turn, 'blocks' | 'speaker' | 'request' | 'idle'> {
  /** How far the score went up. */
  points?: number;
  /** It ended with an undo or a restore. */
  jumped?: boolean;
}

export const randomSeed = (): number => randomInt(2 ** 31);
export const newId = (): string => randomBytes(6).toString('hex');

/** One game, loaded for one task. Its changes go into a batch, and count only once that is committed. */
export class Game {
  /** Whether damage forced the game back to an earlier snapshot. */
  fellBack = false;
  /** The channel's `assist` setting. */
  assist = true;
  private knownAtlas?: Atlas;

  private constructor(
    private readonly services: GameServices,
    private readonly batch: Batch,
    readonly scope: Scope,
    readonly id: string,
    readonly record: GameRecord,
    private readonly parts: GameParts,
    private readonly timeline: Timeline,
  ) {}

  static async start(
    services: GameServices,
    batch: Batch,
    scope: Scope,
    story: StoryRef,
    starter: Alias,
  ): Promise<Game> {
    const step = await (await services.engineFor(story)).start(services.nextSeed());
    const id = newId();
    const next = { moment: 0, atlas: 0, speech: 0, transcript: 0 };
    const parts = new GameParts(services.records, batch, scope, id, next);
    const opening = openingSnapshot(parts, step);
    const record: GameRecord = {
      story,
      starter,
      run: 0,
      present: parts.addSnapshot(opening),
      history: [],
      saves: [],
      discarded: [],
      next,
      transcript: emptyLog(),
      players: {},
      events: [],
    };
    const game = new Game(services, batch, scope, id, record, parts, new Timeline(record, parts, opening));
    game.transcribe({ text: plainText(opening.blocks) });
    return game;
  }

  static async open(services: GameServices, batch: Batch, scope: Scope, id: string): Promise<Game | undefined> {
    const record = await services.records.get(keys.game(scope, id));
    if (!record) return undefined;
    const parts = new GameParts(services.records, batch, scope, id, record.next);
    const { timeline, fellBack } = await Timeline.open(record, parts);
    return Object.assign(new Game(services, batch, scope, id, record, parts, timeline), { fellBack });
  }

  get present(): GameSnapshot {
    return this.timeline.present;
  }

  get scene(): Scene {
    return this.present.scene;
  }

  get hasEnded(): boolean {
    return this.scene.waiting === 'ended';
  }

  async atlas(): Promise<Atlas> {
    this.knownAtlas ??= this.services.atlases.take(this.id, this.record.present[0]);
    if (this.knownAtlas) return this.knownAtlas;
    const atlas = new Atlas();
    applyObservations(atlas, await this.parts.read('atlas', this.present.atlas));
    this.knownAtlas = atlas;
    return atlas;
  }

  /** Plays a line without keeping it: neither the game nor its atlas changes. */
  async preview(line: string): Promise<Step> {
    return this.runEngine(stateOf(this.present), { kind: 'line', line });
  }

  /** Plays a line, or keeps its preview. Requests other than routes come back unanswered. */
  async play(line: string, preview?: Step): Promise<TurnOutput> {
    const step = await playLine({ play: this.runEngine }, await this.atlas(), stateOf(this.present), line, preview);
    const { idle, observations, scene } = step.turn;
    const points = scene.score === null || this.scene.score === null ? 0 : scene.score - this.scene.score;
    const snapshot = snapshotAfter(this.parts, this.present, step, line);
    if (!idle) this.timeline.advance(snapshot);
    else if (snapshot.state !== this.present.state || observations.length > 0) {
      // An idle line may still leave something to remember: a question to be answered, or a word for `oops`.
      const { blocks, speaker, moves } = this.present;
      this.timeline.amend({ ...snapshot, line: this.present.line, blocks, speaker, moves });
    }
    return { ...step.turn, points };
  }

  async undo(): Promise<TurnOutput> {
    const { line } = this.present;
    if (!(await this.timeline.undo())) return { blocks: [notice(NOTHING_TO_UNDO)], idle: true };
    return this.afterJump(line ? `Undone: ${choiceNumbered(line, this.scene) || line}` : 'Undone.');
  }

  async restart(): Promise<TurnOutput> {
    const step = await (await this.engine()).start(this.services.nextSeed());
    this.timeline.advance({ ...openingSnapshot(this.parts, step), line: 'restart' });
    this.knownAtlas = undefined;
    this.record.run++;
    this.record.players = {};
    return { blocks: step.turn.blocks, speaker: step.turn.speaker };
  }

  save(name: string): Save {
    return putSave(this.record, name, this.record.present, this.scene);
  }

  async restore(save: Save): Promise<TurnOutput> {
    this.timeline.advance({ ...(await this.savedSnapshot(save)), line: `restore ${save.name}` });
    return this.afterJump(`Restored “${save.name}”.`);
  }

  /** Undefined for a kind of story that has no standard save file. */
  async exportSave(): Promise<Uint8Array | undefined> {
    return (await this.engine()).exportSave?.(stateOf(this.present));
  }

  /** Adds another interpreter's save file to the named saves. It keeps the map as it is now. */
  async importSave(name: string, file: Uint8Array): Promise<Save> {
    const step = await (await this.engine()).importSave?.(stateOf(this.present), file);
    if (!step) throw new Refusal('This kind of story has no save files. Restore one of its named saves instead.');
    const snapshot = snapshotAfter(this.parts, this.present, step, '');
    return putSave(this.record, name, this.parts.addSnapshot(snapshot), snapshot.scene);
  }

  /** Corrects the map, as a step that undo takes back. False if that changed nothing. */
  async correct(correction: Correction): Promise<boolean> {
    if (!(await this.atlas()).apply(correction)) return false;
    const atlas = this.parts.append('atlas', this.present.atlas, [correction]);
    this.timeline.correct({ ...this.present, atlas, line: `${correction.kind} a room` });
    return true;
  }

  speech(): Promise<Speech[]> {
    return this.parts.read('speech', this.present.speech);
  }

  async transcript(last = Infinity): Promise<TranscriptEntry[]> {
    return (await this.parts.read('transcript', this.record.transcript, last)).slice(-last);
  }

  transcribe(entry: TranscriptEntry): void {
    const transcript = this.parts.append('transcript', this.record.transcript, [entry]);
    this.record.transcript = this.parts.trim('transcript', transcript, TRANSCRIPT_PAGES);
  }

  /** Puts the record in the batch, beside the parts that it points to. */
  stage(): void {
    this.timeline.deleteDiscarded();
    this.batch.share(keys.game(this.scope, this.id), copyOf(this.record));
  }

  /** Call only while this game is as it is stored. */
  cacheAtlas(): void {
    if (!this.knownAtlas) return;
    this.services.atlases.keep(
      this.id,
      this.record.present[0],
      this.knownAtlas,
      pageNumbers(this.present.atlas).length,
    );
  }

  private readonly runEngine: Engine['play'] = async (state, input) =>
    (await this.engine()).play(state, input.kind === 'line' ? { ...input, assist: this.assist } : input);

  private engine(): Promise<Engine> {
    return this.services.engineFor(this.record.story);
  }

  private async savedSnapshot(save: Save): Promise<GameSnapshot> {
    const snapshot = await this.parts.snapshot(save.moment[0]);
    if (!snapshot) throw new DamagedRecord();
    return snapshot;
  }

  /** After an undo or a restore. A menu or a choice makes no sense without its text, so that is shown again. */
  private afterJump(text: string): TurnOutput {
    this.knownAtlas = undefined;
    const again: Block[] = this.scene.waiting === 'line' ? [] : this.present.blocks;
    return { blocks: [notice(text), ...again], jumped: true };
  }
}

const stateOf = (snapshot: GameSnapshot): Uint8Array => Buffer.from(snapshot.state, 'base64');

/** Copies the fields that are changed in place. All others are only ever replaced, so two records may share them. */
function copyOf(record: GameRecord): GameRecord {
  const { history, discarded, next, players } = record;
  return { ...record, history: [...history], discarded: [...discarded], next: { ...next }, players: { ...players } };
}

function openingSnapshot(parts: GameParts, { state, turn }: Step): GameSnapshot {
  const observations = applyObservations(new Atlas(), observationsOf(turn));
  return snapshotAfter(
    parts,
    { moves: -1, atlas: emptyLog(), speech: emptyLog() },
    { state, turn: { ...turn, observations } },
    '',
  );
}

function snapshotAfter(
  parts: GameParts,
  before: Pick<GameSnapshot, 'moves' | 'atlas' | 'speech'>,
  { state, turn }: Step,
  line: string,
): GameSnapshot {
  return {
    state: asBuffer(state).toString('base64'),
    line,
    blocks: turn.blocks,
    speaker: turn.speaker,
    scene: turn.scene,
    moves: before.moves + 1,
    atlas: parts.append('atlas', before.atlas, turn.observations),
    speech: parts.append('speech', before.speech, turn.speech ?? []),
  };
}
