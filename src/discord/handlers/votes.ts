// A vote has one message: its tally, which becomes the turn that it chose.
import { SECOND } from '../../clock.js';
import { Refusal } from '../../refusal.js';
import type { Channel, Place } from '../../session/channel/channel.js';
import { lineOf, type Played, settle } from '../../session/game/moves.js';
import { keys, partsOf } from '../../store/keys.js';
import type { Ballot, Move, Scope } from '../../store/shapes.js';
import { count, shorten } from '../../text.js';
import type { App } from '../app.js';
import { deliver, editMessage, followUp, postInChannel, reportFailure } from '../replies/requests.js';
import { smallText } from '../views/pieces.js';
import { note, type Post } from '../views/posts.js';
import { spoken, tallyPosts } from '../views/tally.js';
import { turnPosts } from '../views/turn.js';
import { type Call, turnContext } from './call.js';
import { logFailure, storyFailurePosts } from './failures.js';

const RETRY_MS = 5 * SECOND;
const MAX_NAMES = 200;

type Showing = Pick<Call, 'app' | 'channel' | 'uploadBytes'>;

export function playedPosts(showing: Showing, { game, output, by, line, ballot }: Played): Promise<Post[]> {
  const cast = Object.keys(ballot?.votes ?? {}).length;
  const result = cast > 1 ? ` (${by.length} of ${count(cast, 'vote')})` : '';
  return turnPosts(
    turnContext(showing),
    game,
    output,
    smallText(`${shorten(by.join(', '), MAX_NAMES)}: ${spoken(line)}${result}`),
  );
}

/** Puts posts in the tally's place, or in the channel if the tally cannot be edited any more. */
async function replaceTally(app: App, { channelId }: Place, { id, tally }: Ballot, posts: Post[]): Promise<void> {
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

function editTally(app: App, { channelId }: Place, { tally }: Ballot, [post]: Post[]): Promise<unknown> | undefined {
  return tally && post && deliver(app, editMessage(app, channelId, tally, post));
}

/** Plays the winner. If the story fails on it, the vote ends all the same. */
async function close(showing: Showing, ballot: Ballot): Promise<Post[]> {
  const { app, channel } = showing;
  const posts = await settle(channel).then(
    (played) => playedPosts(showing, played),
    async (error) => {
      if (!(error instanceof Refusal)) throw error;
      await app.sessions.readUnlocked(channel.place, dropBallot);
      return storyFailurePosts(error);
    },
  );
  app.voteTimers.get(ballot.id)?.();
  app.voteTimers.delete(ballot.id);
  return posts;
}

function dropBallot(channel: Channel): Promise<void> {
  if (channel.record.mode.kind === 'vote') channel.record.mode.ballot = undefined;
  return channel.commit();
}

async function timeUp(app: App, channel: Channel, watched: Ballot): Promise<void> {
  const { ballot, place } = channel;
  if (ballot?.id === watched.id) {
    const posts = await close({ app, channel, uploadBytes: ballot.uploadBytes ?? 0 }, ballot);
    await deliver(app, replaceTally(app, place, ballot, posts));
  } else if (app.voteTimers.delete(watched.id)) await editTally(app, place, watched, note('This vote was called off.'));
}

function watch(app: App, place: Place, ballot: Ballot, delay = ballot.closesAt - app.services.clock.now()): void {
  const finish = async () => {
    try {
      if (!app.inFlight.isClosing) await app.sessions.withLock(place, (channel) => timeUp(app, channel, ballot));
    } catch (error) {
      logFailure(app, error);
      watch(app, place, ballot, RETRY_MS);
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
  call: Call,
  move: Move,
  { ballot, settled }: { ballot: Ballot; settled: boolean },
): Promise<unknown> {
  const { app, channel, place, reply } = call;
  if (!app.voteTimers.has(ballot.id)) watch(app, place, ballot);
  const posts = settled ? await close(call, ballot) : await tallyPosts(channel, ballot);
  if (ballot.tally) {
    const nodding = reply.acknowledge(`Your vote is for “${spoken(lineOf(move))}”.`);
    return Promise.all([
      nodding,
      settled ? deliver(app, replaceTally(app, place, ballot, posts)) : editTally(app, place, ballot, posts),
    ]);
  }
  const tally = await reply.show(posts);
  if (settled) return undefined;
  Object.assign(ballot, { tally, uploadBytes: call.uploadBytes });
  watch(app, place, ballot);
  // The vote itself is stored. Without this, its result is only posted anew instead.
  return channel.commit().catch((error) => logFailure(app, error));
}

/** Takes up the votes that were open when the last process ended. */
export async function resumeVotes(app: App, isOurs: (scope: Scope) => boolean): Promise<void> {
  for (const key of await app.services.records.list('vote:')) {
    const [scope = '', channelId = ''] = partsOf(key);
    if (!isOurs(scope)) continue;
    const resume = async ({ ballot, place }: Channel) => {
      if (ballot) watch(app, place, ballot);
      else await app.services.records.delete([keys.openVote(scope, channelId)]);
    };
    await app.sessions.withLock({ scope, channelId }, resume).catch((error) => logFailure(app, error));
  }
}
