// The words that the rules know without a story's help.
import { anyOf, whole, wordSet } from '../patterns.js';

export const COMPASS = anyOf('north|south|east|west|northeast|northwest|southeast|southwest');
export const DIRECTION = anyOf(`${COMPASS}|up|down|n|s|e|w|ne|nw|se|sw|u|d`);
export const COMPASS_WORD = whole(COMPASS);
export const DIRECTION_WORD = whole(DIRECTION);

/** The verbs of most games. A typo may be corrected to one of these. */
export const COMMON_VERBS = wordSet(`
  look examine take open close read talk go get drop put give show ask tell search push pull turn switch enter exit
  leave climb unlock lock wear remove eat drink wait listen smell touch taste use move pick grab check inspect walk
  head follow inventory hint help light say speak sit stand sleep wake knock throw attack kill break hit jump swim
  hang feed buy pet find fill empty pour tie untie cut dig burn wave rub kiss ring play press lift score undo map
  journal exits north south east west northeast northwest southeast southwest down upstairs downstairs back`);

export const VERBS: ReadonlySet<string> = new Set([
  ...COMMON_VERBS,
  ...wordSet(`
    x l z run travel step crawl proceed return approach visit peer peek gaze stare glance study watch view observe see
    describe peruse rummage explore investigate consult carry hold collect fetch steal catch raise discard place set
    lay stick stow insert toss hurl fling unpack consume devour bite sip swallow unwrap uncover shut cover pry force
    activate start deactivate extinguish douse blow board cross hop lie scale ascend descend chase shove shift roll
    slide drag tug haul yank rotate twist spin wind crank chat greet question answer reply whisper offer hand pay
    present operate toggle flip flick try rest nap hear sniff feel pat stroke poke prod lick smash fight kick punch
    strike destroy murder stab shoot hug tap bang clean polish wipe squeeze shake swing ignite slice chop attach
    detach type dial purchase order dive leap sing shout yell scream call pray thank yoink snag nab swipe snatch pocket
    loot nick pinch scoop acquire obtain retrieve equip ditch dump chuck yeet munch chomp nom gobble chug cuddle
    snuggle boop scratch wander stroll sneak tiptoe sprint dash hurry rush march skip continue keep come make bring
    interrogate interview confront accuse bother scan skim scope browse peep dip bounce pop crack bust fire power mount
    hook borrow save restore restart quit have let chill kneel lean reach inquire enquire apologize apologise slip
    venture trek jog retrace backtrack analyze analyse admire survey rifle sift gimme lure race scurry scamper scramble hike amble saunter mosey
    trot trudge stride creep slink scoot roam advance clamber retreat flee escape duck eye eyeball ogle scrutinize scrutinise
    behold contemplate appraise assess decipher grill pester quiz mention claim seize gather pilfer pluck scarf nibble gulp
    caress tickle abandon plop perch loiter linger snoop shine
    slash slay clobber slurp guzzle quaff refill jiggle rattle heave tuck stash ding bug flash budge lower wrap bagsy bide pack cast`),
]);

/** What cannot be taken back, or may end the game. These are offered and never played unasked. */
export const RISKY = wordSet(`
  attack kill break hit smash fight kick punch strike destroy murder stab shoot burn ignite cut slice chop jump leap
  dive swim throw toss hurl fling restart quit restore`);

/** What uses a thing up. These are played only when the line leaves no doubt. */
export const COSTLY = wordSet('eat drink consume devour swallow pour empty give drop sleep undo');

export const PREPOSITIONS = wordSet(`
  at to in into inside on onto upon with using from off of out up down over under underneath beneath behind through
  across about for toward towards around near by beside against along past above below atop`);

export const DETERMINERS = wordSet('the a an some my your our his her their that this these those any another');

/** Words that say nothing of what a sentence is about. */
export const FUNCTION_WORDS: ReadonlySet<string> = new Set([
  ...PREPOSITIONS,
  ...DETERMINERS,
  ...wordSet(`
    i me we us you he him she it its they them there here is are am was were be been being do does did done have has
    had can could will would should shall may might must what where who why when how which and or but if so as than
    then not no yes dont doesnt didnt cant wont isnt arent ill id ive youre youve hes shes theyre thats theres lets
    just really very too also all anything something anyone someone anybody somebody everything more much many know knows thinks
    think mean tell say said get got go going gone find found see seen want need like happened happen happening one
    ones thing things stuff please ok okay well now again ever even still else exactly actually maybe kind sort
    anywhere somewhere whether deal idea`),
]);

/** Everyday words that lie a letter away from a verb or a likely noun, and are no typos. */
export const EVERYDAY_WORDS = wordSet(`
  real ready dead good food mood cool cook book took nice fine five hive rake tale tall talks late later last lost
  love live life line like luck lick lack less left right list long loud made main mind mine more most much must name
  near need next note once only part past plan poor pure rest rich ride room rude safe sale same seem self send sent
  shot shop shoe slow snow side sick sign size soon sort star stay stop such sure tail team test than time tiny told
  tone tour town trip true turns used user wall want warm wash weak week weird went were wet wide wife wild will wish
  word work year cute damn dang dark dear deep dumb dude each easy else fact fair fall fast felt fill film fire first
  free full fun funny game gave girl glad goal gold gone great guess guys half hard hate hear heat held hell hero high
  hill hole home hope hour huge hurt idea kind kids knew lame lead lean meal meet miss movie never night other pain
  pass pull quite quiet said scary shit small smart sorry sound spell still story stuck sweet table their thank think
  those three tired today touchy trash treat tries truth wrong water while white world worse worth write drunk clock
  close clear cheek chick black block pack puck pit pot bit bet getting giving hint hunt until lunch dinner pizza phone`);

/** What a verb's form might be without its -s or -ing. */
export function stemsOf(word: string): string[] {
  if (word === 'lying') return ['lie'];
  if (word.endsWith('s')) return [word.slice(0, -1), word.replace(/es$/, ''), word.replace(/ies$/, 'y')];
  const stem = /^(.{2,})ing?$/.exec(word)?.[1];
  return stem ? [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1')] : [];
}

/** The end of the name of a place that is walked into. */
export const ROOM =
  /(?:room|house|shed|shop|office|kitchen|cellar|attic|loft|barn|hall|church|pub|inn|school|bar|tavern|market|beach|garden|cave|building|hut|shack|library|bakery|surgery|chapel|vestry|cloister|tower|lobby|foyer|closet|pantry|basement|garage|cabin|cottage|store|cafe|diner|hotel|station|museum|lab|laboratory|study|lounge|parlou?r|gallery|corridor|hallway|alley|yard|square|street|cemetery|crypt|temple|castle|palace|park|forest|woods|quay|harbou?r|pier)$/;

/** The end of the name of anything that one can be inside, and so leave on foot. */
export const SHELTER = new RegExp(
  `${ROOM.source}|(?:tent|gazebo|booth|stall|cell|cage|car|cab|taxi|truck|van|bus|train|boat|ship|raft|cart|wagon|elevator|lift|bed|shower|bath|tub|pit|hole|well)$`,
);
