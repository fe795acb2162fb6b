// What one clause means.
import type { Interpretation, Rewriting, Seen } from '../language.js';
import { asGuess } from '../patterns.js';
import { type Bare, opened, peeled } from './filler.js';
import { gistOf } from './gist.js';
import { idiom } from './idioms.js';
import { isInReach, listener, withOtherNames } from './names.js';
import { gameQuestion, impliedTopic, thingQuestion, whereQuestion } from './questions.js';
import { isAside, isRefusal, NEGATIVE, socialKind } from './social.js';
import { addressed, asking, courtesy, reportedSpeech } from './speech.js';
import { COSTLY, DETERMINERS, FUNCTION_WORDS, RISKY, stemsOf, VERBS } from './vocabulary.js';
import { describedWay } from './ways.js';

export interface Meaning extends Interpretation {
  /** No rule knew it, so it counts only if nothing else in the line does. */
  isUnknown?: boolean;
}

export interface Setting {
  seen: Seen;
  /** The clause ended in a question mark. */
  asked: boolean;
  /** Who an earlier clause spoke to. */
  addressee?: string;
}

const QUESTION =
  /^(?:what|where|who|why|when|how|which|is|are|was|were|do(?! nothing)|does|did|have you|has|any|got any)\b/;
const STATEMENT =
  /^(?:i|we|you|he|she|it|its|they|there|theres|hes|shes|theyre|youre|ive|were|poor|such|if)\b|\b(?:is|are|was|were|has|had|would|seems|already)\b/;
/** After "I", these tell how things are and ask for nothing. */
const STATIVE =
  /^(?:see|feel|hear|have|keep|get it|make|come|smell like|give up|take it (?:that|you|we)|let|bet|call|find)\b/;
/** Why a thing is done, or what is hoped of it. */
const REASON =
  / (?:because|since|so (?:that|i|we|it|she|he|they)|(?:to|and) (?:see|check|find out) (?:if|what|whether|where|who|how)|in case|before (?:it|she|he|they|we|i|someone)|while|like (?:a|an|the|it|he|she)|(?:i|we) (?:found|got|just|might|may|need|want)|its|it (?:is|might|looks|could)|and see$|to (?:save|be safe|make sure|avoid|find out|have a look)|by \w+ing|(?:that |which )?(?:i|we|you) (?:\w+ed|took|saw|have|am|are)|(?:that|which) (?:\w{3,}ed(?= *$| (?:on|in|off|from|out))|fell|is|was))\b.*/;
/** A blow that names its target and its weapon leaves no doubt. */
const WITH_WEAPON = /^(?:attack|kill|hit|fight|strike|stab|cut|slice|chop) (?!me\b|myself).+ with \w/;
const REPEATABLE = /^(?:take|get|grab|drop|examine|x|read|open)$/;
const CONDITION = /\b(?:if|unless|later|tomorrow|or|earlier|yesterday)\b/;
const WANT =
  /^(?:(?:i|we) )?(?:want|need|would (?:like|love)|could use|(?:call )?dibs on) (.+)|^id (?:like|love) (.+)|^(.+) (?:is|are) (?:mine|ours|coming with (?:me|us))$/;

const none = (kind: Meaning['kind'], spoken = false): Meaning => ({ kind, spoken, rewritings: [] });

/** The text with its verb in the form that commands have, if it starts with one. */
function asImperative({ text, frame }: Bare, { knows }: Seen): string | undefined {
  const subjectless = text.replace(/^(?:i am|we are|were)(?= \w+ing?\b) |^(?:i|we) /, '');
  if (subjectless !== text && !frame && STATIVE.test(subjectless)) return undefined;
  const [first = '', ...rest] = subjectless
    .replace(/^go (?=(\w+))/, (go, next) => (isErrand(next) ? '' : go))
    .split(' ');
  const verb = [first, ...stemsOf(first)].find((stem) => VERBS.has(stem));
  if (verb !== first && /^(?:is|are|was|were)$/.test(rest[0] ?? '')) return undefined;
  if (verb) return [verb, ...rest].join(' ');
  const own =
    frame && !FUNCTION_WORDS.has(first)
      ? ([first, ...stemsOf(first)].find((stem) => knows?.(stem)) ?? first)
      : undefined;
  return own && [own, ...rest].join(' ');
}

/** "Go open the door" is to open it, but "go back" and "go see the cook" are to go. */
const isErrand = (word: string) =>
  VERBS.has(word) && !/^(?:north|south|east|west|down|up|back|see|visit|find|map|\w$)/.test(word);

function guarded(commands: readonly Rewriting[], isDoubtful: boolean): Rewriting[] {
  return commands.map((command) => {
    const verb = command.line.split(' ')[0] ?? '';
    const isOutright = !isDoubtful && WITH_WEAPON.test(command.line);
    return (RISKY.has(verb) && !isOutright) || (isDoubtful && COSTLY.has(verb)) ? asGuess(command) : command;
  });
}

/** With the other names of their nouns, and the directions that the room's description gives for their places. */
function spelledOut(commands: readonly Rewriting[], seen: Seen): Rewriting[] {
  const named = withOtherNames(commands, seen);
  const ways = [...commands, ...named].flatMap((command) => describedWay(command, seen));
  const isLiteral = ({ line }: Rewriting) => commands.some((command) => command.line === line);
  return [...named.filter(isLiteral).slice(0, 2), ...ways.slice(0, 1), ...named];
}

function command(typed: string, bare: Bare, { seen, asked, addressee }: Setting): Meaning {
  const person = addressee ?? listener(seen);
  const speech = reportedSpeech(typed, seen, person);
  if (speech) return { kind: 'command', rewritings: speech };
  const text = /^(?:say|shout|type|answer)\b/.test(typed)
    ? typed
    : typed.replace(REASON, '').replace(/ (?:and )?not (?:the|that) .+/, '');
  if (NEGATIVE.test(text) && !text.startsWith('say ')) return none('negation');
  const isDoubtful = asked || bare.frame === 'hedge' || bare.frame === 'inquiry';
  const commands = spelledOut([...(idiom(text) ?? []), { line: text, sure: true }], seen);
  const guardedCommands = guarded(
    (RISKY.has(text.split(' ')[0] ?? '') && !WITH_WEAPON.test(text)) || CONDITION.test(text)
      ? commands.map(asGuess)
      : commands,
    isDoubtful,
  );
  const wants =
    /^(?:buy|order|purchase|get|have|give me|borrow)\b/.test(text) &&
    !/^(?:examine|read|talk|go|turn)\b/.test(commands[0]?.line ?? '');
  const spoken = wants || bare.frame === 'inquiry';
  const asks =
    person && (wants || addressee) ? asking(person, text.replace(/^\w+/, ''), seen, addressee !== undefined) : [];
  return { kind: 'command', spoken, rewritings: [...guardedCommands, ...asks] };
}

function question(text: string, { seen, addressee }: Setting): Meaning | undefined {
  const person = addressee ?? listener(seen);
  const isToPerson = addressee !== undefined || /\byou(?:r|rself)?\b/.test(text) || impliedTopic(text) !== undefined;
  const asks = person ? asking(person, text, seen, isToPerson || seen.partner !== undefined) : [];
  const subject = /^where (?:does|do) (?!i|we|you)/.test(text) ? undefined : whereQuestion(text)?.[0]?.line;
  const looks = subject ? [{ line: `find ${subject}`, sure: true }] : thingQuestion(text);
  if (!looks && !QUESTION.test(text) && !impliedTopic(text)) return undefined;
  const named = text.split(' ').findLast((word) => isInReach(word, seen));
  const own = withOtherNames(looks ?? (named ? [{ line: `examine ${named}`, sure: !person }] : []), seen);
  const rewritings = isToPerson ? [...asks, ...own] : [...own, ...asks];
  return {
    kind: subject ? 'where' : 'question',
    subject: subject?.replace(/^(?:the|an?|some|my) /, ''),
    spoken: true,
    rewritings,
  };
}

function isName(text: string, seen: Seen): boolean {
  const words = text.split(' ').filter((word) => !DETERMINERS.has(word));
  return words.length > 0 && words.every((word) => isInReach(word, seen));
}

/** A remark, a wish, a bare name, or a verb that only the story may know. */
function remainder(text: string, { seen, asked, addressee }: Setting): Meaning {
  const person = addressee ?? listener(seen);
  const isToPerson = addressee !== undefined || (seen.partner === undefined && /\byou\b/.test(text));
  if (person && isToPerson) {
    const rewritings = [...asking(person, text, seen, true), ...courtesy('greeting', person, seen)];
    return { kind: 'command', subject: person, spoken: true, rewritings };
  }
  const wanted = WANT.exec(text)?.slice(1).join('');
  const asks = person ? asking(person, text, seen, seen.partner !== undefined) : [];
  if (wanted) {
    const lights = /^(?:some |more )?light$/.test(wanted) ? [{ line: 'turn on lamp', sure: true }] : [];
    const takes = withOtherNames([...lights, { line: `take ${wanted}`, sure: seen.partner === undefined }], seen);
    return { kind: 'command', spoken: true, rewritings: [...takes, ...asks] };
  }
  if (STATEMENT.test(text)) return none('chatter', true);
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
  const answers = gameQuestion(text);
  return answers && { kind: 'question', rewritings: answers };
}

/** "See if the door opens" as "does the door open". */
function asQuestion(layers: readonly Bare[]): string {
  const route = layers.find(({ text }) => /^how (?:do|can|would) (?:i|we) (?:get|go)(?: \w+)? to /.test(text));
  const { text = '' } = route ?? layers.at(-1) ?? {};
  if (/^see what .+ (?:has to say|knows|wants|thinks)$|^\w+(?: out)? where .+ (?:goes|go|leads?)$/.test(text))
    return text;
  return text
    .replace(/^(?:see|check|find out|i wonder|wonder|(?:show|tell) me) (?=wh|if )/, '')
    .replace(/^if (.+) (open|work|move)s$/, 'does $1 $2')
    .replace(/^if there(?:s| is) /, 'is there ')
    .replace(/^if (.+?) (is|are) /, '$2 $1 ')
    .replace(/^if /, '');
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
  const asks = question(asQuestion(layers), setting);
  if (asks) return asks;
  if (WANT.test(text)) return remainder(text, setting);
  const imperative = asImperative(bare, seen);
  if (imperative) {
    const again = imperative === text ? undefined : phrase({ text: imperative, frame: 'proposal' }, setting);
    return again ?? command(imperative, bare, setting);
  }
  if (idiom(text) && !STATEMENT.test(text.replace(/ it is$|^i am (?=curious|wondering)/, '')))
    return command(text, bare, setting);
  const isAddition = layers.some((layer) => /^(?:and|also) | (?:too|as well)$/.test(layer.text));
  if (isAddition && REPEATABLE.test(seen.lastVerb ?? '') && isName(text, seen))
    return command(`${seen.lastVerb} ${text}`, bare, setting);
  const isNext = layers.some((layer) => / (?:next|first|it is)$/.test(layer.text));
  const way = isNext ? describedWay({ line: `go to ${text.replace(/ it is$/, '')}`, sure: true }, seen) : [];
  return way.length > 0 && text.split(' ').length <= 4
    ? { kind: 'command', rewritings: way }
    : remainder(text, setting);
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
  return withGist(sentence(layers, setting), text, seen);
}
