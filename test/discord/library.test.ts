import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/paths.js';
import { temporaryFolder } from '../store/stores.js';
import { act, privately, shareBot, startBot } from './harness.js';

const bytesOf = (path: string) => readFileSync(packagePath('test/stories', path));
const MANOR = { name: 'Manor.Z3', data: bytesOf('zcode/manor.z3') };

async function playUpload(discord, file, story: string) {
  const seat = discord.user('Mo', { manages: true }).in(discord.server().channel());
  expect((await seat.slash('library add', { file })).text).toContain(`/play ${story}`);
  return { seat, opening: await seat.slash('play', { story }) };
}

describe('an uploaded story', () => {
  const { discord } = shareBot();

  test('is titled by its banner, whatever its file is called', async () => {
    const { opening } = await playUpload(discord, { ...MANOR, name: 'draft.z3' }, 'draft');
    expect(opening.text).toMatch(/started (?:The )?Manor/);
  });

  test('belongs to its server, is for managers to add, and outlives its removal', async () => {
    const { seat } = await playUpload(discord, MANOR, 'manor');
    const stranger = discord.user('Bo').in(discord.server().channel());
    expect(await stranger.slash('play', { story: 'manor' })).toMatchObject(privately(/no story/));
    expect(await stranger.slash('library add', { file: MANOR }, { force: true })).toMatchObject(
      privately(/Manage Server/),
    );
    expect((await seat.slash('stories', { search: 'manor' })).text).toContain('this server’s own');
    await seat.slash('library remove', { story: 'manor' });
    expect(await seat.slash('stories', { search: 'manor' })).toMatchObject(privately(/No story/));
    expect((await act(seat, 'n')).text).toContain('Hall');
  });

  test.each([
    [{ name: 'cut.z3', data: MANOR.data.subarray(0, 900) }, /cut short|truncated|incomplete/i],
    [{ name: 'page.z5', data: '<!DOCTYPE html><html><body>Not found</body></html>' }, /web page/],
    [{ name: 'six.z6', data: Buffer.from(MANOR.data).fill(6, 0, 1) }, /version 6/],
    [{ name: 'old.json', data: '{"inkVersion":11,"root":[]}' }, /version 11/],
    [{ name: 'bad.ink', data: 'Hello\n-> nowhere' }, /bad\.ink:2/],
  ])('is refused with its cause, and changes nothing: %#', async (file, cause) => {
    const seat = discord.user('Mo', { manages: true }).in(discord.server().channel());
    const refusal = await seat.slash('library add', { file });
    expect(refusal).toMatchObject(privately(cause));
    expect(await seat.autocomplete('library remove', { story: '' })).toEqual([]);
  });

  test('is not fetched from an address that is not public', async () => {
    const seat = discord.user('Mo', { manages: true }).in(discord.channel());
    const url = `${discord.origin.replace('http:', 'https:')}/story.z5`;
    expect(await seat.slash('library add', { url })).toMatchObject(privately(/public/));
  });

  test('that prints 9,000 characters arrives whole, and its marks stay text', async () => {
    const { seat } = await playUpload(discord, MANOR, 'manor');
    const ramble = await (await act(seat, 'ramble')).until(({ labels }) => labels.length > 0);
    expect(ramble.messages.length).toBeGreaterThan(4);
    expect(ramble.plain.length).toBeGreaterThan(9000);
    const shout = await act(seat, 'shout');
    expect(shout.plain).toContain('@everyone');
    expect(shout.text).not.toMatch(/@everyone|^[>#]/m);
  });

  test('that loops costs its channel one turn', async () => {
    const { seat } = await playUpload(discord, MANOR, 'manor');
    await act(seat, 'take lamp');
    expect((await act(seat, 'spin')).text).toContain('The game is as it was');
    expect((await act(seat, 'i')).text).toContain('lamp');
  });

  test('refuses another game’s save file by name', async () => {
    const { seat } = await playUpload(discord, MANOR, 'manor');
    const [file] = (await seat.slash('save')).files;
    expect(file.name).toBe('manor.qzl');
    const other = await playUpload(discord, { name: 'grotto.z5', data: bytesOf('zcode/grotto.z5') }, 'grotto');
    expect(await other.seat.slash('restore', { file })).toMatchObject(privately(/That save is for/));
  });

  test('has a map that players can mend, and unmend', async () => {
    const { seat } = await playUpload(discord, MANOR, 'manor');
    await act(seat, 'n');
    await act(seat, 'n');
    const names = async () =>
      JSON.parse((await seat.slash('map', { style: 'json' })).files[0].text).rooms.map(({ name }) => name);
    await seat.slash('room rename', { name: 'Attic' });
    await seat.slash('room forget', { room: 'porch' });
    expect(await names()).toEqual(['Hall', 'Attic']);
    await seat.slash('room merge', { into: 'Hall' });
    expect(await names()).toEqual(['Hall']);
    await seat.slash('undo');
    expect(await names()).toEqual(['Hall', 'Attic']);
  });

  test('of choices is played by button, menu, number or label', async () => {
    const choices = Array.from({ length: 30 }, (_, index) => `+ [Door ${index + 1}] Behind ${index + 1}. -> hall`);
    const file = { name: 'doors.ink', data: `-> hall\n== hall\nDoors. # location: Hall\n${choices.join('\n')}` };
    const { seat, opening } = await playUpload(discord, file, 'doors');
    expect((await seat.user.press(opening, '2')).text).toContain('Behind 2.');
    expect((await seat.user.select(opening, 'Door 30')).text).toContain('Behind 30.');
    expect((await act(seat, '7')).text).toContain('Behind 7.');
    expect((await act(seat, 'door 12')).text).toMatch(/Behind 12\.[\s\S]*\[Ha\]/);
  });
});

test('a host can turn uploads off', async () => {
  const { discord } = await startBot({ env: { UPLOADS: 'off' } });
  const seat = discord.user('Mo', { manages: true }).in(discord.channel());
  expect(await seat.slash('library add', { file: MANOR })).toMatchObject(privately(/turned off/));
});

test('a catalog story is downloaded once, with progress shown, and only if its hash is right', async () => {
  let downloads = 0;
  const server = createServer((_, response) => response.end(MANOR.data, () => downloads++)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/manor.z3`;
  const sha256 = createHash('sha256').update(MANOR.data).digest('hex');
  const STORIES_DIR = temporaryFolder();
  const catalog = [
    { id: 'manor', title: 'The Manor', url, sha256 },
    { id: 'forged', title: 'Forged', url, sha256: '0'.repeat(64) },
  ];
  writeFileSync(join(STORIES_DIR, 'catalog.json'), JSON.stringify(catalog));
  const { discord } = await startBot({ env: { STORIES_DIR } });
  const play = (story) => discord.user('Ana').in(discord.channel()).slash('play', { story });

  const first = await play('manor');
  expect(first.text).toContain('Downloading The Manor');
  await first.until(({ text }) => text.includes('Porch'));
  expect((await play('manor')).text).toContain('Porch');
  expect(downloads).toBe(1);
  await (await play('forged')).until(({ text }) => text.includes('hash differs'));
});

test('a story that does not compile is reported by line, the rest are listed, and an edit spares running games', async () => {
  const STORIES_DIR = temporaryFolder();
  const write = (name, text) => writeFileSync(join(STORIES_DIR, name), text);
  write('broken.ink', 'Hello\n-> nowhere');
  write('fork.ink', 'A fork.\n* [Left] The first draft.');
  const { discord, bot } = await startBot({ env: { STORIES_DIR } });
  const seat = discord.user('Ana').in(discord.channel());
  expect(await seat.slash('play', { story: 'broken' })).toMatchObject(privately(/broken\.ink:2/));
  const list = await seat.slash('stories');
  expect(list.files[0].name).toBe('cover-0.png');
  await seat.user.press(list, 'Next');
  expect(list.text).toContain('Zork III');

  await seat.slash('play', { story: 'fork' });
  write('fork.ink', 'A fork.\n* [Right] The second draft.');
  await bot.restart();
  expect((await act(seat, 'left')).text).toContain('The first draft.');
  expect((await seat.slash('play', { story: 'fork' })).labels).toContain('Right');
});
