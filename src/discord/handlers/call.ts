import type { TurnContext } from '../views/turn.js';
import type { DisplayContext } from './context.js';

export type { ChannelContext as Call, EventContext as Request } from './context.js';

export const turnContext = ({ app, channel, uploadBytes }: DisplayContext): TurnContext => ({
  channel,
  library: app.library,
  uploadBytes,
});
