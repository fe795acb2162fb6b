import pLimit from 'p-limit';
import { MB } from '../bytes.js';
import { packStory } from '../engine/pack.js';
import type { Story, StorySource } from '../engine/story.js';
import { Queues } from '../queues.js';
import { Refusal } from '../refusal.js';
import type { EnginePool } from '../sandbox/pool.js';
import { sha256 } from '../store/stories.js';
import { tooBusy } from './download-memory.js';

/** The one under way included. */
const MAX_FILES_PER_SOURCE = 10;
/** Unpacking and storing a story takes several times its size in memory. */
const CHECKS_AT_ONCE = 2;
/** Files that have arrived and are not yet stored. */
const MAX_WAITING_BYTES = 384 * MB;

/** Turns downloads into stories. A file takes nothing that other servers need until it has arrived whole. */
export class Importer {
  private readonly sources = new Queues();
  private readonly checks = pLimit(CHECKS_AT_ONCE);
  private waitingBytes = 0;

  constructor(private readonly pool: EnginePool) {}

  /** Calls `keep` once the story's opening has run. Files from one `source`, such as a server, go one at a time. */
  async import<Result>(
    source: string,
    fetch: () => Promise<Uint8Array>,
    read: (bytes: Uint8Array) => StorySource,
    keep: (story: Story, source: StorySource) => Promise<Result>,
  ): Promise<Result> {
    if (this.sources.lengthOf(source) >= MAX_FILES_PER_SOURCE) {
      throw new Refusal(`${MAX_FILES_PER_SOURCE} stories are already being added here. Try again when they are done.`);
    }
    return this.sources.run(source, async () => {
      const bytes = await fetch();
      if (this.waitingBytes + bytes.length > MAX_WAITING_BYTES) throw tooBusy();
      this.waitingBytes += bytes.length;
      try {
        return await this.checks(async () => {
          const files = read(bytes);
          return keep(await this.compileAndStart(files), files);
        });
      } finally {
        this.waitingBytes -= bytes.length;
      }
    });
  }

  private async compileAndStart(source: StorySource): Promise<Story> {
    const story = await this.pool.compile(source);
    await (await this.pool.engine(sha256(packStory(story)), story)).start(1);
    return story;
  }
}
