// A vote has two messages: its tally, which is edited as votes come, and the turn that it chose.
import { SECOND } from '../../clock.js';
import { BLANK_SCENE } from '../../engine/turn.js';
import { Refusal } from '../../refusal.js';
import type { Channel, ChannelAddress } from '../../session/channel/channel.js';
import { recordTally } from '../../session/channel/modes/vote.js';
import { captionOf, settle, wasSettled } from '../../session/game/moves.js';
import { keys, partsOf } from '../../store/keys.js';
import type { Ballot, Move, Scope } from '../../store/shapes.js';
import type { App } from '../app.js';
import { presentClosedTally, presentTally } from '../presenters/tally.js';
import { ChannelPoster } from '../replies/channel.js';
import { deliver, payloadOf } from '../replies/rest.js';
import { liveWebhook, type OwnMessage } from '../replies/sent.js';
import type { PostingContext } from '../tidying/tidy.js';
import { note, type Post } from '../views/posts.js';
import { lineLabel } from '../views/wording.js';
import type { ChannelContext } from './context.js';
import { logFailure, storyFailurePosts } from './failures.js';
import { showPlayed } from './turns.js';

const RETRY_MS = 5 * SECOND;
const PLAYED_BUT_NOT_SHOWN = 'This vote is over, and its winner was played. /recap shows what happened.';

function tallyOf(app: App, { id, tally }: Ballot): (OwnMessage & { lacksBotUser?: boolean }) | undefined {
  const known = app.tallies.get(id);
  if (known || !tally) return known;
  const { messageId, token } = tally;
  return token ? { id, webhook: { token, messageId, expiresAt: Infinity } } : { id: messageId };
}

async function editTally(app: App, { channelId }: ChannelAddress, ballot: Ballot, [post]: Post[]): Promise<void> {
  const tally = tallyOf(app, ballot);
  if (!tally || !post) return;
  const where = { channelId, lacksBotUser: tally.lacksBotUser };
  await app.edits.schedule(where, tally, () => app.edits.edit(where, tally, payloadOf(post, { isEdit: true })));
}

/** Gives the tally its last words, and forgets the vote. */
function endTally(app: App, place: ChannelAddress, ballot: Ballot, posts: Post[]): Promise<void> {
  const editing = editTally(app, place, ballot, posts);
  app.voteTimers.get(ballot.id)?.();
  app.voteTimers.delete(ballot.id);
  app.tallies.delete(ballot.id);
  return editing;
}

/** Plays the winner. It fails only if the store does. */
async function close(context: PostingContext, ballot: Ballot): Promise<unknown> {
  const { app, channel, reply } = context;
  const scene = (await channel.gameIfUndamaged())?.scene ?? BLANK_SCENE;
  const result = await settle(channel).catch((error) => (error instanceof Refusal ? error : Promise.reject(error)));
  void endTally(app, channel.place, ballot, presentClosedTally(ballot, scene));
  return result instanceof Refusal ? reply.show(storyFailurePosts(result)) : showPlayed(context, result);
}

async function timeUp(app: App, channel: Channel, timed: Ballot): Promise<void> {
  const { ballot, place } = channel;
  if (ballot?.id === timed.id) {
    const tally = tallyOf(app, ballot);
    const webhook = tally && liveWebhook(tally, channel.now);
    const reply = new ChannelPoster(app, place.channelId, ballot.id, webhook);
    await close(
      { app, channel, reply, uploadBytes: ballot.uploadBytes ?? 0, lacksBotUser: tally?.lacksBotUser },
      ballot,
    );
  } else if (app.voteTimers.has(timed.id)) {
    // The store may have kept a result although its write seemed to fail.
    const why = (await wasSettled(channel, timed)) ? PLAYED_BUT_NOT_SHOWN : 'This vote was called off.';
    await deliver(app, endTally(app, place, timed, note(why)));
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
  const { app, channel, place, reply, uploadBytes, lacksBotUser } = context;
  if (!app.voteTimers.has(ballot.id)) startTimer(app, place, ballot);
  if (settled) {
    return close(context, ballot).catch((error) => {
      startTimer(app, place, ballot, RETRY_MS);
      throw error;
    });
  }
  const posts = await presentTally(channel, ballot);
  if (tallyOf(app, ballot)) {
    void editTally(app, place, ballot, posts);
    const { scene } = await channel.requireGame();
    return reply.acknowledge(`Your vote is for “${lineLabel(captionOf(move, scene))}”.`);
  }
  const [sent] = (await reply.show(posts)) ?? [];
  if (sent) app.tallies.set(ballot.id, { id: sent.id, webhook: sent.webhook, lacksBotUser });
  // The vote itself is stored. If this fails, only a restart would leave the tally open.
  return recordTally(channel, { tally: sent && { messageId: sent.id }, uploadBytes }).catch((error) =>
    logFailure(app, error),
  );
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
