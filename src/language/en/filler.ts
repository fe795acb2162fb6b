// What stands around a command and adds nothing to it.
import { anyOf, whole } from '../patterns.js';
import { VERBS } from './vocabulary.js';

export const NOISE = anyOf(`
  lo+l+(?:ol)*z?|lmf?a+o+|rofl|a?(?:ha){2,}h?|hah?|(?:he){2,}h?|heh|kek|omf?g+|o+h+|o+o+f?|a+h+a?|a+w+|h+m+|m+h?m+|u+h+m*
  u+m+|e+r+m+|eh|u+g+h+|a+r+g+h+|e+w+|w+o+w+|who+a+h?|woah|y+a+y+|wo+(?:ho+)?|yikes|oops|whoops|welp|phew|meh|huh|gah
  bruh+|bro|dude|guys|yall|folks|team|gang|fam|mate|damn|dang|darn|jeez|geez|gosh|oh my god|oh my|oh no|oh well|tbh
  ngl|imo|imho|fr|btw|smh|ffs|ig|istg|please+|pretty please|ope|oo+p|ya+s+|eek|yuck|ick|hehe+|teehee|sheesh|omg+|lmao+|bestie|peeps|lads|boys|friends
  my (?:dudes?|guy|friend)|holy (?:shit|crap|cow|moly)|oh (?:boy|dear|god|man|wait)|good lord|lowkey|highkey|deadass|no cap
  s+h{2,}|hush|ahem|aha+|ta ?da|bingo|boom|ayy+|yee+|woo+t|sigh|brr+|ow+|ouch|losers?|bby|babe`);

const OPENERS = anyOf(`
  first things first|first of all|mayhap|perchance|always(?= read| check| look)|${NOISE}|o+k+(?:a+y+)?|alrighty?|all right|aight|ight|right|so+|well|fine|now|and|but|or|also|then|first(?:ly)?|next|finally
  anyways?|actually|honestly|seriously|obviously|basically|just|simply|kindly|cool|nice|great|good|sweet|awesome|perfect
  out of (?:interest|curiosity)|never mind|pray tell|pray(?= (?!tell$)\\w)|go on(?= (?:then )?(?:read|open|take|press|push|pull|look|try|eat|drink|ask|grab|ill|lets)\\b)|(?:i |we )?cant see(?: anything| a thing)?(?= (?:turn|switch|light|use|put|get|lets) )|y+e+s+
  yeah|yea|yes|yep|yup|sure|yo|hey|oi|oy|psst|sorry|thanks|quick|hurry up|come on|cmon|screw it|whatever|yolo|like|i mean|after that
  in that case|this time|for now|(?:hold|hang) on(?! an? | (?:tight )?to\\b)|come now|(?:sod|stuff|hang) it(?= \\w+ the )|still(?= \\w+ing)|one sec|definitely|totally|probably|maybe|perhaps|i dont know
  before (?:we|i) (?:go|leave|forget)|while (?:were|we are|i am) (?:here|at it)|to be (?:safe|honest|fair)|just in case|in any case
  either way|moving on|next up|for starters|by the way|real quick|quick question|question|ok then|okie dokie|righto|gotcha|got it|my turn
  on second thoughts?|you know what|here goes(?: nothing)?|fuck it|eh why not|one more thing|meanwhile|afterwards|lastly|enough of (?:this|that)
  (?:a )?(?:little )?bit (?:more|further)|(?:one more time|once more|again)(?= \\w)|(?:off|away|on) we go(?= to| north| south| east| west)|no harm in|dont mind if i do|(?:new|good|better) (?:plan|idea)|change of plans?|in the meantime|before that|as always`);

const ADVERBS = anyOf(`
  (?:careful|quick|slow|gent|quiet|close|cautious|polite|nice|soft|firm|brave|bold|sneaki|stealthi|casual|eager|nervous
  calm|loud|swift|thorough|proper|immediate|obvious|clear|certain|real|actual|definite|probab|total|literal|brief|happi|hungri|greedi|silent
  excited|curious|suspicious|dramatic(?:al)?|awkward|angri|tender|loving|confident|hesitant|reluctant|final|discreet
  warm|cheerful|grim|solemn|timid|shy|wari|ginger|delicate|intent|keen|deep|brisk|hasti|hurried|prompt|triumphant|proud|sad|lazi|id
  forceful|violent|vigorous|aggressive|frantic(?:al)?|desperate|patient|respectful|sheepish|innocent|secret|subt|smooth|neat|tight)ly
  please|just|maybe|possibly|kinda|real quick|very|super|freaking|fucking|frickin|damn|bloody`);

const CLOSERS = anyOf(`
  ${NOISE}|now|right now|then|too|also|as well|again|first|next|instead|already|anyways?|though|maybe|perhaps|probably
  thanks|thank you|ok|i guess|i think|i suppose|i dont know|or something|or whatever|or what|and stuff|for me|for us
  for now|for a (?:sec|second|bit|moment|minute|while)|a (?:little )?bit(?: more| further)?|a little (?:more|further)|a little|(?:a (?:little |bit |while )*)?longer|behind (?:me|us)|some more|once more|one more time|quick
  fast|asap|(?<=\\b(?:go|head|do|next|now) )from here|over there|right there|right here|if (?:you|i|we) can|(?<=\\b(?:it|them) )do it|if possible|if (?:i|we) may|if you (?:would|please)|if thats al(?:l )?right|sounds (?:good|fine|promising) to me|if thats ok|why not|shall we|will you
  would you|can you|i said|this time|at all|in case|for fun|for luck|for later|with (?:me|us)|everyone|yeah|hard|sir
  real (?:quick|fast|good|close)|up close|(?<!look |step |move |get |go )closer|in (?:more )?detail|more closely|for a (?:little while|min|look)|one last time|i reckon|i suppose so
  (?<=^save .*)gtg|yolo|(?:\\w+ )?wise(?<!\\b(?:points?|score|directions?) wise)|at this point|id say|do (?:you|we) think|(?<= \\w+ )x+(?<!\\b(?:letter|press|type|button|the) x)|dear|out of interest|today|(?<=\\b(?:it|them) )more|(?<!\\b(?:in|on) )a (?:minute|tick|mo)
  for real|ta|an all|after (?:you|us)|while youre at it|anew|besides|(?<!say |am |are )sorry|will do|idc|(?<!sit |hang )tight|(?<!at )once|(?:nice|good) and \\w+|like it (?:said|says)
  just in case|to be (?:safe|sure)|just because|for (?:good measure|the lols?|science|clues|a change|a closer look)|while (?:were|we are|i am) (?:here|at it)|before (?:we|i) (?:go|leave)
  (?<!\\b(?:the|an?|my|to|about) )(?!family|belly|jelly|holly|lily|dolly|gully|ugly|only|early|\\w*[fpb]ly)\\w{3,}ly|of course|for sure|no doubt|duh|i say|as usual|at last
  (?<!out )(?:loud|slow|softly)|exactly|sounds (?:good|fun|great)|we go|a sec|(?:good|kind) sir|right away|straight away|at once|if (?:you|we) (?:dont mind|want|like)|i beg|and all|n stuff|or nah|or no|innit|my (?:friend|good (?:man|sir))`);

const WE = '(?:i|we|you|someone|somebody|one of us)';

/** Ways to propose a command that leave some doubt whether it is wanted. */
const HEDGES = anyOf(`
  id(?! like| love| better| rather| quite| very)|(?:should|shall|do) (?:i|we)(?: (?:need|have|want) to)?|what if ${WE}|(?:have (?:we|you)|has anyone) tried(?= \\w+ing\\b)
  would it be (?:\\w+ ){1,2}to|is (?:it possible|it ok|there a(?:ny)? way) to|is possible(?: to)?|(?:i|we) (?:could(?! (?:use|do with) (?:that|an?|some) \\w+$)|might)(?: want to)?|(?:i )?wonder if ${WE} (?:can|could|should)`);

/** Ways to ask that may be meant for someone in the story. */
const INQUIRIES = `(?:can|could|would|will) you(?: mind)?|how (?:do|can|would|should) ${WE}|how does one|how to|am i (?:able|allowed) to`;

/** A movement that only leads up to the command, as in "kneel and study the rails". */
export const GESTURE =
  '(?:(?:kneel|crouch|bend|squat|stoop|lean|reach)s?(?: down| over| in| out| up| closer)?|turns?(?: a?round|(?= and))|stands? still|stops?|pauses?|sighs?|smiles?|nods?|shrugs?|steps? (?:forward|closer)|(?:walk|go|run|head)s? over|takes? a (?:deep )?breath|hurry(?: up)?)';

const PROPOSALS = anyOf(`
  (?:i|we) (?:should|would) (?:like|love) to|(?:can|could|may|cant|couldnt) ${WE}|lets|let (?:me|us)|ill|id (?:quite |rather |very much )?(?:like|love) to|do(?= lets)|time (?:we|i)|best|well(?= want| need| have| take)|(?:i am|we are|were) thinking(?: we)?(?: of| about)?|(?:${WE} )?(?:will|shall|should|must|ought to|better|had better|might as well)
  (?:${WE} )?(?:want|need|have|got|would like|would love|decide|choose|wish|attempt|proceed|begin|start) to|(?:i|we) can
  (?:i am |we are |were )?(?:going|trying|about) to(?= \\w+)(?! (?:the|a|my|bed|sleep)\\b)|i (?:think|guess|say|vote|reckon|suggest|suppose|feel like)(?: that)?(?: we)?
  (?:think|guess)(?= i| we)|how about(?: ${WE})?|why (?:not|dont ${WE})|(?:its |it is )?time to|dont forget to|remember to|make sure (?:to|${WE})
  (?:(?:i|we) )?(?:try|tries|trying|attempts?) (?:to|and)|(?:(?:i|we) )?(?:try|start|keep|what about)(?= \\w+ing?\\b)|go ahead and|(?:i |we )?${GESTURE} (?:and|to(?= (?:look|examine|inspect|read|take|pick|grab|pet|open)\\b))|(?:go|come) and|be sure to|please to|(?:i|we) (?:want|need)(?= (?:open|go|take|read|look|see|talk|speak|examine|close|ask|give|put) \\w)|(?:my|our) (?:vote|guess|pick) is(?: to)?|i said|we gotta
  (?:might|dare) (?:i|we)|(?:i am sure )?(?:he|she|they|nobody|no one) (?:wont|wouldnt|will|would) mind if ${WE}|(?:it would|itd|it might|might) be (?:\\w+ ){1,2}to|(?:have|take) (?:a|another) (?:go|try|stab|crack) at(?= \\w+ing\\b)
  (?:be|get)(?= \\w+ing\\b)(?! \\w*thing| going| \\w+ing \\w+$| ring| string)|do(?= (?:${[...VERBS].filter((verb) => verb.length > 2).join('|')}) )
  (?:(?:i|we) )?(?:may|might) as well|(?:i am|we are|were) (?:going|about) to(?= \\w+)(?! (?:the|a|my|bed|sleep)\\b)|(?:i|we)d better|wed (?:like to|better)|(?:do you )?mind if ${WE}|any chance ${WE} (?:can|could)|any chance of(?= \\w+ing\\b)
  (?:its |it is |might be |could be )?worth(?= \\w+ing\\b)|(?:i am|we are|were) (?:tempted|ready|keen|dying) to|(?:i )?dare you to|(?:i |we )?(?:plan|intend|mean|hope) to|(?:i )?(?:vote|voting) (?:for|to)
  (?:see|check) if ${WE} can|(?:somebody|someone|everyone|everybody)(?= (?!is|was|has|else)\\w+[^ds] )|(?:allow|permit) me to|(?:we|i) (?:really|probably|definitely) (?:should|need to)|feel free to`);

const lead = (pattern: string) => new RegExp(`^(?:${pattern}) `);
const [OPENER, HEDGE, INQUIRY, PROPOSAL] = [lead(OPENERS), lead(HEDGES), lead(INQUIRIES), lead(PROPOSALS)];
/** "wait" starts a sentence more often than it asks for time to pass. */
const WAIT =
  /^wait (?!(?:(?:in|by|at|on|near|under|behind|with) the|outside|inside|like|and|for|until|here|around|there|a|an|some|\d\S*|one|two|three|five|ten|half|it)\b)/;
const CLOSER = new RegExp(
  `(?<!\\b(?:the|an?|my|our)|\\b(?:my|our) \\w+(?= (?:friends?|mate|buddy)$)|\\b(?:at|to|with|is|are) (?:this|that|these|those)(?= (?:dude|bro|guys|folks|lads|boys|friends)$)) ${CLOSERS}$`,
);
const ADVERB = new RegExp(`(?<!\\S)${ADVERBS}(?: |$)`, 'g');
const FILLER = whole(`${OPENERS}|${ADVERBS}|${CLOSERS}`);

export const isFiller = (text: string) => FILLER.test(text);

export interface Bare {
  text: string;
  /** How the command was put forward, if it was. */
  frame?: 'proposal' | 'inquiry' | 'hedge';
}

/** The text, and then each shorter one that is left as filler comes off its ends. The last is the barest. */
export function* peeled(text: string, isName: (word: string) => boolean): Generator<Bare> {
  let bare: Bare | undefined = { text };
  for (; bare; bare = peel(bare, isName)) yield bare;
}

/** What is left as filler comes off the start alone, for phrases that end like filler: "well thanks anyway". */
export function opened(text: string): Bare[] {
  const rest = text.replace(OPENER, '');
  return rest === text ? [] : [{ text: rest }, ...opened(rest)];
}

function peel({ text, frame }: Bare, isName: (word: string) => boolean): Bare | undefined {
  const frames = [
    ['hedge', HEDGE],
    ['inquiry', INQUIRY],
    ['proposal', PROPOSAL],
  ] as const;
  const closer = CLOSER.exec(text)?.[0];
  if (closer && !isName(closer.trim())) return { text: text.slice(0, -closer.length), frame };
  for (const [kind, pattern] of frames) {
    if (pattern.test(text)) return { text: text.replace(pattern, ''), frame: frame ?? kind };
  }
  const opened = text.replace(OPENER.test(text) ? OPENER : WAIT, '');
  const shorter = opened === text ? text.replace(ADVERB, '').trim() : opened;
  return shorter && shorter !== text ? { text: shorter, frame } : undefined;
}
