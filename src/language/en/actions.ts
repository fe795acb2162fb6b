// Everyday verbs, grouped under the plain verb that parsers know for each.
import { stemsOf } from './vocabulary.js';

const GROUPS: Record<string, string> = {
  go: `rejoin walk head run move travel step proceed continue wander stroll sneak tiptoe sprint dash hurry rush march skip crawl venture
    trek jog race scurry scamper scramble hike amble saunter mosey trot trudge stride shuffle creep slink bolt zoom scoot waltz roam
    advance journey nip barge burst charge storm wade edge inch stumble clamber retreat flee escape withdraw retire depart sally
    hasten scarper skedaddle scram stagger stomp tramp traipse trundle toddle waddle plod pad prance swagger strut glide drift sidle
    slither wriggle squirm shimmy worm hobble limp gallop bound plunge delve repair adjourn return backtrack emerge ramble meander
    scuttle dart hustle hightail beeline vamoose sashay lumber slog forge pass cross traverse wend splash sweep lead leg stalk prowl skulk tread ford emigrate`,
  look: `peer peek peep gaze stare glance glare squint gawk gawp gape goggle glower frown scowl leer marvel puzzle pore blink`,
  examine: `inspect study observe view watch eye eyeball ogle scrutinize scrutinise behold contemplate appraise assess admire analyse
    analyze survey regard consider ponder review investigate scan scope check describe identify evaluate espy`,
  read: 'peruse skim decipher recite flick leaf thumb translate consult browse',
  search: 'rummage rifle sift ransack frisk hunt nosey comb scour forage ferret root rootle riffle snoop',
  take: `grab yoink snag nab swipe snatch pocket nick pinch bagsy scoop acquire obtain retrieve steal borrow collect fetch claim seize
    gather secure pilfer pluck catch capture collar trap coax lift hoist heft filch purloin appropriate requisition commandeer confiscate liberate salvage
    rescue recover reclaim procure grasp clutch grip snaffle swag bag cop nip harvest extract unhook shoulder loot pick`,
  drop: 'ditch dump discard abandon jettison relinquish release unload offload forsake shed',
  put: `place set lay stick stow insert deposit stash stuff tuck bung plonk plop plunk pop shove jam cram wedge slot slip slide load
    rest perch prop park position install fit nestle balance mount hang pin clip fasten whack`,
  open: `unwrap uncover unbar unclasp unbutton unbuckle unscrew uncork uncap unzip unlatch unfasten unfold unroll unseal unbolt unfurl
    unbox unpack unstopper unstrap undo pry prise jimmy`,
  close: 'shut slam seal',
  wave: 'swish brandish flourish waggle wield',
  light: 'kindle ignite spark',
  push: 'ease press shove nudge jab ram thrust depress click bump heave',
  pull: 'tug yank haul drag jerk wrench',
  turn: 'twist rotate spin swivel crank wind twiddle',
  wear: 'don sport equip',
  remove: 'doff',
  eat: 'munch chomp nom gobble scoff devour nibble consume scarf wolf demolish savour savor crunch',
  drink: 'sip chug gulp swig slurp guzzle quaff glug drain neck imbibe',
  smell: 'sniff whiff inhale snuffle',
  listen: 'eavesdrop hearken harken hark hear',
  touch: 'feel poke prod finger fondle',
  pet: 'pat stroke caress cuddle snuggle boop scratch scritch tickle ruffle fuss',
  kiss: 'smooch snog peck',
  hug: 'embrace',
  knock: 'rap tap bang pound hammer thump drum',
  talk: 'speak chat converse natter gossip greet hail accost address salute',
  ask: 'question interrogate quiz grill interview query pester probe pump badger',
  give: 'hand offer present donate deliver proffer gift lend bestow surrender',
  show: 'flash display flaunt',
  climb: 'scale ascend shin',
  throw: 'toss hurl fling yeet chuck lob',
  attack: 'smack slap bash bonk clobber wallop thwack smite assault',
  shout: 'yell scream bellow holler roar shriek',
  stand: 'rise arise',
  wait: 'lurk linger loiter dawdle tarry pause idle',
  sleep: 'nap doze snooze slumber kip crash',
  rub: 'polish wipe scrub buff',
};

const PLAIN_VERBS = new Map<string, string[]>();
for (const [plain, verbs] of Object.entries(GROUPS)) {
  for (const verb of [plain, ...verbs.split(/\s+/)]) PLAIN_VERBS.set(verb, [...(PLAIN_VERBS.get(verb) ?? []), plain]);
}

/** The plain verbs that a verb may stand for, the likeliest first. */
export const plainVerbsFor = (verb: string): readonly string[] => PLAIN_VERBS.get(verb) ?? [];

/** The listed verb of which a word is a form. */
export const listedVerb = (word: string) => [word, ...stemsOf(word)].find((form) => PLAIN_VERBS.has(form));

export const LISTED_VERBS: readonly string[] = [...PLAIN_VERBS.keys()];
