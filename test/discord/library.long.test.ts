import { expect, test } from 'vitest';
import { act, playUpload } from './harness.js';
import { startBotProcess } from './local/setup.js';

test('a Z-code and a Glulx story play on across a kill, with their maps, undo and saves', async () => {
  const { discord, bot } = await startBotProcess();
  const mapOf = ({ text }) => text.slice(text.indexOf('```'));
  const games = [];
  for (const { path, lines, ...rooms } of [
    { path: 'zcode/manor.z3', lines: ['take lamp', 'n'], here: 'Hall', back: 's', there: 'Porch' },
    {
      path: 'glk/boathouse.ulx',
      lines: ['space', 'n', 'take lamp', 'd'],
      here: 'Cellar',
      back: 'u',
      there: 'Boathouse',
    },
  ]) {
    const { ana: seat } = await playUpload(discord, path);
    let reply;
    for (const line of lines) reply = await act(seat, line);
    games.push({ ...rooms, seat, map: mapOf(reply), saved: await seat.slash('save', { name: 'here' }) });
  }

  await bot.restart();
  for (const { seat, map, saved, here, back, there } of games) {
    const look = await act(seat, 'look');
    expect(look.text).toContain(here);
    expect(mapOf(look)).toBe(map);
    expect((await act(seat, back)).text).toContain(there);
    expect((await act(seat, `go to ${here}`)).text).toContain(`Going to ${here}`);
    await seat.slash('undo');
    await seat.slash('restore', { file: saved.files[0] });
    expect((await act(seat, 'look')).text).toContain(`-# ${here} · score 5`);
  }
});
