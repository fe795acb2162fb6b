import { ACTIONS } from '../src/discord/actions/actions.js';
import type { ArgsOf } from '../src/discord/actions/define.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, matching, required, text } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { makeMove } from '../src/discord/handlers/moves.js';
import { findControl } from '../src/discord/views/controls.js';
import { note } from '../src/discord/views/posts.js';
import { proposalKeyOf } from '../src/discord/views/tally.js';
import { Refusal } from '../src/refusal.js';
import { readLine } from '../src/session/game/line.js';

const playLine = (context: ChannelContext, typed: string) => makeMove(context, { kind: 'line', line: readLine(typed) });

async function playControl(
  context: ChannelContext,
  { controlKey }: ArgsOf<typeof ACTIONS.pressControl>,
): Promise<unknown> {
  const { id: gameId, scene } = await context.channel.requireGame();
  const control = findControl({ gameId, scene }, controlKey);
  if (!control)
    throw new Refusal(
      'The story has moved on since that was offered, so nothing was played. Use the controls under the latest turn.',
    );
  return playLine(context, control.line);
}

function voteFor(context: ChannelContext, { ballotId, proposalKey }: ArgsOf<typeof ACTIONS.vote>): Promise<unknown> {
  const { ballot } = context.channel;
  const proposal =
    ballot?.id === ballotId ? ballot?.proposals.find((known) => proposalKeyOf(known) === proposalKey) : undefined;
  if (!proposal) throw new Refusal('That vote is over.');
  return makeMove(context, proposal.move);
}

export const doCommand = command({
  name: 'do',
  description: 'Play a line of the story',
  options: {
    command: required(
      text('What to do or say, such as: take lamp', {
        async suggest(typed, channel) {
          const scene = (await channel.game())?.scene;
          const controls = scene?.controls.map(({ label, line }) => ({ name: label, value: line })) ?? [];
          const lines = scene?.suggestions.map((value) => ({ name: value, value })) ?? [];
          // What was typed comes first, or a phone's Enter would play a suggestion instead.
          return [{ name: typed, value: typed }, ...matching(typed, [...controls, ...lines])];
        },
      }),
    ),
  },
  isMove: true,
  run: (context, { command: typed }) => playLine(context, typed),
  actions: [
    onAction(ACTIONS.pressControl, { isMove: true, run: playControl }),
    onAction(ACTIONS.pickControl, { isMove: true, run: playControl }),
    onAction(ACTIONS.submitLine, { isMove: true, run: (context, { line }) => playLine(context, line) }),
    onAction(ACTIONS.vote, { isMove: true, run: voteFor }),
    onAction(ACTIONS.cancel, {
      skipsQueue: true,
      exemptFrom: 'all access rules',
      run: ({ reply }) => reply.update(note('Nothing was changed.')),
    }),
  ],
});
