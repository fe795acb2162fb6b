// Which ways out a room's description names. "A path leads east" names one; "the east side of the house" does not.
import { DIRECTIONS, type Direction, readDirection } from '../../../map/directions.js';
import { waysNamedIn } from './languages.js';
import { bearingOf, type Wording } from './ways.js';

/** Only this much of a description is read. */
const LONGEST_DESCRIPTION = 4000;

const anyOf = (words: string) => `(?:${words.replaceAll(' ', '|')})`;
const wordIn = (words: string) => new RegExp(`\\b${anyOf(words)}(?:e?s)?\\b`, 'i');

const OPENINGS =
  'door doorway gate gateway arch archway opening exit entrance entry hole gap passage passageway tunnel';
const CLIMBS = 'stair stairway staircase stairwell step ladder ramp slope chute slide shaft chimney rope';
const PATHS = 'path pathway trail track road street lane alley aisle corridor hall hallway way bridge crawl';
const OPENING = wordIn(`${OPENINGS} ${CLIMBS}`);
const PASSAGE = wordIn(`${OPENINGS} ${CLIMBS} ${PATHS} lead leading continue go`);
/** What is looked at, or stands in the way. */
const SCENERY = wordIn(
  'wall cliff mountain ocean sea lake water swamp thicket window view looking loom far distance distant horizon ' +
    'sun wind breeze impenetrable impassable border bordered',
);
const DENIAL =
  /\bno (?:\w+ )?(?:way|path|exit|door|passage)|\bonce led\b|\b(?:bricked|walled)\b|\bcan(?:'|’|no)t go\b/i;

const COMPASS = '(?:north|south)(?:-?(?:east|west))?|east|west';
const SHIP = 'fore|aft|starboard|port|forward';
const BEARING = new RegExp(`\\b(${COMPASS}|${SHIP})(wards?|erly|ern(?:most)?)?\\b`, 'gi');
const INITIALS = /\b[NS][EW]\b/g;
/** After a bearing, these make it a part of something. */
const PART = new RegExp(
  `^(?: (?:and|or) (?:the )?(?:${COMPASS})\\w*)? ${anyOf('wall side end edge corner part half section portion bank shore face rim border tower wing stairwell wind')}s?\\b`,
  'i',
);
const OF_SOMETHING = /^ of (?!here|you\b|me\b|us\b)/i;
const WHERE_YOU_ARE =
  /^\W*(?:you(?: are|['’]re| stand| find)|I(?: am|['’]m)|this is)\b(?:(?!\b(?:with|where|which)\b)[^,])*$/i;
/** The two directions of "an east-west hall". */
const AXIS = /^(?:[-/]| to )(?:north|south|east|west)|(?:north|south|east|west)(?:[-/]| to )$/i;

const CLIMB = new RegExp(
  `(?<=\\b${anyOf('lead go head climb slop wind spiral run ris drop plung continu descend ascend extend curv')}(?:e|e?s|ing)? (?:\\w+ly |back |further )?` +
    `|\\b${anyOf(`${CLIMBS} way exit passage path trail`)}s? (?:is |back )?|(?:\\b(?:up|down|${COMPASS})(?:wards?)?,?) (?:or |and )?)` +
    '(up|down)(?![-\\w])|\\b(up|down)(?:wards?|stairs(?! \\w+(?:way|room|ing)| hall))\\b',
  'gi',
);
/** "Exits: north, in and up." */
const EXIT_LIST =
  /\b(?:exits?(?: are| is| leads?|:)|you can (?:only |also )?(?:go|move))((?:[ ,]+(?:and|or|in|out|up|down|[nsewud]|[ns][ew]|north\w*|south\w*|east|west)\b)+)\W*$/i;

/** "Exits: north, in", "but you can move east" or "Obvious exits lead north, to the yard; and back south". */
const OWN_LIST =
  /\b(?:exits?(?::| are| is| leads?)|but (?:you |I )?can (?:go|move)|can only (?:go|move)) ([^.\n]{1,300})/gi;

const CLAUSE_END = /[.;!?\n]|, (?:and|but|while|though) (?=(?:an?|the|to|there|you) )/i;

/** A ship's word is a direction only in a story that has a ship, and `port` and `forward` only after such words. */
function directionOf(word: string, before: string, { dictionary }: Wording): Direction | undefined {
  const isDoubtful = /^(?:port|forward)$/.test(word) && !/\b(?:to|and|or|leads?|lies|is|continues) $/i.test(before);
  return readDirection(word) ?? (isDoubtful ? undefined : bearingOf(word, dictionary));
}

interface Mention {
  way: Direction | undefined;
  /** `end` says which end of a passage this is, so the passage does not go on that way. */
  as: 'exit' | 'axis' | 'end' | 'scenery';
}

function readBearing(clause: string, match: RegExpExecArray, wording: Wording): Mention {
  const [whole, word = '', ending = ''] = match;
  const [before, after] = [clause.slice(0, match.index), clause.slice(match.index + whole.length)];
  const way = directionOf(word.toLowerCase(), before, wording);
  if (PART.test(after) || ending.startsWith('ern')) {
    if (WHERE_YOU_ARE.test(before)) return { way, as: after.startsWith(' end') ? 'end' : 'scenery' };
    return { way, as: OPENING.test(clause) || PASSAGE.test(after.split(' ')[1] ?? '') ? 'exit' : 'scenery' };
  }
  if (OF_SOMETHING.test(after) || (SCENERY.test(clause) && !PASSAGE.test(clause))) return { way, as: 'scenery' };
  const isAxis = AXIS.exec(after)?.index === 0 || AXIS.test(before.slice(-9));
  return { way, as: isAxis ? 'axis' : 'exit' };
}

function mentionsIn(clause: string, wording: Wording): Mention[] {
  if (DENIAL.test(clause)) return [];
  const climbs = PASSAGE.test(clause) || /\byou can\b/i.test(clause) ? [...clause.matchAll(CLIMB)] : [];
  const plain = [
    ...climbs.map(([, word, longer]) => word ?? longer ?? ''),
    ...(clause.match(INITIALS) ?? []),
    ...(EXIT_LIST.exec(clause)?.[1]?.split(/[ ,]+/) ?? []),
  ];
  return [
    ...[...clause.matchAll(BEARING)].map((match) => readBearing(clause, match, wording)),
    ...plain.map((word): Mention => ({ way: readDirection(word), as: 'exit' })),
  ];
}

/** Whether a description gives its directions as on a ship. */
export const namesShipWays = (text: string, { dictionary }: Wording) =>
  /\b(?:aft|starboard|(?:to|leads) (?:port|fore))\b/i.test(text) && bearingOf('aft', dictionary) !== undefined;

/** The directions in which a description says that the players could go, in compass order. */
export function namedWays(description: string, wording: Wording): Direction[] {
  const { language = 'en' } = wording;
  const text = description.slice(0, LONGEST_DESCRIPTION).replace(/\[[^[\]]*\]/g, '');
  if (language !== 'en') return waysNamedIn(language, text);
  const ashore = namesShipWays(text, wording) ? text : text.replace(new RegExp(`\\b(?:${SHIP})\\b`, 'gi'), '');
  const mentions = ashore.split(CLAUSE_END).flatMap((clause) => mentionsIn(clause, wording));
  const is = (direction: Direction, kind: Mention['as']) =>
    mentions.some(({ way, as }) => way === direction && as === kind);
  return DIRECTIONS.filter((way) => is(way, 'exit') || (is(way, 'axis') && !is(way, 'end')));
}

/** The directions that a status line or a refusal lists as the ways out, in compass order. */
export function listedWays(text: string): Direction[] {
  const items = [...text.slice(0, LONGEST_DESCRIPTION).matchAll(OWN_LIST)].flatMap(([, list = '']) =>
    list.toLowerCase().split(/[,;]| and | or /),
  );
  const ways = items.map((item) => readDirection(item.trim().replace(/^(?:back )?(?:to the )?/, '')));
  return DIRECTIONS.filter((way) => ways.includes(way));
}
