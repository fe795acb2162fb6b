// What one clause means.
import type { Interpretation, Rewriting, Seen } from '../language.js';
import { asGuess } from '../patterns.js';
import { type Bare, opened, peeled } from './filler.js';
import { gistOf, narratedWay } from './gist.js';
import { idiom } from './idioms/index.js';
import { lightVerb } from './idioms/light-verbs.js';
import { plainVerb } from './idioms/plain-verbs.js';
import { isInReach, isName, listener, withOtherNames } from './names.js';
import { gameQuestion, impliedTopic, inverted, thingQuestion, whereQuestion } from './questions.js';
import { withoutReason } from './reasons.js';
import { guarded, guardedAs } from './risks.js';
import { addition, asksForMoreOfTheSame, nextPlace } from './shorthand.js';
import { isAside, isRefusal, NEGATIVE, socialKind } from './social.js';
import { addressed, asking, courtesy, reportedSpeech } from './speech.js';
import { spotted } from './spotting.js';
import { DETERMINERS, FUNCTION_WORDS, ROOM, SHELTER, stemsOf, VERBS } from './vocabulary.js';
import { describedWay } from './ways.js';

export interface Meaning extends Interpretation {
  /** No rule knew it, so it counts only if nothing else in the line does. */
  isUnknown?: boolean;
  /** A walk that does not say which way. */
  isOnward?: boolean;
  /** It is about nothing in reach, so before another command it only says why: "we should see the bell, go north". */
  isPreamble?: boolean;
}

export interface Setting {
  seen: Seen;
  /** The clause ended in a question mark. */
  asked: boolean;
  /** Who an earlier clause spoke to. */
  addressee?: string;
}

const QUESTION =
  /^(?:what|where|whose|who|why|when|how|which|is|are|was(?! \w+ing)|were(?! \w+ing)|do(?! nothing)|does|did|have you|has|any|got any)\b/;
/** Other questions, such as who did a thing and why, are for the other players. */
const SEEKS_DESCRIPTION = /^(?:what|whose|how|is|are|any|why (?:is|are))\b(?!.*\b(?:i|we|you|did|should|think)\b)/;
const STATEMENT =
  /^(?:i|we|you|he|she|it|its|they|there|theres|hes|shes|theyre|youre|ive|were|poor|such|if)\b|\b(?:is|are|was|were|has|had|would|seems|already)\b/;
/** After "I", these tell how things are and ask for nothing. */
const STATIVE =
  /^(?:see|feel(?! the| around)|hear|have(?! a (?:\w+ )?(?:look|peek|seat|sip|bite|shower|bath|rummage|sniff|listen|read|chat|word)\b)|keep(?! \w+ing)|get it|forget|make(?! \w+ way| for | a beeline)|come(?! back| down| up| out)|smell(?! the| it| that| my)|give up|take it (?:that|you|we)|let|bet|call|find)\b/;
const SPEAKS = /^(?:ask|tell|inform|warn|let|say)\b/;
const REPORTING =
  /^(?:(?:see|check|look)(?: to see| and see)?|(?:find|figure|work) out|(?:i )?wonder|(?:i am )?(?:wondering|curious)|know|describe|(?:show|tell|remind) (?:me|us)) (?=wh|how |if )/;
/** Said of someone and not to them, even in a conversation. */
const OVERHEARD = /^(?:he|she|hes|shes|poor|th(?:is|at) (?:guy|kid|man|woman|lady|girl|dude))\b/;
/** A greeting with any name or title: "evening doc". */
const HAILING = /^(?:hello|hi|hiya|howdy|greetings|(?:good )?(?:morning|afternoon|evening))(?: there)?(?: \w+){1,2}$/;

const WANT =
  /^(?:(?:i|we) )?(?:want|(?:might |may |could |are going to |going to )?need|would (?:like|love)|could (?:use|do with)|(?:call )?dibs on) (.+)|^id (?:like|love) (.+)|^(.+?) (?:(?:is|are) (?:mine|ours|coming with (?:me|us))|(?:comes|goes) with (?:me|us))$/;

/** Asks how a puzzle is solved, and not how a command is worded. */
const PUZZLED =
  /^how (?:(?:do|can|would|should) (?:i|we)|(?:am i|are we) (?:supposed|meant) to) (?:(?:get|make|convince|persuade) .+ (?:to \w+|move|leave|talk|off|work)|get (?:past|rid of|(?:in|inside|up|down|over|across|through)(?: there)?$))\b/;
const WISH_OF_ANOTHER = /^(he|she|it|the \w+) (?:wants|needs|would like|might (?:want|like)) (.+)/;

const none = (kind: Meaning['kind'], spoken = false): Meaning => ({ kind, spoken, rewritings: [] });

/** The text with its verb in the form that commands have, if it starts with one. */
function asImperative({ text, frame }: Bare, { knows, isVerb }: Seen): string | undefined {
  const subjectless = text.replace(
    /^(?:i am|we are|were)(?: \w+ly| so| now| also| still)*(?= \w+ing?\b) |^(?:i|we) (?:\w{3,}ly (?=\w+ ))?/,
    '',
  );
  if (subjectless !== text && !frame && STATIVE.test(subjectless)) return undefined;
  const [first = '', ...rest] = subjectless
    .replace(/^go check (?=the )/, 'check out ')
    .replace(/^go (?=(\w+))/, (go, next) => (isErrand(next) ? '' : go))
    .split(' ');
  const verb = [first, ...stemsOf(first)].find((stem) => VERBS.has(stem));
  if (verb !== first && /^(?:is|are|was|were)$/.test(rest[0] ?? '')) return undefined;
  if (verb) return [verb, ...rest].join(' ');
  const acted = [...(subjectless === text ? [] : [first]), ...stemsOf(first)].map((stem) => [stem, ...rest].join(' '));
  const known = rest.length > 0 && !STATEMENT.test(rest.join(' ')) && acted.find((each) => idiom(each));
  if (known) return known;
  const isActed = (subjectless !== text || DETERMINERS.has(rest[0] ?? '')) && !STATEMENT.test(rest.join(' '));
  const storysOwn = isActed && !FUNCTION_WORDS.has(first) && [first, ...stemsOf(first)].find((stem) => isVerb?.(stem));
  if (storysOwn && !frame && (storysOwn !== first || subjectless !== text)) return [storysOwn, ...rest].join(' ');
  const own =
    frame && !FUNCTION_WORDS.has(first)
      ? ([first, ...stemsOf(first)].find((stem) => knows?.(stem)) ?? first)
      : undefined;
  return own && [own, ...rest].join(' ');
}

/** "Go open the door" is to open it, but "go back" and "go see the cook" are to go. */
const isErrand = (word: string) =>
  VERBS.has(word) && !/^(?:north|south|east|west|down|up|back|see|visit|find|map|\w$)/.test(word);

/** With the other names of their nouns, and the directions that the room's description gives for their places. */
function spelledOut(commands: readonly Rewriting[], seen: Seen): Rewriting[] {
  const named = withOtherNames(commands, seen);
  const ways = [...commands, ...named].flatMap((command) => describedWay(command, seen));
  const isLiteral = ({ line }: Rewriting) => commands.some((command) => command.line === line);
  const [, room] = /^(?:look in|search) (.+)/.exec(commands[0]?.line ?? '') ?? [];
  const isNextDoor = room && ROOM.test(room) && !isName(room, seen);
  const visit = isNextDoor ? describedWay({ line: `go to ${room}`, sure: true }, seen) : [];
  const left = commands.map(({ line }) => /^go out of (.+)/.exec(line)?.[1]).find(Boolean);
  const isInside =
    left &&
    ((isName(left, seen) && SHELTER.test(left)) || isName(left, { printed: seen.printed, things: [seen.room ?? ''] }));
  const out = isInside ? [{ line: 'out', sure: true }] : [];
  const climbed = /^climb (?:up )?(.+)/.exec(commands[0]?.line ?? '')?.[1];
  const up = climbed && isName(climbed, { ...seen, things: [seen.room ?? ''] }) ? [{ line: 'up', sure: true }] : [];
  return [...visit, ...named.filter(isLiteral).slice(0, 2), ...ways.slice(0, 1), ...out, ...up, ...named];
}

/** "Use frotz on the lamp", where the story has a verb of that name. */
function ownVerb(text: string, seen: Seen): Rewriting[] {
  const [, verb = '', thing] =
    /^(?:(?:use|try|cast) (?:the (?=\w+ spell))?)?(\w+)(?: spell)? (?:on|at) (.+)/.exec(text) ?? [];
  const isOwn =
    thing &&
    !VERBS.has(verb) &&
    !FUNCTION_WORDS.has(verb) &&
    (!isInReach(verb, seen) || seen.isVerb?.(verb)) &&
    seen.knows?.(verb) &&
    !idiom(text.replace(/^(?:use|try|cast) /, ''));
  return isOwn ? [{ line: `${verb} ${thing}`, sure: true }] : [];
}

/** To check out a place next door is to go there. */
function visit(text: string, seen: Seen): Rewriting[] {
  const place =
    /^(?:check(?: out)?|explore|investigate|scout|try|(?:(?:have|take) a (?:\w+ )?)?look (?:a?round|in(?:side)?)) (.+)/.exec(
      text,
    )?.[1] ?? '';
  if (!ROOM.test(place) || isName(place, { printed: seen.printed, things: [seen.room ?? ''] })) return [];
  const walk = { line: `go to ${place}`, sure: true };
  if (describedWay(walk, seen).length > 0) return [walk];
  return text.startsWith('try') ? [walk, { line: `enter ${place}`, sure: true }] : [];
}

function command(typed: string, bare: Bare, { seen, asked, addressee }: Setting): Meaning {
  const person = addressee ?? listener(seen);
  const left = /^leave (.+)/.exec(typed)?.[1] ?? '';
  if (!SHELTER.test(left) && isName(left, { printed: seen.printed, held: seen.held }))
    return command(`drop ${left}`, bare, { seen, asked });
  const speech = reportedSpeech(typed, seen, person);
  if (speech) return { kind: 'command', rewritings: speech };
  const text = /^(?:say|shout|type|answer)\b/.test(typed) ? typed : withoutReason(typed, seen);
  if (NEGATIVE.test(text) && !/^(?:say|dont forget) /.test(text)) return none('negation');
  const isDoubtful = asked || bare.frame === 'hedge' || bare.frame === 'inquiry';
  const meant = [...ownVerb(text, seen), ...visit(text, seen), ...(idiom(text) ?? [])];
  const commands = spelledOut(
    [...meant, ...(lightVerb(text) ? [] : [{ line: text, sure: true }]), ...(plainVerb(text) ?? [])],
    seen,
  );
  const guardedCommands = guardedAs(text, commands, { isDoubtful, isOutright: !bare.frame }, seen);
  const wants =
    /^(?:buy|order|purchase|get(?! (?:back|on|in|into|off|out|up|down|to)\b)|have|give me|borrow)\b/.test(text) &&
    !/^(?:examine|read|talk|go|turn)\b/.test(commands[0]?.line ?? '');
  const spoken = wants || bare.frame === 'inquiry';
  const asks =
    person && ((wants && !text.includes(' from ')) || addressee)
      ? asking(person, text.replace(/^\w+/, ''), seen, addressee !== undefined || /^\w+ your /.test(text))
      : [];
  const isOnward = meant[0]?.line === 'go to onward';
  const isPreamble = /^(?:see |in \d)/.test(text) && !text.split(' ').some((word) => isInReach(word, seen));
  return { kind: 'command', spoken, isOnward, isPreamble, rewritings: [...guardedCommands, ...asks] };
}

function question(text: string, { seen, addressee }: Setting): Meaning | undefined {
  const person = addressee ?? listener(seen);
  const isToPerson = addressee !== undefined || /\byou(?:r|rself)?\b/.test(text) || impliedTopic(text) !== undefined;
  const asks = person ? asking(person, text, seen, isToPerson || seen.partner !== undefined) : [];
  const subject = /^where (?:does|do) (?!i|we|you)/.test(text) ? undefined : whereQuestion(text)?.[0]?.line;
  const looks = subject ? [{ line: `find ${subject}`, sure: true }] : thingQuestion(text);
  if (!looks && !QUESTION.test(text) && !impliedTopic(text)) return undefined;
  const words = text.split(' ');
  const named = [...words.flatMap(stemsOf), ...words].findLast((word) => isInReach(word, seen));
  const own = withOtherNames(
    looks ??
      (named ? [{ line: `examine ${named}`, sure: !isToPerson && !seen.partner && SEEKS_DESCRIPTION.test(text) }] : []),
    seen,
  );
  const rewritings = isToPerson ? [...asks, ...own] : [...own, ...asks];
  return {
    kind: subject ? 'where' : 'question',
    subject: subject?.replace(/^(?:the|an?|some|my) /, ''),
    spoken: true,
    rewritings,
  };
}

/** A remark, a wish, a bare name, or a verb that only the story may know. */
function remainder(text: string, { seen, asked, addressee }: Setting): Meaning {
  const person = addressee ?? listener(seen);
  const isToPerson = addressee !== undefined || (seen.partner === undefined && /\byou\b/.test(text));
  if (person && isToPerson) {
    // A "you" with no name may be one of the players.
    const greetings = courtesy('greeting', person, seen).map((each) => (addressee ? each : asGuess(each)));
    const rewritings = [...asking(person, text, seen, true), ...greetings];
    return { kind: 'command', subject: person, spoken: true, rewritings };
  }
  const wanted = WANT.exec(text)?.slice(1).join('');
  const asks = person ? asking(person, text, seen, seen.partner !== undefined) : [];
  if (wanted) {
    const lights = /^(?:some |more )?light$/.test(wanted) ? [{ line: 'turn on lamp', sure: true }] : [];
    const takes = withOtherNames([...lights, { line: `take ${wanted}`, sure: seen.partner === undefined }], seen);
    return { kind: 'command', spoken: true, rewritings: [...takes, ...asks] };
  }
  const [, taker, gift] = WISH_OF_ANOTHER.exec(text) ?? [];
  if (gift && isName(gift, { printed: seen.printed, held: seen.held }))
    return { kind: 'command', rewritings: withOtherNames([{ line: `give ${gift} to ${taker}`, sure: false }], seen) };
  const way = narratedWay(text);
  if (way) return { kind: 'command', rewritings: [{ line: way, sure: true }] };
  if (STATEMENT.test(text)) return none('chatter', !OVERHEARD.test(text));
  if (person && HAILING.test(text))
    return { kind: 'greeting', subject: person, rewritings: courtesy('greeting', person, seen) };
  const words = text.split(' ').filter((word) => !DETERMINERS.has(word));
  const guesses = isName(text, seen)
    ? [{ line: `examine ${text}`, sure: asked }]
    : describedWay({ line: `go to ${text}`, sure: false }, seen);
  const isTopic = words.length <= 2 && words.every((word) => seen.printed.has(word));
  const own = guarded(withOtherNames([{ line: text, sure: true }], seen), true);
  const rewritings = [...own, ...(isTopic || asked || seen.partner ? asks : []), ...guesses];
  return { kind: 'command', spoken: true, isUnknown: true, rewritings };
}

/** A set phrase, which may have filler around it. */
function phrase({ text, frame }: Bare, { seen, addressee }: Setting): Meaning | undefined {
  const kind = frame ? undefined : socialKind(text);
  const person = addressee ?? listener(seen);
  if (kind) return { kind, subject: person, rewritings: courtesy(kind, person, seen) };
  const answers = !seen.partner && PUZZLED.test(text) ? [{ line: 'hint', sure: true }] : gameQuestion(text);
  // "What is down there, Tom" is for Tom.
  if (addressee && answers?.[0]?.line.startsWith('look')) return undefined;
  if (answers?.[0]?.line === 'inventory' && isInReach(/\bin (?:my|our) (bag|backpack)$/.exec(text)?.[1] ?? '', seen))
    return undefined;
  // The story's own journal or map comes before the bot's.
  const [, consulted = ''] = /^(?:read|open|check|look (?:at|in)) (?:the )?(journal|map|notes)$/.exec(text) ?? [];
  if (
    isInReach(consulted, seen) ||
    (consulted && seen.printed.has(consulted) && seen.knows?.(consulted) && !seen.isVerb?.(consulted))
  )
    return undefined;
  return answers && { kind: 'question', rewritings: answers };
}

/** "See if the door opens" as "does the door open". */
function asQuestion(layers: readonly Bare[]): string {
  const route = layers.find(({ text }) => /^how (?:do|can|would) (?:i|we) (?:get|go)(?: \w+)? to /.test(text));
  const { text = '' } = route ?? layers.at(-1) ?? {};
  if (
    /^see if .+ (?:wants|likes|will eat|would like) |^(?:see|hear|find out) what .+ (?:has to say|knows|wants|thinks)$|^\w+(?: out)? where .+ (?:goes|go|leads?)$/.test(
      text,
    )
  )
    return text;
  const reported = text.replace(REPORTING, '');
  return (reported === text ? text : inverted(reported))
    .replace(/^whether /, 'if ')
    .replace(/^if (.+) (open|work|move|fit)s?$/, 'does $1 $2')
    .replace(/^if (.+) (?:budges|gives|will (?:open|budge))$/, 'does $1 open')
    .replace(
      /^(?:(?:i )?bet theres|theres got to be|there (?:must|might|has to|could) be|theres) (?:something|an? \w+) (under|behind|inside) /,
      'is there anything $1 ',
    )
    .replace(/^if there(?:s| is) /, 'is there ')
    .replace(/^if (.+?) (is|are) /, '$2 $1 ')
    .replace(/^if /, '');
}

/** A question in any form. `direct` is the text as a direct question. */
function inquiry(text: string, direct: string, setting: Setting): Meaning | undefined {
  const speech = SPEAKS.test(text) ? undefined : reportedSpeech(text, setting.seen, listener(setting.seen));
  if (speech) return { kind: 'command', rewritings: speech };
  if (/^(?:check|look) what is in/.test(text)) return command(text.replace(' what is', ''), { text }, setting);
  const place = /^what about (.+)/.exec(text)?.[1];
  const way = place && ROOM.test(place) && !setting.seen.partner ? nextPlace([{ text: place }], setting.seen) : [];
  if (way.length > 0) return { kind: 'command', rewritings: way };
  return (direct !== text && phrase({ text: direct, frame: 'inquiry' }, setting)) || question(direct, setting);
}

/** Reads the words that are left once the filler is off. */
function sentence(layers: readonly Bare[], setting: Setting): Meaning {
  const { seen } = setting;
  const bare = layers.at(-1) ?? { text: '' };
  const { text } = bare;
  if (isRefusal(text) && !text.startsWith('dont forget'))
    return none('negation', !/^(?:dont|not|never|no|stop)\b/.test(text));
  if (layers.some((layer) => isAside(layer.text))) return none('chatter');
  const trial = /^what (?:happens|would happen|will happen) (?:if|when) (.+)/.exec(text)?.[1];
  if (trial) {
    const { rewritings } = meaningOf(trial, setting);
    return { kind: 'command', spoken: true, rewritings: guarded(rewritings, true) };
  }
  const asks = inquiry(text, asQuestion(layers), setting);
  if (asks) return asks;
  if (WANT.test(text)) return remainder(text, setting);
  if (asksForMoreOfTheSame(layers, seen)) return { kind: 'command', rewritings: [{ line: 'again', sure: true }] };
  const imperative = asImperative(bare, seen);
  if (imperative) {
    const again = imperative === text ? undefined : phrase({ text: imperative, frame: 'proposal' }, setting);
    return again ?? command(imperative, bare, setting);
  }
  if ((idiom(text) ?? plainVerb(text)) && !STATEMENT.test(text.replace(/ it is$|^i am (?=curious|wondering)/, '')))
    return command(text, bare, setting);
  const added = setting.asked ? undefined : addition(layers, seen);
  if (added) return command(added, bare, setting);
  const way = seen.partner && layers.length === 1 ? [] : nextPlace(layers, seen);
  return way.length > 0 ? { kind: 'command', rewritings: way } : remainder(text, setting);
}

/** Adds the gist to a sentence that no rule knew, or that is a question. What is said to someone is theirs to answer. */
function withGist(meaning: Meaning, text: string, seen: Seen): Meaning {
  const isQuestion = meaning.kind === 'question';
  const isOpen =
    meaning.isUnknown ||
    isQuestion ||
    /\b(?:(?:tell|show|remind|give) (?:me|us)|(?:i|we) (?:get|have|see|need|want))\b/.test(text);
  if (
    !isOpen ||
    meaning.kind === 'negation' ||
    meaning.kind === 'chatter' ||
    (seen.partner && /\b(?:you|your|he|she)\b/.test(text))
  )
    return meaning;
  const gist = gistOf(text.split(' '), isQuestion, seen);
  const isKnown = meaning.isUnknown && gist.some(({ sure }) => sure);
  return { ...meaning, ...(isKnown && { isUnknown: false }), rewritings: [...meaning.rewritings, ...gist] };
}

/** Adds, as a last resort, the verb and the thing that stand out among unknown words. */
function withSpotted(meaning: Meaning, { text, frame }: Bare, { seen, asked }: Setting): Meaning {
  if (meaning.kind !== 'command' || (seen.partner && meaning.spoken)) return meaning;
  const found = spotted(text.split(' '), asked || frame === 'hedge', seen);
  const isUnknown = meaning.isUnknown && !found.some(({ sure }) => sure);
  return { ...meaning, isUnknown, rewritings: [...meaning.rewritings, ...found] };
}

export function meaningOf(text: string, setting: Setting): Meaning {
  const { seen } = setting;
  const layers = [...peeled(text, (word) => isInReach(word, seen))];
  const phrases = [...layers, ...opened(text)].flatMap((layer) => phrase(layer, setting) ?? []);
  // "ok thanks" is thanks and "yes please" is yes, but "thanks, now go north" is neither.
  const found = phrases.find(({ kind }) => kind !== 'chatter') ?? phrases[0];
  if (found) return found;
  for (const layer of setting.addressee ? [] : layers.toReversed()) {
    const { person, rest } = addressed(layer.text, seen) ?? {};
    if (!person) continue;
    const greeted = { ...setting, addressee: person };
    const before = text.slice(0, text.indexOf(layer.text)).trim();
    const meaning = meaningOf(rest || (socialKind(before) === 'thanks' ? before : 'hello'), greeted);
    return { ...meaning, subject: person };
  }
  return withSpotted(withGist(sentence(layers, setting), text, seen), layers.at(-1) ?? { text }, setting);
}
