// A vote has one message: its tally, which becomes the turn that it chose.
import { SECOND } from '../../clock.js';
import { type BotRequest, notice } from '../../engine/turn.js';
import { Refusal } from '../../refusal.js';
import type { Channel, ChannelAddress } from '../../session/channel/channel.js';
import { recordTally } from '../../session/channel/modes/vote.js';
import { lineOf, type Played, settle, wasSettled } from '../../session/game/moves.js';
import { keys, partsOf } from '../../store/keys.js';
import type { Ballot, Move, Scope } from '../../store/shapes.js';
import { count, shorten } from '../../text.js';
import type { App } from '../app.js';
import { presentTally } from '../presenters/tally.js';
import { presentTurn } from '../presenters/turn.js';
import { deliver, editMessage, followUp, postInChannel, reportFailure } from '../replies/rest.js';
import { note, type Post } from '../views/posts.js';
import { lineLabel } from '../views/wording.js';
import type { ChannelContext, DisplayContext } from './context.js';
import { logFailure, storyFailurePosts } from './failures.js';

const RETRY_MS = 5 * SECOND;
const MAX_NAMES = 200;
const PLAYED_BUT_NOT_SHOWN = 'This vote is over, and its winner was played. /recap shows what happened.';

const COMMAND_FOR: Partial<Record<BotRequest['kind'], string>> = { quit: 'stop', route: 'map' };

export function presentPlayed(context: DisplayContext, { game, output, by, line, ballot }: Played): Promise<Post[]> {
  const cast = Object.keys(ballot?.votes ?? {}).length;
  const result = cast > 1 ? ` (${by.length} of ${count(cast, 'vote')})` : '';
  const { request } = output;
  const advice = request ? [notice(`For that, use /${COMMAND_FOR[request.kind] ?? request.kind}.`)] : [];
  const heading = `${shorten(by.join(', '), MAX_NAMES)}: ${lineLabel(line)}${result}`;
  return presentTurn(context, game, { ...output, blocks: [...output.blocks, ...advice] }, heading);
}

/** Puts posts in the tally's place, or in the channel if the tally cannot be edited any more. */
async function replaceTally(
  app: App,
  { channelId }: ChannelAddress,
  { id, tally }: Ballot,
  posts: Post[],
): Promise<void> {
  let handle = tally;
  for (const [index, post] of posts.entries()) {
    try {
      if (handle && index === 0) await editMessage(app, channelId, handle, post);
      else if (handle?.token) await followUp(app, handle.token, post, false);
      else await postInChannel(app, channelId, post, `${id}-${index}`);
    } catch (error) {
      if (!handle) throw error;
      handle = reportFailure(app, error);
      await postInChannel(app, channelId, post, `${id}-${index}`);
    }
  }
}

function editTally(
  app: App,
  { channelId }: ChannelAddress,
  { tally }: Ballot,
  [post]: Post[],
): Promise<unknown> | undefined {
  return tally && post && deliver(app, editMessage(app, channelId, tally, post));
}

async function close(context: DisplayContext, ballot: Ballot): Promise<Post[]> {
  const { app, channel } = context;
  const posts = await settle(channel).then(
    (played) => presentPlayed(context, played),
    (error) => (error instanceof Refusal ? storyFailurePosts(error) : Promise.reject(error)),
  );
  app.voteTimers.get(ballot.id)?.();
  app.voteTimers.delete(ballot.id);
  return posts;
}

async function timeUp(app: App, channel: Channel, timed: Ballot): Promise<void> {
  const { ballot, place } = channel;
  if (ballot?.id === timed.id) {
    const posts = await close({ app, channel, uploadBytes: ballot.uploadBytes ?? 0 }, ballot);
    await deliver(app, replaceTally(app, place, ballot, posts));
  } else if (app.voteTimers.has(timed.id)) {
    // The store may have kept a result although its write seemed to fail.
    const wasPlayed = await wasSettled(channel, timed);
    app.voteTimers.delete(timed.id);
    if (wasPlayed) await deliver(app, replaceTally(app, place, timed, note(PLAYED_BUT_NOT_SHOWN)));
    else await editTally(app, place, timed, note('This vote was called off.'));
  }
}

function startTimer(
  app: App,
  place: ChannelAddress,
  ballot: Ballot,
  delay = ballot.closesAt - app.services.clock.now(),
): void {
  const finish = async () => {
    try {
      if (!app.inFlight.isClosing) await app.sessions.withLock(place, (channel) => timeUp(app, channel, ballot));
    } catch (error) {
      logFailure(app, error);
      startTimer(app, place, ballot, RETRY_MS);
    }
  };
  app.voteTimers.get(ballot.id)?.();
  app.voteTimers.set(
    ballot.id,
    app.services.clock.after(Math.max(0, delay), () => app.inFlight.track(finish())),
  );
}

/** Shows a vote that has just been cast, and plays the winner if that settled it. */
export async function showVote(
  context: ChannelContext,
  move: Move,
  { ballot, settled }: { ballot: Ballot; settled: boolean },
): Promise<unknown> {
  const { app, channel, place, reply } = context;
  if (!app.voteTimers.has(ballot.id)) startTimer(app, place, ballot);
  const retrySoon = (error: unknown) => {
    startTimer(app, place, ballot, RETRY_MS);
    return Promise.reject(error);
  };
  const posts = settled ? await close(context, ballot).catch(retrySoon) : await presentTally(channel, ballot);
  if (ballot.tally) {
    const acknowledged = reply.acknowledge(`Your vote is for “${lineLabel(lineOf(move))}”.`);
    return Promise.all([
      acknowledged,
      settled ? deliver(app, replaceTally(app, place, ballot, posts)) : editTally(app, place, ballot, posts),
    ]);
  }
  const tally = await reply.show(posts);
  if (settled) return undefined;
  startTimer(app, place, { ...ballot, tally });
  // The vote itself is stored. If this fails, its result is posted as a new message.
  return recordTally(channel, { tally, uploadBytes: context.uploadBytes }).catch((error) => logFailure(app, error));
}

/** Sets the timers of the votes that were open when the last process ended. */
export async function resumeVotes(app: App, isOurs: (scope: Scope) => boolean): Promise<void> {
  for (const key of await app.services.records.list('vote:')) {
    const [scope = '', channelId = ''] = partsOf(key);
    if (!isOurs(scope)) continue;
    const resume = async ({ ballot, place }: Channel) => {
      if (ballot) startTimer(app, place, ballot);
      else await app.services.records.delete([keys.openVote(scope, channelId)]);
    };
    await app.sessions.withLock({ scope, channelId }, resume).catch((error) => logFailure(app, error));
  }
}
