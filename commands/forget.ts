import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command } from '../src/discord/handlers/command.js';
import { callOffVotes } from '../src/discord/handlers/votes.js';
import { buttonRows, CANCEL_BUTTON, dangerButton } from '../src/discord/views/components.js';
import { note } from '../src/discord/views/posts.js';
import { forgetScope, forgetUser } from '../src/session/channel/forget.js';
import { requireManager } from '../src/session/channel/rights.js';
import { isDmScope, isGroupScope } from '../src/store/keys.js';

const ALWAYS = { skipsQueue: true, exemptFrom: 'all access rules' } as const;
const ABOUT_YOU =
  'Forget me: deletes the games in your DMs, and your name and id in every server and group chat. Moves that you made in shared games stay, as made by “someone”. A group chat’s games go with the last of its players.';
const ABOUT_PLACE = 'deletes all of its games, saves, scores, settings and stories.';

const nameOf = ({ scope }: { scope: string }) => (isGroupScope(scope) ? 'this chat' : 'this server');

export const forget = command({
  ...ALWAYS,
  name: 'forget',
  description: 'Delete what is stored about you, or about this server',
  isPrivate: true,
  run({ actor, place, reply }) {
    const offersServer = actor.manages && !isDmScope(place.scope);
    const label = `Forget ${nameOf(place)}`;
    const server = offersServer ? [dangerButton(label, ACTIONS.forgetServer.id())] : [];
    const text = [ABOUT_YOU, ...(offersServer ? [`${label}: ${ABOUT_PLACE}`] : []), 'This cannot be undone.'].join(
      '\n\n',
    );
    return reply.ephemeral(
      note(text, buttonRows([dangerButton('Forget me', ACTIONS.forgetMe.id()), ...server, CANCEL_BUTTON])),
    );
  },
  actions: [
    onAction(ACTIONS.forgetMe, {
      ...ALWAYS,
      async run({ app, actor, reply }) {
        await forgetUser(app.sessions, actor.id);
        return reply.update(note('What was stored about you has been deleted.'));
      },
    }),
    onAction(ACTIONS.forgetServer, {
      ...ALWAYS,
      async run({ app, actor, place, reply }) {
        requireManager(actor, `delete ${nameOf(place)}’s data`);
        await forgetScope(app.sessions, place.scope);
        callOffVotes(app, place.scope);
        return reply.update(note(`What was stored about ${nameOf(place)} has been deleted.`));
      },
    }),
  ],
});
