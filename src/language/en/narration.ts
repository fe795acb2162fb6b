// Tells what players say of the past, or of their own lives, from what they ask for.
import { anyOf } from '../patterns.js';
import { VERBS } from './vocabulary.js';

const PAST = anyOf(`
  (?!need|feed|proceed|speed|bleed|shed|shred|embed)\\w{3,}ed|used|took|went|came|drove|rode|flew|ran|fell|ate|drank|saw|made|gave|broke|bought|brought|found
  lost|left(?= (?:the|my|us|me|it|an?)\\b)|forgot|met|slept|sat|stood|threw|told|said|thought|wore|woke|wrote|burnt|spent|kept|held|heard|did|had(?! better| best)|was`);
const RELATIVE = anyOf(`
  mum|mom|mother|dad|father|nan|nana|gran|grandma|grandpa|wife|husband|partner|boyfriend|girlfriend|ex|sons?|daughters?|kids?|brother|sister
  cousin|aunt|uncle|roommate|flatmate|landlord|landlady|neighbou?rs?|boss|teacher|coworker`);

const NARRATION = new RegExp(
  anyOf(`
    ^(?:i|we|he|she|they|whoever|someone|somebody)(?: (?:\\w+ly|just|once|already|never|all|both|still))* (?:${PAST}|havent|hadnt)\\b(?! \\w+ing (?:we|i|about|of|if)\\b)
    ^(?:took|went to|drove|forgot|got (?:so|the|my)|havent|hadnt|never (?:had|been)|been|wish) 
    ^(?:my|our) (?:\\w+ )?${RELATIVE}\\b
    ^(?:i|we) can (?:\\w+ly |almost |still )?(?:smell|hear|taste|feel) (?!it$|them$)
    ^(?!keep|try|start|stop|nothing|anything|something|everything|bring|ring|sing|swing|fling|ding|morning|evening)\\w+ing (?:\\w+ ){1,6}(?:would|wont|is|was|seems|sounds|ruined|made|makes|gave|killed)\\b(?! (?:be |like )?(?:an? |the )?(?:good|great|smart|best|fun|right|worth|nice))
    \\b(?:tomorrow|yesterday|on (?:mon|wednes|thurs|fri|satur|sun|tues)day$|(?:last|next|this) (?:week|weekend|month|year|summer|winter|christmas)|all week|(?:for|in|like) \\w+ (?:years|months|weeks)|years ago|before bed|used to|reminds? me of)\\b`),
);

/** An order that opens the clause stands, whatever follows it: "ask her about last week". */
const isOrder = (text: string) =>
  /^(?:ask|tell|say|wait|sleep)\b/.test(text) ||
  (/^\w+ (?:the|it)\b/.test(text) && VERBS.has(text.split(' ')[0] ?? ''));

export const isNarration = (text: string) => NARRATION.test(text) && !isOrder(text);
