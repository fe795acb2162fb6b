// What the common parsers say. These only refine maps and controls: a game that says it otherwise plays the same.

const NOT_UNDERSTOOD = new RegExp(
  [
    "(?:don't|do not|didn't|doesn't|does not) (?:know the word|know how to|understand|recogni[sz]e)",
    'not a verb|no verb|any verbs?\\b|verb missing|only understood|beg your pardon',
    "sentence isn't one|can't see any|can't use the word|used the word",
    "(?:isn't|not) (?:necessary|in (?:my|your|the \\w+'s) vocabulary)|don't need to use",
    'what do you want to do with|^(?:what|huh|pardon|eh)\\?',
  ].join('|'),
  'i',
);

/** The parser gave up on a line. */
export const isComplaint = (text: string) => text.length < 240 && NOT_UNDERSTOOD.test(text);

/** The banner of a death or an ending. */
export const tellsOfEnding = (text: string) =>
  /\*\*\* +[^\s*][^*\n]{0,120}\*\*\*|\byou (?:have died|are dead)\b/i.test(text);

export const refusesWay = (text: string) =>
  /^\W*you(?: can(?:'t|not) go (?:that way|in that direction)|(?:'ll| will|'d) have to get (?:off|out|up)\b)/i.test(
    text,
  );

/** A game that cannot wait for a key pauses by reading a line. */
export const asksForEnter = (text: string) =>
  /(?:^|[.!?([] ?|\n)(?:please )?(?:press|hit|strike) (?:the )?\W?(?:return|enter)\b[^.!?]{0,60}\W*$/i.test(
    text.slice(-200),
  );

/** The game wants an answer. Some end every turn with "What next?", which is only their prompt. */
export const asksQuestion = (text: string) =>
  text.endsWith('?') &&
  !/\bwhat (?:next|now|(?:do you want to|will you|shall I) do(?: now| next)?(?:, [\w ]+)?)\?$/i.test(text.slice(-80));
