// Enough English to find where a noun phrase starts and ends. A story's parser has the last word on what is a thing.

const setOf = (words: string) => new Set(words.split(/\s+/));

/** With the Spanish and German articles, which no English text mistakes. */
export const DETERMINERS = setOf(`a an the some your my his her its their our this that these those each every another
  several many few two three four five six seven eight nine ten no any both
  el la los las un una unos unas del der das dem ein eine einen einem einer`);

export const COPULAS =
  setOf(`is are was were be been looks look seems seem feels feel appears it's you're that's too very
  quite so rather`);

const OTHER_SMALL_WORDS =
  setOf(`i me myself self you yourself he him himself she herself it itself we us they them one ones
  all everything something anything nothing someone anyone everyone none other others else here there where when what which
  who whom whose why how and or but nor if as than then though although because while until yet not now just only also even
  still again ever never always almost perhaps however more most much less such own about above across after against along
  among around at away before behind below beneath beside between beyond by down for from in inside into near nearby of off
  on onto out outside ahead over past through to toward towards under underneath up upon with within without am being has have had
  do does did could would should shall may might must cannot yes north south east west northeast northwest southeast
  southwest y o de en con al que hay es se und ist im mit von zu auf du hier`);

/** What rooms and things do in descriptions. */
const NARRATING_VERBS =
  setOf(`sits lies stands leads lead hangs rests runs goes contains holds says seems lie sit stand hang
  continues extends rises leans covers fills blocks opens closes comes makes takes gives see sees find notice come go get know
  like look stuck made built hung`);

/** Nouns that end as verbs and adverbs do. */
const NOUNS =
  setOf(`building painting ceiling opening railing clearing landing string spring thing carving drawing writing
  clothing swing awning netting grating engraving bedding pudding earring stocking etching shed sled gully jelly lily`);

const ADJECTIVES = setOf(`small large big little tiny huge great long short tall high low wide narrow deep thick thin
  heavy old new young ancient dark bright dim pale black white red green blue yellow brown grey gray purple pink golden
  wooden metal open closed shut locked empty full broken dirty dusty rusty clean dry wet hot cold warm hard soft smooth rough
  sharp flat round plain strange good bad fine dead first second last next main upper lower left right far northern southern
  eastern western steep`);

/** Parsers accept these nearly anywhere, and prose uses them in passing: "on the way", "at the back". */
const VAGUE_NOUNS =
  setOf(`way ways back front side sides end top bottom middle edge direction directions room area place places air time
  moment thing things game story life rest part sort kind lot bit number centre center distance breath set pair piece bunch`);

/** What comes straight after one of these is a verb: "he hands". */
export const SUBJECTS = setOf('he she i we they');

/** What comes straight before one of these is likely to be a verb: "line the walks". */
export const OBJECT_STARTS = setOf('a an the my your his her its their each him them');

/** A word that is never part of a thing's name. */
export const isSmallWord = (word: string) =>
  DETERMINERS.has(word) ||
  COPULAS.has(word) ||
  OTHER_SMALL_WORDS.has(word) ||
  /(?:n['’]t|['’](?:re|ve|ll|d|m))$/.test(word);

/** Whether a word that follows a noun is likely to start what is said of it. */
export const mayBeVerb = (word: string) =>
  NARRATING_VERBS.has(word) || (/..(?:[^e]ed|ing|ly)$/.test(word) && !NOUNS.has(word));

export const isAdjective = (word: string) => ADJECTIVES.has(word) || /...(?:[^e]ed|ous|ful|less)$/.test(word);

export const isVagueNoun = (word: string) => VAGUE_NOUNS.has(word);

export const isPlural = (word: string) => /[^aiosu'’]s$/.test(word);

export const isPossessive = (word: string) => /['’]s$/.test(word);

export const isNarratingVerb = (word: string) => NARRATING_VERBS.has(word);
