import { describe, expect, test } from 'vitest';
import { readsAsRequest } from '../../src/engine/requests.js';
import { plainText } from '../../src/engine/turn.js';
import { Playthrough } from '../../src/session/game/playthrough.js';
import { EACH_ENGINE, startGame } from './harness.js';

/** Puts `play` between the session and each engine. It is given the real engine, the state and the input. */
function intercept(services, play) {
  const { engineFor } = services;
  services.engineFor = async (story) => {
    const engine = await engineFor(story);
    return { start: (seed) => engine.start(seed), play: (state, input) => play(engine, state, input) };
  };
}

function linesPlayed(services) {
  const lines = [];
  intercept(services, (engine, state, input) => {
    lines.push(input.line);
    return engine.play(state, input);
  });
  return lines;
}

test.each(['undo', 'Map.', 'save as before the troll', 'restore early', 'journal 2'])(
  '“%s” reads as a request',
  (line) => expect(readsAsRequest(line)).toBe(true),
);

test.each(['map the cave', 'save. take lamp', 'go to hall', 'undo the knot'])('“%s” is for the story', (line) =>
  expect(readsAsRequest(line)).toBe(false),
);

describe.each(EACH_ENGINE)('$engine', (row) => {
  const [first, second] = row.moves;

  test('no line is played twice', async () => {
    const { ana, services } = await startGame(row);
    const played = linesPlayed(services);
    const lines = [first, 'save', second, 'undo', 'map', 'restore'];
    for (const line of lines) await ana.type(line);
    expect(played).toEqual(lines);
  });

  test('a proposal is not played, but a request in vote mode is answered', async () => {
    const { bo, services } = await startGame({ ...row, mode: 'vote' });
    const played = linesPlayed(services);
    expect((await bo.type(first)).kind).toBe('voted');
    expect(played).toEqual([]);
    expect((await bo.type('save')).text).toContain('Saved as');
    expect((await bo.type('restore')).ballot.proposals.at(-1).move).toEqual({ kind: 'restore', name: 'quick save' });
  });

  test('a chain that starts with save is refused to someone who is not driving', async () => {
    const { ana, bo } = await startGame({ ...row, mode: 'driver' });
    const before = (await ana.game()).record;
    await expect(bo.type(`save. ${first}. qwerty`)).rejects.toThrow(/is driving/);
    expect((await ana.game()).record).toEqual(before);
  });

  test.each(['driver', 'turns', 'vote'])(
    'in %s mode, a save moves nothing even if the engine misreports',
    async (mode) => {
      const { ana, bo, services } = await startGame({ ...row, mode });
      const game = await ana.game();
      const rooms = structuredClone((await game.atlas()).rooms());
      intercept(services, async (engine, state) => {
        const moved = await engine.play(state, { kind: 'line', line: first });
        const step = await engine.play(moved.state, { kind: 'line', line: second });
        const observations = [...moved.turn.observations, ...step.turn.observations];
        return { ...step, turn: { ...step.turn, observations, idle: true, request: { kind: 'save' } } };
      });
      expect((await bo.type('save')).text).toBe('[Saved as “quick save”.]');
      const after = await ana.game();
      expect(after.present).toEqual(game.present);
      expect(after.record.saves[0].moment).toEqual(game.record.present);
      expect((await after.atlas()).rooms()).toEqual(rooms);
    },
  );

  test('the terminal answers as a channel does', async () => {
    const { ana, services } = await startGame(row);
    const terminal = await Playthrough.start(await services.engineFor({ hash: row.story }), 1);
    for (const line of row.intro) await terminal.play(line);
    for (const line of [first, 'save', second, 'undo', second, 'restore', 'restart', 'undo']) {
      expect(plainText((await terminal.play(line)).blocks)).toBe((await ana.type(line, { confirmed: true })).text);
    }
  });
});

test('a request that ends a chain and would lose something is left unanswered, unless it is confirmed', async () => {
  const { ana } = await startGame({ story: 'house' });
  expect((await ana.type('take lamp. restart')).output.request).toEqual({ kind: 'restart' });
  expect((await ana.game()).record.run).toBe(0);
  await ana.type('drop lamp. restart', { confirmed: true });
  expect((await ana.game()).record.run).toBe(1);
});
