// Playing by tapping: the Things picker and the More… panel.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SECOND } from '../../src/clock.js';
import { packagePath } from '../../src/paths.js';
import { isVisibleTo, takeStep } from '../preview/steps.js';
import { act, privately, shareBot } from './harness.js';

const { discord, bot, clock } = shareBot({ env: { STORIES_DIR: packagePath('test/stories/world') } });

async function begin(story: string, upload?: string) {
  const channel = discord.server().channel();
  const [ana, bo] = ['Ana', 'Bo'].map((name) => discord.user(name, { manages: true }).in(channel));
  const file = upload && { name: upload.split('/').at(-1), data: readFileSync(packagePath(`test/stories/${upload}`)) };
  if (file) await ana.user.in(channel.server.channel()).slash('library add', { file });
  await ana.slash('play', { story });
  await bot.idle();
  return { ana, bo, channel };
}

/** Takes steps such as `{lamp} [take]`, a pick and a press, and gives the newest message on that player's screen. */
async function tap(seat, steps: string) {
  for (const step of steps.match(/\[.+?\]|\{.+?\}/g)) {
    await takeStep(seat, step);
    await bot.idle();
  }
  return seat.channel.messages.findLast((message) => isVisibleTo(seat.user, message));
}

const privateOnes = (channel) => channel.messages.filter(({ ephemeral }) => ephemeral);
const labelsOf = ({ buttons }) => buttons.map(({ label }) => label);

test('the starter story is finished with no typing at all', async () => {
  const { ana, channel } = await begin('night-market');
  const ending = await tap(
    ana,
    `{poster} [read] [north] [talk to Inspector Tudge] [moon] [bylaw] [north] [west] [talk to Halina] [dumpling] [No] [moon]
    [north] {dropped sardine} [take] [south] [east] [east] {trunk} [open] {conductor's lamp} [take] [west] [north] [up]
    {Pim} [talk to] [loft] {conductor's lamp} [turn on] [east] {dropped sardine} [give to…] [grey cat] {brass key} [take]
    [west] {Pim} [ask about…] {brass key} [south] {green door} [unlock with…] [brass key] {green door} [open] [south]
    {conductor's lamp} [put on…] [iron bracket] [north] [north] [More…] [down] [south] [south] [talk to Inspector Tudge]
    [north] [west] {dumpling} [eat]`,
  );
  expect(ending.text).toContain('You have had supper by moonlight.');
  expect(ending.text.match(/score (?:is )?10|has ended|The End/g)).toEqual(['score is 10', 'The End']);
  const journal = await ana.slash('journal');
  expect(journal.plain).toContain('There is no moon.');
  expect(journal.plain).not.toContain('Words in bold');
  expect(privateOnes(channel)).toEqual([]);
});

test.each(['pantry.z5', 'pantry.ulx'])('a thing is taken and dropped in %s', async (file) => {
  const { ana } = await begin('pantry', `storyfile/${file}`);
  const taken = await tap(ana, '{brass lantern} [take]');
  expect(taken.text).toMatch(/take brass lantern.*\nTaken/);
  expect(taken.selects[0].options).toContainEqual(
    expect.objectContaining({ label: 'brass lantern', description: 'carried' }),
  );
  expect((await tap(ana, '{brass lantern} [drop]')).text).toMatch(/drop brass lantern.*\nDropped/);
});

describe('the picker', () => {
  test('puts first a verb that the story has just printed for the thing', async () => {
    const { ana } = await begin('night-market');
    expect(labelsOf(await tap(ana, '[north] [north] [east] {trunk}')).slice(0, 2)).toEqual(['open', 'examine']);
  });

  test('is private, opens again for the same thing, and goes back a step', async () => {
    const { ana, channel } = await begin('house');
    const turn = channel.messages.at(-1);
    expect(await tap(ana, '{brass lamp}')).toMatchObject(privately(/brass lamp/));
    // Discord forgets a menu's choice only when its message is edited.
    expect(turn.edits).toBe(1);
    const picker = await tap(ana, '{brass lamp}');
    expect(labelsOf(picker).slice(0, 2)).toEqual(['examine', 'take']);
    await tap(ana, '[put in…]');
    expect(picker.text).toContain('put brass lamp in what?');
    expect(labelsOf(picker)).not.toContain('brass lamp');
    expect(await tap(ana, '[‹ Back]')).toBe(picker);
    expect(labelsOf(picker)).toContain('take');
  });

  test('survives a restart, and plays a public move that can be undone', async () => {
    const { ana, bo } = await begin('house');
    const picker = await tap(ana, '{brass lamp}');
    await bot.restart();
    expect(await tap(ana, '[take]')).toMatchObject({ ephemeral: false, text: expect.stringContaining('Taken.') });
    expect(picker.deleted).toBe(true);
    expect((await tap(bo, '[More…] [undo]')).text).toContain('Undone: take brass lamp');
  });

  test('plays nothing in another room or another game, even for a thing that is still at hand', async () => {
    const { ana, bo } = await begin('house');
    await tap(ana, '{brass lamp} [take] {brass lamp}');
    await tap(bo, '[east]');
    expect(await tap(ana, '[drop]')).toMatchObject(privately(/moved on/));
    await bo.slash('play', { story: 'harbour' });
    expect(await tap(ana, '[put in…]')).toMatchObject(privately(/moved on/));
  });

  test('casts a vote in a vote, and waits for the driver', async () => {
    const { ana, bo, channel } = await begin('house');
    await act(bo, 'look');
    await ana.slash('mode', { mode: 'driver' });
    expect(await tap(bo, '{brass lamp} [take]')).toMatchObject(privately(/Ana/));
    await ana.slash('mode', { mode: 'vote' });
    await tap(bo, '[take]');
    expect(channel.messages.findLast(({ ephemeral }) => !ephemeral).text).toMatch(/Vote[\s\S]*take brass lamp/);
    await clock.advance(15 * SECOND);
    await bot.idle();
    expect(channel.messages.at(-1).text).toContain('Taken.');
  });
});

describe('the panel', () => {
  test('shows the journal and the picture map privately, and saves', async () => {
    const { ana } = await begin('harbour');
    await tap(ana, '[talk to Nell] [fish] [More…]');
    expect(await tap(ana, '[journal]')).toMatchObject(privately(/Herring/));
    expect(await tap(ana, '[map]')).toMatchObject({ ephemeral: true, files: [{ name: 'map.png' }, {}] });
    expect(await tap(ana, '[save]')).toMatchObject({ ephemeral: false, text: expect.stringContaining('quick save') });
  });

  test('neither walks nor undoes after someone else has moved', async () => {
    const { ana, bo } = await begin('house');
    await tap(ana, '{brass lamp} [take] [More…]');
    await tap(bo, '[east]');
    for (const step of ['[undo]', '[again]', '[take all]', '[northeast]'])
      expect(await tap(ana, step)).toMatchObject(privately(/moved on/));
    expect((await tap(ana, '[inventory]')).text).toContain('brass lamp');
  });
});
