// What a question means.

import { asGuess } from '../../patterns.js';
import type { Bare } from '../filler.js';
import { lookingInto } from '../gist.js';
import { isGrounded } from '../grounding.js';
import { listener, withOtherNames } from '../names.js';
import { impliedTopic, inverted, thingQuestion, whereQuestion } from '../questions.js';
import { nextPlace } from '../shorthand.js';
import { asking, reportedSpeech } from '../speech.js';
import { ROOM } from '../vocabulary.js';
import { command } from './command.js';
import type { Meaning, Setting } from './meaning.js';
import { phrase } from './phrase.js';

const QUESTION =
  /^(?:what|where|whose|who|why|when|how|which|is|are|was(?! \w+ing)|were(?! \w+ing)|do(?! nothing)|does|did|have (?:you|we)|has|any|anything|nothing|got any|(?:would|will) (?:the|it))\b/;
const SPEAKS = /^(?:ask|tell|inform|warn|let|say)\b/;
const REPORTING =
  /^(?:(?:see|check|look)(?: to see| and see)?|(?:find|figure|work) out|(?:i )?wonder|(?:i am )?(?:wondering|curious)|know|describe|(?:show|tell|remind) (?:me|us)) (?=wh|how |if )/;
function question(text: string, { seen, addressee, isInquiry = false }: Setting): Meaning | undefined {
  const person = addressee ?? listener(seen);
  const isToPerson =
    addressee !== undefined ||
    /\byou(?:r|rself)?\b/.test(text) ||
    impliedTopic(text) !== undefined ||
    (/^tell (?:me|us) /.test(text) && (seen.partner !== undefined || isInquiry));
  const asks = person ? asking(person, text, seen, isToPerson || seen.partner !== undefined) : [];
  const subject = /^where (?:does|do) (?!i|we|you)/.test(text) ? undefined : whereQuestion(text)?.[0]?.line;
  const looks = subject ? [{ line: `find ${subject}`, sure: true }] : thingQuestion(text);
  if (!looks && !QUESTION.test(text) && !impliedTopic(text)) return undefined;
  const ruled = withOtherNames(looks ?? [], seen);
  const isRuled = subject !== undefined || ruled.some((one) => one.sure && isGrounded(one, seen));
  const glances = isRuled ? [] : lookingInto(text, seen).map((one) => (isToPerson ? asGuess(one) : one));
  const own = [...withOtherNames(glances, seen), ...ruled];
  // Where something was is for the players' own memory.
  const isRecall = subject !== undefined && !isToPerson && /^where (?:was|were|did (?:i|we))\b/.test(text);
  const rewritings = isToPerson ? [...asks, ...own] : [...own, ...(isRecall ? [] : asks)];
  return {
    kind: subject ? 'where' : 'question',
    subject: subject?.replace(/^(?:the|an?|some|my) /, ''),
    spoken: !isRecall,
    rewritings,
  };
}

/** "See if the door opens" as "does the door open". */
export function asQuestion(layers: readonly Bare[]): string {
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
    .replace(/^if (.*\bkey) (open|unlock|fit)s (.+)/, 'does $1 $2 $3')
    .replace(/^if (.+) (?:budges|gives|will (?:open|budge))$/, 'does $1 open')
    .replace(
      /^(?:(?:i )?bet theres|theres got to be|there (?:must|might|has to|could) be|theres) (?:something|an? \w+) (under|behind|inside) /,
      'is there anything $1 ',
    )
    .replace(/^(?:do (?:you|we) think|i dont suppose) there(?:s| is) /, 'is there ')
    .replace(/^if there(?:s| is) /, 'is there ')
    .replace(/^if (.+?) (is|are) /, '$2 $1 ')
    .replace(/^if /, '');
}

/** A question in any form. `direct` is the text as a direct question. */
export function inquiry(text: string, direct: string, setting: Setting): Meaning | undefined {
  const speech = SPEAKS.test(text) ? undefined : reportedSpeech(text, setting.seen, listener(setting.seen));
  if (speech) return { kind: 'command', rewritings: speech };
  if (/^(?:check|look) what is in/.test(text)) return command(text.replace(' what is', ''), { text }, setting);
  const place = /^what about (.+)/.exec(text)?.[1];
  const way = place && ROOM.test(place) && !setting.seen.partner ? nextPlace([{ text: place }], setting.seen) : [];
  if (way.length > 0) return { kind: 'command', rewritings: way };
  return (direct !== text && phrase({ text: direct, frame: 'inquiry' }, setting)) || question(direct, setting);
}
