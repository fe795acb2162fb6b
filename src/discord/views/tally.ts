import { crc32 } from 'node:zlib';
import { ButtonStyle } from 'discord.js';
import { SECOND } from '../../clock.js';
import type { Channel } from '../../session/channel/channel.js';
import { type Proposal, votersFor } from '../../session/channel/modes/vote.js';
import { lineOf } from '../../session/game/moves.js';
import type { Ballot } from '../../store/shapes.js';
import { shorten } from '../../text.js';
import { actionId, button, buttonRows } from './components.js';
import { bold, escaped } from './markdown.js';
import { line } from './pieces.js';
import { type Post, postsOf } from './posts.js';
import { lineLabel } from './wording.js';

/** Characters for all the proposals and their voters, which escaping may double and still fit one message. */
const BUDGET = 820;

export const proposalKey = ({ key }: Proposal) => crc32(key).toString(36);

export const spoken = lineLabel;

export async function tallyPosts(channel: Channel, ballot: Ballot): Promise<Post[]> {
  const { players } = channel.services;
  const proposals = ballot.proposals.filter((proposal) => votersFor(ballot, proposal).length > 0);
  const share = Math.floor(BUDGET / proposals.length / 2);
  const lines = await Promise.all(
    proposals.map(async (proposal) => {
      const names = await players.namesOf(channel.place.scope, votersFor(ballot, proposal));
      return line(
        `${names.length} · ${bold(shorten(spoken(lineOf(proposal.move)), share))} · ${escaped(shorten(names.join(', '), share))}`,
      );
    }),
  );
  const buttons = proposals.map((proposal) =>
    button(spoken(lineOf(proposal.move)), actionId('vote', ballot.id, proposalKey(proposal)), ButtonStyle.Primary),
  );
  const heading = line(`**Vote** · closes <t:${Math.ceil(ballot.closesAt / SECOND)}:R>`);
  return postsOf([heading, ...lines], buttonRows([...buttons, button('Type…', 'type', ButtonStyle.Success)]));
}
