import pLimit from 'p-limit';
import { MB } from '../../bytes.js';
import { type Clock, MINUTE } from '../../clock.js';
import { packStory } from '../../engine/pack.js';
import type { Story } from '../../engine/story.js';
import { Refusal } from '../../refusal.js';
import { collectStories } from '../../store/collect.js';
import { keys } from '../../store/keys.js';
import { Batch, type Records } from '../../store/records.js';
import type { DownloadedStory } from '../../store/shapes.js';
import { claimStory, sha256, storeStory, storySize } from '../../store/stories.js';

/** A story that was wanted this recently may be about to have a game. */
const SPARED_MS = 10 * MINUTE;

export class OverBudget extends Refusal {}

/** The downloaded games that all servers share, within the host's budget. */
export class StoredDownloads {
  /** One at a time, so that two cannot both take the last of the room. */
  private readonly writes = pLimit(1);

  constructor(
    private readonly records: Records,
    private readonly clock: Clock,
    private readonly budgetMb: number,
  ) {}

  /** What was last downloaded under this name, even if the story itself has since been damaged. */
  async describe(name: string): Promise<DownloadedStory | undefined> {
    return (await this.records.getEach([keys.download(name)]))[0];
  }

  /** The same if it is still stored, in which case it is kept for long enough to start a game. */
  async claim(name: string): Promise<DownloadedStory | undefined> {
    const known = await this.describe(name);
    return known && (await claimStory(this.records, known.hash, this.clock.now())) ? known : undefined;
  }

  keep(name: string, story: Story, origin: Pick<DownloadedStory, 'id' | 'info' | 'url' | 'file' | 'isAdult'>) {
    return this.writes(async (): Promise<DownloadedStory> => {
      const { records, clock } = this;
      const before = await this.describe(name);
      await this.makeRoom(story);
      const stored = await storeStory(records, story, clock.now());
      const download = { ...origin, ...stored, format: story.format, at: clock.now() };
      const batch = new Batch();
      batch.put(keys.download(name), download);
      // Games go on with the release that they began with, so it counts until it is collected.
      if (before && before.hash !== stored.hash) batch.put(keys.download(`replaced:${before.hash}`), before);
      await records.commit(batch);
      return download;
    });
  }

  private async makeRoom(story: Story): Promise<void> {
    const budget = this.budgetMb * MB;
    const size = storySize(story);
    const hasRoom = (sizes: Map<string, number>) =>
      [...sizes.values()].reduce((sum, each) => sum + each, size) <= budget;
    const sizes = await this.sizes();
    // A release that is stored already takes no more room.
    if (hasRoom(sizes) || sizes.has(sha256(packStory(story)))) return;
    if (size <= budget) await collectStories(this.records, this.clock.now() - SPARED_MS, [...sizes.keys()]);
    if (hasRoom(await this.sizes())) return;
    throw new OverBudget(
      `The ${this.budgetMb.toLocaleString('en')} MB that this bot has for downloaded games has no room for it. ` +
        'Deleting old games in /sessions frees some, and the bot’s host can raise DOWNLOADS_MB.',
    );
  }

  /** By hash, since two names may hold one story. */
  private async sizes(): Promise<Map<string, number>> {
    const all = await this.records.getEach<DownloadedStory>(await this.records.list('download:'));
    return new Map(all.flatMap((download) => (download ? [[download.hash, download.bytes]] : [])));
  }
}
