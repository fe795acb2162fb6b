import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/paths.js';
import { ARCHIVE, openSites } from '../library/local-sites.js';
import { zipOf } from '../library/source/files.js';
import { act } from './harness.js';
import { startBotProcess } from './local/setup.js';

const MANOR = readFileSync(packagePath('test/stories/zcode/manor.z3'));
const GROTTO = readFileSync(packagePath('test/stories/zcode/grotto.z5'));

const showing = async (pending, text: string) => (await pending).until((reply) => reply.text.includes(text));

test('a game is found, downloaded from a zip with progress, and played on after a kill with both sites gone', async () => {
  const { ifdb, archive, env, close } = await openSites();
  onTestFinished(close);
  const link = { url: `${ARCHIVE}comp.zip`, compression: 'zip', compressedPrimary: 'Games/Manor.z3' };
  const id = ifdb.add({ title: 'Quiet Manor', rating: 4.38, minutes: 80, hasCover: true, links: [link] });
  const release = archive.put('comp.zip', zipOf({ 'Games/Manor.z3': MANOR, 'Games/Grotto.z5': GROTTO }), { held: 0.6 });
  const { discord, bot } = await startBotProcess({ env });
  const seat = discord.user('Ana').in(discord.channel());

  const list = await showing(seat.slash('stories', { search: 'quiet manor' }), 'Quiet Manor');
  expect(list.text).toMatch(
    /by A\. Writer\n.*★ 4\.4 \(37\) · 1\.5 hours.*\[IFDB\]\(<https:\/\/ifdb\.org\/viewgame\?id=game1>\)/,
  );
  expect(JSON.stringify(list.messages[0].components)).toContain('coverart?id=game1&version=4');
  const game = await showing(seat.user.select(list, id), 'Downloading Quiet Manor');
  await game.until(({ text }) => /▰▱+ (?:59|6\d)% of/.test(text));
  release();
  await showing(game, 'Porch');
  await act(seat, 'take lamp');

  close();
  await bot.restart();
  await showing(act(seat, 'i'), 'lamp');
  const other = discord.user('Bo').in(discord.server().channel());
  await showing(other.slash('play', { story: id }), 'Bo started Quiet Manor');
});
