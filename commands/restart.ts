import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command } from '../src/discord/handlers/command.js';
import { makeMove, requireSameGame } from '../src/discord/handlers/moves.js';
import { Refusal } from '../src/refusal.js';

export const restart = command({
  name: 'restart',
  description: 'Begin this story again',
  isMove: true,
  run: (context) => makeMove(context, { kind: 'restart' }),
  actions: [
    onAction(ACTIONS.restart, {
      isMove: true,
      async run(context, { gameId, run }) {
        const { record } = await requireSameGame(context, gameId);
        if (record.run !== run) throw new Refusal('The game has been restarted already.');
        return makeMove(context, { kind: 'restart' }, true);
      },
    }),
  ],
});
