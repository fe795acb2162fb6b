import { Refusal } from '../refusal.js';

/**
 * The memory that unfinished downloads share. None waits for room, since a slow one could then hold up the rest.
 * When it runs out, the largest is ended.
 */
export class DownloadMemory {
  private readonly held = new Map<Download, number>();

  constructor(private readonly maxBytes: number) {}

  hold(download: Download, bytes: number): void {
    this.held.set(download, bytes);
    if ([...this.held.values()].reduce((sum, size) => sum + size) <= this.maxBytes) return;
    const [largest] = [...this.held].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    this.release(largest);
    largest.destroy(tooBusy());
  }

  release(download: Download): void {
    this.held.delete(download);
  }
}

interface Download {
  destroy(reason: Error): unknown;
}

export const tooBusy = () => new Refusal('Too many large files are arriving at once. Try again in a few minutes.');
