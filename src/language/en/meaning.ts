// What one clause means.
import type { Interpretation, Rewriting, Seen } from '../language.js';
import { asGuess } from '../patterns.js';
import { type Bare, opened, peeled } from './filler.js';
import { gistOf, unknownWalk } from './gist.js';
import { idiom } from './idioms/index.js';
import { lightVerb } from './idioms/light-verbs.js';
import { plainVerb } from './idioms/plain-verbs.js';
import { asImperative, STATEMENT } from './imperative.js';
import { isInReach, isName, listener, withOtherNames } from './names.js';
import { spelledOut, visit } from './places.js';
import { gameQuestion, impliedTopic, inverted, thingQuestion, whereQuestion } from './questions.js';
import { withoutReason } from './reasons.js';
import { guarded, guardedAs } from './risks.js';
import { addition, asksForMoreOfTheSame, nextPlace } from './shorthand.js';
import { isAside, isRefusal, NEGATIVE, socialKind } from './social.js';
import { addressed, asking, courtesy, reportedSpeech, whoIsHailed } from './speech.js';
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
const SPEAKS = /^(?:ask|tell|inform|warn|let|say)\b/;
const REPORTING =
  /^(?:(?:see|check|look)(?: to see| and see)?|(?:find|figure|work) out|(?:i )?wonder|(?:i am )?(?:wondering|curious)|know|describe|(?:show|tell|remind) (?:me|us)) (?=wh|how |if )/;
/** Said of someone and not to them, even in a conversation. */
const OVERHEARD = /^(?:he|she|hes|shes|poor|th(?:is|at) (?:guy|kid|man|woman|lady|girl|dude))\b/;

const WANT =
  /^(?:(?:i|we) )?(?:want|(?:might |may |could |are going to |going to )?need|would (?:like|love)|could (?:use|do with)|(?:call )?dibs on) (.+)|^id (?:like|love) (.+)|^(.+?) (?:(?:is|are) (?:mine|ours|coming with (?:me|us))|(?:comes|goes) with (?:me|us))$/;

/** Asks how a puzzle is solved, and not how a command is worded. */
const PUZZLED =
  /^how (?:(?:do|can|would|should) (?:i|we)|(?:am i|are we) (?:supposed|meant) to) (?:(?:get|make|convince|persuade) .+ (?:to \w+|move|leave|talk|off|work)|get (?:past|rid of|(?:in|inside|up|down|over|across|through)(?: there)?$))\b/;
const WISH_OF_ANOTHER = /^(he|she|it|the \w+) (?:wants|needs|would like|might (?:want|like)) (.+)/;

const none = (kind: Meaning['kind'], spoken = false): Meaning => ({ kind, spoken, rewritings: [] });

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

/** To leave what is carried is to drop it. */
function leaving(text: string, { printed, held }: Seen): string {
  const left = /^leave (.+)/.exec(text)?.[1] ?? '';
  return !SHELTER.test(left) && isName(left, { printed, held }) ? `drop ${left}` : text;
}

function command(typed: string, bare: Bare, { seen, asked, addressee }: Setting): Meaning {
  const person = addressee ?? listener(seen);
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
  const walk = unknownWalk(text, seen);
  if (walk) return command(walk, { text }, { seen, asked });
  if (STATEMENT.test(text)) return none('chatter', !OVERHEARD.test(text));
  const hailed = whoIsHailed(text, seen);
  if (hailed) return { kind: 'greeting', subject: hailed, rewritings: courtesy('greeting', hailed, seen) };
  const words = text.split(' ').filter((word) => !DETERMINERS.has(word));
  const guesses = isName(text, seen)
    ? [{ line: `examine ${text}`, sure: asked }]
    : describedWay({ line: `go to ${text}`, sure: false }, seen);
  const isTopic = words.length <= 2 && words.every((word) => seen.printed.has(word));
  const own = guarded(withOtherNames([{ line: text, sure: true }], seen), true);
  const rewritings = [...own, ...(isTopic || asked || seen.partner ? asks : []), ...guesses];
  return { kind: 'command', spoken: true, isUnknown: true, rewritings };
}

/** The story's own journal, map or pocket comes before the bot's. */
function namesOwnThing(text: string, seen: Seen): boolean {
  if (isInReach(/\bin (?:my|our) (bag|backpack)$/.exec(text)?.[1] ?? '', seen)) return true;
  const [, noun] =
    /^(?:read|open|check|look (?:at|in)|what is in) (?:the )?(journal|map|notes|pocket)$/.exec(text) ?? [];
  if (!noun) return false;
  return isInReach(noun, seen) || Boolean(seen.printed.has(noun) && seen.knows?.(noun) && !seen.isVerb?.(noun));
}

/** A set phrase, which may have filler around it. */
function phrase({ text, frame }: Bare, { seen, addressee }: Setting): Meaning | undefined {
  const kind = frame ? undefined : socialKind(text);
  const person = addressee ?? listener(seen);
  if (kind) return { kind, subject: person, rewritings: courtesy(kind, person, seen) };
  const answers = !seen.partner && PUZZLED.test(text) ? [{ line: 'hint', sure: true }] : gameQuestion(text);
  // "What is down there, Tom" is for Tom.
  if (addressee && answers?.[0]?.line.startsWith('look')) return undefined;
  return answers && !namesOwnThing(text, seen) ? { kind: 'question', rewritings: answers } : undefined;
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

function isIdiom(text: string): boolean {
  // With no article after it, a rare verb is likelier an adjective: "free bread".
  const hasObject = FUNCTION_WORDS.has(text.split(' ')[1] ?? '');
  const isKnown = idiom(text) ?? (hasObject && plainVerb(text));
  return Boolean(isKnown) && !STATEMENT.test(text.replace(/ it is$|^i am (?=curious|wondering)/, ''));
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
    return again ?? command(leaving(imperative, seen), bare, setting);
  }
  if (isIdiom(text)) return command(text, bare, setting);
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
