// Words that people use for one another, in groups.
import { isEnglishWord } from './dictionary.js';

const groups = (text: string) =>
  text
    .trim()
    .split(/\s*[|\n]\s*/)
    .map((group) => group.split(' '));

export const SYNONYMS = groups(`
  lamp lantern torch flashlight light|cat kitty kitten kitties kittens puss|dog puppy doggo doggy doggie pup pupper hound mutt poodle terrier spaniel|food snack snacks grub rations lunch|pig piggy piggie piglet|bird birdie birb|rabbit bunny|horse horsey pony|trunk chest box crate case
  stairs stair staircase steps stairway|sign notice poster plaque placard|note letter paper leaflet flyer pamphlet message
  picture painting photo photograph portrait pic|sofa couch|rug carpet mat|boat ship ferry barge|bag sack|rock stone|pub inn tavern bar
  house building home|queue line crowd|mailbox postbox letterbox|fridge refrigerator|cupboard cabinet closet wardrobe|door doorway entrance
  stalls shops stands booths vendors|stall shop stand booth|loft attic|cellar basement|sea ocean water|canal river stream water|arch archway
  rails tracks|footprints prints pawprints tracks|cart handcart wagon|seat chair stool bench|grave tombstone gravestone headstone marker markers|beach strand shore
  dock pier jetty quay|church chapel nave|graveyard cemetery churchyard|bakery bakehouse|school schoolroom|lever handle|ghost spirit spectre specter phantom apparition|cafe cafeteria canteen|drain grate|kittens babies|pups puppies babies|knife blade dagger
  book tome volume ledger diary|desk table counter|bottle flask jar|coin money cash|sword blade|rope cord string|hole pit opening gap|window pane
  swamp marsh bog|bush bushes hedge hedges shrubs|meat beef jerky|forest woods woodland trees|path pathway footpath trail track road|hatch trapdoor|fire fireplace hearth|bun roll pastry|bird gull seagull pigeon|clock timepiece|tin can|wreck shipwreck
  square plaza market|hall hallway corridor|tablet plaque memorial|bracket hook holder|winch crank|coat jacket cloak|hat cap|phone telephone|clothes clothing outfit fit|car ride vehicle automobile|turtle tortoise|tv television telly|computer pc terminal
  desk table|wallet purse|cab taxi|restaurant diner cafe|village town|carving carvings engravings relief|doorbell bell|watch wristwatch|id card pass badge|key keys keyring|paper papers document documents form paperwork file|newspaper paper|drawer drawers dresser
  bin dustbin trash trashcan wastebasket can|cup mug glass|statue sculpture figure|curtain curtains drape drapes tapestry|body corpse skeleton
  gun pistol revolver|shovel spade|umbrella brolly|toilet loo|sink basin|bath tub bathtub|bed bunk cot|elevator lift|stream brook creek river
  gate gates|grate grating grille|shelf shelves bookshelf bookcase|machine device contraption gadget|screen monitor display|button switch
  snake serpent viper adder|beast animal creature horse|creature monster beast|tree oak pine elm birch willow cypress yew|bag knapsack backpack rucksack satchel pack pouch
  jug vessel pitcher flask|pot pan cauldron kettle|bucket pail|axe hatchet|stick branch limb twig|match matches matchbook|candle taper|ring band|necklace amulet pendant locket
  jewel gem diamond ruby emerald|coins gold treasure|map chart|scroll parchment|magazine issue|radio wireless|camera lens|mirror glass|clock watch|ladder rungs
  bread loaf|drink beer pint ale|bottle vial phial|shoes boots|trousers pants|gown robe dress|glasses spectacles specs|badge nametag|ticket stub|wall walls|floor ground
  hut shack shed cabin cottage|summit peak top|hill mountain slope|bridge footbridge|fence railing railings|sign signpost signboard banner|well shaft|bedroom room|safe vault strongbox
  writing lettering inscription engraving text words|cigarettes butts ends|pole stick rod staff|envelope letter mail post|pill pills tablet aspirin painkiller painkillers medicine analgesic|tunnel passage passageway crawlway corridor`);

const QUALITIES = groups(`
  dirty soiled filthy grubby smelly stinky nasty gross|clean fresh new|big large huge giant enormous|small little tiny|old ancient elderly
  shiny glittering gleaming sparkly|broken smashed damaged|wooden wood|gold golden|metal iron steel|weird strange odd mysterious`);

/** The word itself comes first. */
export const synonymsOf = (word: string) => [
  word,
  ...[...QUALITIES, ...SYNONYMS].filter((group) => group.includes(word)).flat(),
];

/** "Duck" and "ducks" for "duckies", and "frog" for "froggo". */
export function withoutPetName(word: string): string[] {
  const stem = /^(\w{3,}?)(?:ie|y|o)s?$/.exec(word)?.[1];
  return stem ? [stem, stem.replace(/(.)\1$/, '$1')].flatMap((form) => [form, `${form}s`]) : [];
}

/** In letters. A shorter ending is shared by chance, as in "carpet" and "pet". */
const SHORTEST_HEAD = 4;

/** The words of `names` that a compound is made from, or is part of: "gulls" for "seagulls", "gravestone" for "stone". */
export function nearForms(word: string, names: readonly string[], printed: ReadonlySet<string>): string[] {
  const single = (some: string) => some.replace(/s$/, '');
  const endsIn = (long: string, head: string) =>
    single(head).length >= SHORTEST_HEAD && long.length >= head.length + 3 && single(long).endsWith(single(head));
  const isMadeOf = (head: string) => endsIn(word, head) && isEnglishWord(single(word).slice(0, -single(head).length));
  return [
    ...names.filter(
      (name) =>
        isMadeOf(name) || endsIn(name, word) || [`${name}post`, `${name}board`, `${name}way`].includes(single(word)),
    ),
    ...[...printed].filter(isMadeOf),
  ];
}
