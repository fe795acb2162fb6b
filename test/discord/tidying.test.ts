// Only the newest turn has a status line, a map and controls.
import { describe, expect, test } from 'vitest';
import { MINUTE, SECOND } from '../../src/clock.js';
import { grid, prose, smallText } from '../../src/discord/views/pieces.js';
import { furnishedPosts, postsOf } from '../../src/discord/views/posts.js';
import { ringOf } from '../hosting/belfry.js';
import { act, playUpload, seatPlayers, shareBot } from './harness.js';

const { discord, bot, clock } = shareBot();

const RUNG_ONCE = { text: '**Ana ▸ ring bell**\nRing number 1', extras: 0 };
const shown = ({ text, buttons, selects, files }) => ({ text, extras: buttons.length + selects.length + files.length });
const byChat = (seat, line: string) => seat.say(`${discord.botUser.mention} ${line}`);

const idsOf = ({ messages }) => messages.map(({ id }) => id);

/** The ids of the turns that still have any furniture, once the bot has finished tidying. */
async function furnished(channel) {
  await bot.idle();
  const turns = channel.messages.filter(({ text }) => /▸|Ana started/.test(text));
  const messages = turns.filter(
    ({ text, buttons, files }) => buttons.length + files.length > 0 || /^-# .*score/m.test(text),
  );
  return idsOf({ messages });
}

async function letTokensExpire() {
  await clock.advance(15 * MINUTE);
  for (const interaction of discord.interactions.values()) interaction.expire();
}

describe.each([
  { when: 'at once', meanwhile: async () => {} },
  { when: 'after a restart', meanwhile: () => bot.idle().then(() => bot.restart()) },
  { when: 'after its token has expired', meanwhile: letTokensExpire },
])('$when', ({ meanwhile }) => {
  test('a slash, button or chat turn is cut down to who did what and the story’s words', async () => {
    const [slash, button, chat, picture] = await Promise.all([1, 2, 3, 4].map(() => seatPlayers(discord)));
    await picture.ana.slash('settings', { map: 'image' });
    const turns = [
      await act(slash.ana, 'ring bell'),
      await button.ana.user.press(button.opening, 'down'),
      await byChat(chat.ana, 'ring bell'),
      await act(picture.ana, 'ring bell'),
    ];
    expect(turns[0].text).toMatch(/-# Belfry[\s\S]*```/);
    expect(turns[3].files.map(({ name }) => name)).toEqual(['map.png', 'map.svg']);
    await meanwhile();
    for (const { bo, channel } of [slash, button, chat, picture]) {
      const next = await act(bo, 'look');
      expect(await furnished(channel)).toEqual(idsOf(next));
    }
    const walked = { ...RUNG_ONCE, text: '**Ana ▸ down**\n**Porch**\nSteps go up.' };
    expect(turns.map(shown)).toEqual([RUNG_ONCE, walked, RUNG_ONCE, RUNG_ONCE]);
  });

  test('without the bot’s user, a turn is tidied when its own button is pressed', async () => {
    const { ana, channel } = await seatPlayers(discord, discord.server('Guests', { botUser: false }).channel());
    const turn = await act(ana, 'ring bell');
    await meanwhile();
    const next = await ana.user.press(turn, 'down');
    expect(await furnished(channel)).toEqual([channel.messages.at(-1).id]);
    expect(next.text).toContain('Steps go up');
    expect(shown(turn)).toEqual(RUNG_ONCE);
  });

  test('a portrait stays', async () => {
    const ana = discord.user('Ana').in(discord.server().channel());
    await ana.slash('play', { story: 'night-market' });
    await act(ana, 'north');
    const talk = await act(ana, 'talk to inspector');
    const [portrait] = talk.files;
    expect(portrait.name).toMatch(/^portrait/);
    await meanwhile();
    await act(ana, 'bye');
    await bot.idle();
    expect([talk.labels, talk.files.map(({ id }) => id)]).toEqual([[], [portrait.id]]);
    expect(talk.text).toContain('Tudge');
    expect(talk.text).not.toContain('```');
  });
});

test.each([429, 'hang'])('turns do not wait for an edit that meets a %s, and all are tidied later', async (failure) => {
  const { ana, channel } = await seatPlayers(discord);
  await bot.idle();
  const fault = discord.fail('editReply', failure, { times: Infinity, retryAfter: 0.05 });
  const turns = [];
  for (let turn = 0; turn < 3; turn++) turns.push(await act(ana, 'ring bell'));
  await fault.struck();
  expect(turns.map(ringOf)).toEqual([1, 2, 3]);
  expect(turns[0].labels).toContain('down');
  fault.end();
  expect(await furnished(channel)).toEqual(idsOf(turns[2]));
});

test('an edit that is rate limited waits as long as Discord asks', async () => {
  const { ana, opening } = await seatPlayers(discord);
  await bot.idle();
  const before = discord.rest.requests.length;
  discord.fail('editReply', 429, { retryAfter: 0.2 });
  await act(ana, 'ring bell');
  await bot.idle();
  const [refused, retried, ...more] = discord.rest.requests.slice(before).filter(({ route }) => route === 'editReply');
  expect(retried.at - refused.at).toBeGreaterThanOrEqual(200);
  expect([more, opening.labels]).toEqual([[], []]);
});

test('a turn that was deleted, or that Discord fails to edit, costs the next nothing', async () => {
  const { ana, opening } = await seatPlayers(discord);
  opening.messages[0].delete();
  expect(ringOf(await act(ana, 'ring bell'))).toBe(1);
  await bot.idle();
  expect(discord.takeRejections()).toMatchObject([{ code: 10008 }]);
  const fault = discord.fail('editReply', 500, { times: Infinity });
  expect(ringOf(await act(ana, 'ring bell'))).toBe(2);
  await bot.idle();
  fault.end();
  expect(ringOf(await act(ana, 'ring bell'))).toBe(3);
});

test('after a restart, a turn that the bot may not read still loses its controls', async () => {
  const { ana, channel, opening } = await seatPlayers(discord);
  channel.deny('ReadMessageHistory');
  await bot.idle();
  await bot.restart();
  await act(ana, 'ring bell');
  await bot.idle();
  expect(opening.labels).toEqual([]);
  expect(discord.takeRejections()).toMatchObject([{ code: 50013 }]);
});

test('a long turn keeps just its story, wherever its messages are split', () => {
  const furniture = [...smallText('Porch · score 0'), ...grid('[Po]\n'.repeat(8))];
  for (let words = 380; words < 820; words += 3) {
    const story = prose('word '.repeat(words).trim());
    const kept = furnishedPosts(story, furniture, []).map(({ content, keep }) => content.slice(0, keep));
    expect(kept.filter(Boolean)).toEqual(postsOf(story).map(({ content }) => content));
  }
});

test('a parked game leaves no controls behind', async () => {
  const { ana, channel } = await seatPlayers(discord);
  await ana.slash('stop');
  expect(await furnished(channel)).toEqual([]);
});

test('with tidy:off every turn stays whole', async () => {
  const { ana, channel, opening } = await seatPlayers(discord);
  await ana.slash('settings', { tidy: 'off' });
  await byChat(ana, 'ring bell');
  await ana.user.press(opening, 'down');
  expect(await furnished(channel)).toHaveLength(3);
  expect(channel.messages.some(({ edits }) => edits > 0)).toBe(false);
});

test('no interaction token is stored or logged, even while a vote is open', async () => {
  const { ana, bo, opening } = await seatPlayers(discord);
  await bo.user.press(opening, 'down');
  await ana.slash('mode', { mode: 'vote' });
  const [tally] = (await act(ana, 'up')).messages;
  await clock.advance(SECOND);
  const kept = JSON.stringify(await bot.stored()) + bot.output;
  expect(kept).toContain(tally.id);
  expect([...discord.interactions.keys()].filter((token) => kept.includes(token))).toEqual([]);
});

describe('a key menu', () => {
  async function openHints(settings = {}) {
    const { ana, channel } = await playUpload(discord, 'zcode/manor.z5');
    await ana.slash('settings', { tidy: 'on', ...settings });
    await act(ana, 'space');
    const [menu] = (await act(ana, 'hint')).messages;
    const press = (label: string) => ana.user.press(menu, label).then(() => bot.idle());
    return { ana, channel, menu, press };
  }

  test('and its hints change one message in place, also after a restart', async () => {
    const { channel, menu, press } = await openHints();
    await press('n');
    expect(menu.text).toMatch(/> +The door/);
    await bot.restart();
    await press('enter');
    expect(menu.text).toContain('Try UNLOCK.');
    await press('Continue');
    expect(menu.text).toMatch(/> +The door/);
    expect(channel.messages.at(-1).id).toBe(menu.id);
    await press('q');
    expect(await furnished(channel)).toEqual([channel.messages.at(-1).id]);
    expect(channel.messages.filter(({ text }) => text.includes('The door')).length).toBe(1);
  });

  test('moves to the foot of the channel when a key is typed', async () => {
    const { ana, channel, menu } = await openHints();
    const next = await act(ana, 'n');
    expect(await furnished(channel)).toEqual(idsOf(next));
    expect(menu.deleted).toBe(true);
  });

  test('is a new message for each key with tidy:off', async () => {
    const { channel, menu, press } = await openHints({ tidy: 'off' });
    await press('n');
    expect(menu.edits).toBe(0);
    expect(channel.messages.at(-1).text).toMatch(/> +The door/);
  });
});
