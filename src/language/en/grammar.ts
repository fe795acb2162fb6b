/**
 * The built-in grammar: each verb's name, as stitches spell it, and the lines that ask for it.
 *
 * Lower-case words are typed as they stand, with `/` between alternatives. The rest are slots:
 * - THING is the first object, or several joined by "and". THINGS also takes "all". PERSON is just one.
 * - OTHER is the second object. SOMEONE is a second object that ought to be a person.
 * - WAY is a direction. PLACE is a neighbouring room, and stands for the way there. TEXT is any words.
 * - `THING:flag` is read only if the thing has that flag, or is `held`, or a `person`.
 *
 * Where several lines fit, the one with more words of its own wins, and then the earlier.
 */
const GO = 'go/walk/run/head/travel/move/step/crawl/proceed';
const LOOK = 'look/l/peer/peek/gaze';
const IN = 'in/into/inside';
const ON = 'on/onto/upon';
const WITH = 'with/using';
const TAKE = 'take/get/grab/carry/hold/collect/fetch/steal/catch';
const PUT = 'put/place/set/lay/drop/leave/hang/stick/stow';
const PUSH = 'push/shove/move/shift/roll/wheel/slide';
const TALK = 'talk/speak/chat/t';
const WAIT = 'wait/z/rest/linger';
const SLEEP = 'sleep/nap/doze/snooze';
const UNTIL = 'until/till/til/to';

export const VERBS = {
  look: [LOOK, `${LOOK} around/round/about/here`, 'look/l/x/examine/search room/around', 'look at room', 'where am i'],
  examine: [
    'examine/x/inspect/check/describe/study/watch/view/observe/see THINGS',
    `${LOOK} at/over/on THINGS`,
    `${LOOK} THINGS`,
    'what/who is/are THING',
    'whats/whos THING',
  ],
  look_toward: [`${LOOK}/x/examine WAY`, `${LOOK}/x/examine PLACE`, `${LOOK} at PLACE`],
  read: ['read/peruse THING'],
  search: [
    'search/rummage/frisk/explore THING',
    `${LOOK}/search/rummage/reach/feel ${IN}/through/out/down/up THING`,
    `${LOOK} out of THING`,
  ],
  look_under: [`${LOOK}/search/check/feel/reach under/underneath/beneath/below THING`, 'lift/raise THING:fixed'],
  look_behind: [`${LOOK}/search/check/feel/reach behind THING`],
  consult: [
    'consult THING about/on TEXT',
    'look up TEXT in THING',
    'look TEXT up in THING',
    'read about TEXT in THING',
  ],
  inventory: ['inventory/inv/i', 'take/check/show inventory', 'what am i carrying/holding', 'what do i have'],

  take_off: [
    'take off THINGS',
    'take THINGS off',
    'remove THINGS:worn',
    'remove THINGS:wearable:held',
    'doff/shed/disrobe THINGS',
  ],
  take: [
    `${TAKE}/pick/remove/lift/raise THINGS`,
    'pick/lift/take up THINGS',
    'pick/lift THINGS up',
    `${TAKE}/remove/pick/pull THINGS from/off OTHER`,
    `${TAKE}/remove/pull THINGS out/off of OTHER`,
    `${TAKE} out THINGS`,
    `${TAKE} THINGS out`,
  ],
  drop: ['drop/discard/release THINGS', 'put/set/lay down THINGS', 'put/set/lay THINGS down', 'leave THINGS:held'],
  put_in: [`put/insert/${PUT}/pour THINGS ${IN}/down/through OTHER`],
  put_on: [`${PUT} THINGS ${ON}/over OTHER`, `${PUT} THINGS on top of OTHER`],
  throw: ['throw/toss/hurl/fling THING', `throw/toss/hurl/fling THING at/against/to/over/off/down/${IN}/${ON} OTHER`],
  empty: [
    'empty/pour/unpack THING',
    'empty/pour/tip out THING',
    'empty/pour/tip THING out',
    `empty THING ${IN}/${ON} OTHER`,
  ],
  wear: ['wear/don THINGS', 'put/try on THINGS', 'put/try THINGS:wearable on'],
  eat: ['eat/consume/devour/bite THING'],
  drink: ['drink/sip/swallow THING', 'drink/sip from THING'],

  open: ['open/unwrap/uncover THING', 'open up THING', 'open THING up', 'push/pull THING open', 'push/pull open THING'],
  close: ['close/shut/cover THING', 'close/shut up THING', 'close/shut THING up', 'push/pull THING shut/closed'],
  unlock: ['unlock THING', `unlock/open/pry/prise/force/lever THING ${WITH} OTHER`],
  lock: ['lock THING', `lock THING ${WITH} OTHER`, 'lock up THING'],
  switch_on: [
    'switch/turn on THING',
    'switch/turn THING on',
    'activate/start THING',
    'light THING:switchable',
    `light THING:switchable ${WITH} OTHER`,
  ],
  switch_off: [
    'switch/turn/shut off THING',
    'switch/turn/shut THING off',
    'deactivate/stop/extinguish/douse/snuff THING',
    'put/blow/snuff/turn out THING',
    'put/blow/snuff/turn THING out',
  ],

  go: [
    'WAY',
    `${GO}/climb/leave/exit WAY`,
    `${GO} WAY THING`,
    `${GO}/enter/visit PLACE`,
    `${GO} back WAY`,
    `${GO} ${IN} PLACE`,
  ],
  go_back: ['back/return', `${GO}/turn back`],
  go_to: [`${GO}/return to/toward/towards TEXT`, 'goto/approach TEXT'],
  enter: [
    'enter',
    'enter/board/cross THING',
    `${GO}/get/climb/hop/jump ${IN}/through/across THING`,
    `get/hop/climb ${ON} THING`,
    `sit/lie/stand/lay ${IN}/${ON}/at THING`,
    `sit/lie/lay down ${IN}/${ON}/at THING`,
    'sit/lie',
    'sit/lie/lay down',
    `get ${IN}/on`,
    `${GO} THING:door`,
  ],
  exit: [
    'exit/leave/stand/disembark',
    'get out/off/up/down',
    'stand up',
    'exit/leave THING',
    'get/climb out/off/down of/from THING',
    'get/climb off THING',
    'exit/leave room',
  ],
  climb: ['climb/scale/ascend/descend THING', 'climb WAY THING', 'climb over THING'],
  follow: ['follow/chase TEXT'],
  push: [`${PUSH}/press THING`, `${PUSH} THING WAY`, 'push/press on THING', `${PUSH}/press THING ${WITH} OTHER`],
  pull: ['pull/drag/tug/haul/yank THING', 'pull/drag/tug/haul THING WAY', 'pull/tug on/at THING'],
  turn: ['turn/rotate/twist/screw/unscrew/spin/wind/crank THING', `turn/twist/unscrew/wind THING ${WITH} OTHER`],

  talk: [
    `${TALK} to/with PERSON`,
    `${TALK}/greet/ask/question/hello/hi/hey PERSON`,
    'say hello/hi to PERSON',
    'hello/hi/hey/greetings to PERSON',
  ],
  ask: [
    'ask/tell/question/quiz PERSON about/for TEXT',
    `${TALK} to/with PERSON about TEXT`,
    `ask/${TALK} about/for TEXT`,
    'tell me about TEXT',
    'say/answer/whisper TEXT to PERSON',
    'ask/tell/answer PERSON TEXT',
    'PERSON , TEXT',
  ],
  bye: ['bye/goodbye/farewell', 'say bye/goodbye', 'good bye', 'bye/goodbye PERSON', 'say bye/goodbye to PERSON'],
  say: ['say/answer/reply/whisper TEXT'],
  give: ['give/offer/hand/feed/pay/return THINGS to SOMEONE', 'give/offer/hand/feed/pay SOMEONE THING'],
  show: ['show/present/display THINGS to SOMEONE', 'show/present SOMEONE THING'],
  use: ['use/operate/switch/toggle/flip/try THING', `use/try THING ${ON}/${IN}/with OTHER`],

  wait: [WAIT, `${WAIT} ${UNTIL}/for TEXT`, 'wait/z TEXT'],
  sleep: [
    SLEEP,
    'go to sleep/bed',
    `${SLEEP} ${IN}/on THING`,
    `${SLEEP} ${UNTIL}/for TEXT`,
    `${SLEEP} ${IN}/on THING ${UNTIL}/for TEXT`,
    'sleep TEXT',
  ],
  wake: ['wake/awake/awaken', 'wake up', 'wake/awaken/rouse THING', 'wake up THING', 'wake THING up'],

  listen: ['listen', 'listen to/at THING', 'listen/hear THING'],
  smell: ['smell/sniff', 'smell/sniff THING'],
  touch: ['touch/feel/pat/pet/stroke/poke/prod THING', `touch/poke/prod THING ${WITH}/to OTHER`],
  taste: ['taste/lick THING'],
  attack: [
    'attack/break/smash/hit/fight/kick/punch/kill/strike/destroy/thump/force/wreck/crack/murder/torture THING',
    `attack/break/smash/hit/fight/kill/strike/destroy/crack THING ${WITH} OTHER`,
    'break/kick down/open THING',
  ],
  kiss: ['kiss/hug/embrace THING'],
  knock: ['knock/rap/tap/bang on/at THING', 'knock/rap/tap THING'],
  rub: [
    'rub/clean/polish/wipe/scrub/dust/shine/sweep/wash THING',
    `rub/clean/polish/wipe/scrub/wash THING ${WITH}/on OTHER`,
  ],
  squeeze: ['squeeze/squash/crush THING'],
  wave: ['wave', 'wave/shake THING', 'wave at/to THING', 'wave THING at OTHER'],
  swing: ['swing THING', 'swing on/from THING'],
  burn: ['burn/light/ignite/kindle/melt THING', `burn/light/ignite/melt THING ${WITH} OTHER`, 'set fire to THING'],
  cut: ['cut/slice/chop/prune/tear THING', `cut/slice/chop/prune THING ${WITH} OTHER`],
  dig: [
    'dig',
    'dig THING',
    'dig in/up THING',
    `dig THING ${WITH} OTHER`,
    `dig in THING ${WITH} OTHER`,
    `dig ${WITH} OTHER`,
  ],
  fill: ['fill THING', `fill THING ${WITH}/from/at/in OTHER`],
  tie: ['tie/attach/fasten/fix THING', `tie/attach/fasten/fix/connect THING to/${ON}/${WITH}/around/round OTHER`],
  untie: ['untie/detach/unfasten/loosen THING', 'untie/detach THING from OTHER'],
  set: ['set/adjust THING', 'set/adjust/turn THING to TEXT'],
  type: ['type/dial TEXT', `type/dial/enter TEXT ${ON}/${IN} THING`],
  buy: ['buy/purchase/order THING', 'buy SOMEONE THING', 'buy/purchase/order THING from OTHER'],
  blow: ['blow THING', `blow on/${IN} THING`],
  jump: ['jump/hop/leap/skip', 'jump/leap over/on/off/from THING', 'jump/leap WAY'],
  swim: ['swim/dive', `swim/dive ${IN}/across THING`, 'swim/dive WAY'],
  sing: ['sing/hum/whistle', 'sing to THING'],
  shout: ['shout/yell/scream/call', 'shout/yell/scream/call at/to THING', 'shout/yell TEXT'],
  pray: ['pray', 'pray to/at THING'],
  think: ['think/ponder'],
  yes: ['yes/y'],
  no: ['no'],
  sorry: ['sorry/apologise/apologize'],

  help: ['help/commands/verbs/instructions/about/info'],
  hint: ['hint/hints/clue', 'help me', 'what do/should i do', 'what now', 'im stuck/lost'],
  exits: ['exits/directions/ways', 'list/show exits'],
  topics: ['topics', 'list/show topics'],
  score: ['score/points', 'full score'],
  time: ['time', 'what time is it'],
  find: ['find/locate TEXT', 'where is/are TEXT', 'wheres TEXT', `${LOOK}/search for TEXT`],
  verbose: ['verbose/brief/superbrief'],
} satisfies Record<string, string[]>;

const RIDE = 'ride/drive/row/sail/steer/paddle/pedal/fly';

export const EXTRA_GRAMMAR = {
  vehicles: {
    go: [`${RIDE} WAY:riding`, `${RIDE} THING:vehicle WAY`, `${RIDE}/${GO} WAY ${IN}/on/by THING:vehicle`],
    enter: [`${RIDE}/mount THING:vehicle`, 'get/climb/go aboard', 'get/climb/go aboard THING:vehicle', 'embark'],
    exit: ['dismount/alight', 'dismount THING:vehicle', 'go/step/get ashore'],
  },
  codes: {
    type: [
      'type/key/punch in TEXT',
      `input/key/punch/press TEXT:number ${ON}/${IN} THING`,
      'input/key/punch/press TEXT:number',
      'enter/type/dial code/number/combination/password TEXT',
      'enter/type/dial the code/number/combination/password TEXT',
      'TEXT:number',
    ],
    set: ['set/turn/spin/dial THING TEXT:number', 'spin/rotate/twist/tune/dial THING to TEXT'],
  },
  orders: ['PERSON , TEXT', 'tell/ask/order/command/get PERSON to TEXT'],
  inOrders: {
    wait: ['stay/stop', 'stay/wait here/there/put', 'stop following', 'stop following me'],
    follow: ['come/follow', 'come along/on', 'come with me/us'],
    give: ['bring/fetch/pass/get SOMEONE THING'],
  },
};

export type BuiltInVerb = keyof typeof VERBS;

export const isBuiltIn = (verb: string): verb is BuiltInVerb => Object.hasOwn(VERBS, verb);
