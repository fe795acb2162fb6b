import { command } from '../src/discord/handlers/command.js';
import { makeMove } from '../src/discord/handlers/moves.js';

export const undo = command({
  name: 'undo',
  description: 'Take back the last turn',
  isMove: true,
  run: (context) => makeMove(context, { kind: 'undo' }),
});
