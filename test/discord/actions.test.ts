// Buttons and menus that a released version has posted. Their ids never change.
import { expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { ACTIONS } from '../../src/discord/actions/actions.js';
import { packagePath } from '../../src/paths.js';
import { restore } from '../../src/store/backup.js';
import { openForTest } from '../store/stores.js';
import { prepareBot } from './harness.js';
import { Server } from './local/places.js';

const gameId = 'df5969af2b96';
const style = 'lines';
const verbKeys = { thingKey: 'a1', verbKey: 'b2' };

/** The action, its id, the id's arguments, and what its menu or text box sends and how that is read. */
const RELEASED = [
  ['pressControl', 'do:hgmudw', { controlKey: 'hgmudw' }],
  ['pickControl', 'pick:1', { menu: 1 }, 'hgmudw', { controlKey: 'hgmudw' }],
  ['openTextBox', 'type', {}],
  ['submitLine', 'typed', {}, '', { line: '' }],
  ['vote', 'vote:7f26272cd865:1mco9no', { ballotId: '7f26272cd865', proposalKey: '1mco9no' }],
  ['cancel', 'cancel', {}],
  ['playStory', 'play', {}, 'harbour', { storyId: 'harbour' }],
  ['playInThread', 'thread', {}, 'harbour', { storyId: 'harbour' }],
  ['startStory', 'start:ifdb:a1', { storyId: 'ifdb:a1' }],
  ['startInThread', 'start-thread:harbour', { storyId: 'harbour' }],
  ['pickCategory', 'category:here', { where: 'here' }, 'short', { category: 'short' }],
  ['categoryPage', 'listing:thread:all:2:a: b', { where: 'thread', category: 'all', page: 2, search: 'a: b' }],
  ['storiesPage', 'stories:2:', { page: 2, search: '' }],
  ['storiesPage', 'stories:2:part 1: the sea', { page: 2, search: 'part 1: the sea' }],
  ['journalPage', 'journal:df5969af2b96:2', { gameId, page: 2 }],
  ['scoresPage', 'scores:2', { page: 2 }],
  ['moveMap', 'map:df5969af2b96:lines:::::here', { gameId, style, button: 'here' }],
  ['moveMap', 'map:df5969af2b96:lines:0::::up', { gameId, style, level: 0, button: 'up' }],
  [
    'moveMap',
    'map:df5969af2b96:image:-1:-4:0:2:west',
    { gameId, style: 'image', level: -1, x: -4, y: 0, areaIndex: 2, button: 'west' },
  ],
  ['showArea', 'area:df5969af2b96:lines', { gameId, style }, '0', { areaIndex: 0 }],
  ['showArea', 'area:df5969af2b96:lines', { gameId, style }, 'all', {}],
  ['goToRoom', 'goto:df5969af2b96', { gameId }, 'Ha', { roomLabel: 'Ha' }],
  ['restart', 'restart:df5969af2b96:0', { gameId, run: 0 }],
  ['overwriteSave', 'overwrite:df5969af2b96:0:1', { gameId, saveIndex: 0, snapshotId: 1 }],
  ['sessionsPage', 'sessions:2', { page: 2 }],
  ['resumeGame', 'resume', {}, gameId, { gameId }],
  ['askToDeleteGame', 'discard', {}, gameId, { gameId }],
  ['deleteGame', 'delete:df5969af2b96', { gameId }],
  ['forgetMe', 'forget-me', {}],
  ['forgetServer', 'forget-server', {}],
  ['pickThing', 'thing', {}, 'a1', { thingKey: 'a1' }],
  ['showVerbs', 'verbs:a1', { thingKey: 'a1' }],
  ['pickListedThing', 'listed:1', { place: 1 }, 'a1', { thingKey: 'a1' }],
  ['showSeconds', 'seconds:a1:b2', verbKeys],
  ['playVerb', 'verb:a1:b2:', verbKeys],
  ['playVerb', 'verb:a1:b2:c3', { ...verbKeys, secondKey: 'c3' }],
  ['pickSecond', 'second:a1:b2:0', { ...verbKeys, place: 0 }, 'c3', { secondKey: 'c3' }],
  ['openPanel', 'more', {}],
  ['repeatTurn', 'again:df5969af2b96:4', { gameId, snapshotId: 4 }],
  ['undoTurn', 'undo:df5969af2b96:4', { gameId, snapshotId: 4 }],
  ['quickSave', 'quick-save:df5969af2b96', { gameId }],
  ['showJournal', 'own-journal:df5969af2b96', { gameId }],
  ['showPictureMap', 'own-map:df5969af2b96', { gameId }],
  ['chooseStory', 'choose', {}],
  ['turnChatOn', 'chat-on', {}],
  ['helpTopic', 'help:maps', { topic: 'maps' }],
];

test.each(RELEASED)('%s makes and reads %s', (name, id, args, input = undefined, inputArgs = {}) => {
  expect(ACTIONS[name].id(args)).toBe(id);
  expect(ACTIONS[name].parse(id, input)).toEqual({ ...args, ...inputArgs });
});

test('every action is listed above, and has one handler', () => {
  expect(new Set(RELEASED.map(([name]) => name))).toEqual(new Set(Object.keys(ACTIONS)));
  const handled = COMMANDS.flatMap(({ actions = [] }) => actions.map(({ name }) => name));
  const declared = Object.values(ACTIONS).map(({ name }) => name);
  // The router itself opens the text box.
  expect([...handled, ACTIONS.openTextBox.name].sort()).toEqual(declared.sort());
});

test.each([
  ['restart', 'restart'],
  ['restart', 'restart::0'],
  ['restart', 'restart:a:0:0'],
  ['scoresPage', 'scores:1e9'],
  ['moveMap', 'map:a:svg:::::here'],
  ['cancel', 'cancel:1'],
  ['playStory', 'play'],
])('%s does not take %s', (name, id) => {
  expect(ACTIONS[name].parse(id, undefined)).toBeUndefined();
});

test('released buttons play the format 1 game of each engine', async () => {
  const { discord, bot } = await prepareBot({ env: { STORIES_DIR: undefined } });
  await restore(await openForTest(bot.env.DATABASE_URL), packagePath('test/store/fixtures/games-format-1.backup'));
  discord.servers.push(new Server(discord, '1584461677749862449', 'Old friends'));
  const bo = discord.user('Bo', { manages: true });
  await bot.start();

  for (const [id, custom_id, shown] of [
    ['620792ba1523', 'do:kh8s2p', /Bo ▸ Go south\*\*\nA fork, and 2 coins/],
    ['df5969af2b96', 'do:hgmudw', /Bo ▸ south[\s\S]*-# Hall/],
    ['8739fa3fc8b1', 'do:5qli30', /Bo ▸ up[\s\S]*-# Boathouse/],
    ['ed3d87573837', 'do:p5ctil', /Bo ▸ Yes[\s\S]*No oil/],
  ]) {
    const seat = bo.in(discord.channel());
    const [menu] = (await seat.slash('sessions')).selects;
    const resumed = await bo.use(menu, { custom_id: 'resume', values: [id] });
    await bot.idle();
    const [button] = resumed.buttons;
    expect((await bo.use(button, { custom_id })).text).toMatch(shown);
    expect((await bo.use(button, { custom_id: `map:${id}:lines:::::here` })).text).toContain('@ you');
    expect((await bo.use(button, { custom_id: `overwrite:${id}:0:1` })).text).toContain('“early”');
    expect((await bo.use(button, { custom_id: `restart:${id}:0` })).text).toContain('Bo ▸ restart');
  }
});
