import { command, matching, required, text } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { makeMove } from '../src/discord/handlers/moves.js';
import { findControl } from '../src/discord/views/controls.js';
import { note } from '../src/discord/views/posts.js';
import { proposalKey } from '../src/discord/views/tally.js';
import { Refusal } from '../src/refusal.js';
import { readLine } from '../src/session/game/line.js';

const playLine = (context: ChannelContext, typed: string) => makeMove(context, { kind: 'line', line: readLine(typed) });

async function press(context: ChannelContext, key = ''): Promise<unknown> {
  const control = findControl(await context.channel.requireGame(), key);
  if (!control)
    throw new Refusal(
      'The story has moved on since that was offered, so nothing was played. Use the controls under the latest turn.',
    );
  return playLine(context, control.line);
}

function backProposal(context: ChannelContext, [id, key]: string[]): Promise<unknown> {
  const { ballot } = context.channel;
  const proposal = ballot?.id === id ? ballot?.proposals.find((known) => proposalKey(known) === key) : undefined;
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
  actions: {
    do: { isMove: true, run: (context, [key]) => press(context, key) },
    pick: { isMove: true, run: (context, _, key) => press(context, key) },
    typed: { isMove: true, run: (context, _, typed) => playLine(context, typed) },
    vote: { isMove: true, run: backProposal },
    cancel: {
      skipsQueue: true,
      exemptFrom: 'all access rules',
      run: ({ reply }) => reply.update(note('Nothing was changed.')),
    },
  },
});
