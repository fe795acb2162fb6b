// Everyday ways to speak of looking, reading and the other senses.
import type { Rule } from '../../patterns.js';
import { DIRECTION } from '../vocabulary.js';

const A_LOOK =
  '(?:have|take|get|sneak|steal) (?:a|another) (?:\\w+ )?(?:look|peek|gander|glance|peep|nosy|nosey|nose|squiz|butchers|looksie|look see|squint)';
export const LOOK = `(?:(?:closer?|good|better|quick) look|look|l|peek|peer|peep|glance|stare|gaze|squint|${A_LOOK})(?: closer| close| more| again)?`;

export const LOOKING: readonly Rule[] = [
  ['(?:check|read|see|look at) the (?:time|date|name|label|address|title|number) on (.+)', 'examine $1', 'read $1'],
  [
    '(?:search|check|scan|look (?:in|through)|go through) (.*\\b(?:files|records|archives?|index|book|directory|encyclopedia|dictionary|catalog(?:ue)?|register)) for (.+)',
    'look up $2 in $1',
    'search $1',
  ],
  ['(?:flip|flick|leaf|thumb|page) through (.+)', 'read $1', 'examine $1'],
  ['(?:check|scope|suss) (?:the|this) (?:place|room|area) out', 'look'],
  ['(?:check|examine|inspect|search|look at) the (?:inside|contents) of (.+)', 'look in $1', 'examine $1'],
  ['(?:look|eye) (.+) up and down', 'examine $1'],
  [
    `${LOOK}(?: in| out)? through (.*\\b(?:window|keyhole|telescope|binoculars|hole|crack|bars|glass))`,
    'look through $1',
    'look in $1',
    'examine $1',
  ],
  [`${LOOK} (?:down|up|back|over) (?:in|into|inside) (.+)`, 'look in $1', 'examine $1'],
  ['(?:dig|rummage|rifle|sift|root)(?: around)? (?:through|(?<!dig )in) (.+)', 'search $1', '?examine $1'],
  [`${LOOK} within`, 'look in it'],
  ['read (?:on|more|further|the rest)|turn the page', 'read it'],
  ['see if (.+) (?:wants|likes|will eat|would like) (.+)', 'give $2 to $1'],
  [
    `${LOOK}(?: (?:a?round|about)(?: here| me| us)?| here)?|take stock(?: of .+)?|explore(?: around)?|(?:search|check|poke|snoop|nose) around|investigate`,
    'look',
  ],
  [
    `(?:${LOOK}|check|see|search|dig|rummage|rifle|sift|root|feel|reach)(?: around)? (?:in|inside|into|through)(?: of)? (.+)`,
    'look in $1',
    'search $1',
    'examine $1',
  ],
  [
    `(?:poke|nose|snoop|root|rummage|have a (?:rummage|poke|dig|root))(?: a?round| about)?(?: in| through| among| on| at)? (?<=(?:round|about|in|through|among|on|at) )(.+)`,
    'search $1',
    'examine $1',
  ],
  [
    '(?:flip|flick|leaf|thumb|page|go|pore) (?:through|over) (the .*(?:book|ledger|diary|journal|notes|papers|letters?|pages|magazine))|(?:decipher|make out) (?:what )?(.+?)(?: says)?',
    'read $1$2',
    'examine $1$2',
  ],
  [
    '(?:press|put|hold) (?:my|our|an|your) ears? (?:up )?(?:to|against|on) (.+)|listen (?:in )?(?:at|on|for) (.+)',
    'listen to $1$2',
  ],
  [
    '(?:run|put|lay|place|rest) (?:my|our|a|your) (?:hands?|fingers?) (?:over|along|across|on|through|in) (.+)',
    'touch $1',
  ],
  ['(?:poke|stick|pop) (?:my|our|a|your) (?:heads?|noses?) (?:in|into|inside|through) (.+)', 'look in $1', 'go to $1'],
  ['(?:get|catch) a load of (.+)|(?:feast|lay|cast) (?:my|our|your|an) eyes? (?:on|over) (.+)', 'examine $1$2'],
  [`(?:${LOOK}|check|see) inside`, 'look in it'],
  [
    `(?:${LOOK}|check|see|search|feel|reach|poke|rummage)(?: around)? (under|underneath|beneath|behind) (.+)`,
    'look $1 $2',
  ],
  [`${LOOK} (?:to the )?(${DIRECTION})`, 'look $1'],
  ['(?:check|open|search) (bag|backpack|pack)', 'look in $1', 'inventory'],
  [`(?:check|scope|suss) (.+) out|(?:check|scope|suss) out (.+)`, 'examine $1$2', 'go to $1$2'],
  [`${LOOK} (.+) over|size (?:up (.+)|(.+) up)|(?:i am )?(?:curious|wondering) about (.+)`, 'examine $1$2$3$4'],
  [
    `(?:${LOOK}(?: up| down| over| back| out)? (?:at|on|over|around|down|up|out of|out to|out|to(?:wards?)?(?= the ))|(?:check|scope) (?:out|on)|zoom in on|focus on|show (?:me|us)) (.+)`,
    'examine $1',
    '?go to $1',
  ],
  ['(?:explore|investigate|see|view|scout|tour) (.+)', 'examine $1', 'go to $1'],
  [
    `(?:examine|x|check|inspect|study|observe|view|see|watch(?! (?:back )?o(?:n|ff)$)|admire|analy[sz]e|scan|survey|browse|describe|eye|eyeball|count|ogle|scrutini[sz]e|regard|behold|contemplate|consider|appraise|assess|review|identify|take in|marvel at|gawk at|pay attention to|learn (?:more )?about|${LOOK}) (.+)`,
    'examine $1',
  ],
  [
    '(?:read|skim|peruse)(?: through| over| out)? (?:the (?:writing|words|text|label|inscription) on |what (?:is (?:written |printed )?|it says )(?:on|in) |what (?=.+ says$)|me )?(.+?)(?: out loud| aloud| out| over| through| says)?(?: to (?:me|us))?',
    'read $1',
    'examine $1',
  ],
  [
    '(?:sniff|smell) (?:the (?:air|room|place)|around)|sniff(?: at| around)?(?: (.+))?|(?:breathe|inhale) in (.+)',
    'smell $1$2',
  ],
];
