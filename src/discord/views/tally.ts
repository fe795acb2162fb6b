import { crc32 } from 'node:zlib';
import { ButtonStyle } from 'discord.js';
import { SECOND } from '../../clock.js';
import { shorten } from '../../text.js';
import { ACTIONS } from '../actions/actions.js';
import { type Button, button, buttonRows } from './components.js';
import { bold, escaped } from './markdown.js';
import { line, smallText } from './pieces.js';
import { type Post, postsOf } from './posts.js';
import { typeButton } from './text-box.js';
import { lineLabel } from './wording.js';

/** Characters for all the proposals and their voters, which escaping may double and still fit one message. */
const BUDGET = 820;
const MAX_ROWS = 5;
const COMPASS_BUTTONS = 4;

export interface TallyData {
  ballotId: string;
  closesAt: number;
  /** A vote for any of these is a tap away. */
  exits: Button[];
  /** `names` is empty if they could not be read. */
  proposals: { key: string; line: string; votes: number; names: string[] }[];
}

/** A proposal's own key may be too long for a button's id. */
export const proposalKeyOf = ({ key }: { key: string }) => crc32(key).toString(36);

export function tallyPosts({ ballotId, closesAt, proposals, exits }: TallyData): Post[] {
  const share = Math.floor(BUDGET / proposals.length / 2);
  const lines = proposals.map(({ line: proposed, votes, names }) => {
    const facts = [votes, bold(shorten(lineLabel(proposed), share)), escaped(shorten(names.join(', '), share))];
    return line(facts.filter(Boolean).join(' · '));
  });
  const buttons = proposals.map((proposal) => {
    const id = ACTIONS.vote.id({ ballotId, proposalKey: proposalKeyOf(proposal) });
    return button(lineLabel(proposal.line), id, ButtonStyle.Primary);
  });
  const heading = line(`**Vote** · closes <t:${Math.ceil(closesAt / SECOND)}:R>`);
  const rows = [
    ...buttonRows(buttons),
    ...buttonRows(exits.slice(0, COMPASS_BUTTONS)),
    ...buttonRows([typeButton(), ...exits.slice(COMPASS_BUTTONS)]),
  ];
  return postsOf([heading, ...lines], rows.slice(0, MAX_ROWS));
}

/** The count, the largest first, and whose move won. There is no `winner` if the move could not be played. */
export function closedTallyPosts(
  proposals: { line: string; votes: number }[],
  winner?: { name: string; wasTied: boolean },
): Post[] {
  const share = Math.floor(BUDGET / proposals.length / 2);
  const counts = proposals
    .toSorted((a, b) => b.votes - a.votes)
    .map(({ line: proposed, votes }) => `${votes} for ${shorten(lineLabel(proposed), share)}`);
  const result = winner ? `. ${winner.name}’s move won${winner.wasTied ? ' the tie, as it came first' : ''}.` : '';
  return postsOf(smallText(`Vote closed: ${counts.join(' · ')}${result}`));
}
