// A vote has two messages: its tally, which is edited as votes come, and the turn that it chose.
import { SECOND } from '../../clock.js';
import { BLANK_SCENE } from '../../engine/turn.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import { isSettled, recordTally } from '../../session/channel/modes/vote.js';
import { captionOf, settle, wasSettled } from '../../session/game/moves.js';
import { keys, partsOf } from '../../store/keys.js';
import type { Ballot, Move, Scope } from '../../store/shapes.js';
import type { App } from '../app.js';
import type { OpenVote } from '../open-vote.js';
import { presentClosedTally, presentTally } from '../presenters/tally.js';
import { ChannelPoster } from '../replies/channel.js';
import { liveWebhook, type SentMessage } from '../replies/sent.js';
import type { PostingContext } from '../tidying/tidy.js';
import { note } from '../views/posts.js';
import { lineLabel } from '../views/wording.js';
import type { ChannelContext } from './context.js';
import { logFailure, storyFailurePosts } from './failures.js';
import { endVote, newOpenVote, updateTally } from './tallies.js';
import { showPlayed } from './turns.js';

const RETRY_MS = 5 * SECOND;
const CALLED_OFF = 'This vote was called off.';
const PLAYED_BUT_NOT_SHOWN = 'This vote is over, and its winner was played. /recap shows what happened.';

/** Plays the winner. It fails only if the store does. */
async function close(context: PostingContext, vote: OpenVote, ballot: Ballot): Promise<unknown> {
  const { app, channel, reply } = context;
  const scene = (await channel.gameIfUndamaged())?.scene ?? BLANK_SCENE;
  const result = await settle(channel).catch((error) => (error instanceof Refusal ? error : Promise.reject(error)));
  endVote(app, vote, presentClosedTally(ballot, scene, result instanceof Refusal ? undefined : result.by[0]));
  return result instanceof Refusal ? reply.show(storyFailurePosts(result)) : showPlayed(context, result);
}

/** The same with no event to answer. If the result could not be shown, the vote is left for the next voter to close. */
async function closeUnasked(app: App, channel: Channel, vote: OpenVote, ballot: Ballot): Promise<void> {
  const { uploadBytes, lacksBotUser, tally } = vote;
  const webhook = (tally && liveWebhook(tally, channel.now)) ?? liveWebhook(vote, channel.now);
  if (lacksBotUser && !webhook) return;
  const reply = new ChannelPoster(app, channel.place.channelId, ballot.id, webhook);
  await close({ app, channel, reply, uploadBytes, lacksBotUser }, vote, ballot);
}

/** Ends the tally of a vote that the channel no longer has. */
export async function endStaleVote(app: App, channel: Channel): Promise<void> {
  const vote = app.openVotes.get(channel.place.channelId);
  if (!vote || vote.ballot.id === channel.ballot?.id) return;
  // The store may have kept a result although its write seemed to fail.
  const wasPlayed = await wasSettled(channel, vote.ballot).catch(() => false);
  endVote(app, vote, note(wasPlayed ? PLAYED_BUT_NOT_SHOWN : CALLED_OFF));
}

/** For a server whose data has been deleted. */
export function callOffVotes(app: App, scope: Scope): void {
  for (const vote of app.openVotes.values()) if (vote.place.scope === scope) endVote(app, vote, note(CALLED_OFF));
}

/** Runs `step` behind every vote that has arrived so far, however many, if the ballot is still open then. */
function afterQueue(app: App, vote: OpenVote, step: (channel: Channel, ballot: Ballot) => Promise<void>) {
  const task = (channel: Channel) =>
    channel.ballot?.id === vote.ballot.id ? step(channel, channel.ballot) : endStaleVote(app, channel);
  if (app.inFlight.isClosing) return undefined;
  return app.inFlight.track(app.sessions.withLock(vote.place, task, Infinity)).catch((error) => {
    logFailure(app, error);
    startTimer(app, vote, RETRY_MS);
  });
}

function startTimer(app: App, vote: OpenVote, delay: number): void {
  vote.cancelTimer?.();
  vote.cancelTimer = app.services.clock.after(Math.max(0, delay), () =>
    afterQueue(app, vote, (channel, ballot) => closeUnasked(app, channel, vote, ballot)),
  );
}

/** Everyone who is awaited has voted, but what is waiting in the queue may be more votes. */
function closeOnceCounted(app: App, vote: OpenVote): void {
  if (vote.isReviewQueued) return;
  vote.isReviewQueued = true;
  void afterQueue(app, vote, async (channel, ballot) => {
    const { mode } = channel.record;
    vote.isReviewQueued = false;
    if (app.sessions.hasWaiting(channel.place)) closeOnceCounted(app, vote);
    else if (mode.kind === 'vote' && isSettled(mode, ballot, await channel.requireGame(), channel.now))
      await closeUnasked(app, channel, vote, ballot);
  });
}

/** The channel's open vote, with its timer running. */
function watchVote(app: App, { place, now }: Channel, ballot: Ballot): OpenVote {
  const known = app.openVotes.get(place.channelId);
  if (known?.ballot.id === ballot.id) return known;
  if (known) endVote(app, known, note('This vote is over.'));
  const vote = newOpenVote(place, ballot);
  app.openVotes.set(place.channelId, vote);
  startTimer(app, vote, ballot.closesAt - now);
  return vote;
}

/** Call it for any vote that may have been stored, so that its ballot is sure to close. */
export function noteVoter(
  { app, channel, reply, lacksBotUser, uploadBytes }: ChannelContext,
  ballot: Ballot,
): OpenVote {
  const vote = watchVote(app, channel, ballot);
  return Object.assign(vote, { webhook: reply.webhook ?? vote.webhook, lacksBotUser, uploadBytes });
}

async function postTally(context: ChannelContext, vote: OpenVote, ballot: Ballot): Promise<void> {
  const { app, channel, reply, uploadBytes, lacksBotUser } = context;
  const posts = await presentTally(channel, ballot);
  const onSent = ([sent]: SentMessage[]) => {
    vote.tally = sent && { id: sent.id, webhook: sent.webhook };
    updateTally(app, vote);
  };
  const onEnd = () => {
    vote.isPostingTally = false;
  };
  Object.assign(vote, { isPostingTally: true, nextTally: undefined });
  const [sent] = (await reply.show(posts, { onSent, onEnd })) ?? [];
  const facts = { tally: sent && { messageId: sent.id }, uploadBytes, lacksBotUser: lacksBotUser || undefined };
  // The vote itself is stored. If this fails, only a restart would leave the tally open.
  await recordTally(channel, facts).catch((error) => logFailure(app, error));
}

/** Shows a vote that has just been cast, and plays the winner if that settled it. */
export async function showVote(
  context: ChannelContext,
  move: Move,
  { ballot, settled }: { ballot: Ballot; settled: boolean },
): Promise<unknown> {
  const { app, channel, reply, arrivedAt } = context;
  const vote = noteVoter(context, ballot);
  if (settled && (arrivedAt >= ballot.closesAt || !app.sessions.hasWaiting(channel.place))) {
    return close(context, vote, ballot).catch((error) => {
      startTimer(app, vote, RETRY_MS);
      throw error;
    });
  }
  if (settled) closeOnceCounted(app, vote);
  if (!vote.tally && !vote.isPostingTally) return postTally(context, vote, ballot);
  updateTally(app, vote, () => presentTally(channel, ballot));
  const { scene } = await channel.requireGame();
  // The next vote does not wait for Discord to take this.
  void reply.acknowledge(`Your vote is for “${lineLabel(captionOf(move, scene))}”.`);
  return undefined;
}

/** Sets the timers of the votes that were open when the last process ended. */
export async function resumeVotes(app: App, isOurs: (scope: Scope) => boolean): Promise<void> {
  for (const key of await app.services.records.list('vote:')) {
    const [scope = '', channelId = ''] = partsOf(key);
    if (!isOurs(scope)) continue;
    const resume = async (channel: Channel) => {
      if (channel.ballot) watchVote(app, channel, channel.ballot);
      else await app.services.records.delete([keys.openVote(scope, channelId)]);
    };
    await app.sessions.withLock({ scope, channelId }, resume).catch((error) => logFailure(app, error));
  }
}
