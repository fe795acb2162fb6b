// Words that are written in more than one way.

/** A folded word with "ae", "oe" and "ue" read as umlauts. "Feuer", "Mauer" and "Quelle" have none. */
export const respelled = (word: string): string => word.replace(/([ao]|(?<![aeq])u)e/g, '$1');

/** The pronoun in "damit" and "darauf", which fits any thing. */
export const THERE = 'da';

const WITH_ARTICLE = {
  im: 'in dem',
  ins: 'in das',
  am: 'an dem',
  ans: 'an das',
  zum: 'zu dem',
  zur: 'zu der',
  vom: 'von dem',
  beim: 'bei dem',
};

const SPOKEN = {
  aufs: 'auf das',
  durchs: 'durch das',
  furs: 'fur das',
  ums: 'um das',
  vors: 'vor das',
  vorm: 'vor dem',
  hinters: 'hinter das',
  hinterm: 'hinter dem',
  ubers: 'uber das',
  uberm: 'uber dem',
  unters: 'unter das',
  unterm: 'unter dem',
  drauf: 'auf da',
  drin: 'in da',
  dran: 'an da',
  draus: 'aus da',
  drunter: 'unter da',
  druber: 'uber da',
};

/** "Da" or "wo" and a preposition, as one word. */
export const adverbOf = (start: 'da' | 'wo', preposition: string) =>
  `${start}${/^[aeiouü]/.test(preposition) ? 'r' : ''}${preposition}`;

const ADVERBS = 'mit auf in an aus von zu nach unter hinter uber gegen durch fur'
  .split(' ')
  .map((preposition) => [adverbOf('da', preposition), `${preposition} ${THERE}`] as const);

/** Each contraction, and the words that it stands for. */
export const CONTRACTIONS: ReadonlyMap<string, string[]> = new Map(
  [...Object.entries({ ...WITH_ARTICLE, ...SPOKEN }), ...ADVERBS].map(([short, long]) => [short, long.split(' ')]),
);

const SHORT = new Map([...Object.entries(WITH_ARTICLE), ...ADVERBS].map(([short, long]) => [long, short]));

/** The words with the contractions that written German has. */
export function contracted(words: readonly string[]): string[] {
  const written: string[] = [];
  for (const word of words) {
    const short = SHORT.get(`${written.at(-1)} ${word}`);
    if (short) written.pop();
    written.push(short ?? word);
  }
  return written;
}
