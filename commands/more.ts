// The `More…` panel. Its directions and commands are ordinary controls, which /do plays.

import { ACTIONS } from '../src/discord/actions/actions.js';
import type { ArgsOf } from '../src/discord/actions/define.js';
import { onAction } from '../src/discord/handlers/action.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { movedOn, playLine } from '../src/discord/handlers/controls.js';
import { requireSameGame } from '../src/discord/handlers/moves.js';
import { presentJournal } from '../src/discord/presenters/journal.js';
import { defaultMapView, presentMap } from '../src/discord/presenters/map.js';
import { panelPosts } from '../src/discord/views/panel.js';
import { languageOf } from '../src/language/languages.js';
import { save } from './save.js';
import { undo } from './undo.js';

/** A move about the latest turn must not apply to one that was played while the panel was open. */
const onSameTurn = (move: (context: ChannelContext) => Promise<unknown>) => ({
  isMove: true,
  async run(context: ChannelContext, { gameId, snapshotId }: ArgsOf<typeof ACTIONS.undoTurn>) {
    if ((await requireSameGame(context, gameId)).record.present[0] !== snapshotId) throw movedOn();
    return move(context);
  },
});

export const panelActions = [
  onAction(ACTIONS.openPanel, {
    skipsQueue: true,
    async run({ channel, reply }) {
      const game = await channel.requireGame();
      const { id: gameId, scene, record } = game;
      return reply.ephemeral(panelPosts({ gameId, scene, snapshotId: record.present[0], hasMap: scene.room !== null }));
    },
  }),
  onAction(
    ACTIONS.repeatTurn,
    onSameTurn(async (context) =>
      playLine(context, languageOf((await context.channel.requireGame()).scene).commands.again),
    ),
  ),
  onAction(
    ACTIONS.undoTurn,
    onSameTurn((context) => undo.run(context, {})),
  ),
  onAction(ACTIONS.quickSave, {
    async run(context, { gameId }) {
      await requireSameGame(context, gameId);
      return save.run(context, {});
    },
  }),
  onAction(ACTIONS.showJournal, {
    run: async (context, { gameId }) =>
      context.reply.ephemeral(await presentJournal(await requireSameGame(context, gameId), 1)),
  }),
  onAction(ACTIONS.showPictureMap, {
    async run(context, { gameId }) {
      const game = await requireSameGame(context, gameId);
      return context.reply.ephemeral(await presentMap(context, game, defaultMapView(context.channel, game), 'image'));
    },
  }),
];
