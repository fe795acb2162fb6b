import type { Game } from '../../session/game/game.js';
import type { DisplayContext } from '../handlers/context.js';
import { mapPosts, usualStyle, viewIn } from '../views/map.js';

export const presentMap = ({ channel, uploadBytes }: DisplayContext, game: Game) =>
  mapPosts(game, viewIn(channel, game), usualStyle(channel), uploadBytes);
