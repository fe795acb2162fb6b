// Everyday ways to speak of talking to someone.
import type { Rule } from '../../patterns.js';

const TALK =
  '(?:talk|speak|chat|converse|have a (?:word|chat|talk)|(?:start|strike up|have|make) (?:a )?(?:conversation|convo)|check in|catch up|make small talk|small talk|natter|gossip)';

export const TALKING: readonly Rule[] = [
  [
    `${TALK} (?:to|with) (.+?) (?:about|regarding|re) (.+)|(?:question|interrogate|confront|quiz|grill|press|pester|probe|pump|bug|query|interview) (?!play |start |the (?:\\w+ )?(?:button|switch|key|lever))(.+?) (?:about|on|with) (.+)`,
    'ask $1$3 about $2$4',
  ],
  [
    `(?:${TALK}(?: (?:to|with))?|greet|interrogate|interview|question|confront|bother|meet|grill|pester|bug|hail|wave (?:at|to)|chat up|address|flag down|call (?:out )?to|call over|say something to|(?:say|wave) (?:hi|hello|hey|good \\w+) (?:to|at)|introduce \\w+ to) (.+)`,
    'talk to $1',
    'greet $1',
    '$1, hello',
  ],
  [
    'get (?:the attention of (.+)|(.+?)s? attention)|(?:see|hear|find out) what (.+) (?:has to say|knows|wants|thinks)|(?:tell|inform|report to) ((?:the )?\\w+)|(?:ask) (.+) (?:a question|some questions|something)',
    'talk to $1$2$3$4$5',
  ],
  ['get (?:his|her|their) attention|(?:tip|doff) (?:my|our) (?:hat|cap)', 'talk to that person'],
  [
    '(?:(?:tip|doff) (?:my|our) (?:hat|cap)|nod|bow) (?:to|at) (.+)|(?:reason|plead|negotiate) with (.+)',
    'talk to $1$2',
  ],
  ['tap (.+) on the shoulder', 'talk to $1'],
  ['get (.+) (?:talking|to talk)|chat (.+) up', 'talk to $1$2'],
  ['(?:bring up|mention|ask (?:more )?(?:on|regarding)) (.+?) (?:to|with) (.+)', 'ask $2 about $1'],
  ['(?:bring up|mention) (.+)', 'ask about $1', 'take $1'],
  [`${TALK}|say (?:hi|hello|hey)|introduce (?:my|our)sel\\w+`, 'talk to that person'],
  ['(?:say|wave) (?:good ?)?bye(?: to (.+))?', 'bye $1', 'say goodbye to $1'],
  ['(?:thank|say thanks? (?:you )?to) (.+)', 'thank $1', 'talk to $1'],
  ['(?:inquire|enquire) about (.+)', 'ask about $1'],
  ['accuse (.+?) of (.+)', 'ask $1 about $2'],
  ['accuse (.+)', '?talk to $1'],
];
