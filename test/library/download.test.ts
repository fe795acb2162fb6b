// Only this file's own loopback server is ever contacted. Other addresses go to the guard's functions alone.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { download } from '../../src/library/download.js';
import { checkUrl, isPublicAddress, publicLookup } from '../../src/library/download-guard.js';
import { Refusal } from '../../src/refusal.js';

async function serve(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  const origin = `http://127.0.0.1:${port}`;
  const get = (path = '/', options = {}) =>
    download(origin + path, { maxBytes: 1000, trustedOrigins: [origin], ...options });
  const site = { server, port, origin, get, connections: 0 };
  server.on('connection', () => site.connections++);
  return site;
}

async function refusal(attempt) {
  const error = await attempt.catch((error) => error);
  expect(error).toBeInstanceOf(Refusal);
  return error.message;
}

const redirect = (location) => (_, response) => response.writeHead(302, { location }).end();

describe('the guard, as functions', () => {
  const words = (text) => text.trim().split(/\s+/);

  test.each(
    words(`0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.9.9.9 169.254.0.1 172.16.0.1 172.31.255.255 192.0.0.1
      192.0.2.1 192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 ::127.0.0.1 ::ffff:10.0.0.1 fc00::1
      fd00::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 64:ff9b::a00:1 64:ff9b:1::1 2001::1 2001:db8::1 2002:a00:1:: name`),
  )('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false));

  test.each(words('1.2.3.4 172.32.0.1 100.128.0.1 2606:4700::1 64:ff9b::102:304'))('%s is public', (address) =>
    expect(isPublicAddress(address)).toBe(true),
  );

  test.each(words('2130706433 0x7f.1 0177.0.0.1 127.1 127.0.0.1. ①②⑦.0.0.1 [::1] [::ffff:7f00:1] 0'))(
    'https://%s is seen through',
    (host) => expect(() => checkUrl(new URL(`https://${host}/`))).toThrow(/not a public address/),
  );

  test.each(words('http://example.com ftp://example.com file:///story.z5 data:,hi'))('%s is not https', (url) =>
    expect(() => checkUrl(new URL(url))).toThrow(/Only https/),
  );

  test('an address may not hold a password', () => {
    expect(() => checkUrl(new URL('https://me:pw@example.com'))).toThrow(/name or password/);
    expect(() => checkUrl(new URL('https://example.com:8443/story.z5'))).not.toThrow();
  });

  test('a name passes only if all its addresses are public', async () => {
    const found = (...addresses) => addresses.map((address) => ({ address, family: 4 }));
    const look = (answer, all) =>
      new Promise((resolve) => publicLookup(async () => answer)('example.com', { all }, (...args) => resolve(args)));
    expect(await look(found('1.2.3.4'), true)).toEqual([null, found('1.2.3.4')]);
    expect(await look(found('1.2.3.4'), false)).toEqual([null, '1.2.3.4', 4]);
    expect((await look(found('1.2.3.4', '10.0.0.1'), true))[0]).toBeInstanceOf(Refusal);
    expect((await look([], true))[0]).toBeInstanceOf(Refusal);
  });
});

describe('download', () => {
  test('follows a redirect and reports progress', async () => {
    const { get } = await serve((request, response) =>
      request.url === '/story' ? response.end('zork') : redirect('story')(request, response),
    );
    const progress = [];
    const bytes = await get('/', { maxBytes: 4, onProgress: (...report) => progress.push(report.join('/')) });
    expect(bytes).toEqual(new TextEncoder().encode('zork'));
    expect(progress).toEqual(['0/4', '4/4']);
  });

  test('never connects to loopback, directly, by name or after a redirect', async () => {
    const hidden = await serve((_, response) => response.end('secret'));
    const options = { maxBytes: 1000, resolve: async () => [{ address: '127.0.0.1', family: 4 }] };
    for (const [start, message] of [
      ['https://127.0.0.1', /not a public address/],
      ['https://localhost', /not a public address/],
      ['http://127.0.0.1', /Only https/],
    ]) {
      const url = `${start}:${hidden.port}/`;
      expect(await refusal(download(url, options))).toMatch(message);
      expect(await refusal((await serve(redirect(url))).get('/', options))).toMatch(message);
    }
    expect(await refusal(download(`https://localhost:${hidden.port}`, { maxBytes: 9 }))).toMatch(/not a public/);
    expect(hidden.connections).toBe(0);
  });

  test.each([
    ['an announced excess', (_, out) => out.writeHead(200, { 'content-length': 1e10 }).write('x'), /1,000 bytes/],
    ['an unannounced excess', (_, out) => out.write(Buffer.alloc(1001)), /too large/],
    ['a missing file', (_, out) => out.writeHead(404).end(), /answered 404 Not Found\.$/],
    ['a redirect loop', redirect('/'), /more than 5 times/],
    ['a broken redirect', redirect('https://'), /not an address/],
    ['a hang-up', (request) => request.socket.destroy(), /connection broke/],
    ['nonsense', (request) => request.socket.end('hello\n\n'), /could not be understood/],
    [
      'a body cut short',
      (request, out) => out.writeHead(200, { 'content-length': 9 }).write('x', () => request.socket.destroy()),
      /connection broke/,
    ],
  ])('names %s, and not the path', async (_, handle, cause) => {
    const message = await refusal((await serve(handle)).get('/secret-path'));
    expect(message).toMatch(cause);
    expect(message).not.toContain('secret-path');
  });

  test.each([
    ['never answers', () => {}],
    ['never finishes', (_, response) => response.write('x')],
  ])('gives up on a server that %s', async (_, handle) => {
    expect(await refusal((await serve(handle)).get('/', { timeoutMs: 200 }))).toMatch(/took more than 1 second\./);
  });

  test('says what an address should look like', async () => {
    expect(await refusal(download('zork please', { maxBytes: 1 }))).toMatch(/should start with https/);
  });
});
