// Keeping a vote's tally up to date, outside the channel's queue.
import type { ChannelAddress } from '../../session/channel/channel.js';
import type { Ballot } from '../../store/shapes.js';
import type { App } from '../app.js';
import type { OpenVote } from '../open-vote.js';
import { payloadOf } from '../replies/rest.js';
import type { OwnMessage } from '../replies/sent.js';
import type { Post } from '../views/posts.js';

/** Without the bot's user, a tally from before a restart is out of reach. */
function storedTally({ id, tally, lacksBotUser }: Ballot): OwnMessage | undefined {
  if (!tally || lacksBotUser) return undefined;
  const { messageId, token } = tally;
  return token ? { id, webhook: { token, messageId, expiresAt: Infinity } } : { id: messageId };
}

export function newOpenVote(place: ChannelAddress, ballot: Ballot): OpenVote {
  const { lacksBotUser, uploadBytes = 0 } = ballot;
  return { place, ballot, tally: storedTally(ballot), lacksBotUser, uploadBytes };
}

/** Edits the tally in the background, or once it has arrived. Changes that come faster than Discord takes them merge. */
export function updateTally({ edits }: App, vote: OpenVote, present = vote.nextTally): void {
  const { tally, place, lacksBotUser } = vote;
  vote.nextTally = present;
  if (!tally || !present) return;
  const where = { channelId: place.channelId, lacksBotUser };
  void edits.schedule(where, tally, async () => {
    const [post] = await present();
    return post && edits.edit(where, tally, payloadOf(post, { isEdit: true }));
  });
}

/** Gives the tally its last words, and forgets the vote. */
export function endVote(app: App, vote: OpenVote, posts: Post[]): void {
  updateTally(app, vote, async () => posts);
  vote.cancelTimer?.();
  if (app.openVotes.get(vote.place.channelId) === vote) app.openVotes.delete(vote.place.channelId);
}
