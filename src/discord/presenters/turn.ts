import type { Person } from '../../session/channel/players.js';
import type { Start } from '../../session/channel/starting.js';
import type { Game, TurnOutput } from '../../session/game/game.js';
import { turnContext } from '../handlers/call.js';
import type { DisplayContext } from '../handlers/context.js';
import { smallText } from '../views/pieces.js';
import { startPosts } from '../views/start.js';
import { turnPosts } from '../views/turn.js';

export const presentTurn = (context: DisplayContext, game: Game, output: TurnOutput, heading: string) =>
  turnPosts(turnContext(context), game, output, smallText(heading));

export const presentStart = (context: DisplayContext, start: Start, person: Person) =>
  startPosts(turnContext(context), start, person);
