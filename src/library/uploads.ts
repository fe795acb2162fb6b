import { MB } from '../bytes.js';
import type { Story } from '../engine/story.js';
import { Refusal } from '../refusal.js';
import type { Services } from '../session/channel/channel.js';
import { keys } from '../store/keys.js';
import type { Scope, UploadedStory } from '../store/shapes.js';
import { storeStory, storySize } from '../store/stories.js';

export const MAX_UPLOADS = 100;
export const MAX_UPLOADED_BYTES = 512 * MB;

/** Each server's own stories. */
export class Uploads {
  constructor(private readonly services: Pick<Services, 'records' | 'locks' | 'clock'>) {}

  async of(scope: Scope): Promise<UploadedStory[]> {
    return (await this.services.records.get(keys.uploads(scope))) ?? [];
  }

  /** Takes the place of an upload with the same id, and says whether it did. Games keep the version that they began with. */
  async add(
    scope: Scope,
    { id, info, isAdult }: Pick<UploadedStory, 'id' | 'info' | 'isAdult'>,
    story: Story,
  ): Promise<{ hash: string; replaced: boolean }> {
    const { records, clock } = this.services;
    const others = (uploads: UploadedStory[]) =>
      withRoom(
        uploads.filter((upload) => upload.id !== id),
        storySize(story),
      );
    others(await this.of(scope));
    const { hash, bytes } = await storeStory(records, story, clock.now());
    const before = await this.edit(scope, (uploads) => [
      ...others(uploads),
      { id, hash, bytes, format: story.format, info, isAdult },
    ]);
    return { hash, replaced: before.some((upload) => upload.id === id) };
  }

  async remove(scope: Scope, id: string): Promise<void> {
    await this.edit(scope, (uploads) => uploads.filter((upload) => upload.id !== id));
  }

  /** Returns the list as it was. */
  private edit(scope: Scope, change: (uploads: UploadedStory[]) => UploadedStory[]): Promise<UploadedStory[]> {
    return this.services.locks.run(scope, async () => {
      const before = await this.of(scope);
      await this.services.records.put(keys.uploads(scope), change(before));
      return before;
    });
  }
}

function withRoom(uploads: UploadedStory[], bytes: number): UploadedStory[] {
  const total = uploads.reduce((sum, upload) => sum + upload.bytes, bytes);
  if (uploads.length < MAX_UPLOADS && total <= MAX_UPLOADED_BYTES) return uploads;
  throw new Refusal(
    `A server's library holds ${MAX_UPLOADS} stories and ${MAX_UPLOADED_BYTES / MB} MB. Make room with /library remove.`,
  );
}
