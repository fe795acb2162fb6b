// Rooms that are known only by what the screen shows.
import { expect, test } from 'vitest';
import { trackRoom } from '../../../../src/engine/storyfile/rooms/tracker.js';
import { readScreen } from '../../../../src/engine/storyfile/screen/screen.js';
import { Atlas } from '../../../../src/map/atlas.js';
import { unexploredWays } from '../../../../src/map/room.js';

/** Each turn is a line, the rows of the upper window, and the text. */
function roomsAfter(...turns: [line: string | undefined, upper: string, text: string][]) {
  const atlas = new Atlas();
  let tracking = {};
  for (const [line, upper, text] of turns) {
    const reading = readScreen({ waiting: 'line', text: [{ style: 'plain', text }], grid: upper.split('\n') });
    const tracked = trackRoom(tracking, { line, reading, waiting: 'line' });
    tracking = tracked.tracking;
    for (const observation of tracked.observations) atlas.apply(observation);
  }
  return atlas.rooms();
}

const names = (rooms) => rooms.map(({ name }) => name);

test('a room that gains a word to its name is one room', () => {
  const rooms = roomsAfter(
    [undefined, 'Yard', 'Yard\nCobbles.'],
    ['d', 'Vault', 'Vault\nBare brick.'],
    ['pull plug', 'Drowned Vault', 'Water rises.'],
    ['u', 'Yard', 'Yard\nCobbles.'],
    ['d', 'Drowned Vault', 'Drowned Vault\nBare brick.'],
  );
  expect(names(rooms)).toEqual(['Yard', 'Drowned Vault']);
});

test('rooms of one name are told apart by their descriptions', () => {
  const rooms = roomsAfter(
    [undefined, 'Wood', 'Wood\nOaks crowd round.'],
    ['n', 'Wood', 'Wood\nBirches sway.'],
    ['s', 'Wood', 'Wood\nOaks crowd round.\nYou see an axe here.'],
  );
  expect(rooms.map(({ exits }) => exits.find(({ to }) => to).to)).toEqual(rooms.toReversed());
});

test('a room in the upper window is mapped, with its exits, under a prompt that ends in a question mark', () => {
  const window = (place, exits) => `I'm in a ${place}\n\nObvious exits: ${exits}\n\n\n=====`;
  const rooms = roomsAfter(
    [undefined, window('loft', 'East, Down'), 'What now?'],
    ['e', window('dovecote', 'North, West'), 'What now?'],
  );
  expect(names(rooms)).toEqual(['Loft', 'Dovecote']);
  expect(rooms.map(unexploredWays)).toEqual([['down'], ['north']]);
});

test('a question before the game begins leaves no twin of the first room', () => {
  const rooms = roomsAfter(
    [undefined, 'Gate', 'Have you played before?'],
    ['look', 'Gate', 'Please answer yes or no.'],
    ['no', 'Gate', 'Gate\nIt stands open.'],
    ['n', 'Court', 'Court\nWeeds.'],
  );
  expect(names(rooms)).toEqual(['Gate', 'Court']);
});

test('a title page in the status line is no room', () => {
  const rooms = roomsAfter([undefined, 'The Long Walk', 'Type start.'], ['start', 'Gate', 'Gate\nIt stands open.']);
  expect(names(rooms)).toEqual(['Gate']);
});

test('an ending in the status line renames no room', () => {
  const rooms = roomsAfter([undefined, 'Gate', 'Gate\nIt stands open.'], ['sleep', 'The End', 'You sleep well.']);
  expect(names(rooms)).toEqual(['Gate']);
});

test('a way that asks for a yes or no keeps its stub, and then its direction', () => {
  const asked = [
    [undefined, 'Gate', 'Gate\nA path leads west.'],
    ['w', 'Gate', 'It looks muddy. Go on?\n\n(Please answer yes or no.)'],
  ] as const;
  expect(roomsAfter(...asked).map(unexploredWays)).toEqual([['west']]);
  const [gate, bog] = roomsAfter(...asked, ['yes', 'Bog', 'Bog\nMud.']);
  expect(gate.exits).toMatchObject([{ by: 'west', to: bog, journey: false }]);
});

test('a story’s own go to is a link only to a room that is new', () => {
  const rooms = roomsAfter(
    [undefined, 'Gate', 'Gate\nIt stands open.'],
    ['n', 'Court', 'Court\nWeeds.'],
    ['go to tower', 'Tower', 'Tower\nWind.'],
    ['go to gate', 'Gate', 'Gate\nIt stands open.'],
  );
  expect(rooms.flatMap(({ exits }) => exits.flatMap(({ by, to }) => (to ? by : [])))).toEqual(['north', 'go to tower']);
});

test.each(['Your torch is here, burning low.', 'There is a torch here, burning low.', 'You can see a torch.'])(
  'a room entered by a new way is no twin for saying only %j',
  (listing) => {
    const rooms = roomsAfter(
      [undefined, 'Gate', 'Gate\nIt stands open.'],
      ['w', 'Mound', 'Mound\nGrass.'],
      ['d', 'Gate', `Gate\n${listing}`],
    );
    expect(names(rooms)).toEqual(['Gate', 'Mound']);
  },
);

test('a status line that shows the title is no room, on later turns either', () => {
  const rooms = roomsAfter(
    [undefined, 'the weir', 'The Weir\nA tale by Lanternfish\n\nYou have work to do.'],
    ['look', 'the weir', 'A desk, a chair and a window.'],
  );
  expect(rooms).toEqual([]);
});

test('a room may share its name with the story', () => {
  const rooms = roomsAfter(
    [undefined, 'The Weir', 'The Weir\nA tale by Lanternfish\n\nYou have work to do.'],
    ['look', 'The Weir', 'The Weir\nWater pours over it.'],
  );
  expect(names(rooms)).toEqual(['The Weir']);
});

test('the exits in a status line are the stubs, whatever the prose suggests', () => {
  const [room] = roomsAfter([undefined, 'Dell\nExits: north south in', 'Dell\nSheep graze to the west.']);
  expect(unexploredWays(room)).toEqual(['north', 'south', 'in']);
});

test.each([
  ["You can't go in that direction, but you can move northeast, up and out.", ['northeast', 'up', 'out']],
  ["You can't go that way. Obvious exits lead east, to the north end of the hall; and back south.", ['east', 'south']],
  ['You can only go north or down.', ['north', 'down']],
  ["You can't go west. A cold wind blows from the north.", []],
])('the refusal %j leaves the stubs %j', (refusal, stubs) => {
  const [room] = roomsAfter([undefined, 'Dell', 'Dell\nGrass.'], ['w', 'Dell', refusal]);
  expect(unexploredWays(room).toSorted()).toEqual(stubs.toSorted());
});
