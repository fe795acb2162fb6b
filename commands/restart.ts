import { command } from '../src/discord/handlers/command.js';
import { makeMove, requireSameGame } from '../src/discord/handlers/moves.js';
import { Refusal } from '../src/refusal.js';

export const restart = command({
  name: 'restart',
  description: 'Begin this story again',
  isMove: true,
  run: (call) => makeMove(call, { kind: 'restart' }),
  actions: {
    restart: {
      isMove: true,
      async run(call, [gameId, run]) {
        const { record } = await requireSameGame(call, gameId);
        if (String(record.run) !== run) throw new Refusal('The game has been restarted already.');
        return makeMove(call, { kind: 'restart' }, true);
      },
    },
  },
});
