import { command, integer, oneOf, required } from '../src/discord/handlers/command.js';
import { note } from '../src/discord/views/posts.js';
import { MODES, SECONDS, setMode } from '../src/session/channel/modes/modes.js';
import type { Mode } from '../src/store/shapes.js';
import { count } from '../src/text.js';

function rulesOf(mode: Mode, setter: string): string {
  if (mode.kind === 'free') return 'Anyone can move.';
  const time = count(mode.seconds, 'second');
  if (mode.kind === 'vote')
    return `Each move is a proposal. The first opens a vote for ${time}, and a tie goes to the earliest.`;
  if (mode.kind === 'turns')
    return `Make a move or use /rota join to take your place. A player who is idle for ${time} can be skipped.`;
  return `${setter} plays, and can hand over with /driver. After ${time} without a move, anyone can take over.`;
}

export const mode = command({
  name: 'mode',
  description: 'Choose who makes the moves in this channel',
  options: {
    mode: required(oneOf('free: anyone; vote: the majority; turns: a rota; driver: you', MODES)),
    seconds: integer('How long a vote is open, or a player may be idle', SECONDS.least, SECONDS.most),
  },
  async run({ channel, actor, reply }, { mode: kind, seconds }) {
    await setMode(channel, actor, kind, seconds);
    return reply.show(note(`${actor.name} set the mode to ${kind}. ${rulesOf(channel.record.mode, actor.name)}`));
  },
});
