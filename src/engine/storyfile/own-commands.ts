import type { BotRequest } from '../turn.js';
import { NONSENSE } from './assist/scratch.js';
import type { CommandResult, LoadedGame } from './loaded-game.js';
import { isParserError } from './screen/replies.js';

/** The requests whose words a story may have a use for. */
export const mayBeOwnCommand = ({ kind }: BotRequest) => kind === 'map' || kind === 'route';

/** Plays a `map` or a `go to` if the story has that command itself. Otherwise the game stays as it was. */
export function playOwnCommand(game: LoadedGame, line: string, { kind }: BotRequest): CommandResult | undefined {
  if (kind === 'route') return game.sendIf(line, isOwnGoTo);
  if (kind !== 'map' || !game.interpreter.mayKnowWord('map')) return undefined;
  const [nonsense] = game.tryEach([NONSENSE]);
  return game.sendIf(line, (map) => isOwnMap(map, nonsense?.text ?? ''));
}

/** A game's own `go to` takes the player somewhere. Many only ask for a compass direction, and there ours serves better. */
const isOwnGoTo = ({ moved, waiting }: CommandResult) => moved || waiting === 'key' || waiting === 'choice';

function isOwnMap({ text, waiting }: CommandResult, replyToNonsense: string): boolean {
  if (waiting !== 'line') return true;
  const likeNonsense = replyToNonsense.toLowerCase().replaceAll(NONSENSE, 'map') === text.toLowerCase();
  return text !== '' && !likeNonsense && !isParserError(text);
}
