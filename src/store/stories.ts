import { createHash } from 'node:crypto';
import { packStory, unpackStory } from '../engine/pack.js';
import type { Story } from '../engine/story.js';
import { DamagedRecord } from './envelope.js';
import { keys } from './keys.js';
import type { Records } from './records.js';
import type { StoryRecord } from './shapes.js';

/** Small enough that writing one does not hold up the turns behind it. */
const PART_BYTES = 2 ** 19;

export const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export const storySize = ({ program, pictures }: Story): number =>
  [program, ...pictures.values()].reduce((sum, bytes) => sum + bytes.length, 0);

/** Stores a story under the hash of its content. Storing it again mends a damaged copy. */
export async function storeStory(
  records: Records,
  story: Story,
  now: number,
): Promise<{ hash: string; bytes: number }> {
  const packed = Buffer.from(packStory(story));
  const hash = sha256(packed);
  const parts = Math.ceil(packed.length / PART_BYTES);
  await records.put(keys.storyWanted(hash), now);
  for (let part = 0; part < parts; part++) {
    // Reading a damaged part sets it aside, which must happen before it is replaced.
    await records.getEach([keys.storyPart(hash, part)]);
    await records.put(
      keys.storyPart(hash, part),
      packed.toString('base64', part * PART_BYTES, (part + 1) * PART_BYTES),
    );
  }
  await records.put(keys.story(hash), { format: story.format, info: story.info, parts });
  return { hash, bytes: packed.length };
}

/** A story's record, if it is stored. If so, collection leaves it alone for long enough to start a game of it. */
export async function claimStory(records: Records, hash: string, now: number): Promise<StoryRecord | undefined> {
  await records.put(keys.storyWanted(hash), now);
  const [record] = await records.getEach([keys.story(hash)]);
  return record;
}

export async function readStory(records: Records, hash: string): Promise<Story> {
  const [record] = await records.getEach([keys.story(hash)]);
  // Without its record, look at the first part all the same, so that any damage to it is set aside too.
  const wanted = Array.from({ length: record?.parts ?? 1 }, (_, part) => keys.storyPart(hash, part));
  const parts: Buffer[] = [];
  for (const key of wanted) parts.push(Buffer.from((await records.getEach([key]))[0] ?? '', 'base64'));
  const packed = Buffer.concat(parts);
  if (sha256(packed) !== hash) throw new DamagedRecord();
  return unpackStory(packed);
}
