// Everyday ways to speak of handling things, and of waiting.
import { anyOf, type Rule } from '../../patterns.js';
import { COMPASS } from '../vocabulary.js';
import { LOOK } from './looking.js';

const WALK = anyOf(`
  go|walk|head|run|move|travel|step|proceed|continue|wander|stroll|sneak|tiptoe|sprint|dash|hurry|rush|march|skip|crawl|come
  venture|trek|jog|slip|pop|keep going|carry on|make (?:my|our|your|his|her|a) way|get going|set off
  race|scurry|scamper|scramble|hike|amble|saunter|mosey|trot|trudge|stride|shuffle|creep|slink|bolt|zoom|scoot|waltz|roam|advance|journey|nip
  barge|burst|charge|storm|wade|edge|inch|stumble|clamber|navigate|teleport|retreat|flee|escape|cut(?= through| across| back)|press on|push on|set out|keep (?:walking|heading|moving)|onwards?`);
const TAKE = anyOf(
  'take|get|grab|yoink|snag|nab|swipe|snatch|pocket|loot|nick|pinch|bagsy|pack(?: up)?|scoop|acquire|obtain|retrieve|steal|borrow|collect|fetch|bring|keep|carry|hold|give me|help (?:myself|ourselves|yourself) to|claim|bag|seize|gather|secure|pilfer|pluck|equip myself with|make off with|hang on to|hold on ?to',
);
const LAMP = '(?:the |my |our |a )?(?:\\w+ )?(?:lamp|lantern|torch|flashlight|light)';
const OPENING = '.*\\b(?:door|gate|hatch|trapdoor|window)';
const BELONGINGS = '(?:all (?:of )?)?(?:my|our) (?:stuff|things|belongings|gear|items|junk|crap|shit)';
const WAIT = '(?:wait|hang|chill|stay|stick)(?: (?:here|around|out|put))*';
const POCKET = '(?:my|our) (?:pockets?|inventory|bag|backpack|pack|collection|stash)';

export const HANDLING: readonly Rule[] = [
  ['(?:fill|refill|top)(?: up)? (.+?)(?: up)? (with|from|at) (.+)', 'fill $1 $2 $3', 'fill $1'],
  // In chat, 3:30 is the next half past three.
  [
    '(?:wait|hang|chill|stay)(?: (?:here|around|out))* until ((?:[1-9]|1[0-2]):\\d\\d)',
    'wait until $1 oclock',
    'wait until $1',
  ],
  [
    '(?:lift|raise|lift up|pull up) (.*\\b(?:grate|grating|hatch|trapdoor|trap door|lid|cover|window|portcullis))',
    'open $1',
    'lift $1',
  ],
  ['(wave|swing|shake|spin|twirl) (.+) (?:around|about)', '$1 $2'],
  ['(?:tap|strike|bang|rap|knock|ding) (?:on )?(.*\\b(?:bell|gong|drum|pipe|glass)) with (.+)', 'hit $1 with $2'],
  ['(?:say|speak|utter|try|type) the (?:magic |secret )?(?:word|password) (\\w+)', '$1', 'say $1'],
  ['(?:yell|scream|holler|call out|cry out)', 'shout', 'yell'],
  ['sink (?:my|our) teeth into (.+)', 'eat $1'],
  ['rap (?:my|our) knuckles on (.+)', 'knock on $1'],
  ['settle (?:in|down) (?:to|and) wait', 'wait'],
  ['(?:toss|throw|cast|set|put|lay) (.+) aside', 'drop $1'],
  ['return (the .+|my .+|it) to (.+)', 'give $1 to $2', 'put $1 on $2'],
  ['(?:put|set) (.+) back where .+', 'drop $1'],
  ['(?:try|turn|jiggle|rattle|twist) the (?:handle|knob|doorknob|latch)', 'open door', 'turn handle'],
  ['hold (.+) (?:aloft|up|high)', '?raise $1'],
  ['loot (.*\\b(?:chest|trunk|box|crate|body|corpse|cupboard|drawer|desk|safe))', 'search $1', 'open $1'],
  ['(?:combine|join|connect) (.+) (?:and|with|to) (.+)', 'tie $1 to $2', 'use $1 on $2', '?put $1 in $2'],
  ['(?:consult|refer to) ((?:the|my|our) \\w+(?: \\w+)?)', 'read $1', 'examine $1'],
  [
    '(?:bide (?:my|our) time|lie in wait|lie low|kill time|pass the time|sit(?: tight| here)?|lurk|hide|linger|loiter|hold (?:on|out)|stick around|keep watch|stake .+ out) until (.+)',
    'wait until $1',
  ],
  ['get dressed|dress (?:myself|up)|put (?:some |my )?clothes on', 'wear clothes', 'wear clothing', '?wear all'],
  ['get (?:undressed|naked)|strip(?: off| down| naked)?|undress', 'take off clothes', 'take off clothing'],
  ['(?:have|take|grab) a (?:\\w+ )?(shower|bath)', 'enter $1', '$1'],
  ['answer (?:it|that)', 'answer it', 'answer phone'],
  [
    `(?:${TAKE}|scoop up|pick up|gather up) (?:all|everything)(?: thats| that is)? (?:on|in|off|inside|out of|from) (?:of )?(.+)`,
    'take all from $1',
  ],
  ['(?:un(?:screw|cork|cap|zip|latch|fasten|fold|roll|seal|bolt)) (.+)', 'open $1'],
  ['try (.*\\b(?:dresser|drawers?|cupboard|cabinet|wardrobe|chest|trunk|box|safe|fridge|locker|lid))', 'open $1'],
  [`(?:put|stick|stash|throw|toss|chuck|stuff|shove|slip|pop|add|tuck) (.+) (?:in|into|to) ${POCKET}`, 'take $1'],
  [`(?:pop|put|get|stick|bang|whack|have) (${LAMP})(?: back)? (on|off)`, 'turn $2 $1'],
  ['(?:get|take|pull|kick|shrug|slip|whip|rip) (.+?)(?: back)? off', 'take off $1', 'remove $1'],
  ['(?:get|stick|pop|chuck) (.+?)(?: back)? on', 'wear $1', 'turn on $1'],
  ['(?:get|take) (.+) out of the way|(?:shift|budge) (.+?)(?: over| aside)?', 'move $1$2', 'push $1$2'],
  ['(?:tie|wrap|loop|knot) (.+) (?:around|onto|on) (.+)', 'tie $1 to $2'],
  ['(?:turn|flip) (.+) over|(?:turn|flip) over (.+)', 'turn $1$2', 'look under $1$2'],
  ['(?:empty|pour|tip) (?:out (.+)|(.+) out)', 'empty $1$2', 'pour $1$2'],
  ['(?:get|put|collect) (?:some )?water (?:in|into) (.+)', 'fill $1'],
  ['have a sit down', 'sit'],
  ['lock up', 'lock door'],
  ['wait (?:a few|a couple of|some) (?:minutes|mins|turns|moments)', 'wait'],
  [
    'use (.+) (?:as a (?:step|stool|ladder|boost|leg up)|to (?:climb|get|reach) (?:up|higher))',
    'stand on $1',
    'climb $1',
  ],
  [`(push|pull|drag|roll|shove) (${COMPASS})`, '$1 it $2'],
  [
    '(blow|chew|bite|suck|push|press|rub|lick|poke|prod|scratch|squeeze) (?:on|into|in|at|through|against) (.+)',
    '$1 $2',
  ],
  ['(?:throw|flip|flick|hit|work) (.*\\blever)', 'pull $1', 'push $1'],
  ['(?:throw|flip|flick|hit|work|toggle) (.*\\bswitch)', 'push $1', 'turn on $1', 'pull $1'],
  ['(?:here|there)(?: you go| you are)? (?!you\\b)(\\w+?)(?: \\1)* (?:have|take|eat) (.+)', 'give $2 to $1'],
  ['(?:hit|tap|click|punch|mash|smash|poke) (.*\\bbutton)', 'push $1'],
  [
    '(?:try|throw|slip|pull(?=.*\\b(?:coat|cloak|jacket|sweater|shirt|pants|trousers|boot|sock|glove|hat)s?$)|pop|strap|stick) on (.+)|(?:try|throw|slip|pull|strap) (.+) on|(?:bundle|dress|wrap) up in (.+)|don (.+)',
    'wear $1$2$3$4',
  ],
  [
    '(?:leave|set|lay|put|plonk|plop) (?:down )?(.+?)(?: down)? (?:on|onto) (?!the (?:floor|ground))(.+)',
    'put $1 on $2',
  ],
  ['leave (.+) (?:in|inside) (?!here|there)(.+)|drop (.+) (?:down|into) (.+)', 'put $1$3 in $2$4'],
  [
    '(push|roll|shove|move|drag|wheel|slide|send|heave|shunt|nudge) (.+?) (?:to the |towards the |over |back )?(north|south|east|west)',
    'push $2 $3',
  ],
  [
    '(?:lift|peel|pull|roll|flip) up (.*\\b(?:rug|carpet|mat))|(?:lift|peel|pull|roll|flip) (.*\\b(?:rug|carpet|mat)) up',
    'move $1$2',
    'look under $1$2',
  ],
  ['(?:bust|whip|break|dig) out (the .+|my .+)', 'take $1'],
  ['empty (?:my|our) hands', 'drop all'],
  [`(?:${TAKE}|pick|scoop)(?: up)? ${BELONGINGS}(?: back)?(?: up)?`, 'take all'],
  [`(?:drop|dump|ditch|put down) ${BELONGINGS}|(?:put|set) ${BELONGINGS} down`, 'drop all'],
  [
    '(?:take|get|grab) (?:it all|them all|the lot|all of (?:it|them|that|this)|all the (?:things|stuff|loot))',
    'take all',
  ],
  ['(?:ding|toll|sound|jingle) (.*\\b(?:bell|gong|chimes?))', 'ring $1'],
  ['(?:take|have|grab) a (?:seat|load off)|sit(?: back| myself| me)?(?: down)?', 'sit', 'sit down'],
  [
    '(?:(?:take|have|grab) a seat|(?:plop|plonk|flop|settle|perch)(?: myself)?(?: down)?|sit (?:myself|back)(?: down)?) (?:on|in|at) (.+)|(?:pull up|grab|take) (an? (?:stool|chair|pew))',
    'sit on $1$2',
  ],
  [
    '(?:wait|watch) and see|(?:let|watch) (?:some |the )?time (?:pass|go by)|(?:stand|sit) (?:still|tight|around|there)|(?:loiter|linger|dawdle|idle|bide (?:my|our) time|twiddle .+|(?:skip|pass|wait|burn|waste) (?:a|my|one|another) (?:turn|move|beat|tick)|hang tight|wait it out|give it (?:a (?:minute|moment|second|sec|bit|while)|(?:some )?time)|let (?:a|one) (?:turn|moment) (?:pass|go by)|(?:keep|continue) waiting|hold (?:still|position)|be patient|catch (?:my|our) breath)(?: here| around)?',
    'wait',
  ],
  ['(?:get rid of|throw away|toss out|chuck out|bin|trash) (.+)|(?:throw|toss|chuck) (.+) (?:away|out)', 'drop $1$2'],
  ['put (.+) back on', 'wear $1'],
  [
    '(?:strip|peel|slip|shrug|kick|pull) off (.+)|(?:strip|peel|slip) (.+) off|(?:get|change|slip) out of (.*\\b(?:clothes|coat|cloak|jacket|suit|shoes|boots|dress|robe|pants|shirt))',
    'take off $1$2$3',
  ],
  ['(?:pull|draw|fold|peel|roll|turn) (?:back (the .+)|(the .+) back)', 'pull $1$2', 'move $1$2'],
  [
    '(?:lift|raise|flip|pop) (.+?)s? lid(?: up)?|(?:lift|raise|take off|remove) the lid (?:of|on|off|from) (.+)',
    'open $1$2',
  ],
  ['(?:shut|close|lower|drop) (?:the lid (?:of|on) (.+)|(?!the lid)(.+?)s? lid)', 'close $1$2'],
  ['(sing|hum|whistle|dance|pray) (?:a|some|along|for|loudly).*', '$1'],
  ['eavesdrop(?: on .+)?|keep an ear out', 'listen'],
  [
    '(?:toss|throw|chuck|slip|lob) (the \\w+|(?!(?:on|off|out|away|in|into|down|up|over|back|aside|open|all) )\\w+) ((?:the|a|my|our|this|some) .+)',
    'give $2 to $1',
  ],
  ['open sesame', 'open door'],
  [`let (.+) (?:see|read|${LOOK} at) (.+)`, 'show $2 to $1'],
  ['let (.+) (?:have|eat) (.+)', 'give $2 to $1'],
  ['(?:flash|present) (.+) (?:at|to) (.+)|hold (?:up )?(.+?)(?: up)? (?:to|for) (him|her|them)', 'show $1$3 to $2$4'],
  ['(?!have a )(.+) goe?s? (on|in) (.+)', 'put $1 $2 $3'],
  [
    '(?:stick|put|insert|slide|turn|fit) (.*\\bkey) (?:in|into) (?:the )?(?:lock|keyhole)',
    'unlock door with $1',
    'put $1 in lock',
  ],
  [
    '(?:stick|put|insert|slide|turn|fit) (.*\\bkey) (?:in|into) (.*\\b(?:door|gate|hatch|trapdoor|padlock))',
    'unlock $2 with $1',
  ],
  [
    `get (${LAMP}) (?:going|on|lit|working|burning)|(?:spark|boot|kindle)(?: up)? (${LAMP})|shine (${LAMP})(?: around)?`,
    'turn on $1$2$3',
    'light $1$2$3',
  ],
  [`(?:shine|point|aim|hold) (${LAMP}) (?:in|into|down|inside) (.+)`, '?look in $2', '?turn on $1'],
  [`(?:shine|point|aim|hold) (${LAMP}) (?:at|on|up to|over) (.+)`, '?examine $2', '?turn on $1'],
  [
    '(?:let there be|(?:get|make|need|shed|have) (?:some|a little|a bit of|more)) light(?: (?:in|on) here| going| on)?|light (?:it|things|the place|the room) up|lights',
    'turn on lamp',
    'turn on it',
  ],
  [`(?:kill|cut|douse|dim|snuff|blow out|put out|shut off|power down) (${LAMP})s?`, 'turn off $1'],
  ['get (.+) (open|unlocked)', 'open $1'],
  ['(?:pick|scoop|take|grab|get) (.+?) back(?: up)?', 'take $1'],
  [
    '(?:scarf|wolf|gobble|scoff|polish) (?:(?:down|off) (.+)|(.+) (?:down|up|off))|(?:tuck|dig|bite) into (.+)|(?:feast|dine) on (.+)|(?:scarf|inhale) (.+)',
    'eat $1$2$3$4$5',
  ],
  ['(?:take|have) a (?:nap|rest|snooze)|go to (?:sleep|bed)|get some (?:sleep|rest)|hit the (?:hay|sack)', 'sleep'],
  ['(?:munch|chomp|nom|gobble|scoff|devour|nibble|chow down|snack)(?: on| up| down)? (.+)|eat (.+) up', 'eat $1$2'],
  ['dig in|eat up|(?:om )?nom(?: nom)+', 'eat it'],
  [
    '(?:chug|gulp|swig|sip|slurp|guzzle|quaff|glug|knock back)(?: down| on| from)? (.+?)(?: down)?|drink (.+) (?:up|down)',
    'drink $1$2',
  ],
  ['(?:top (?:up|off)|refill) (.+)|(?:top|fill) (.+) (?:up|off)', 'fill $1$2'],
  [
    `${WAIT} (?:until|for) (?:the )?\\w+ (?:to )?(?:leaves?|go|goes|is gone|(?:is )?(?:done|finished)|finish(?:es)?|stops?|happens?|moves?)(?: \\w+)?`,
    'wait',
  ],
  ['(?:take|have|go for) a (?:swim|dip)(.*)', 'swim$1'],
  [
    '(?:wait|hang|chill|stay|stick)(?: (?:here|around|out|put|there))*(?: a (?:sec|second|moment|minute|while))?|do nothing|(?:pass|kill)(?: some| the)? time',
    'wait',
  ],
  [
    '(?:wait|hang|chill|stay|rest|skip|fast forward)(?: (?:here|around|about|out|ahead|time))* (?:until|to) (?:it is |its )?(.+?)(?: (?:arrives|comes|shows up|gets here))?',
    'wait until $1',
    'wait for $1',
  ],
  ['(?:wait|hang|chill|stay)(?: (?:here|around|out))* for (.+?)(?: to .+)?', 'wait for $1', 'wait'],
  [
    `give (${OPENING}) a (?:try|go|shot)|(?:jiggle|rattle|turn|test) (${OPENING}) ?(?:handle|knob)|have a (?:go|try) (?:at|on|with) (${OPENING})`,
    'open $1$2$3',
  ],
  ['give (.+) a (?:try|go|whirl)|have a (?:go|try) (?:on|at|with) (.+)', 'use $1$2', 'play $1$2'],
  [
    '(?:kill|spend|pass|waste|skip(?: ahead| forward)?|fast forward|let) ((?:half )?(?:an?|\\d+|one|two|three|five|ten|a few|a couple(?: of)?) (?:hours?|minutes?|mins?))(?: pass| go by)?',
    'wait $1',
  ],
  ['(?:attach|fix|fasten|affix|secure) (.+) (?:to|on|onto) (.+)', 'tie $1 to $2', 'put $1 on $2'],
  ['take off (.+)|take (.+) off|unequip (.+)', 'take off $1$2$3'],
  [`(?:light|light up|fire up|power (?:on|up)|activate|ignite|use|start) (${LAMP})(?: up)?`, 'turn on $1', 'light $1'],
  ['(?:turn|switch|flick|flip|click|power)(?: back)? (on|off) (.+)', 'turn $1 $2'],
  ['(?:turn|switch|flick|flip|click|power) (.+?)(?: back)? (on|off)', 'turn $2 $1'],
  [`(${LAMP})s? (on|off)`, 'turn $2 $1'],
  ['(?:boot|power|fire|start|crank) up (.+)|(?:boot|power|start) (.+) up|boot (.+)', 'turn on $1$2$3', 'start $1$2$3'],
  ['(?:raid|ransack|plunder) (.+)', 'open $1', 'search $1'],
  ['(?:fold|furl|zip|button) (?:up (.+)|(.+) up)', 'close $1$2', 'fold $1$2'],
  ['wake (?:up (.+)|(.+) up)', 'wake $1$2'],
  ['(?:nudge|bump|jostle) (.+)', 'push $1', 'touch $1'],
  ['(?:light|fire) (.+) up', 'turn on $1', '?light $1'],
  ['(?:pick|scoop|snatch|lift|grab|heave|haul|hoist) up (.+)|(?:pick|scoop|snatch|lift) (.+) up', 'take $1$2'],
  [
    `(?:${TAKE}|pull|fish|drag|slide) (.+) out(?: of (?:there|it)| from .+)?|(?:pull|fish|take|get) out (.+)`,
    'take $1$2',
  ],
  [`${TAKE} (?:along |both )?(.+?)(?: along)?|dont forget (the .+)`, 'take $1$2'],
  [
    '(?:put|set|lay) down (.+)|(?:put|set|lay) (.+) (?:down|back|on the (?:floor|ground))|(?:ditch|dump|discard|abandon|lose|get rid of|let go of) (.+?)(?: here| on the (?:floor|ground))?|leave (.+) (?:here|behind)',
    'drop $1$2$3$4',
  ],
  ['(?:yeet|chuck|lob|toss) (.+ (?:at|into|in|over|off|down) .+)', 'throw $1'],
  ['(?:yeet|chuck|lob|toss) (.+)', 'drop $1'],
  ['(?:equip|put on|slip on|throw on) (.+)|put (.+) on', 'wear $1$2', 'turn on $1$2', '?take $1$2'],
  [
    '(?:hang|hook|mount|place|stick|pop|set|put|attach|rest)(?: up)? (.+?)(?: up| back)? (?:on|onto|upon|from|off|over|on top of) (.+)',
    'put $1 on $2',
  ],
  [
    '(?:hang|place|stick|pop|set|put|stuff|shove|slide|slip|stash|chuck) (.+?)(?: up| back)? (?:in|into|inside) (.+)',
    'put $1 in $2',
  ],
  ['(?:hang|hook|mount) (?:up )?(.+?)(?: up)?(?: there| here)?', 'hang $1 on something'],
  ['(?:give|hand|offer|pass|feed)(?: over)? (.+?)(?: over| back)? to (.+)', 'give $1 to $2'],
  ['(?:feed|lure|tempt|bribe) (.+) with (.+)', 'give $2 to $1'],
  [
    '(?:give|hand|offer|pass|feed) (him|her|them|(?:the |that )?\\w+(?: \\w+)?) ((?:the|a|my|our|this|some) .+)',
    'give $2 to $1',
  ],
  ['show (him|her|them|(?:the |that )?\\w+(?: \\w+)?) ((?:the|a|my|our|this) .+)', 'show $2 to $1'],
  ['feed (.+)', 'give some food to $1', 'feed $1'],
  ['(?:use|try) (.*\\bkeys?) (?:on|in|with|to (?:open|unlock)) (.+)', 'unlock $2 with $1', 'use $1 on $2', 'unlock $2'],
  ['use (.+?) to (\\w+) (.+)', '$2 $3 with $1', '$2 $3'],
  [
    '(?:crack|pop|pry|prise|force|wrench|tear|rip|fling|slide|heave|ease|swing|throw|pull|push|yank) open (.+)|(?!kick|break|bust|knock|smash|bash|leave|keep|hold|is )\\w+ (.+) open|open up (.+)|open (.+) up|lift the lid (?:of|on|off) (.+)',
    'open $1$2$3$4$5',
  ],
  ['try (.*\\b(?:door|gate|handle|hatch|window))', 'open $1'],
  ['try (?:it|that)', 'use it', 'open it'],
  ['try (?:out )?(?!on\\b)(.+)', 'go to $1', 'use $1'],
  ['hit (the .+)', 'go to $1', 'attack $1'],
  ['(?:pull|push|swing|slam|slide|snap|kick) (.+) (?:shut|closed)|(?:shut|slam) (.+)|close (.+) up', 'close $1$2$3'],
  [
    '(?:kick|break|bust|knock|smash|bash) (?:down|in|open) (.+)|(?:kick|break|bust|knock|smash|bash) (.+) (?:down|in|open)',
    'attack $1$2',
  ],
  ['(?:whack|smack|slap|bash|bonk|stab|beat up|punch|kick|slash|slay|clobber) (.+)', 'attack $1'],
  [
    '(?:pet|pat|stroke|caress|fuss|ruffle|cuddle|snuggle|boop|scratch|scritch|tickle|play with)(?: with)? (.+)',
    'pet $1',
    'touch $1',
  ],
  ['(?:pull|drag|haul|yank|heave|tug) (.+?) out (?:of )?(?:the|my|our) way', 'pull $1', 'move $1'],
  ['(?:yank|tug|haul|heave)(?: on| at| down)? (.+?)(?: down)?|pull (?:down on|down|on) (.+)', 'pull $1$2'],
  [
    '(?:flip|flick|toggle|work|operate|interact with|mess with|fiddle with) (.+)',
    'use $1',
    'pull $1',
    'push $1',
    'examine $1',
  ],
  ['(?:crank|spin|wind|twist)(?: up)? (.+?)(?: up)?', 'turn $1'],
  [
    '(?:move|push|shove|slide|roll|shoo|nudge|pull|drag|shift|kick|sweep|brush|haul) (.+?) (?:aside|away|over|off|out (?:of )?(?:the|my|our) way|to (?:one|the) side)',
    'move $1',
    'push $1',
  ],
  ['(?:bang|tap|rap|pound|hammer|thump) on (.+)', 'knock on $1', '?hit $1'],
  ['knock(?: knock)?', 'knock on door'],
  ['(?:stand|get|hop|step|climb)(?: up)? (?:on|on top of) (.+)|climb up (.+)', 'stand on $1$2', 'climb $1$2'],
  ['climb (.+)', 'climb $1', 'go to $1'],
  ['(?:buy|order|purchase) (.+)', 'buy $1'],
  ['have ((?:a|an|some|one|the|that) .+)', 'take $1'],
  [`${WALK} ((?:the )?\\w+(?: \\w+)?)`, 'go to $1'],
  ['(?:my |the )?(watch|hat|coat|cloak|jacket|shoes|boots|gloves|clothes|mask|helmet|glasses) off', 'take off $1'],
  ['(?:my |the )?(watch|hat|coat|cloak|jacket|shoes|boots|gloves|clothes|mask|helmet|glasses) on', 'wear $1'],
];
