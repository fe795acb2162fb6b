// Questions, and the commands that answer them.
import { anyOf, rules } from '../patterns.js';
import { COMPASS } from './vocabulary.js';

const WE = '(?:i|we)';
const AM_WE = '(?:am i|are we)';
const HERE =
  '(?: (?:in |around |over |out |up |down )?(?:here|there)| around(?: me| us)?| nearby| in (?:the|this) (?:room|place|area))';
const PLACE = '(?:the |this |my |our )?(?:room|place|area|surroundings|scene|location)';
const BAG = '(?:(?:my|our|the) )?(?:inventory|items|stuff|things|belongings|pockets?|possessions|gear|loot)';
const SHOW =
  '(?:(?:show|tell|give|list|check|see|view|open|display|get|have|look at|look in|read|pull up|bring up|what is in|what is|what are|where is)(?: me| us)? )?';
const OUR = '(?:(?:the|my|our|a) )?(?:current |full |whole )?';

const STUCK = anyOf(`
  (?:(?:i|we) )?(?:need|want|could use|would like)(?: a| some| another)?(?: little)? (?:hints?|clues?|help|nudge|tip)
  ${SHOW}(?:a |some |any |another |the |one more )?(?:little )?(?:hints?|clues?|tips?|nudge)|(?:got |have )?any (?:ideas?|hints?|clues?|suggestions?)(?: here)?
  (?:(?:i am|we are|were|am|still) )?(?:so |totally |completely |still )?(?:stuck|lost|confused|stumped)|i give up|help (?:me|us)(?: out)?
  what (?:now|next|else|to do(?: now| next)?)|now what|what is (?:next|the (?:next step|plan|goal|point|objective)(?: here| of .+)?)
  what (?:do|should|shall|can|must) ${WE} (?:even )?(?:(?:have|need) to )?(?:do|try)(?: here| now| next)?
  what ${AM_WE} (?:(?:supposed|meant) to (?:do|be doing)|doing|missing|looking for)(?: here)?|where (?:should|do|shall) ${WE} (?:go|start)(?: now| next)?|where (?:to|next|now)
  how do ${WE} (?:win|solve this|finish|progress|proceed|beat this)
  (?:a little|some|any|send|need) help|(?:can|could) (?:i|we) (?:get|have) (?:some |a little )?help|(?:point|nudge|steer) (?:me|us) in the right direction|throw (?:me|us) a bone|(?:i am |we are |were )?out of ideas
  what (?:would|do) you (?:do|suggest|recommend) (?:now|next)|what is (?:the|our|my) next move|what (?:was|were) ${WE} (?:doing|supposed to do)|(?:i|we) (?:dont get it|need (?:direction|guidance))|(?:hint|clue) (?:me|time)`);

/** About the game and the players' place in it. Nobody in the story is being asked. */
export const gameQuestion = rules([
  [`(?:do ${WE} have|have ${WE} got) (?:any |many )?points(?: yet)?`, 'score'],
  [
    `have ${WE} (?:still )?(?:got|brought) .+|take inventory|what do ${WE} (?:bear|carry|possess)|take stock of (?:my|our) .+|pats? (?:down )?pockets`,
    'inventory',
  ],
  ['(?:does any(?:one|body)|do you) know what time it is.*', 'time'],
  ['(?:surveys?|takes? in|admires?) the (?:land|landscape|view|scenery|scene|sights)', 'look'],
  ['(?:consult|is there) (?:a|my|our|the) map(?: (?:i|we) .+)?', 'map'],
  ['take (?:that|the|my|our) (?:last )?(?:move|turn) back', 'undo'],
  [`(?:go )?(?:see|check|find out) what is (?:to the |over )?(${COMPASS}|up|down)(?:stairs| there)?`, '$1'],
  [
    '(?:do|try) (?:it|that|this) again|try again|(?:one more time|once more)|(?:repeat|redo) (?:that|it)|same again|and again',
    'again',
  ],
  [`what about (?:the )?(${COMPASS}|up|down)(?:stairs)?`, '$1'],
  [
    `where (?:havent|have) ${WE} (?:not )?(?:been|gone|explored|tried|looked) yet|where havent ${WE} \\w+|what havent ${WE} explored(?: yet)?`,
    'exits',
    'map',
  ],
  [
    `(?:remind (?:me|us) )?who (?:have ${WE}|(?:i|we) have|ive|weve|did ${WE}) (?:talked|talk|spoken|spoke|speak|met)(?: to| with)?(?: so far)?`,
    'journal',
  ],
  ['(?:is there )?anything(?: \\w+)? in there', 'look in it', 'look'],
  [`(?:which|what) (?:rooms|places) have ${WE} (?:been (?:in|to)|seen|visited|explored)(?: so far)?`, 'map'],
  [`how many (?:moves|turns).*`, 'score'],
  [
    `${AM_WE} (?:hurt|injured|wounded|dying|bleeding)|${SHOW}(?:my |our )?(?:health|hp)|how (?:much health|hurt) .+`,
    'diagnose',
    'examine me',
  ],
  [`what have ${WE} here|where do ${WE} find (?:my|our)sel\\w+`, 'look'],
  [`look at what (?:i am|we are|were) (?:wearing|carrying|holding)`, 'inventory'],
  [`who ${AM_WE} (?:supposed to be|meant to be|playing(?: as)?)`, 'examine me'],
  ['(?:get|grab) the (?:stuff|things|loot|items)', 'take all'],
  [`how much (?:money|cash|gold) (?:do ${WE} have|have ${WE} got)(?: left)?`, 'count money', 'inventory'],
  ['any other (?:ways?|exits?|doors?)(?: out| to go)?', 'exits', 'look'],
  ['what (?:just )?happened', '?look'],
  [
    `(?:take stock of|review|go through|pats? down|rummages? (?:in|through)) (?:my|our|his|her) (?:belongings|possessions|pockets|things|stuff|gear)`,
    'inventory',
  ],
  ['(?:can (?:i|we|you|anyone) )?hear (?:any|some)thing(?: (?:in |out |around )?here)?', 'listen'],
  ['what (?:is|was) (?:the|my|our) (?:goal|objective|mission|quest|task)(?: here)?', 'journal'],
  ['what (?:are (?:my|our|the) options|options do (?:i|we) have)', 'exits', 'look'],
  [
    `what is (?:the|our|my) (?:situation|location|status|scene|vibe|deal|story)(?: here)?|what ${AM_WE} (?:looking at|seeing|working with)|what have ${WE} got here|(?:give (?:me|us)|have|take) (?:a|another) (?:\\w+ )?look (?:a?round|about)|(?:get|check) (?:my|our) bearings|set the scene|paint (?:me|us) a picture|where did ${WE} end up|what is (?:all )?this|where ${WE} at|(?:repeat|reread|show)(?: me)? the (?:room )?description|what is (?:around|nearby)|take (?:it all|everything) in`,
    'look',
  ],
  [
    `(?:inventory|pocket|bag|item) check|(?:do ${WE} have|have ${WE} got|got) anything(?: \\w+)?(?: on (?:me|us))?|what is on me|did ${WE} (?:get|take|grab|pick up|bring) (?:the|a) .+|${SHOW}what is in ${BAG}`,
    'inventory',
  ],
  [
    `(?:do|can) ${WE} (smell|hear) (?:any|some)thing|what does (?:it|${PLACE}) (smell) (?:like|of)${HERE}?|(?:is there |are there )?any (smell)s?`,
    '$1$2$3',
    'listen',
  ],
  [
    `(?:is there |are there )?any (?:sounds?|noises?)|what does it sound like${HERE}?|(?:have|take) a listen|listen (?:around|up|in)|keep (?:my|our) ears open`,
    'listen',
  ],
  [
    `where (?:${AM_WE}|were we|was i)(?: at| now| exactly| even| standing| supposed to be)*|what is (?:this place|going on|happening)${HERE}?|where is (?:this|here)|what (?:place|room) is this`,
    'look',
  ],
  [
    `what(?: else)? (?:is(?: there)?|do ${WE} have)${HERE}|what(?: else)? (?:can|do) (?:${WE}|you) see${HERE}?|what is there(?: to see)?`,
    'look',
  ],
  [
    `(?:is there |is )?any(?:thing|one|body)(?: else| interesting| useful| cool| good| of (?:note|interest|use)| worth \\w+(?: at)?)*${HERE}|who(?: else)? is(?:${HERE}| about)|(?:did|have) ${WE} miss(?:ed)? anything`,
    'look',
  ],
  [
    `what (?:does|is) (?:it(?=.* here)|${PLACE}) (?:look )?like${HERE}?|(?:describe|show me|check|check out|examine|inspect|explore|search|survey|scan|observe|(?:(?:take|have) a (?:\\w+ )?)?look (?:at|around|about|over)|take in|scope out|scout|study) ${PLACE}`,
    'look',
  ],
  [
    `why is it (?:so )?\\w+${HERE}?|did (?:it|that) (?:work|do anything)|what changed|what can ${WE} (?:take|grab|pick up|look at|interact with)${HERE}?|remind me where (?:i|we) (?:am|are|was|were)`,
    'look',
  ],
  [
    `what(?: else| items| stuff| things| all)? (?:do ${WE} (?:have|own|got)|have ${WE} (?:got|collected|picked up|taken|gathered|grabbed)|${WE} got|${AM_WE} (?:carrying|holding|wearing)|(?:did|do) ${WE} (?:pick up|take|get|bring|start with|carry))(?: (?:on|with) (?:me|us)| so far| in ${BAG})?`,
    'inventory',
  ],
  [
    `${SHOW}${BAG}|${SHOW}(?:my|our) (?:bag|backpack|hands)|empty (?:my|our) pockets|(?:do ${WE} (?:still )?have|have ${WE} got|${AM_WE} (?:still )?(?:carrying|holding)) (?!to\\b|(?:any |many )?points).+|${SHOW}what ${WE} (?:have|got|(?:am|are) (?:carrying|holding))`,
    'inventory',
  ],
  [
    `where(?: else)? (?:can|could) ${WE} (?:go|walk|head)(?: to)?(?: from here)?|(?:which|what) (?:ways?|directions?|exits?|paths?)(?: (?!is .+ (?:pointing|facing|leaning))(?:can|do|should|are|is|now|to)\\b.*)?|${SHOW}(?:the |my |our |any )?(?:exits?|ways? out|directions)${HERE}?|what are (?:my|our|the) options .+`,
    'exits',
    'look',
  ],
  [
    `(?:is|are) there (?:an?|any|another)(?: other)? (?:exits?|ways?(?: out| in)?)${HERE}?|where are the (?:exits|doors|ways out)|how (?:do|can) ${WE} (?:get out|leave)(?: of here)?`,
    'exits',
    'look',
  ],
  [
    `${SHOW}${OUR}(?:score|points)(?: so far| looking like| at| check)?|how is ${OUR}score.*|how many points.*|how (?:${AM_WE}|we) doing(?: (?:on|for|with) (?:points|score)| so far| score ?wise)?|${AM_WE} winning|what score .+`,
    'score',
  ],
  [
    `${SHOW}${OUR}time(?: is it)?|what (?:time|hour)(?: of day)? is it|is it (?:night|day|late|dark) yet|what time it is|how late is it|(?:do you )?(?:have|know|got) the time`,
    'time',
    'examine watch',
  ],
  [`${SHOW}${OUR}map|(?:is there|do ${WE} have) a map|where have ${WE} been(?: so far)?`, 'map'],
  [
    `(?:${SHOW}|consult |review )${OUR}(?:journal|goals|notes|quests?|quest log|objectives)(?: so far)?|what do ${WE} know(?: so far)?|what have ${WE} (?:learned|learnt|found|found out|discovered|done)(?: so far)?|recap|(?:remind|catch) (?:me|us) (?:up|(?:of|what) (?:the|our|my) goals?.*)|${SHOW}${OUR}(?:to ?do list|tasks|clues so far|progress)|what is left to do|remind (?:me|us) (?:what|why) (?:were|we are|i am) (?:doing|here)(?: here)?|why ${AM_WE} here`,
    'journal',
  ],
  [
    `how (?:do (?:${WE}|you)|to) (?:even )?play(?: this)?(?: game)?|how does (?:this|it)(?: game| thing)? work|what (?:can|do|should) ${WE} type|${SHOW}(?:the )?(?:commands|controls|rules|instructions)|what commands .+|what is this game|ha+l+p+|help+`,
    'help',
  ],
  [
    `what(?: else)? (?:can|should|do) ${WE} (?:ask|say|talk)(?: to)?(?: \\w+)?(?: about)?|${SHOW}(?:the )?topics`,
    'topics',
  ],
  // A hint may spoil, and a shrug does not ask for one.
  [
    '(?:(?:i|we) )?(?:dont know|have no (?:idea|clue)|no (?:idea|clue)|(?:am )?not sure) (?:what|where) (?:to|i|we) .+',
    '?hint',
  ],
  [`${STUCK}|where ${AM_WE} (?:supposed|meant) to .+`, 'hint'],
  ['how late (?:am i|are we)|how goes the day', 'time', 'examine watch'],
  [`who ${AM_WE}|what do i look like|how do i look`, 'examine me'],
  [`what (?:do|can) ${WE} (smell|hear)|what is that (smell|sound|noise)`, '$1$2', 'listen'],
  [`(?:what is|anything) (?:to the |over |out )?(${COMPASS}|up|down)(?:stairs| there| of here)?`, 'look $1', '?$1'],
  [
    'undo (?:undo|that|it|this|(?:the |my |our )?last.*)|(?:i )?take that back|i take it back|go back (?:a|one) (?:turn|move|step)|rewind(?: that| time)?|ctrl z|(?:revert|reverse) (?:that|it)|(?:i )?didnt mean (?:to do )?that',
    'undo',
  ],
  [
    'save (?:(?:the |my |our |this )?(?:game|progress|place|spot)\\b.*|(?:it )?here|it)|quick ?save|make a save',
    'save',
  ],
  ['start (?:over|again)|(?:restart|reset)(?: the| this)? (?:game|story)|new game', '?restart'],
]);

/** Puts a reported question into the order of a direct one: "where we are", "what the sign looks like". */
export const inverted = (text: string) =>
  text
    .replace(
      /^(what|where|who|which way|how) (?!is |are |am |do |does |did |can )(.+?) (is|are|am|can|should)\b/,
      '$1 $3 $2',
    )
    .replace(/^what (?:he|she|they) (?:has |have )?(?:written|wrote)$/, 'what does it say')
    .replace(/^where (.+) (?:went|has gone|got to)$/, 'where did $1 go')
    .replace(/^where (i|we) (?:left|put|saw|dropped|met) /, 'where did $1 see ')
    .replace(/^(what|where) (i|we) (have|see|know|own)\b/, '$1 do $2 $3')
    .replace(/^(what|how) (?!does )(.+) (look|smell|taste|say|work|contain)s\b/, '$1 does $2 $3');

const WRITING = '(?:written|printed|inscribed|carved|painted|engraved)';

/** About a thing. Someone in the story might be the one who is asked. */
export const thingQuestion = rules([
  [`what (?:does|do|did|is) ((?:the )?\\w+) on (?!it )(.+) (?:say|read)`, 'read $1', 'read $2', 'examine $2'],
  [`what (?:does|do|did|is) (.+) (?:say|saying|read)(?: on it)?|does (.+) say anything`, 'read $1$2', 'examine $1$2'],
  [
    'what (?:is|are) (?:(?:the|that|this|those) (?:things?|stuff)(?: \\w+)??|that|this|those|all that)(?: over| up| down)? (?:in|on|under|by) (.+)',
    'examine $1',
  ],
  [
    'why (?:is|are) there (.+?)(?: (?:on|in|under|by|at|all over) .+)?|whose (?:(?:is|are) )?(.+?)(?: (?:is|are) (?:it|that|this|those|these|they))?',
    'examine $1$2',
  ],
  ['what (?:is|are) (?:up|down|over|out) (?:on|in|at) (.+)', 'examine $1'],
  ['what (?:is|are) (?:left|hiding|hidden|kept) in(?:side)? (.+)', 'look in $1', 'examine $1'],
  ['what is (?:through|beyond|past|down|up|along) (the .+|that .+|it)', 'examine $1'],
  ['what is it say', 'read it'],
  ['(?:is|are) there (?:an? |some |any )?(?:writing|words|text|labels?|name) on (.+)', 'read $1', 'examine $1'],
  ['(?:is|are) there (?:an? |some |any )?\\w+ in (?!here)(.+)', 'look in $1', 'examine $1'],
  ['what about (.+) (?:up|down|over) there', 'examine $1'],
  ['(?:is there )?anything (?:down|up) (the .+)', 'look in $1', 'examine $1'],
  ['(?:is|are) there any \\w+ on (the .+)', 'examine $1'],
  ['any chance (.+?)(?: just)? opens', 'open $1'],
  ['(?:is there )?any (?:writing|words|text|markings?|labels?) on (.+)', 'read $1', 'examine $1'],
  ['(?:does|do|will|would) (.*\\bkeys?) (?:fit|open|unlock|work)(?: in| on| with)? (.+)', 'unlock $2 with $1'],
  ['(?:does|do|will|would) (.*\\bkeys?) (?:fit|work)', 'unlock door with $1', 'unlock some lock with $1'],
  ['(?:does|do|will|would|can) (the .+|it|that .+|this .+) open', 'open $1'],
  [
    '(?:does|do) (the .+|it|that .+|this .+) (?:work|move|do anything|have (?:anything.*|.+ on it)|look(?: .+)?)',
    'examine $1',
  ],
  [
    'what colou?r (?:is|are) (.+)|what (?:is|are) (.+) doing (?:here|there)|why (?:is|are) (?:there )?((?:a|an|the) .+?) (?:here|there)',
    'examine $1$2$3',
  ],
  [
    'what (?:is|are) (?:the )?(?:story|deal|situation) (?:with|behind|of) (.+)|what is (?:so )?(?:special|interesting) about (.+)|what do (?:i|we) (?:see|know|notice) (?:on|in|about|at) (.+)',
    'examine $1$2$3',
  ],
  [
    `(?:what is|is there anything|is anything|anything) ${WRITING} (?:on|in) (.+)|what does it say (?:on|in) (.+)|what (.+) says`,
    'read $1$2$3',
    'examine $1$2$3',
  ],
  [
    '(?:what(?: else)? (?:is|are)(?: there)?|(?:is there |is )?(?:any|some)thing(?: else| good| useful| interesting| cool)?) (?:in|inside)(?: of)? (?!there$)(.+)',
    'look in $1',
    'examine $1',
  ],
  ['(?:what is|(?:is there |is )?any(?:thing(?: \\w+)?| \\w+)) (?:inside|in there)', 'look in it', 'examine it'],
  ['(?:(?:is|are) there )?any \\w+(?: left)? (?:in|inside) (?!here$)(.+)', 'look in $1', 'examine $1'],
  ['what (?:does|do) (.+) (?:contain|hold|have in it|have inside)|is (.+) empty', 'look in $1$2', 'examine $1$2'],
  [
    '(?:what is|(?:is there |is )?(?:any|some)thing(?: hidden| hiding)?) (under|underneath|beneath|behind) (.+)',
    'look $1 $2',
  ],
  [
    '(?:what (?:is|are)|(?:is there |is )?anything(?: \\w+)?) (?:on|at|with|up with|wrong with|about) (.+)',
    'examine $1',
  ],
  ['(?:what|how) (?:does|do) (.+) (smell|taste)(?: like| of)?', '$2 $1'],
  ['(?:does|do) (.+) smell(?: .+)?', 'smell $1'],
  ['(?:what is|is something|is anything)(?: that| this)? \\w+ing (under|underneath|beneath|behind) (.+)', 'look $1 $2'],
  [
    '(?:what|how) (?:does|do) (.+) (?:look like|look|do|work|have)|what (?:is|are) (.+) (?:for|like|doing|about|made of|holding|wearing|working on|up to|(?:lying|sitting) on)',
    'examine $1$2',
  ],
  [
    '(?:who (?:is|are)(?: that| this)?|what (?:is|are)(?: that| this)? \\w+(?:ing|ed)) (?:in|on|inside|at|from) (.+)',
    'examine $1',
  ],
  ['what \\w+ (?:does|do) (.+) have(?: on it)?', 'examine $1'],
  ['who (?:sent|wrote|signed) (the .+|it|this|that)', 'read $1', 'examine $1'],
  ['what does ((?!the |it |that |this )\\w+) (?:know|want|have to say)', 'talk to $1'],
  ['what do (?:i|we) make of (.+)', 'examine $1'],
  ['where (?:does|do) (.+) (?:go|lead)(?: to)?', 'examine $1'],
  [
    'who (?:is|are|was) (it|this|that|the .+) (?:addressed to|from|for|by)|why (?:is|are) (the .+?|it) (?:so|all) \\w+',
    'examine $1$2',
  ],
  ['who (?:is|are) (?:that|this|there)', 'examine that person'],
  [
    '(?:(?:what|who) (?:is|are|was)|what about|what (?:kind|sort|type|manner) of|tell (?:me|us)(?: more)? about|(?:more )?(?:info|details) (?:on|about)) (?:the deal with )?(.+?)(?: is (?:it|that|this)| are (?:these|those|they))?',
    'examine $1',
  ],
  [
    '(?:is|are) (?!there\\b)(.+) (?:open|closed|shut|locked|unlocked|on|off|lit|empty|full|ok|alive|dead|edible|safe|broken|working|useful|important|real|friendly|heavy|sharp|valuable|fresh|hot|cold|wet|asleep|awake|\\w{3,}(?:ed|able))',
    'examine $1',
  ],
  [
    '(?:is|are) (?:that|this|those) ((?:a|an|the) .+)|how (?:big|old|many|heavy|deep|tall) (?:is |are )?(.+?)(?: are there)?',
    'examine $1$2',
  ],
]);

/** Gives what is looked for. */
export const whereQuestion = rules([
  ['where (?:is|are|was|were) (.+?)(?: at| now| gone| hiding| located| got to)?', '$1'],
  [
    'where (?:can|could|do|would|might|should|did) (?:i|we|you) (?:find|get|buy|leave|put|drop|dump|spot|see|last see|meet) (.+)|where to (?:find|get) (.+)',
    '$1$2',
  ],
  [
    'where (?:did|has|have) (.+) (?:go|gone|went)(?: to)?|(?:do you know|any idea|anyone know|tell me) where (.+) (?:is|are|went)',
    '$1$2',
  ],
  [
    '(?:find|locate|look for|search for|looking for|have you seen|(?:which|what) way (?:is(?! .+ing$)|to)|(?:is|are) there) (?!(?:any|some)thing\\b|any (?:writing|words|text)|any \\w+ (?:left )?(?:in|inside) the |.+ (?:in|on) it$|any \\w+ on the |time to )(.+?)(?: here| around| anywhere| nearby| somewhere)*',
    '$1',
  ],
  ['how (?:do|can|would) (?:i|we) (?:get|go)(?: back| up| down)? to (.+)', '$1'],
  ['where (the .+?)(?: at)?', '$1'],
  [
    '(?:did|have|didnt|havent) (?:i|we) (?:see|seen|pass|passed|come across|spot|spotted|find|found) (?:any )?(.+?)(?: anywhere| somewhere| earlier| before| yet)*',
    '$1',
  ],
]);

/** Gives the topics that are meant by a sentence which does not hold their keyword. */
export const impliedTopic = rules([
  [
    'who (?:are|might|would|may) you(?: be)?|(?:and )?you are|who am i (?:talking|speaking) (?:to|with)|(?:do you have|have you got|got) a name|(?:i )?didnt (?:catch|get) your name|introduce yourself|what do you go by|what (?:are you called|(?:do|should|can) (?:i|they|people) call you)|who (?:he|she) is|(?:what is )?(?:your|his|her) name(?: is)?',
    'name',
  ],
  [
    'what (?:is it (?:that )?you do|do you do|are you doing|are you up to|(?:he|she) does|(?:he|she) is doing)(?: .+)?|why are you here|(?:do )?you work (?:here|around here)|how long have you (?:been|worked).*|(?:are you|you are|youre) in charge.*|what is your (?:role|deal|story|occupation|profession|trade|business|line of work)|what brings you here|how is (?:work|business)|(?:tell me )?(?:about )?(?:yourself|himself|herself)',
    'job',
  ],
  [
    '(?:i am |we are |were )?(?:so )?(?:starving|hungry|famished)|what (?:do you sell|are you (?:selling|cooking))|.*(?:something|anything) to eat',
    'food',
  ],
]);
