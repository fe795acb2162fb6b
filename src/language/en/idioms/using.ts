// Everyday ways to speak of putting a thing to its use. These are narrower than the rules for handling, so they come first.
import type { Rule } from '../../patterns.js';
import { COMPASS } from '../vocabulary.js';

const WEAPON = '.*\\b(?:sword|knife|dagger|axe|blade|club|gun|pistol|spear|mace|weapon)';
const FASTENED = '.*\\b(?:door|window|gate|hatch|trapdoor|lid|drawer|chest|trunk|box|crate|locker|cabinet)';
const ALL = '(?:everything|all|it all|them all|all of (?:it|them|that|this))';

export const USING: readonly Rule[] = [
  [`(?:take|get|grab|pick up) ${ALL} (?:but|except(?: for)?|apart from|other than) (.+)`, 'take all but $1'],
  [`(?:drop|put down|dump) ${ALL} (?:but|except(?: for)?|apart from|other than) (.+)`, 'drop all but $1'],
  ['(?:take|get|grab) (?:all )?the (?:stuff|things) (?:on|in|off|from|out of) (.+)', 'take all from $1'],
  [
    '(?:snag|nab|yoink|scoop up|pick up|loot) (?:it all|them all|the (?:lot|room|place))|pick (?:it|them) all up',
    'take all',
  ],
  ['(?:take|get|grab|pick up) (?:them )?both(?: of them| things)?|pick (?:them )?both up', 'take both', '?take all'],
  ['(open|close|shut|lock) (.+) back(?: up)?', '$1 $2'],
  ['have a lie down|lie back(?: down)?', 'lie down'],
  [`(?:wield|equip|draw|ready|arm (?:my|our)sel\\w+ with) (${WEAPON})`, 'take $1'],
  [`use (${WEAPON}) (?:on|against) (.+)`, '?attack $2 with $1'],
  ['(?:swing|lunge|strike|slash|hack) at (.+)', 'attack $1'],
  [`(?:jimmy|force|pry|prise|wedge|crack) (${FASTENED})`, 'open $1'],
  ['(?:pop|pry|prise|pull|get|rip) the (?:lid|top|cover) (?:off|from)(?: of)? (.+)', 'open $1'],
  ['(?:pop|lift|raise|flip) the lid', 'open the lid', 'open it'],
  ['put up (.*\\b(?:umbrella|brolly|parasol))|put (.*\\b(?:umbrella|brolly|parasol)) up', 'open $1$2'],
  ['(?:use|try) (.*\\bkeys?)', 'unlock door with $1', 'unlock some lock with $1'],
  ['(.*\\bkeys?) (?:on|in) (.*\\b(?:door|gate|grate|hatch|lock|chest))', 'unlock $2 with $1'],
  ['have (?:a snack|some food|lunch|a bite to eat|something to eat)|eat (?:something|some food)', 'eat food'],
  ['(eat|drink) (?:some|a bit|a little|a piece) of (.+)', '$1 $2'],
  [
    `(?:turn|spin|rotate|point|swivel|face) (.+?) (?:back |a?round )?(?:to (?:face )?|towards? |facing )?(?:the )?(${COMPASS})`,
    'turn $1 $2',
  ],
  [`(push|pull|drag|roll|shove) (.+?) (${COMPASS}) (?:to|into|towards?|through|onto|along) .+`, '$1 $2 $3'],
  [
    'z{2,}|skip ahead|slack off|wait a (?:couple|few)(?: of| more)? \\w+|(?:do nothing|wait|sit tight) and see(?: what .+)?',
    'wait',
  ],
  ['(?:use|get on|log (?:on|in) ?to) (.*\\b(?:computer|pc|terminal|laptop))', 'use $1', 'turn on $1'],
  [
    '(?:drink|sip|swig) from (.*\\b(?:bottle|jug|flask|canteen|cup|glass|tap|fountain|stream))',
    'drink from $1',
    'drink water',
  ],
  ['(?:take|get|grab|pick up) one of (?:the|those|these) ((?:\\w+ )?\\w+[^s])s', 'take a $1', 'take one of the $1s'],
  ['(?:take|get|grab) what(?:evers?)? (?:is )?(?:inside|in it|in there)', 'take all from it'],
  ['ding dong', 'ring doorbell', 'ring bell'],
  ['(?:hide|take cover) (in|inside|behind|under) (.+)', 'hide $1 $2', 'enter $2'],
  ['reach(?: for)? (it|them|the .+)', 'take $1'],
  [
    '(?:hand|fork|turn) (?:over|in) ((?:the|my|our) \\w+(?: \\w+)?)|hand (it|them|(?:the|my|our) \\w+(?: \\w+)?) (?:over|in)',
    'give $1$2 to that person',
  ],
  ['(?:flop|collapse|crash|lounge|sprawl|relax|chill) (?:down )?(?:on|onto|in) (.+)', 'sit on $1'],
  ['wait until (\\d\\S*(?: [ap]m| oclock)?) (?:for|so|when|to) .+', 'wait until $1'],
  ['(?:dial|phone|ring up|telephone) (.+)', 'call $1', 'dial $1'],
  [
    '(?:wash|clean) (?:up|(?:my|our)sel\\w+|(?:my|our) (?:face|hands))|get (?:clean|washed)|freshen up',
    'wash me',
    'wash',
  ],
  ['(?:hit|punch|tap|click|mash)(?: on)? (start|stop|play|enter|reset|\\d+)', 'press $1'],
  ['(?:memori[sz]e|study) (?:the )?(\\w+) spell|memorise (.+)', 'memorize $1$2', 'learn $1$2'],
];
