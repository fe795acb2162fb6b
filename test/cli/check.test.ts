import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test, vi } from 'vitest';
import { checkCommand } from '../../src/cli/check.js';
import { blorbFile, folderWith, glulxFile, zipOf } from '../library/source/files.js';

const HALL = '# title: Inn\n# start: hall\n=== hall\n# room: Hall\n';
const GLULX = readFileSync('test/stories/glk/boathouse.ulx');

async function check(name, content) {
  const folder = folderWith({ [name]: content });
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    const status = await checkCommand(join(folder, name));
    return [status, ...log.mock.calls.map(([line]) => line.replace(folder + sep, './'))];
  } finally {
    log.mockRestore();
  }
}

test('a sound story passes, and is summed up', async () => {
  expect(await check('inn.ink', `${HALL}Bare.`)).toEqual([
    0,
    'Inn: a parser story with 1 room, 0 things, 0 people and 0 topics. No faults found.',
  ]);
});

test('warnings alone pass, and errors fail', async () => {
  expect(await check('inn.ink', `${HALL}A @ghost.`)).toEqual([
    0,
    expect.stringMatching(/^\.\/inn\.ink:5: warning: Nobody answers @ghost/),
    expect.stringMatching(/ 0 errors, 1 warning\.$/),
  ]);
  expect(await check('inn.zip', zipOf({ 'inn/main.ink': `${HALL}-> attic` }))).toEqual([
    1,
    'main.ink:5: There is no knot or stitch called "attic".',
    '1 error, 0 warnings.',
  ]);
});

test('a story file is identified, and its opening is run', async () => {
  expect(await check('boats.dat', GLULX)).toEqual([0, 'Boats: a Glulx story. No faults found.']);
  expect(await check('noise.ulx', glulxFile())).toEqual([
    1,
    expect.stringMatching(/^\.\/noise\.ulx: \w/),
    'Noise: a Glulx story. 1 error, 0 warnings.',
  ]);
  await expect(check('cut.ulx', GLULX.subarray(0, 2000))).rejects.toThrow('cut.ulx is a truncated');
});

test('a Blorb’s broken picture is a warning', async () => {
  const blorb = blorbFile([
    ['Exec', 0, 'GLUL', GLULX],
    ['Pict', 3, 'PNG ', 'nothing of the kind'],
  ]);
  expect((await check('boats.gblorb', blorb)).slice(0, 2)).toEqual([
    0,
    expect.stringContaining('warning: Picture 3 will be left out.'),
  ]);
});
