// What people say that is no command: answers, courtesies, refusals and chatter.
import type { LineKind } from '../language.js';
import { anyOf, whole } from '../patterns.js';
import { NOISE } from './filler.js';

const YES = anyOf(`
  y+|y+e+s+|y+e+a+h*|y+e+h*|ya+h?|ya+s+|y[eu]+p+|yessir|aye|sure(?: thing)?|o+k+(?:a+y+)?|alright|all right|fine|of course|absolutely
  definitely|certainly|totally|obviously|indeed|affirmative|why not|go on|go ahead|go for it|do it|please do|please|deal|agreed
  i (?:do|will|would|am|agree|guess|suppose|think so)(?: so)?|id (?:love|like) (?:to|that)|sounds (?:good|great)|you bet|bet|for sure
  uh huh|mhm+|(?:hell|heck|oh) (?:yes|yeah)|gladly|with pleasure|no problem|no worries|tell me|count me in|(?:ill|i will|well|we will) help(?: you)?|you have my word|you
  (?:i |we )?(?:promise|swear)|cross my heart|pinky (?:promise|swear)|yes please|sure why not|lets do (?:it|this|that)|i am (?:in|down|listening)|by all means|naturally|correct|roger|okey dokey`);

const NO = anyOf(`
  n+o+|no+pe+|na+h+|naw|nay|negative|never|no way|not (?:really|now|yet|today|at all|interested|a chance)|no thanks?(?: you)?
  (?:hell|heck) no|(?:of course|absolutely|definitely|certainly|probably|better|rather) not|i(?:d| would) rather not|(?:i will |ill |hard )?pass
  i (?:dont|wont|cant|refuse|decline)(?: think so| want to| care)?|i am (?:good|ok|fine)|maybe later|nuh uh|uh uh|never mind|forget it|cancel`);

const GREETING = anyOf(`
  h+i+|he+y+a?|he+l+o+|hiya|hai|hullo|howdy|yo+|sup|wassup|what is up|greetings|ahoy|hola|(?:good )?(?:morning|afternoon|evening)
  well met|hail|good (?:day|morning|afternoon|evening) to you|good day|excuse me|nice to meet you|how are you(?: doing| today)?|how is it going|are you (?:ok|alright|all right)|you (?:ok|alright|good)
  what is (?:wrong|the matter)|can you help(?: me| us)?|(?:can|may) i (?:talk|speak) (?:to|with) you|i am back
  pardon me|(?:pleased|good|lovely) to (?:meet|see) you|how do you do|got a (?:minute|second|sec|moment)|(?:do you )?have(?: you)? a (?:minute|second|moment)|(?:can|may|could) (?:i|we) ask(?: you)? (?:something|a question|some questions|a few questions)
  sorry to (?:bother|interrupt|disturb)(?: you)?|(?:do you )?mind if (?:i|we) (?:join you|interrupt|ask(?: you)? something)|salutations|gday|oi|psst+|hey you|what is good`);

const THANKS =
  'thanks?(?: you)?(?: (?:so|very) much| a (?:lot|bunch|million))?(?: anyway| for .+)?|cheers|ta|much (?:obliged|appreciated)|(?:i )?appreciate it';

const FAREWELL = anyOf(`
  (?:good ?|buh |bye )?bye+|farewell|cya|see (?:you|ya)(?: later| soon| around| tomorrow| tonight| next time| in a \\w+)?|(?:catch|talk to) you later|laters?|good ?night(?: to you)?|take care
  (?:(?:ill|i will|well|we will) )?(?:be (?:right )?back|come back (?:later|soon))(?: later| soon| in a (?:bit|minute|sec))?|(?:ill|i will) come back|(?:(?:i|we) )?(?:got|have|need) to (?:go|run)|i (?:must|should|better) (?:go|be going)
  i am (?:off|leaving|done talking)|thats all|that is all|(?:stop|done|finish|quit) talking|(?:end|leave|exit) (?:the |this )?(?:conversation|chat|convo)
  peace(?: out)?|adios|ciao|ttyl|have a (?:good|nice|great|lovely) (?:one|day|night|evening)
  (?:good|nice|great) (?:talk|chat|talking|chatting|speaking)(?: (?:to|with) you)?|(?:it was )?nice meeting you|(?:(?:i think|i guess) )?(?:were|we are|i am) (?:all )?(?:done|finished)(?: here| talking)?
  (?:thats|that is|that will be|thatll be) (?:all|it|enough|everything)(?: i needed| for now)?|no (?:more|further) questions|enough (?:talk|talking|chatting|chit chat)|(?:ill|i will|well) (?:let you (?:go|get on|get back to .+)|leave you (?:to it|be|alone)|be (?:off|going|on my way))
  (?:ill|i will|well) go (?:look|check|see|have a look)|toodles|cheerio(?: x+)?|so long|until next time|until we meet(?: again)?|later gator|(?:wave|waves|say|says) (?:good ?)?bye|(?:i |we )?(?:should|better|must) (?:get going|head off|be off)|night(?: night)?|nighty night
  run along|(?:i |we )?(?:wont|shant|mustnt) keep you|(?:i |we )?bids? (?:\\w+ ){1,3}(?:good ?night|good ?bye|farewell|adieu|good day)(?: with .+)?`);

const REACTIONS = anyOf(`
  ${NOISE}|nice+|coo+l+|neat|great|good|awesome|amazing|cute+|adorable|weird|creepy|spooky|scary|interesting|funny|hilarious|sad|rude|sus
  sorry|curses|shall we|the plot thickens|got ?(?:th?)?em|same|true|facts|mood|based|rip|f|gg|wp|ez|pog(?:gers)?|lit|sick|dope|sweet|wild|crazy|oh|so|well|right|fair(?: enough)?|brb|afk|gtg|g2g|ikr
  what|what the hell|shit|crap|fuck|wait what|i see|i know|i get it|got it|gotcha|makes sense|me too|my bad|good (?:job|idea|call|shout|point|one|luck)
  well done|nice one|we did it|(?:lets|let us) go{2,}|lfg|finally|hooray|one sec|hold on|hang on|classic|wholesome|boo+|test(?:ing)?|i dont know|whatever
  go (?:team|us|me|you|guys)|look at (?:us|you|me) go|take your time|wait (?:for me|up)|(?:good|great|nice) (?:work|find|catch|thinking|stuff)|no (?:idea|clue)|beats me|who knows|oh snap|big (?:mood|if true)
  plot twist|called it|knew it|i knew it|told you|love it|love that|so true|no cap|slay|iconic|legend|get (?:rekt|wrecked)|hold up|one moment|i am (?:dead|crying|here)
  (?:let me|lets|i need to|i am) think(?:ing)?|give (?:me|us) (?:a|one|two|five) (?:sec|second|minute|min|moment)s?|(?:watch|look) out|be careful|careful|open to (?:ideas|suggestions)|watch this|bear with me|hear me out|get real|take it easy|calm down|shut up
  (?:nice one|well done|good job) \\w+|your go|(?:that|it) (?:worked|did it|didnt work|did nothing)|wait for it|(?:isnt|arent|wasnt|doesnt|didnt) (?:he|she|it|they)`);

/** Talk among the players, about the game or their own lives. */
const ASIDES = anyOf(`
  (?:this|that|it|the game|the bot)(?: game| bot| story| thing| guy| writing)? (?:is|was|looks|sounds|seems|feels|rocks|sucks|slaps) .*
  thats .+|good (?:shout|call|find|spot) .+|.* is it worth it|is it worth it.*|i am (?:down|up) for .+|(?:oh |goodness )?what (?:an?|lots of) (?!(?:is|are)\\b).+|bless (?:him|her|them)|well i never|(?:looks|sounds|seems|feels|smells|tastes) (?!.* (?:over|up and down)$)(?!(?:at|in|into|inside|under|behind|around|through|out|up|down|over|for|the|it)\\b).+
  (?:i )?(?:love|like|hate|adore) (?:this|that|it|him|her|them|how)\\b.*|(?:brb|afk|gtg|g2g) .+|so \\w+|th(?:is|at) (?:guy|kid|man|woman|lady|girl|dude|game)|(?:whose|who is) turn.*|(?:your|my) turn
  .*\\b(?:this game|this bot|you guys|irl|discord|my (?:phone|mom|mum|dog|wifi|battery|boss))\\b.*
  (?:is )?any(?:one|body) (?:else|want|wants|up for|still|playing)\\b.*|who (?:wants|made|wrote|typed|did that|else(?! is (?:here|a?round|about)))\\b.*
  (?:can|could|shall|should) we (?:pause|take a break|stop|play|continue (?:later|tomorrow))\\b(?! and| the| with| to).*|is (?:this(?: thing)?|the bot) (?:on|working|broken|lagging)|(?:best|worst|favou?rite) .+ (?:ever|so far)|me or you|who is (?:typing|playing|next|driving|in)
  sorry(?: everyone| guys| all)? (?:just |i am |i was |was )?\\w+ing .+|(?!save ).*\\b(?:brb|afk|gtg|g2g|be right back|my (?:keyboard|laptop|internet|screen|turn|roommate|cat is|kids?)|voice chat|in real life|(?:at|to|from) work|spoilers?)\\b.*
  (?:be )?back in (?:\\d+|a (?:bit|sec|minute|few|tick|mo|jiffy)|five|ten)\\b.*|i am (?:going|off) to (?:bed|sleep|work)|(?:gg |ok |sorry )*i (?:got|have|need) to (?:sleep|go to (?:bed|sleep|work|class|school)|work|head (?:off|out)|log off|dip|bounce)\\b.*|.*\\b(?:without me|just (?:watching|lurking)|(?:take|need) a break|the volume|walk (?:the|my) dog)\\b.*
  \\w+ing (?:\\w+ ){0,4}(?:is|was|seems|sounds|feels|would be|might be) (?!(?:like )?(?:an? |the )?(?:good|great|smart|best|fun|right|worth)).*
  (?:hi|hey|hello|yo|bye|night|good ?night|thanks) (?:guys|all|everyone|yall|folks|chat|team)`);

const run = (pattern: string) => whole(`(?:${pattern})(?: (?:${pattern})){0,3}`);

const KINDS: [LineKind, RegExp][] = [
  ['farewell', whole(`(?:(?:${THANKS}) (?:and )?)?${FAREWELL}`)],
  ['no', run(NO)],
  ['thanks', whole(THANKS)],
  [
    'greeting',
    whole(
      `${GREETING}(?: there| again)?(?: little (?:one|guy|girl|boy)| (?:young|old|good) (?:man|lady|sir)| stranger)?(?: ${GREETING})?`,
    ),
  ],
  ['yes', run(YES)],
  ['chatter', run(REACTIONS)],
];
const ASIDE = whole(ASIDES);

export const socialKind = (text: string) => KINDS.find(([, pattern]) => pattern.test(text))?.[0];
export const isSocial = (text: string) => socialKind(text) !== undefined;
export const isAside = (text: string) => ASIDE.test(text);

export const NEGATIVE = /\b(?:dont|not|never|wont|shouldnt|wouldnt|mustnt|cant|couldnt|didnt|nobody|no one|no need)\b/;

const REFUSAL = whole(
  anyOf(`
    (?:(?:i|we|you|i am|we are|were|id|i would|id rather|rather|whatever you do) )?${NEGATIVE.source}.*
    (?:no|stop|quit|avoid|without|no more|enough) \\w+ing\\b.*|avoid .+|stay (?:away|out) .+|hold off .+|leave (?:that|this|it)|leave .+ (?:alone|be|shut|closed|in peace|to (?:it|sleep|rest))|let .+ (?:be|sleep|rest|finish|talk|speak)|(?:forget|ignore|skip) (?!ahead|forward|to |down |up |along |off |north|south|east|west|time|(?:a|my) turn|\\d|an hour)(?:about )?.+`),
);
export const isRefusal = (text: string) => REFUSAL.test(text);

const RETRACTION = whole(
  '(?:(?:no|nah|wait|actually|oh|ok|lol) )*(?:no+|nah|nope|dont(?: do (?:it|that))?|not|jk|just kidding|kidding|never mind|scratch that|cancel(?: that)?|(?:maybe|better|lets|or) not)(?: (?:wait|lol|dont|actually))*',
);
/** It takes back what came before it in the line. */
export const isRetraction = (text: string) => RETRACTION.test(text);
