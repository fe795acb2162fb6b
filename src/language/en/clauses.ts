// Cuts a line as people type it in chat into clauses of ordinary words.
import { wordsOf } from '../words.js';

export interface Clause {
  words: string[];
  /** It ended in a question mark. */
  asked: boolean;
}

/** Custom emoji, mentions, addresses, faces made of punctuation, and the `/me` of role-play. */
const MARKUP =
  /<a?:\w+:\d+>|<[@#][!&]?\d+>|:[a-z_]+:|https?:\/\/\S+|(?<!\S)(?:[:;=][-']?[()dpo3/|]+|x+d+|<3+|\^_*\^|t_t|o_o|@\w+|\/me)(?!\S)/giu;
const BREAK = /((?:[!?;,…—–()*\n]|\p{Extended_Pictographic}|[.:](?!\d\d)| - )+)/u;

const SPELLINGS = new Map(
  `ur=your|yr=your|ya=you|yu=you|r=are|wat=what|wut=what|wot=what|wht=what|wha=what|whats=what is|wats=what is
  wuts=what is|wots=what is|whatre=what are|whatd=what did|whatcha=what are you|whaddya=what do you|wheres=where is
  wher=where|whr=where|wer=where|whered=where did|whos=who is|hows=how is|whys=why is|im=i am|imma=i will|ima=i will
  lemme=let me|gimme=give me|gonna=going to|gunna=going to|wanna=want to|gotta=got to|tryna=trying to|hafta=have to
  needa=need to|outta=out of|dunno=dont know|idk=i dont know|cannot=cant|teh=the|da=the|tha=the|th=the|hte=the
  dat=that|dis=this|taht=that|tht=that|dem=them|em=them|thru=through|thro=through|abt=about|bout=about|wit=with
  wiv=with|wth=with|wtih=with|ot=to|ti=it|pls=please|plz=please|plez=please|pleas=please|plss=please|thx=thanks
  thanx=thanks|thnx=thanks|thks=thanks|ty=thanks|tysm=thanks|tyvm=thanks|k=ok|kk=ok|okay=ok|okey=ok|oki=ok|okie=ok
  okk=ok|cuz=because|coz=because|cos=because|bc=because|cause=because|b4=before|sum=some|smth=something
  sth=something|ppl=people|rn=now|atm=now|tho=though|prob=probably|probs=probably|prolly=probably|def=definitely
  shud=should|shld=should|cud=could|cn=can|hav=have|hv=have|nvm=never mind|nevermind=never mind|ofc=of course
  wdym=what do you mean|wyd=what are you doing|wya=where are you|hbu=how about you|wbu=what about you|inv=inventory
  invent=inventory|bk=back|bak=back|nxt=next|wud=would|luk=look|lk=look|tlk=talk|goto=go to|pickup=pick up
  checkout=check out|upstair=upstairs|til=until|till=until|wtf=what the hell|sry=sorry|rly=really|tmrw=tomorrow|whatve=what have|whereve=where have
  whatis=what is|wheree=where|whens=when is|wassat=what is that|wazzat=what is that|whatsit=thing|thingy=thing|thingie=thing
  thingamajig=thing|doohickey=thing|lesgo=lets go|letsgo=lets go|leggo=lets go|les=lets|letz=lets|finna=going to|boutta=about to
  gon=going to|gona=going to|wana=want to|shoulda=should have|kno=know|tel=tell|sumthin=something|somethin=something|nothin=nothing
  anythin=anything|anyth=anything|any1=anyone|some1=someone|sum1=someone|l8r=later|gr8=great|w8=wait|m8=mate|thanku=thank you
  thankyou=thank you|thankies=thanks|tnx=thanks|tx=thanks|cu=see you|gn=good night|gm=good morning|pic=picture|obvi=obviously
  obvs=obviously|defo=definitely|deffo=definitely|srsly=seriously|rlly=really|jus=just|jst=just|mayb=maybe|mb=maybe|wen=when
  wich=which|ther=there|dere=there|yer=your|mah=my|fwd=forward|btwn=between|aswell=as well|alot=a lot|infront=in front|ontop=on top|incase=in case|msg=message|msgs=messages|rm=room|lil=little|sm=some|ab=about|frm=from|undr=under|dnt=dont|dun=dont|rq=real quick|shufti=look|1st=first|wack=whack|chk=check|agen=again|evn=even|aught=anything|owt=anything|whither=where|outa=out of|abit=a bit|lite=light|nite=night|obv=obviously|cigs=cigarettes|pts=points|mins=minutes|agn=again|sposed=supposed|dos=does|whers=where is|mic=microphone|reread=read|recheck=check`
    .split(/\s*[|\n]\s*/)
    .map((pair) => pair.split('=') as [string, string]),
);

/** Letters and digits that stand for a word only beside certain others: "u" is also "up", and "n" is "north". */
const IN_CONTEXT: [RegExp, string][] = [
  [/(?<!\b(?:go|head|walk|climb|then|and|ok|lets) )\bu (?!then\b|and\b)/g, 'you '],
  [/\b(are|do|did|can|thank|see|about|for|to|with|got|love|have|will|would) u$/, '$1 you'],
  [/(?<=\w\w )(?<!\b(?:go|head|walk|then|and|ok|lets) )n (?=\w\w)(?!then\b|and\b|please\b|lol\b)/g, 'and '],
  [/^y (?=is|are|do|does|did|not|cant|wont)\b/, 'why '],
  [/\b(go|talk|speak|back|want|need|head|walk|listen|hi|it|how|what|where|\w+ing) 2 (?=\D)(?!hour|min)/g, '$1 to '],
  [/\b(look|ask|search|looking|thanks) 4 (?=\D)/g, '$1 for '],
  [/\b(talk|speak|chat|door|it) w (?=\w)/g, '$1 with '],
  [/(?<=\w) round (?=the |my |an? |this |that )/g, ' around '],
  [/\bgo (?:and|to) (see|visit|find)\b(?! (?:what|if|who|where))/g, 'go $1'],
  [/\b(?:that|this) (?:bad boy|sucker|baby|puppy(?= up| open))\b/g, 'it'],
  [/\b(i|we|you) even (?=\w)/, '$1 '],
  [/\bso (?:that )?(?:it|he|she) (?:faces|points|is facing)\b/, 'to face'],
  [/\bin an? (north|south|east|west)erly direction\b/, '$1'],
  [/\b(let me|lets|can i|can we|want to) c (?=\w)/, '$1 see '],
  [/\b(go|run|now|quick)(?: \1){2,}\b/, 'now'],
  [/\bbe (need|want)ing\b/, '$1'],
  [/^were (?=(?:can|is|was|are|did|do|am|should)\b)/, 'where '],
  [/\bwhere (?:was|is) it (?:that )?(?:i|we) (?:last )?\w+/, 'where did we see'],
  [/(?<=\w )w (?=the |my |an? )/g, 'with '],
  [/^((?:the )?\w+(?: \w+)?) (says?|looks? like) what$/, 'what does $1 $2'],
  [/\b(what does .+ (?:say|look))s\b/, '$1'],
  [/\bwhat is (it|that|this|he|she) (look|say|do)\b(?!$)/, 'what does $1 $2'],
  [/^whatever (?=is|are)/, 'what '],
  [/^(?:i am|we are|were) out of here$/, 'get out of here'],
  [/^(?:an?) (walk|stroll) (.+) would be \w+$/, 'lets walk $2'],
  [/\b(?:jots?|notes?|writes?) down /, 'note '],
  [/\b(mind if (?:i|we) )(\w+?)(?:ed)\b/, '$1$2'],
  [/^were (?=\w+ing? )/, 'we are '],
  [/\b((?:turn|switch) .+) of(?= to |$)/, '$1 off'],
  [/\bdig in to /, 'dig into '],
  [/\b(tell|show) (me|us) again /, '$1 $2 '],
  [
    /^(?!(?:north|south|east|west|up|down|wait|knock|ding|night|bye|nom|go|no|[nsewudz]) )((?:\w+ ){0,2}\w+)(?: \1)+$/,
    '$1',
  ],
  [/\b(can|could|does|might|should) one (?=\w)(?!of|more)/, '$1 we '],
  [/\b(what if (?:i|we) )(\w{2,}?)ed\b/, '$1$2ing'],
  [/^is there (?:an?|any) (\w+(?: \w+)?) (?:i|we) (?:can|could) (?!look|see)(\w+(?: on| off| up)?)$/, '$2 the $1'],
  [/\b(carry|hold|look|do|go|wear|happen|wait)in\b/g, '$1ing'],
  [/\b(until \w+(?: \w+){0,2}) this (morning|afternoon|evening)/, '$1 in the $2'],
  [/\bhave a (?:poke|feel) (?:a?round|about)\b/, 'have a rummage'],
  [/\bthe leafs\b/, 'the leaves'],
  [/\bleafs through\b/, 'leaf through'],
  [/ w (us|me)$/, ' with $1'],
  [/\ba bit of an? /, 'a '],
  [/\bhave a look (?=wh)/, 'see '],
  [/\b(get|take|grab) hold of /, '$1 '],
  [/\bhelps (?:him|her)self\b/, 'help myself'],
  [/\btakes (?:his|her) leave\b/, 'take my leave'],
  [/\bfare thee well\b/, 'farewell'],
  [/^where lies /, 'where is '],
  [/\bwhich (?:room|place) (?:(was|is|were|are) (.+) in|(?:had|has) (.+?)(?: in it)?)(?: again)?$/, 'where was $2$3'],
  [/^n (?=the |my |an? )/, 'and '],
  [/\b(ask \w+|wait) 4 (?=the |my |an? )/, '$1 for '],
  [/(?<=\w) upon /g, ' on '],
  [/\b(tell (?:me|us)|what|know) of (?=th|my |his |her )/, '$1 about '],
  [/\b(north|south) (east|west)\b/g, '$1$2'],
  [/\b(north|south|east|west|up|down)wards?\b/g, '$1'],
  [/\b(do|does|did|should|would|could|is|are) not\b/g, '$1nt'],
  [/\b(?:can|will) not\b/g, 'cant'],
  [/\b(what|where|who|how|why) (?:the (?:hell|heck|fuck|f)|on earth|tf|in the world|exactly|even) (?=\w)/g, '$1 '],
];

/** `isStoryWord` keeps a word that the story uses, such as "sum" or "till", from being read as a chat spelling. */
export function clausesOf(line: string, isStoryWord: (word: string) => boolean = () => false): Clause[] {
  const pieces = line
    .replace(MARKUP, ', ')
    .replace(/^ya+h? (?!know|think|want|got|have|see)/i, 'yeah ')
    .replace(/\bwt[hf] (?=is|are|was|do)/gi, 'what ')
    .replace(/(?<=\w) (?:lo+l|lmf?ao+|(?:ha){2,}|omg) (?=\w)/gi, ', ')
    .replace(/(?<=\w) (?=(?:no wait|wait no|(?:sorry |oops )?i meant?) \w)/gi, ', ')
    .replace(/, (?:pray|prithee|exactly|then|tho|though|nicely|politely|gently|quietly|carefully),/gi, '')
    .replace(/^(s(?:or)?ry(?: \w+)?),(?= (?:just )?\w+ing )/i, '$1')
    .replace(/(?<=\w{4}) (?:yes )?(?=let['’]?s go(?: there)?\W*$)/i, ', ')
    .replace(/\bw\/ ?/gi, 'with ')
    .replace(/ [-−](?=\d)/g, ' minus ')
    .replace(/ @ /g, ' at ')
    .replace(/ \+ /g, ' and ')
    .replace(/\b(mrs?|ms|dr|st)\./gi, '$1')
    .replace(/\b([ap])\.m\b\.?/gi, '$1m')
    .split(BREAK);
  const respelled = (word: string, at: number) =>
    at > 0 && /^(?:sum|till|cause|wit|da|bout)$/.test(word) && isStoryWord(word) ? word : (SPELLINGS.get(word) ?? word);
  return pieces.flatMap((piece, index) => {
    if (index % 2 === 1) return [];
    const spelled = wordsOf(piece).map(respelled).join(' ');
    const text = IN_CONTEXT.reduce((sofar, [pattern, meant]) => sofar.replace(pattern, meant), spelled);
    return text ? [{ words: text.split(' '), asked: pieces[index + 1]?.includes('?') ?? false }] : [];
  });
}
