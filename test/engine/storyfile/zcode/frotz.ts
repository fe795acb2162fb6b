import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const DFROTZ = '/usr/games/dfrotz';
export const hasFrotz = existsSync(DFROTZ);

/** Opens a save file in Debian's dfrotz, plays some lines, and saves again. */
export function throughFrotz(story: string, save: Uint8Array, lines: string[]) {
  const cwd = mkdtempSync(join(tmpdir(), 'lanternfish-frotz-'));
  try {
    writeFileSync(join(cwd, 'in.qzl'), save);
    const input = [...lines, 'save', 'out.qzl', ''].join('\n');
    const text = execFileSync(DFROTZ, ['-m', '-w', '80', '-L', 'in.qzl', story], {
      cwd,
      input,
      stdio: 'pipe',
      timeout: 20_000,
    });
    return { text: String(text), save: readFileSync(join(cwd, 'out.qzl')) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
