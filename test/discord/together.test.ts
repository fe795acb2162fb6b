// What several players in one channel are shown.
import { describe, expect, test } from 'vitest';
import { SECOND } from '../../src/clock.js';
import { ringsIn } from '../hosting/belfry.js';
import { act, playUpload, privately, seatPlayers, shareBot } from './harness.js';

const { discord, bot, clock } = shareBot({ messageContent: true });

const movesIn = (channel) => channel.messages.flatMap(({ text }) => /^\*\*(.+ ▸ .+)\*\*/.exec(text)?.[1] ?? []);

test.each(['storyfile/shed.z5', 'storyfile/shed.ulx'])(
  '%s has bold room names, /undo shows the room, and /save says one thing',
  async (path) => {
    const { ana, opening } = await playUpload(discord, path);
    const [, room] = /^-# ([\w ]+?)(?: ·|$)/m.exec(opening.text.slice(opening.text.lastIndexOf('\n-# ')));
    expect(opening.text).toContain(`**${room}**`);
    await act(ana, 'north');
    expect((await ana.slash('undo')).text).toMatch(new RegExp(`Undone: north.*\\n\\*\\*${room}\\*\\*\\n\\w`));
    await act(ana, 'hint');
    const { text } = await ana.slash('save');
    expect(text).toContain('Ana saved the game');
    expect(text).not.toMatch(/cannot|can't|failed/i);
  },
);

test('a goal and points stand out, and an ending credits its players and offers another story', async () => {
  const { ana, bo, opening } = await playUpload(discord, 'channel/supper.ink');
  expect(opening.text).toContain('**🎯 New goal: Eat**');
  await act(bo, 'look');
  const ending = await act(ana, 'eat pie');
  expect(ending.text).toMatch(
    /\*\*⭐ [^\n]*\+5[\s\S]*## 🏁 The End\n\*\*Supper\*\*, played by (Ana and Bo|Bo and Ana)/,
  );
  expect(await bo.user.press(ending, 'Another story')).toMatchObject({
    ephemeral: true,
    text: expect.stringContaining('Pick a story'),
  });
});

test('a story file’s points and its ending are told too', async () => {
  const { ana } = await playUpload(discord, 'zcode/manor.z3');
  expect((await act(ana, 'win')).text).toMatch(/⭐ \+10 points[\s\S]*The End\n.*played by Ana/);
  const after = await act(ana, 'look');
  expect(after.text).not.toContain('played by');
  expect(after.labels).toContain('Another story');
  expect((await ana.slash('scores')).plain).toContain('Manor · score 10');
});

test('a choice that is sent by its number is shown in its words, in a vote too', async () => {
  const { ana, bo, channel } = await playUpload(discord, '../session/crossroads.ink');
  await act(bo, '2');
  await ana.slash('mode', { mode: 'vote' });
  const tally = await act(ana, '1');
  expect(tally.plain).toContain('1 · Go back · Ana');
  await act(bo, '1');
  await clock.advance(15 * SECOND);
  await bot.idle();
  expect(tally.plain).toContain('Vote closed: 2 for Go back. Ana’s move won.');
  expect(movesIn(channel)).toEqual(['Bo ▸ Go to the mill', 'Ana, Bo ▸ Go back']);
  expect((await ana.slash('recap')).plain).toContain('Bo ▸ Go to the mill');
  expect((await ana.slash('transcript')).files[0].text).toContain('Ana > Go back');
});

test('a reader who turns the journal’s page gets a copy of their own', async () => {
  const { ana, bo } = await playUpload(discord, 'channel/supper.ink');
  await act(ana, 'x list');
  const journal = await ana.slash('journal');
  const next = (shown) => bo.user.use(shown.buttons.findLast(({ disabled }) => !disabled));
  const own = await next(journal);
  expect(own).toMatchObject(privately(/Chore 40/));
  expect(journal.text).not.toContain('Chore 40');
  await next(own);
  expect([journal, own].map(({ messages }) => messages[0].edits)).toEqual([0, 1]);
});

describe('the same movement', () => {
  test('from two players at once is played once, and the second is told', async () => {
    const { ana, bo, channel, opening } = await seatPlayers(discord);
    const [, second] = await Promise.all([ana.user.press(opening, 'down'), act(bo, 'go down')]);
    expect(second).toMatchObject(privately(/Ana sent “down” at the same moment/));
    expect(movesIn(channel)).toEqual(['Ana ▸ down']);
  });

  test('is played again once the first has been seen, or from the same player, as is any other line', async () => {
    const { ana, bo, channel } = await seatPlayers(discord);
    await Promise.all([act(ana, 'ring bell'), act(bo, 'ring bell')]);
    await Promise.all([act(ana, 'down'), act(ana, 'down')]);
    await bot.idle();
    await act(bo, 'down');
    expect(movesIn(channel).slice(1)).toEqual(['Bo ▸ ring bell', 'Ana ▸ down', 'Ana ▸ down', 'Bo ▸ down']);
  });
});

describe('a chat message of several lines', () => {
  async function send(text: string, mode = 'free') {
    const { ana, channel } = await seatPlayers(discord);
    await ana.slash('settings', { chat: 'on' });
    await ana.slash('mode', { mode });
    ana.post(text);
    await bot.idle();
    return channel;
  }

  test('is a move for each line with a >', async () => {
    const channel = await send('>ring bell\r\n> ring bell\nshall we go?\n\n>d');
    expect(movesIn(channel)).toEqual(['Ana ▸ ring bell', 'Ana ▸ ring bell', 'Ana ▸ d']);
    expect(channel.messages.slice(-3).map(({ buttons }) => buttons.length > 0)).toEqual([false, false, true]);
  });

  test('is a move for each line that is pasted after a mention', async () => {
    expect(ringsIn(await send(`${discord.botUser.mention}\nring bell\n// twice\nring bell\n`))).toEqual([1, 2]);
  });

  test('stops at a move that fails, and says why', async () => {
    const channel = await send('>ring bell\n>pull rope\n>ring bell');
    expect(ringsIn(channel)).toEqual([1]);
    expect(channel.messages.at(-1).text).toMatch(/endless loop/);
  });

  test('plays nothing if it is over the limit', async () => {
    const channel = await send('>ring bell\n'.repeat(26));
    expect(channel.messages.at(-1).text).toContain('the limit is 25');
    expect(ringsIn(channel)).toEqual([]);
  });

  test('is one vote, for its first line', async () => {
    expect((await send('>ring bell\n>down', 'vote')).messages.at(-1).text).toMatch(/1 · \*\*ring bell\*\* · Ana$/);
  });
});
