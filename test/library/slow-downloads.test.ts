import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DownloadMemory } from '../../src/library/download-memory.js';
import { keys } from '../../src/store/keys.js';
import { sha256 } from '../../src/store/stories.js';
import { openLibrary } from './libraries.js';

const TALE = Buffer.from('# title: Tale\nIt begins.\n-> END');
const never = () => new Promise(() => {});

test('servers whose downloads never end hold up no other', async () => {
  const { library } = await openLibrary();
  for (let server = 1; server <= 20; server++) library.add(`${server}`, 'slow.ink', never);
  expect(await library.add('99', 'tale.ink', async () => TALE)).toMatchObject({ id: 'tale' });
});

test('a server downloads one file at a time, and may queue ten', async () => {
  const { library } = await openLibrary();
  const fetch = vi.fn(never);
  for (let file = 0; file < 10; file++) library.add('1', 'slow.ink', fetch);
  await expect(library.add('1', 'slow.ink', fetch)).rejects.toThrow(/10 stories are already being added/);
  expect(fetch).toHaveBeenCalledTimes(1);
});

test('when downloads outgrow their memory, only the largest is ended', () => {
  const memory = new DownloadMemory(100);
  const [large, small, later] = [1, 2, 3].map(() => ({ destroy: vi.fn() }));
  memory.hold(large, 90);
  memory.hold(small, 20);
  memory.release(small);
  memory.hold(later, 100);
  expect([large, small, later].map(({ destroy }) => destroy.mock.calls.length)).toEqual([1, 0, 0]);
});

test('a damaged catalog story is downloaded again, once for all, while other stories give their pictures', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/tale.ink`;
  const catalog = JSON.stringify([{ id: 'tale', title: 'Tale', url, sha256: sha256(TALE) }]);
  const { library, records } = await openLibrary({ 'catalog.json': catalog, 'mill.ink': 'It turns.' });
  const prepare = async (id) => library.prepare('1', await library.find('1', id));
  server.once('request', (_, response) => response.end(TALE));
  const [tale, mill] = [await prepare('tale'), await prepare('mill')];

  await records.delete([keys.storyPart(tale.hash, 0)]);
  const requested = once(server, 'request');
  const waiting = Promise.all([library.picture(tale, 'cover.png'), library.engines.for(tale)]);
  const [, response] = await requested;
  expect(await library.picture(mill, 'cover.png')).toBeUndefined();
  response.end(TALE);
  const [, engine] = await waiting;
  expect((await engine.start(1)).turn.blocks).not.toEqual([]);
});
