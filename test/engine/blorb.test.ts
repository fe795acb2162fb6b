import { expect, test } from 'vitest';
import { readBlorb } from '../../src/engine/blorb.js';
import { blorbInfo } from '../../src/engine/load.js';
import { storyPicture } from '../../src/engine/pictures.js';
import { blorbFile, uint32, zcodeFile } from '../library/source/files.js';

const RESOURCES = [
  ['Exec', 0, 'ZCOD', zcodeFile()],
  ['Pict', 3, 'JPEG', 'odd'],
  ['Pict', 4, 'Rect', uint32(1, 1)],
  ['Snd ', 5, 'OGGV', 'sound'],
];
const record = (fields) => [
  'IFmd',
  `<?xml version="1.0"?><ifindex version="1.0" xmlns="urn:x"><story><bibliographic>${fields}</bibliographic></story></ifindex>`,
];

test('gives the story, its record, its cover and its pictures', async () => {
  const file = blorbFile(RESOURCES, [
    record('<title>1893</title><author>Zo&#235; &amp; Al</author><description>One\n  line.<br/>Two.</description>'),
    ['Fspc', uint32(3)],
    ['RDes', Buffer.concat([uint32(1), Buffer.from('Pict'), uint32(3, 6), Buffer.from('A fair')])],
  ]);
  expect(await blorbInfo(file)).toEqual({ title: '1893', author: 'Zoë & Al', blurb: 'One line.\nTwo.', cover: '3' });
  expect(readBlorb(file)).toEqual({
    chunkType: 'ZCOD',
    program: zcodeFile(),
    info: { cover: '3' },
    record: expect.any(Buffer),
    pictures: new Map([['3', Buffer.from('odd')]]),
    descriptions: new Map([['3', 'A fair']]),
  });
  expect(storyPicture({ format: 'zcode', program: file, pictures: new Map() }, '3')).toEqual(Buffer.from('odd'));
});

test('a broken record or a missing cover does not stop the story', async () => {
  const file = blorbFile(RESOURCES, [
    ['IFmd', '<ifindex><<'],
    ['Fspc', uint32(9)],
    ['AUTH', 'Al'],
  ]);
  expect(await blorbInfo(file)).toEqual({ author: 'Al' });
});

test('a Blorb that has lost only its last chunks is still truncated', () => {
  const file = blorbFile(RESOURCES, [record('<title>Cut</title>')]);
  expect(() => readBlorb(file.subarray(0, -50))).toThrow(/truncated/);
});

test('other files are not Blorbs', () => {
  expect(readBlorb(zcodeFile())).toBeUndefined();
});
