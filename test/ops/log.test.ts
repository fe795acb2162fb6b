import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { DiscordAPIError } from 'discord.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLog } from '../../src/ops/log.js';
import { packagePath } from '../../src/paths.js';

function capture(options = {}, isTTY = false) {
  const lines = [];
  return { lines, log: createLog({ ...options, output: { write: (line) => lines.push(line), isTTY } }) };
}

test('a line is one JSON object, and the level filters', () => {
  const { log, lines } = capture();
  log.debug('Unseen');
  log.child({ shard: 1 }).warn({ channel: '5' }, 'Two\nlines');
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { level: 'warn', time: expect.stringMatching(/^\d{4}-/), shard: 1, channel: '5', msg: 'Two\nlines' },
  ]);
});

test('a terminal gets plain lines, as free of secrets', () => {
  const { log, lines } = capture({ token: 'sesame' }, true);
  log.error({ shard: 1, err: new Error('Bad sesame') }, 'Login failed');
  expect(lines[0]).toMatch(/^\S+ error Login failed shard=1\nError: Bad \[hidden\]\n +at /);
});

test('no password gets through, however it is spelt and wherever it sits', () => {
  const passwords = fc.string({ unit: fc.constantFrom(...'aZ9 "\\/@:%#?&$.*é') }).map((text) => `xq${text}qx`);
  const property = fc.property(passwords, fc.boolean(), (password, encoded) => {
    const databaseUrl = `postgres://bot:${encoded ? encodeURIComponent(password) : password}@localhost/games`;
    const { log, lines } = capture({ databaseUrl });
    const cause = new AggregateError([new Error(`Cannot reach ${databaseUrl}`)]);
    log.child({ databaseUrl }).error({ err: new Error(JSON.stringify({ password }), { cause }), deep: [{ password }] });
    log.info('Trying %s', password);
    expect(lines.join('')).not.toMatch(/xq|qx/);
    expect(JSON.parse(lines[0]).err.cause.errors[0].message).toBe(
      'Cannot reach postgres://bot:[hidden]@localhost/games',
    );
  });
  fc.assert(property, { seed: 1 });
});

test('a one-character password leaves the line valid', () => {
  const { log, lines } = capture({ databaseUrl: 'redis://:1@localhost' });
  log.info({ shards: 12 }, 'Ready');
  expect(JSON.parse(lines[0])).toMatchObject({ shards: 12, msg: 'Ready' });
});

test.each([
  ['a bot token', `Bot ${'M'.repeat(26)}.secret.${'x'.repeat(38)}`],
  ['an interaction token', `${Buffer.from('interaction:123').toString('base64url')}secret`],
  ['a callback URL', 'http://localhost/api/v10/interactions/12/secret/callback'],
  ['a password in a URL', 'redis://:secret@localhost:6379'],
  ['a password in a query', 'postgres://localhost/games?ssl=1&password=secret'],
])('%s is known by its shape', (_, text) => {
  const { log, lines } = capture();
  log.info(text);
  expect(lines[0]).toContain('[hidden]');
  expect(lines[0]).not.toContain('secret');
});

test("a failed request keeps its code and route, and loses its token and the player's words", () => {
  const { log, lines } = capture();
  const url = 'http://localhost/api/v10/webhooks/12/secret/messages/@original';
  const body = { body: { content: 'my diary' } };
  log.warn({ err: new DiscordAPIError({ code: 50027, message: 'Expired' }, 50027, 401, 'PATCH', url, body) });
  expect(JSON.parse(lines[0]).err).toMatchObject({ code: 50027, status: 401, url: url.replace('secret', '[hidden]') });
  expect(lines[0]).not.toContain('diary');
});

test('an error that is its own cause is logged', () => {
  const { log, lines } = capture();
  const err = new Error('Round');
  log.error({ err: Object.assign(err, { cause: err }) });
  expect(JSON.parse(lines[0]).err.cause.message).toBe('Round');
});

test('a stray rejection is logged and survived; an uncaught error is logged and ends the process', () => {
  const script = `
    import { createLog, logCrashes } from '${pathToFileURL(packagePath('dist/src/ops/log.js'))}';
    logCrashes(createLog({ token: 'sesame' }));
    Promise.reject(new Error('First sesame'));
    setTimeout(() => { throw new Error('Second sesame'); }, 10);`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout).toMatch(/"error".*First \[hidden\].*\n.*"fatal".*Second \[hidden\]/);
});
