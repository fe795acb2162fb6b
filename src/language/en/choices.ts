// Which of a story's choices a loosely worded answer means.
import { clausesOf } from './clauses.js';
import { isFiller, peeled } from './filler.js';
import { NEGATIVE, socialKind } from './social.js';
import { FUNCTION_WORDS, stemsOf } from './vocabulary.js';

const ORDINALS = ['first|1st|one|top|a', 'second|2nd|two|b', 'third|3rd|three|c', 'fourth|4th|four', 'fifth|5th|five'];
const NUMBERED =
  /^(?:(?:pick|choose|take|go with|do|say|select) )?(?:the )?(?:(?:option|choice|number|answer) )?(\w+)(?: (?:one|option|choice))?$/;
const ASKS = /^(?:what|where|who|why|how|which|when|is|are|does|should)\b/;

const layersOf = (text: string) => [...peeled(text, () => false)].map((layer) => layer.text);
const textsOf = (line: string) => clausesOf(line).map(({ words }) => words.join(' '));
const only = (indexes: number[]) => (indexes.length === 1 ? indexes[0] : undefined);

/** Whether the words say yes or no, by their first clause that does. */
function answerIn(texts: readonly string[]): 'yes' | 'no' | undefined {
  const starts = (text: string) => [
    ...layersOf(text),
    ...[3, 2, 1].map((count) => text.split(' ').slice(0, count).join(' ')),
  ];
  const kinds = texts.map((text) =>
    starts(text)
      .filter(
        (start) =>
          !/^(?:i|you|please|go on|i (?:am|do|will|would|dont|wont|cant))$/.test(start) ||
          (layersOf(text).includes(start) && start.startsWith('go')) ||
          start === text,
      )
      .map(socialKind),
  );
  const answers = kinds
    .map((found) => found.find((kind) => kind === 'yes' || kind === 'no'))
    .filter((kind) => kind !== undefined);
  // "ok no" and "yeah, no" refuse.
  return answers.includes('no') ? 'no' : answers[0];
}

const contentOf = (texts: readonly string[]) =>
  texts
    .flatMap((text) => text.split(' '))
    .filter(
      (word) =>
        (!FUNCTION_WORDS.has(word) || /^(?:go|tell|say|in|out|up|down)$/.test(word)) &&
        !isFiller(word) &&
        !NEGATIVE.test(word),
    );

const formsOf = (word: string) => [word, ...stemsOf(word), word.replace(/e?d$/, '')].filter((form) => form.length > 1);
const isSameWord = (a: string, b: string) =>
  formsOf(a).some((form) => formsOf(b).includes(form)) || (a.length >= 5 && a.slice(0, 5) === b.slice(0, 5));

function byNumber(texts: readonly string[], count: number): number | undefined {
  const words = texts.flatMap(layersOf).flatMap((text) => NUMBERED.exec(text)?.[1] ?? []);
  const indexOf = (word: string) =>
    word === 'last'
      ? count - 1
      : /^\d+$/.test(word)
        ? Number(word) - 1
        : ORDINALS.findIndex((names) => names.split('|').includes(word));
  return only([...new Set(words.map(indexOf))].filter((index) => index >= 0 && index < count));
}

/** The label that shares the most words with the answer, and is negative only if the answer is. */
function byWords(texts: readonly string[], labels: readonly string[][]): number | undefined {
  const scores = labels.map((label) => {
    const isNegative = NEGATIVE.test(label.join(' '));
    const agreeing = contentOf(texts.filter((text) => NEGATIVE.test(text) === isNegative));
    const own = contentOf(label);
    const shared = own.filter((word) => agreeing.some((other) => isSameWord(word, other)));
    // A shared word is not enough where the answer names something else: "open the window" is not "Open the door".
    const isOther = shared.length < own.length && shared.length < agreeing.length;
    const goesElsewhere = shared.join() === 'go' && agreeing.length > 1;
    return isOther || goesElsewhere ? 0 : shared.length;
  });
  const most = Math.max(...scores);
  return most > 0 ? only(scores.flatMap((score, index) => (score === most ? [index] : []))) : undefined;
}

function byAnswer(answer: 'yes' | 'no', labels: readonly string[][]): number | undefined {
  const answers = labels.map(
    (label) =>
      answerIn(label) ??
      (/^(?:refuse|decline)\b/.test(label[0] ?? '')
        ? 'no'
        : /^(?:agree|accept)\b/.test(label[0] ?? '')
          ? 'yes'
          : undefined),
  );
  const saying = (wanted: string) => answers.flatMap((found, index) => (found === wanted ? [index] : []));
  const opposite = only(saying(answer === 'yes' ? 'no' : 'yes'));
  return only(saying(answer)) ?? (labels.length === 2 && opposite !== undefined ? 1 - opposite : undefined);
}

export function choose(line: string, written: readonly string[]): number | undefined {
  const texts = textsOf(line.replace(/👍|✅/gu, ' yes ').replace(/👎|❌/gu, ' no '));
  const labels = written.map(textsOf);
  if (texts.some((text) => ASKS.test(layersOf(text).at(-1) ?? '') && !socialKind(text))) return undefined;
  const answer = answerIn(texts);
  const goesOn =
    labels.length === 1 && (answer === 'yes' || /^(?:next|continue|more|keep going)$/.test(texts.join(' ')));
  if (goesOn) return 0;
  const [worded, answered] = [byWords(texts, labels), answer && byAnswer(answer, labels)];
  const disagree = worded !== undefined && answered !== undefined && worded !== answered && answer === 'no';
  return disagree ? undefined : (worded ?? byNumber(texts, labels.length) ?? answered);
}
