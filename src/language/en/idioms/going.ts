// Everyday ways to speak of going somewhere.
import { anyOf, type Rule } from '../../patterns.js';
import { COMPASS, DIRECTION } from '../vocabulary.js';

export const WALK = anyOf(`
  go|walk|head|run|move|travel|step|proceed|continue|wander|stroll|sneak|tiptoe|sprint|dash|hurry|rush|march|skip|crawl|come
  venture|trek|jog|slip|pop|keep going|carry on|make (?:my|our|your|his|her|a) way|get going|set off
  race|scurry|scamper|scramble|hike|amble|saunter|mosey|trot|trudge|stride|shuffle|creep|slink|bolt|zoom|scoot|waltz|roam|advance|journey|nip
  barge|burst|charge|storm|wade|edge|inch|stumble|clamber|navigate|teleport|retreat|flee|escape|cut(?= through| across| back)|press on|push on|set out|keep (?:walking|heading|moving)|onwards?`);
const ONWARD = '(?: (?:on|over|back|a?round(?= to)|off|straight|right|along|further|all the way))*';
/** "Over to the stall", "on through the arch". */
const NO_VERB = '(?:(?:on|onward|over|back|off|out|up|down|across|straight|right) )+';
const STAIRS = '(?:the |those |these )?(?:\\w+ )?(?:stairs?|steps|staircase|stairway|ladder)';
const PATH =
  '(?:the |this |that )?(?:\\w+ )?(?:path|footpath|pathway|gangway|crawlway|road|trail|catwalk|arch|archway|ramp|track|passage|passageway|corridor|hallway|tunnel|bridge|doorway|street|walkway|lane|alley)';
const BUILDING = '(?:the |this )?(?:building|place|room|area|house|shop)';

export const GOING: readonly Rule[] = [
  ['pick up', 'answer phone', 'take it'],
  ['get up off (?:the )?\\w+', 'stand up', 'stand'],
  [`(${COMPASS}) (?:tunnel|door|doorway|path|passage|exit|room)`, '$1'],
  ['depart (?:from )?(the .+)', 'exit $1', 'go out of $1', 'out'],
  ['(?:hop|clamber|climb) atop (.+)', 'stand on $1', 'climb $1'],
  [`keep \\w+ (${COMPASS})`, '$1'],
  ['down it(?: in one)?', 'drink it', 'down'],
  ['see where (.+?) (?:is )?coming from', 'go to $1', 'examine $1'],
  [
    '(?:retrace (?:my|our) steps|set (?:off|out)|strike out) (?:to|for|towards?) (.+)|(?:pay a (?:call|visit)|look in|check in) on (.+)',
    'go to $1$2',
  ],
  ['(?:get|go|head|climb)(?: back)? (up|down) out of .+', '$1', 'out'],
  ['lower (?:(?:my|our|your)sel\\w+ )?(?:down |into |down into )(the .+)', 'down', 'enter $1'],
  [
    '(?:go|head|step|nip) out (?:the (?:front|back)|for .+)|out for .+|quit (?:this|the) (?!game|story).+',
    'out',
    'exit',
    'go to outside',
  ],
  ['(?:rise|arise|stand(?: up)?|get up) from (.+)', 'stand up', 'get out of $1'],
  ['(?:clamber|climb|scramble)(?: up)? on top of (.+)', 'stand on $1', 'climb $1'],
  ['back (?:over|across|along) (the .+)', 'go to $1', 'go back'],
  [`(?:squeeze|crawl|climb|leg it|head off)(?: on)? (${COMPASS})`, '$1'],
  ['(?:get|climb|hop|go)(?: back)? (up|down) there', '$1', 'climb it'],
  ['(?:(?:have|take) a )?(?:look|peek)(?: a?round)? (up|down)stairs', '$1', 'go to stairs'],
  ['(?:call|drop|pop|stop) (?:in )?(?:at|by) (the .+)', 'go to $1'],
  ['(?:snoop|nose|poke)(?: around)? in (.*(?:tent|room|office|shed|house))', 'go to $1', 'search $1'],
  [`swim (${DIRECTION})`, '$1'],
  [`see what is (up|down) the (?:stairs?|steps|ladder)`, '$1'],
  ['(?:start|begin) (?:with|in|at) (.+)', 'examine $1', 'go to $1'],
  ['(?:get|duck|crouch|nip) (behind|under) (.+)', 'hide $1 $2', 'hide'],
  ['make a (?:dash|bolt) for (.+)|back along to (.+)|steal (?:(?:away|off|over) to|into) (.+)', 'go to $1$2$3'],
  ['(?:cross|step (?:over|across)) the threshold', 'in', 'go to onward'],
  [
    '(?:mount|brave|tackle|risk|do) (the (?:\\w+ )?(?:stairs?|steps|ladder|passage|tunnel|path|corridor|catwalk|bridge|cave))(?: to .+)?',
    'go to $1',
  ],
  ['(?:get )?up (?:a|the|that) (\\w*tree|oak|pine|cypress|elm)', 'climb $1', 'up'],
  ['get out (the .*(?:shop|house|room|building|car))', 'exit $1', 'go out of $1', 'out'],
  [
    'scarper|skedaddle|scram|leg it|take (?:my|our) leave of .+|get (?:some )?(?:fresh )?air(?: outside)?',
    'out',
    'exit',
    'go to outside',
  ],
  ['(?:wade|go|walk|get|head|hop|swim|cross) (?:across|over)', 'go to onward'],
  ['(?:over|across) (the .*(?:bridge|ford|river|stream))|back (?:under|through) (the .+)', 'go to $1$2'],
  [`do the (${COMPASS})(?: \\w+)?`, '$1'],
  ['(?:(?:\\w+|carry on) )?(?:down|up)stream', 'go to stream', 'go to onward'],
  ['(?:lower|let|pull|haul|hoist|heave) (?:my|our)sel\\w+ (up|down)', '$1'],
  [
    '(?:go to (?:sleep|bed)|(?:have|take|get) (?:a|some) (?:\\w+ )?(?:nap|snooze|kip|doze|sleep|rest)) (until|for) (.+)',
    'sleep $1 $2',
  ],
  ['follow (?!.* (?:and|then|to) ).+ (in|out)(?:side)?', '$1', 'go to $1side'],
  [`(?:${WALK}|get)(?: back)? (out|in)(?:side)? (?:to|into|onto) (.+)`, 'go to $2', '$1', 'go to $1side'],
  [`(?:${WALK}|squeeze|push) (?:right |straight )?past (?:him|her|them|(?:the )?\\w+)`, 'go to onward'],
  [
    `(?:${WALK}|duck|pass) under (the (?:\\w+ )?(?:arch|archway|gate|portcullis))|(?:fit|pass|wriggle|slither|shimmy) through (.+)`,
    'enter $1$2',
    'go to $1$2',
  ],
  ['(?:hop|climb|squeeze|crawl|slip|step)(?: on)? through', 'enter it', 'in', 'go to onward'],
  [
    `(?:${WALK} )?(?:down|into) the (?:hatch|hole|trap ?door|darkness|depths)|descend (?:in)?to .+|go underground|drop down|lower (?:my|our)sel\\w+ in`,
    'down',
  ],
  [
    '(?:skip|fast forward)(?: ahead| forward)? to (\\d.*|noon|midnight|night|dark|dusk|dawn|morning|evening)',
    'wait until $1',
  ],
  ['go (?:back )?to sleep', 'sleep'],
  [
    '(?:(?:pull|drag|haul) (?:my|our)sel\\w+|(?:claw|dig|fight|find) (?:my|our) way|climb(?: back)?) out',
    'out',
    'up',
    'go to outside',
  ],
  [`(?:take|follow|use) (${PATH})(?: back)? (up|down)`, 'go to $1', '$2'],
  [`(${COMPASS}|up|down) (?:seems|sounds|looks|is) (?:best|good|right|fine|promising|the way)(?: to me)?`, '$1'],
  [
    `(?:${WALK}|get)${ONWARD} (?:in|into|inside) (the (?:building|house|shop|store|restaurant|bar|pub|office|place))`,
    'enter $1',
    'go to $1',
    'go to inside',
  ],
  [`follow (?!.* (?:and|then|to) ).+ (${COMPASS}|up|down)(?:stairs)?`, '$1'],
  [`(?:${WALK} )?(?:in )?(?:the )?same (?:way|direction)`, 'go to likewise'],
  [
    `(?:(?:${WALK}|climb)${ONWARD} |back )?(up|down) (?:to|into) (?!bed$|sleep$)(.*(?:room|floor|cellar|basement|attic|loft|roof|landing|bottom|top))`,
    'go to $2',
    '$1',
  ],
  [
    '(?:drop|jump|hop|slide|lower (?:my|our)sel\\w+) down (?:into |through )?(?:the |that )(?:\\w+ )?(?:hole|shaft|hatch|trapdoor|opening|chute|slope)',
    'down',
  ],
  [
    `(?:${WALK})${ONWARD} (up|down) (the (?:hill|road|street|lane|path|slope|track|corridor|hall|hallway|passage|tunnel))`,
    'go to $2',
    '$1',
    'go to onward',
  ],
  [
    '(?:get (?:me|us)|climb(?: back)?|\\w+ (?:my|our) way) out of .*\\b(?:well|pit|hole|shaft|grave|cellar|basement|trench)',
    'up',
    'out',
  ],
  ['get (?:me|us) out(?: of .+)?', 'out', 'exit', 'go to outside'],
  ['take (?:my|our) leave|be off|be on (?:my|our) way', 'out', 'exit', 'go to outside'],
  [`(?:be off|went|(?:press|push|forge|plough|plow) (?:on|onward|ahead)) (${COMPASS}|up|down)`, '$1'],
  [
    `(?:(?:press|push|forge) (?:onwards?|forwards?|ahead))|(?:(?:${WALK}|try) )?(?:(?:to|into) )?(?:the )?next (?:room|area|place)`,
    'go to onward',
  ],
  [
    '(?:drag|haul|pull|heave|peel|force|get) (?:my|our)sel\\w+ (?:up )?(?:out of|off|from) (.+)|roll out of (.+)',
    'get out of $1$2',
    'stand up',
  ],
  ['(?:get|hop|climb|jump) (?:back )?in(?:side)?', 'enter it', 'get in', 'in', 'go to inside'],
  [
    `(?:${WALK} )?(?:(${DIRECTION}) (?:twice|two times|x2)|(?:two|2)(?: more| rooms| steps)? (${DIRECTION}))`,
    '$1$2. $1$2',
  ],
  [
    '(?:one more|another|(?:the )?next|one|a)(?: floor| flight| level| room| step)? (up|down)|all the way (up|down)',
    '$1$2',
  ],
  ['(?:get|hop|step|climb) (?:back )?off|(?:get|hop) (?:back )?down', 'get off', 'down'],
  ['(?:get|hop|step|climb|jump) (?:back )?(?:off(?: of)?|down (?:off|from)) (.+)', 'get off $1', 'exit'],
  ['(?:get|hop|step|climb|clamber|scramble) up (?:on|onto|on top of) (.+)', 'stand on $1', 'climb $1'],
  ['let (?:my|our)sel\\w+ (in|out)', '$1', 'go to $1side'],
  ['(?:back )?out(?: of)? (the .*\\b(?:door|gate|window))', 'enter $1', 'go to $1', 'out'],
  [`(?:${WALK}|get)${ONWARD} (?:out|outside|in|inside)(?: of here)? (?:to the |heading |going )?(${COMPASS})`, '$1'],
  [
    `(?:${WALK}|take|follow|use|try)(?: (?:down|up|along|through))? the (${COMPASS})(?:ern|erly)? (?!of\\b|side|wall|window)\\w+`,
    '$1',
  ],
  ['(?:get|stand|hop|jump)(?: back)? up|get (?:back )?(?:on|to) (?:my|our) feet|rise', 'stand up', 'stand'],
  [
    `(?:(?:${WALK}|get)${ONWARD} )?out of ${BUILDING}|(?:leave|exit) (?:${BUILDING}|(?:my|our) (?:room|quarters|cabin|office|house))`,
    'out',
    'exit',
    'go to outside',
  ],
  [
    `(?:${WALK}|squeeze|duck|push) (?:past|around|by|behind) .+? (?:and )?(?:into|to|through|towards?) (.+)`,
    'go to $1',
    'enter $1',
  ],
  [
    '(?:make|head|aim|run|make a (?:beeline|break|run)) for (.+)|(?:swing by|stop by|drop by|pop by|stop at|drop in on) (?:up )?(the .+)|hit up (.+)|pay (?:a visit to (.+)|(.+) a visit)|next stop (.+)',
    'go to $1$2$3$4$5$6',
  ],
  [
    `(?!(?:up|down) here$)(?:(?:${WALK}|climb|try|turn|leave|exit|take|use|pick|choose|explore|do|go with|return)${ONWARD} |back |further )?(?:to(?:wards?)? )?(?:the )?(${DIRECTION})(?: (?:it is|we go|side|exit|way|there|here|door|one|path|passage|route|road|direction|stairs))?`,
    '$1',
  ],
  [
    `(?:(?:${WALK}|climb|get|try|check(?: out)?|explore)${ONWARD} |back |off |on )?(up|down)stairs(?: .+)?`,
    '$1',
    'go $1 the stairs',
  ],
  [
    `(?:(?:${WALK}|climb|take|follow)${ONWARD} |back )?(?:(?:up|down|out) )?(?:to the )?(${COMPASS}) (?:to|towards?|into|onto|through|along|down|up|on|out|past|over|across|via|by|for) .+`,
    '$1',
  ],
  [
    `(?:${WALK}|take|follow|use|try|climb|cross) (?!.*\\b(?:and|then)\\b)(?:(?:through|along|down|up|to|into) .+|${PATH}|${STAIRS}|the (?:rails|tracks)) (?:to the |going )?(${COMPASS})`,
    '$1',
  ],
  [
    `(?:${WALK}|leave|exit|climb|hop)${ONWARD}(?: out)? (?:out|through|by|via)(?: of)? (.*\\b(?:door|gate|window|(?:door|arch|gate)way|arch|opening|exit))`,
    'enter $1',
    'go to $1',
    'out',
  ],
  [
    `(?:${WALK}|turn|veer|bear|circle|cut|loop) (?:(?:a?round|over|off|out|back|on|a bit|a little|further|more|due|to|towards|along|the) )*(${COMPASS})(?:ern)?(?: (?:side|end|part|corner|wing|bit)(?: of .+)?| from here| more)?`,
    '$1',
  ],
  ['(?:jump|leap|dive|pile) (?:back )?(?:in|into|on|onto|aboard) (.+)', 'enter $1'],
  [
    `(?:take|use|climb|follow) (?:${STAIRS}|${PATH})(?: back)?(?: (?:up|down|over|out))? (?:to|towards?|into) (?!(?:the )?${COMPASS}$)(.+)`,
    'go to $1',
  ],
  [`(?:take|use|climb|follow) ${STAIRS}(?: back)? (up|down)`, '$1'],
  [
    `(?:go )?back the other way|back (?:the way|(?:to )?where) (?:i|we) .+|(?:${WALK}|turn|get|double|return) (?:back|around)(?: (?:there|(?:to )?where .+|the way .+|to the (?:last|previous) \\w+))?|retrace .+|backtrack|(?:last|previous) room`,
    'go back',
  ],
  [
    `(?:(?:${WALK}|get|hop|duck|squeeze|wriggle)${ONWARD} |back |on )?(?:in|inside|indoors)(?: there| here)?`,
    'in',
    'enter',
    'go to inside',
  ],
  [
    `(?:(?:${WALK}|get|hop|duck|climb)${ONWARD} |back |on )?(?:out|outside|outdoors)(?: of (?:here|there))?|(?:leave|exit)(?: here| (?:this|the) (?:place|room))?|dip|bounce|(?:walk|go|run) away`,
    'out',
    'exit',
    'go to outside',
    '?go back',
  ],
  [
    `(?:${WALK}|get|climb) out of (?!.*\\b(?:clothes|coat|cloak|jacket|suit|shoes|boots|dress|robe|pants|shirt)$)(.+)|(?:leave|exit) (the (?!.* (?:here|behind|on|in)\\b).+|(?!it$|me$)\\w+)|(?:back )?out of (.+)`,
    'exit $1$2$3',
    'go out of $1$2$3',
    '?out',
    '?go back',
  ],
  [`${WALK}${ONWARD} (up|down) to (?:bed|sleep)`, '$1'],
  [`(?:${WALK}|return)${ONWARD}(?: up)? to (?:my|our) (.+)`, 'go to your $1', 'go to $1'],
  [`(?:${WALK}|get)(?: right)? (?:up|over|closer|close) to (.+)`, 'go to $1', 'talk to $1', 'examine $1'],
  [
    `${WALK} through (.*\\b(?:mail|letters|papers|stuff|things|drawers?|pockets|shelves|books|bag|trash|junk|pile))`,
    'search $1',
    'examine $1',
  ],
  [`(?:${WALK}|get) (?:ashore|inland)`, 'go to onward'],
  ['climb|ascend|climb higher|go higher', 'up'],
  ['descend|go lower', 'down'],
  ['(?:further|deeper)(?: in)?', 'go to onward'],
  [
    `(?:(?:${WALK}|get|return|climb)${ONWARD}(?: up| down| out| in)? |${NO_VERB}|(?:take|bring|get|lead) (?:me|us)(?: back)?(?: up| down)? )?(?:to|towards?) (.+)`,
    'go to $1',
    'enter $1',
  ],
  [`(?:${WALK}|get)${ONWARD} (?:in|into)(?: by| through)? (.*\\b(?:door|gate))`, 'enter $1', 'go to $1', 'open $1'],
  [
    `(?:(?:${WALK}|get|climb|hop|duck|squeeze)${ONWARD} |${NO_VERB})?(?:(?:in|out|up|down|back) (?=through|into|across))?(?:in|into|inside|through|thru|across|onto|on to) (.+)|(?:enter|cross) (.+)`,
    'enter $1$2',
    'go to $1$2',
  ],
  [`(?:(?:${WALK}|climb)${ONWARD} |back )?(up|down) (${STAIRS})`, '$1', 'go to $2', 'climb $2'],
  [`(up|down) (the (?:\\w+ )?(?:trap ?door|hatch|hole|ladder|rope|shaft|chimney|tree))`, '$1', 'go to $2'],
  [`(up|down) (?!for |to |with |through |into |here$)(.+)`, 'go to $2'],
  [`(?:(?:${WALK}|climb)${ONWARD} |back )(up|down) (?!to (?:him|her)$)(.+)`, 'go to $2', 'climb $2', '$1'],
  [`(?:take|use|try|climb|ascend|descend) (${STAIRS})`, 'climb $1', 'go to $1'],
  [`(?:take|use|try|${WALK} along) (${PATH})|${WALK} along (.+)`, 'go to $1$2', 'enter $1$2'],
  [`(?:follow|chase(?: after)?|track|tail|pursue|(?:${WALK}|get) after) (.+)`, 'follow $1', 'chase $1', 'go to $1'],
  [`(?:see|find out|check) where (.+) (?:goes|go|leads?)(?: to)?`, 'go to $1', 'examine $1'],
  ['(?:visit|go visit) (.+)', 'go to $1'],
  ['(?:go see|go find) (.+)', 'go to $1', 'find $1'],
  [
    `${WALK}(?: (?:on|right|forwards?|ahead|straight|onwards?|through|deeper|further|along|round))*|onwards?|forwards?|straight (?:on|ahead)`,
    'go to onward',
  ],
  ['approach (.+)', 'talk to $1', 'go to $1', 'examine $1'],
];
