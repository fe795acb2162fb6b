import { MB } from '../../bytes.js';
import { shorten } from '../../text.js';

const BAR_CELLS = 10;

const size = (bytes: number) => (bytes < MB ? `${Math.ceil(bytes / 1024)} KB` : `${(bytes / MB).toFixed(1)} MB`);

export function progressText(what: string, received: number, total: number | undefined): string {
  const heading = `Downloading ${shorten(what, 100)}…`;
  if (received === 0) return heading;
  if (!total) return `${heading}\n${size(received)} so far`;
  const share = Math.min(1, received / total);
  const bar = '▰'.repeat(Math.floor(share * BAR_CELLS)).padEnd(BAR_CELLS, '▱');
  return `${heading}\n${bar} ${Math.floor(100 * share)}% of ${size(total)}`;
}
