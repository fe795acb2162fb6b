// A story whose turns are hard to deliver: one has a large picture, and one takes nine messages.
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll } from 'vitest';
import { SETTINGS } from '../hosting/belfry.js';

export const VERSES = Array.from({ length: 9 }, (_, index) => `Verse ${index + 1}.`);

const SOURCE = `# title: The Fair
- (gate) You are at the gate.
+ [Ride the wheel] The town lies below. # picture: view.png, Roofs and fields
+ [Hear the ballad]
${VERSES.map((verse) => `  ${verse} ${'La la la. '.repeat(180)}`).join('\n')}
- -> gate
`;

/** At the top of a file: the settings for a STORIES_DIR with the fair and the belfry. */
export function withFair() {
  const folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
  beforeAll(async () => {
    cpSync(SETTINGS.STORIES_DIR, folder, { recursive: true });
    mkdirSync(join(folder, 'fair'));
    writeFileSync(join(folder, 'fair/fair.ink'), SOURCE);
    // Noise does not compress, so this is about 640 KB.
    const raw = { width: 460, height: 460, channels: 3 } as const;
    const noise = createHash('shake256', { outputLength: 460 * 460 * 3 }).digest();
    await sharp(noise, { raw }).toFile(join(folder, 'fair/view.png'));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return { STORIES_DIR: folder };
}
