// Phrases whose noun is the real verb: "have a quick look at it", "give the rope a tug", "take a breather".
import type { Rewriting } from '../../language.js';
import { listedVerb, plainVerbsFor } from '../actions.js';
import { stemsOf } from '../vocabulary.js';

/** Nouns, and their commands. `*` is the thing. The last command, if it has no `*`, is for when none is named. */
const DEEDS: [nouns: string, ...commands: string[]][] = [
  [
    'look|looksie|look see|peek|gander|glance|peep|squiz|squint|butchers|once over|inspection|examination|description|scan|check|view|rundown|close up',
    'examine *',
    'look',
  ],
  ['rummage|search|dig|root|snoop', 'search *', 'examine *', 'look'],
  ['nose|nosy|nosey|browse', 'examine *', 'look'],
  ['read|skim', 'read *', 'examine *', 'read it'],
  ['sniff|whiff|smell', 'smell *', 'smell'],
  ['listen', 'listen to *', 'listen'],
  ['bite|nibble|munch', 'eat *', 'eat it'],
  ['sip|swig|gulp|drink|slurp|glug|mouthful', 'drink *', 'drink from *', 'drink water', 'drink it'],
  ['taste|lick', 'taste *'],
  ['pull|tug|yank|heave', 'pull *'],
  ['push|shove|press|nudge', 'push *'],
  ['turn|spin|twist|crank|wind', 'turn *'],
  [
    'pet|pets|pat|pats|stroke|strokes|scratch|scratches|scritch|scritches|boop|cuddle|cuddles|love|fuss|belly rub',
    'pet *',
    'touch *',
  ],
  ['feel|touch|poke|prod', 'touch *'],
  ['rub|wipe|polish|clean|scrub', 'rub *'],
  ['knock|tap|rap', 'knock on *'],
  ['shake|jiggle|rattle', 'shake *'],
  ['ring|ding', 'ring *'],
  ['kick|whack|smack|thump', 'attack *'],
  ['blow|toot|blast|puff', 'blow *'],
  ['hug', 'hug *'],
  ['kiss|smooch|peck', 'kiss *'],
  ['squeeze', 'squeeze *'],
  ['wave', 'wave *'],
  ['swing', 'swing *'],
  ['word|chat|talk|natter|shout', 'talk to *'],
  ['breather|pause|beat', 'wait'],
];

const NOUN = `(${DEEDS.map(([nouns]) => nouns).join('|')})`;
const A = '(?:an?|another|some|the|one (?:more|last)|a few|lots of)(?: (?!of\\b|the\\b|an?\\b)\\w+){0,3}?';
const NOUN_FIRST = new RegExp(
  `^(?:have|take|get|sneak|steal|grab|do|catch|give (?:me|us)|need|want|like|love|fancy) ${A} ${NOUN}(?: (?:a?round|about)(?! the))?(?: (around|of|at|on|to|from|with|over|through|out of|in|inside|into|under|underneath|beneath|behind)(?: (.+))?)?$`,
);
const THING_FIRST = new RegExp(`^give (?!me |us )(.+?) ${A} ${NOUN}$`);

/** "Give the door a good hammering". */
function treatment(text: string): Rewriting[] | undefined {
  const [, thing, deed = ''] = /^give (it|them|the \w+(?: \w+)?) an? \w+ (\w+ing)(?: at)?$/.exec(text) ?? [];
  const [verb] = plainVerbsFor(listedVerb(deed) ?? '');
  if (!verb || /^(?:go|give|show|take|put)$/.test(verb)) return undefined;
  return [{ line: `${verb.replace(/^knock$/, 'knock on').replace(/^look$/, 'examine')} ${thing}`, sure: true }];
}

const EXERCISE = /^(?:sit|lie|climb|swim|jump|dance|sing|dig|wait|pray|sleep|shout|yell|search)$/;

/** "Have a sit on the bed" and "do some digging", where the rest of the phrase is as the verb itself would have it. */
function exercise(text: string): Rewriting[] | undefined {
  const [, noun = '', rest = ''] =
    /^(?:have|take|go for|do) (?:a bit of|a spot of|another|an?|some) (?:(?:little|quick|nice|good|more) )*(\w+)( (?:on|in|down|up|to|at|with|for) .+)?$/.exec(
      text,
    ) ?? [];
  const verb = [noun, ...stemsOf(noun)].find((stem) => EXERCISE.test(stem));
  return verb ? [{ line: verb + rest, sure: true }] : undefined;
}

/** Undefined if the text is no such phrase. */
export function lightVerb(text: string): Rewriting[] | undefined {
  const [, given, gift] = THING_FIRST.exec(text) ?? [];
  const [, noun = gift, joint = '', named = given] = NOUN_FIRST.exec(text) ?? [];
  const [, ...commands] = DEEDS.find(([nouns]) => nouns.split('|').includes(noun ?? '')) ?? [];
  if (!noun || (noun === 'dig' && !named && !/round|about/.test(text))) return exercise(text) ?? treatment(text);
  // "Take the ring" and "get a drink" may well be about a thing.
  if ((!given && /^\w+ the /.test(text)) || (!named && /^(?!have a drink).* (?:drink|ring)$/.test(text)))
    return undefined;
  const side = /^(?:in|inside|into)$/.test(joint) ? 'in' : /^(?:under|beneath|behind)/.exec(joint)?.[0];
  const looks = side && commands.includes('examine *') ? [`look ${side} *`] : [];
  const thing = named ?? (joint ? 'it' : undefined);
  const lines = [...looks, ...(looks.length > 0 && side !== 'in' ? [] : commands)]
    .filter((command) => command.includes('*') === (thing !== undefined))
    .map((command) => ({ line: command.replace('*', thing ?? ''), sure: true }));
  return lines.length > 0 ? lines : undefined;
}
