import type { Room } from '../room.js';

/** Words in the names of places, by the terrain that they suggest. */
const NAME_WORDS = {
  road: 'road street lane alley avenue highway bridge crossroads junction sidewalk driveway',
  town: 'town village city square market plaza courtyard shop shops store inn pub tavern hotel station',
  stone: 'castle ruin ruins temple church chapel altar shrine tomb tower turret keep gate gatehouse wall',
  water: 'water sea ocean river stream creek brook lake pond pool reservoir canal falls waterfall ford fountain',
  shore: 'shore beach coast harbour harbor quay dock docks wharf pier jetty cove riverbank',
  sand: 'sand desert dune dunes',
  grass: 'grass meadow moor hill hilltop hillside valley clearing glade lawn field fields pasture plain plains',
  garden: 'garden gardens park orchard greenhouse',
  forest: 'forest wood woods woodland jungle grove thicket tree trees wooded',
  marsh: 'marsh swamp bog fen',
  cave: 'cave caves cavern grotto tunnel crawl crawlway chasm mine mines shaft dungeon cellar basement crypt sewer',
  mountain: 'mountain mountains cliff cliffs canyon gorge ravine ledge peak summit ridge',
  snow: 'snow ice glacier',
  indoors:
    'room hall hallway corridor chamber antechamber kitchen pantry bedroom bathroom attic library study office lobby ' +
    'foyer parlour parlor closet gallery studio workshop laboratory lab cabin hut shack house cottage building',
};
const TERRAIN_BY_WORD = new Map(
  Object.entries(NAME_WORDS).flatMap(([terrain, words]) => words.split(' ').map((word) => [word, terrain] as const)),
);
/** As in "West of House", which is not in the house. */
const NEARBY = /^(?:(?:north|south)?(?:east|west)? of|behind|outside|beside|before|near|by|under|(?:in )?front of)\b/;

/** In English the word that says what a place is comes last, before any "of" or "in". */
function guess(name: string): string | null {
  const text = name.toLowerCase();
  const phrases = text.split(/ (?:of|in|on|at|to|by|near|with) |[,(:]/);
  const words = phrases.flatMap((phrase) => (phrase.match(/\p{L}+/gu) ?? []).reverse());
  const terrain = words.map((word) => TERRAIN_BY_WORD.get(word)).find(Boolean);
  return terrain && !(terrain === 'indoors' && NEARBY.test(text)) ? terrain : null;
}

/** The terrain that the story gives a room, or else one that its name suggests: story files give none. */
export const terrainIn = ({ terrain, name }: Room): string | null => terrain ?? (name && guess(name));
