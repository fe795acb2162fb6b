import { ACTIONS } from '../src/discord/actions/actions.js';
import type { ArgsOf } from '../src/discord/actions/define.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, matching, required, type Suggest, text } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { playLine, playOffered } from '../src/discord/handlers/controls.js';
import { makeMove } from '../src/discord/handlers/moves.js';
import { findControl } from '../src/discord/views/controls-keys.js';
import { note } from '../src/discord/views/posts.js';
import { proposalKeyOf } from '../src/discord/views/tally.js';
import { Refusal } from '../src/refusal.js';
import { completions } from '../src/session/game/completion.js';
import { allControls, historyLine, offersOf } from '../src/session/game/offers.js';
import { panelActions } from './more.js';
import { pickerActions } from './things.js';

function playControl(context: ChannelContext, { controlKey }: ArgsOf<typeof ACTIONS.pressControl>): Promise<unknown> {
  return playOffered(context, (data) => findControl(data, controlKey)?.line);
}

function voteFor(context: ChannelContext, { ballotId, proposalKey }: ArgsOf<typeof ACTIONS.vote>): Promise<unknown> {
  const { ballot } = context.channel;
  const proposal =
    ballot?.id === ballotId ? ballot?.proposals.find((known) => proposalKeyOf(known) === proposalKey) : undefined;
  if (!proposal) throw new Refusal('That vote is over.');
  return makeMove(context, proposal.move);
}

const suggestion = (line: string) => ({ name: line, value: line });

const suggest: Suggest = async (typed, channel) => {
  const scene = (await channel.game())?.scene;
  if (!scene) return [suggestion(typed)];
  const offers = offersOf(scene);
  const controls = (typed ? allControls(offers) : [...offers.compass, ...offers.others]).map(({ label, line }) => ({
    name: label,
    value: line,
  }));
  const whole = matching(typed, [
    ...controls,
    ...(typed ? offers.historyLines : []).map((line) => suggestion(historyLine(offers, line))),
  ]);
  // What was typed comes first, or a phone's Enter would play a suggestion instead.
  return [suggestion(typed), ...whole, ...completions(offers, typed).map(suggestion)];
};

export const doCommand = command({
  name: 'do',
  description: 'Play a line of the story',
  options: {
    command: required(text('What to do or say, such as: take lamp', { suggest })),
  },
  isMove: true,
  run: (context, { command: typed }) => playLine(context, typed),
  actions: [
    onAction(ACTIONS.pressControl, { isMove: true, run: playControl }),
    onAction(ACTIONS.pickControl, { isMove: true, run: playControl }),
    onAction(ACTIONS.submitLine, { isMove: true, run: (context, { line }) => playLine(context, line) }),
    ...pickerActions,
    ...panelActions,
    onAction(ACTIONS.vote, { isMove: true, run: voteFor }),
    onAction(ACTIONS.cancel, {
      skipsQueue: true,
      exemptFrom: 'all access rules',
      run: ({ reply }) => reply.update(note('Nothing was changed.')),
    }),
  ],
});
