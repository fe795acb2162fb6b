// What the common parsers say. These refine maps, controls and undo: a game that says it otherwise plays the same.

const NOT_UNDERSTOOD = new RegExp(
  [
    "(?:don't|do not|didn't|doesn't|does not) (?:know the word|know how to|understand|recogni[sz]e)",
    'not a verb|no verb|any verbs?\\b|verb missing|only understood|beg your pardon',
    "sentence isn't one|can't see any\\b|can't use the word|used the word",
    "(?:isn't|not) (?:necessary|in (?:my|your|the \\w+'s) vocabulary)|don't need to use",
    "^\\W*(?:you see no|(?:I|you) don't see (?:any|that))\\b[^.!]{0,50}\\bhere\\b|^\\W*you (?:don't see that|haven't seen any\\w* like that)\\W*$",
    "seem to want to talk to someone|can't begin with a comma|not sure what .{1,12} refers to|not clear (?:to whom|what) you",
    "(?:start with|must use) a verb|^that doesn't make any sense|noun missing|missing noun|too many nouns|more than two nouns|not in the vocabulary",
    "can't be used in that sense|sentence didn't make sense|must supply a verb|missing a noun|enough nouns|find a (?:noun|verb)",
    "can't understand the word|can't handle questions|must be followed by a noun|what you(?:'re| are) referring to",
    '^\\W*you haven\'t seen any ".{1,30}", nor are you likely',
    'pronoun .{1,12} is (?:currently )?unset|can\'t see .(?:it|him|her|them). \\(|know what ["“](?:it|him|her|them)["”] (?:means?|refers)',
    'what do you want to do with|^(?:what|huh|pardon|eh)\\?',
  ]
    .join('|')
    .replaceAll("'", "['’]"),
  'i',
);

/** Some games end every turn with "What next?", which is only their prompt. */
const PROMPT_QUESTION = /\bwhat (?:next|now|(?:do you want to|will you|shall I) do(?: now| next)?(?:, [\w ]+)?)\?$/i;

const LONGEST_ERROR = 240;
/** A last paragraph in brackets, such as advice on `oops`. */
const TIP = /\n\n[([][^\n]*[)\]]$/;

/** The parser gave up on a line. */
export const isParserError = (text: string) =>
  text.replace(TIP, '').length < LONGEST_ERROR && NOT_UNDERSTOOD.test(text);

/** A character's words, or the story's words about one, which take a turn however much they sound like the parser. */
const ABOUT_A_CHARACTER = /^["“‘']|(?<!\b(?:story|game|parser|program) )\b(?:doesn['’]t|does not) /i;
/** What a parser prints around an error: `(the lamp)`, a tip in brackets, or its prompt. */
const isParserRemark = (line: string) => /^[([].*[)\]]$/.test(line) || PROMPT_QUESTION.test(line);

/** The reply is a parser's error and nothing else, so no command in the line was carried out before it or after it. */
export function isOnlyParserError(text: string): boolean {
  const isError = (words: string) => NOT_UNDERSTOOD.test(words) && !ABOUT_A_CHARACTER.test(words);
  const firstSentence = (line: string) => line.split(/(?<=[.!]) +(?=\p{Lu})/u)[0] ?? '';
  const lines = text.split(/\s*\n\s*/);
  const errors = lines.filter((line) => isError(firstSentence(line)));
  return (
    isParserError(text) && errors.length > 0 && lines.every((line) => errors.includes(line) || isParserRemark(line))
  );
}

const linesOf = (text: string) => text.split(/\s*\n\s*/).filter(Boolean);

/** The line of a reply that answers the command. The parser's remarks may come before it, and other events after. */
export function mainLine(text: string): string {
  const lines = linesOf(text);
  return lines.find((line) => !isParserRemark(line)) ?? lines.find((line) => !PROMPT_QUESTION.test(line)) ?? '';
}

/** What the story told, without the parser's remarks. */
export const storyLines = (text: string) => linesOf(text).filter((line) => !isParserRemark(line));

export const isOneLine = (text: string) => storyLines(text).length <= 1;

/** Many stories keep brackets for the parser's own voice. */
export const isOnlyRemarks = (text: string) => storyLines(text).length === 0 && /^[([][^?]*$/.test(mainLine(text));

/** The parser wants one of several things named. */
export const asksWhich = (text: string) =>
  /^\W*(?:which|whom?) .{0,60}\bdo you mean\b|^\W*do you mean\b|^[^"“'‘\n]{1,300} or [^"“\n]{1,100}\?\W*$/i.test(text);

/** The parser wants the rest of a command. */
export const asksForMore = (line: string) =>
  /^\W*(?:(?:please |you['’]ll have to )?be (?:a little )?(?:more )?specific\b|(?:in )?(?:what|which|whom?|where)\b[^"“.]{0,30} do you want to [^"“.]{1,40}\?\W*$)|^[^"“.]{0,30}particular direction in mind/i.test(
    line,
  );

/** The story knows what was meant, and only says how to type it. */
export const tellsHowToType = (line: string) =>
  /^[^"“]{0,60}\b(?:(?:supply|specify|use|give|say) (?:a |the |which )?(?:compass )?directions?\b|use the (?:format|command)\b)/i.test(
    line,
  );

export const tellsOfAbsence = (line: string) =>
  /^[^"“]{0,60}\b(?:(?:isn't|is not|aren't|no longer|'s not) (?:here|close enough)|can't hear you|^\W*you (?:can't|cannot|don't) see .{1,40} here)\b/i.test(
    line,
  );

/** The stock replies to a command that the story has no use for. */
export const tellsOfNoEffect = (line: string) =>
  /^(?:nothing (?:obvious )?happens|(?:you|I) (?:find|discover) nothing of interest(?: in .{1,40})?|that's not something (?:you|I) can (?:enter|switch)|I don't think much is to be achieved by that|but you aren't in anything at the moment|that isn't available|you achieve nothing by this|you may (?:well wait|be waiting) quite a while)\W*$/i.test(
    line,
  );

/** The stock replies to a verb that met the wrong kind of thing. */
export const tellsOfWrongThing = (line: string) =>
  /^you can't use multiple (?:\w+ )?objects\b/i.test(line) ||
  /^(?:an interesting idea|a valiant attempt|what a concept|you can't be serious|but you aren't in anything at the moment|not a prayer|you already have th(?:at|ose)|how do you do that with [^.?]{1,40}|you're not (?:in|on) that|you should supply a direction|but you aren't holding th(?:at|ose))\W*$/i.test(
    line,
  ) ||
  /^(?:you (?:aren't|are not|'re not) (?:holding|carrying|wearing)|you (?:don't have|haven't got)|you can(?:'t|not) (?:\w+ ){1,3}(?:that|a|an|the|it)\b|(?:that's|that is|they're) (?:not something (?:you|I) (?:can|need to refer to)|plainly inedible|hardly portable)|(?:that|those) (?:doesn't|don't) seem to be something|that can't contain|you hit your head against|you'll have to (?:do that|find .{1,20}) yourself|that seems to belong to|you couldn't possibly|it isn't likely that|you must tell me how|you can only do that to|you need to be holding)[^.!"“]{0,70}[.!]$/i.test(
    line.replaceAll('’', "'"),
  );

/** The reply to a walk to something that is in the room. */
export const tellsOfNearness = (line: string) =>
  /^[^"“.]{0,40}(?:'s|'re| is| are) (?:right |already )?(?:here|there|in front of you)\W*$/i.test(line);

export const tellsOfClosed = (line: string) =>
  /^[^"“.]{1,70} (?:is|are) (?:closed|shut)\.$|^[^"“.]{0,20}(?:have|need) to open [^"“.]{1,40}\.$/i.test(line);

/** The story repeats that it wants one of the two. */
export const insistsOnYesOrNo = (text: string) =>
  /^\W*(?:please )?(?:answer|type|say|reply|respond)\b.{0,20}\byes\b.{1,8}\bno\b\W*$/i.test(text);

/** Someone speaks in it. */
export const hasQuotation = (text: string) => /["“]|(?:^|\s)['‘]/.test(text);

/** The banner of a death or an ending. */
export const tellsOfEnding = (text: string) =>
  /\*\*\* +[^\s*][^*\n]{0,120}\*\*\*|\byou (?:have died|are dead)\b/i.test(text);

export const refusesWay = (text: string) =>
  /^\W*you(?: can(?:'t|not) go (?:that way|in that direction|\w+ from here)|(?:'ll| will|'d) have to get (?:off|out|up)\b)/i.test(
    text,
  );

/** A game that cannot wait for a key pauses by reading a line. */
export const asksForEnter = (text: string) =>
  /(?:^|[.!?([] ?|\n)(?:please )?(?:press|hit|strike) (?:the )?\W?(?:return|enter)\b[^.!?]{0,60}\W*$/i.test(
    text.slice(-200),
  );

/** The text holds a question of any kind, the story's or a character's, or asks for a yes or a no. */
export const awaitsAnswer = (text: string) => /\?|\byes\b.*\bno\b/i.test(text.replace(PROMPT_QUESTION, ''));

/** The game wants an answer. */
export const asksQuestion = (text: string) => text.endsWith('?') && !PROMPT_QUESTION.test(text.slice(-80));
