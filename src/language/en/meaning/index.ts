// What one clause means.

import { type Bare, opened, peeled } from '../filler.js';
import { idiom } from '../idioms/index.js';
import { lightVerb } from '../idioms/light-verbs.js';
import { plainVerb } from '../idioms/plain-verbs.js';
import { asImperative, STATEMENT } from '../imperative.js';
import { isInReach } from '../names.js';
import { isNarration } from '../narration.js';
import { guarded } from '../risks.js';
import { addition, asksForMoreOfTheSame, nextPlace } from '../shorthand.js';
import { isAside, isRefusal, socialKind } from '../social.js';
import { addressed } from '../speech.js';
import { FUNCTION_WORDS } from '../vocabulary.js';
import { command, leaving } from './command.js';
import { ranked, withGist, withOutline } from './fallbacks.js';
import { type Meaning, none, type Setting } from './meaning.js';
import { phrase } from './phrase.js';
import { asQuestion, inquiry } from './question.js';
import { OVERHEARD, remainder, WANT } from './remainder.js';

function isIdiom(text: string): boolean {
  // With no article after it, a rare verb is likelier an adjective: "free bread".
  const hasObject = FUNCTION_WORDS.has(text.split(' ')[1] ?? '');
  const isKnown = idiom(text) ?? (hasObject && plainVerb(text));
  return Boolean(isKnown) && !STATEMENT.test(text.replace(/ it is$|^i am (?=curious|wondering)/, ''));
}

/** After "let's", these are things to do. */
const LIKE_A_QUESTION = /^(?:do (?:the|an?) |see what is (?:up|down) the |see where .+ coming from)/;

/** Reads the words that are left once the filler is off. */
function sentence(layers: readonly Bare[], setting: Setting): Meaning {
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
  const isDeed = bare.frame === 'proposal' && LIKE_A_QUESTION.test(text);
  const asks = !isDeed && inquiry(text, asQuestion(layers), { ...setting, isInquiry: bare.frame === 'inquiry' });
  return asks || request(layers, setting);
}

/** Reads a sentence that is no question. */
function request(layers: readonly Bare[], setting: Setting): Meaning {
  const { seen } = setting;
  const bare = layers.at(-1) ?? { text: '' };
  const { text } = bare;
  const deed = `have ${WANT.exec(text)?.slice(1).join('')}`;
  if (lightVerb(deed)) return command(deed, bare, setting);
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

export function meaningOf(text: string, setting: Setting): Meaning {
  const { seen } = setting;
  const layers = [...peeled(text, (word) => isInReach(word, seen))];
  // "Haha do it again" would lose its last word first.
  const again = opened(text).filter((rest) => rest.text.endsWith(' again'));
  const phrases = [...again, ...layers, ...opened(text)].flatMap((layer) => phrase(layer, setting) ?? []);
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
  const read = sentence(layers, setting);
  const isTold = !setting.addressee && !/\byour?\b/.test(text) && layers.some((layer) => isNarration(layer.text));
  if (isTold && read.kind !== 'negation')
    return read.isUnknown ? { ...read, rewritings: [] } : none('chatter', !OVERHEARD.test(text));
  const meaning = withGist(read, text, setting);
  return ranked(withOutline(meaning, layers.at(-1) ?? { text }, setting), seen);
}
