import { FUNCTIONS } from '../read/vocabulary.js';
import { type Model, NOWHERE, named } from '../state/model.js';
import type { Call, Operand, Outline } from './outline.js';
import type { Report } from './report.js';

type Parameter = (typeof FUNCTIONS)[keyof typeof FUNCTIONS][number];

const PARAMETERS = new Map<string, readonly Parameter[]>(Object.entries(FUNCTIONS));
const NOUNS = { thing: 'thing or person', subject: 'room, thing or person', place: 'room, thing or person' };

/** Each argument of this kind, in the calls of these functions, or of any. */
export function argumentsOf({ calls }: Outline, kind: Parameter, ...functions: (keyof typeof FUNCTIONS)[]) {
  return calls.flatMap((call) => {
    const argument = call.args[PARAMETERS.get(call.name)?.indexOf(kind) ?? -1];
    if (!argument || (functions.length > 0 && !functions.some((name) => name === call.name))) return [];
    return [{ call, text: typeof argument.value === 'string' ? argument.value : undefined }];
  });
}

/** All that some arguments can be. One that is worked out in play could be any string in the story. */
export function possibleTexts(outline: Outline, args: readonly { text?: string }[]): string[] {
  const texts = args.flatMap(({ text }) => text ?? []);
  return texts.length < args.length ? [...outline.strings] : texts;
}

/** The rooms, things and people that functions are given. */
export function checkNames({ entities }: Model, report: Report): void {
  for (const call of report.outline.calls) {
    PARAMETERS.get(call.name)?.forEach((kind, index) => {
      checkArgument(call, kind, call.args[index] ?? {}, entities, report);
    });
  }
}

export const quotesAdvice = (name: string) =>
  `Write "${name}" in quotes. Without them, it is how often that knot has run.`;

function checkArgument(call: Call, kind: Parameter, operand: Operand, entities: Model['entities'], report: Report) {
  const { value, visitsTo } = operand;
  if (kind === 'number' || kind === 'value') {
    const wanted = kind === 'number' ? 'a number' : 'true or false';
    // Any string but an empty one counts as true, which is wrong only if it says otherwise.
    const severity = kind === 'number' || /^(?:false|no|off|0)$/i.test(String(value)) ? 'error' : 'warn';
    if (typeof value === 'string') report[severity](call, `${call.name}() needs ${wanted} in place of "${value}".`);
  } else if (visitsTo && kind !== 'text') report.error(call, quotesAdvice(visitsTo));
  else if (kind === 'thing' || kind === 'subject' || kind === 'place') {
    if (value === undefined || (kind === 'place' && String(value).toLowerCase() === NOWHERE)) return;
    checkEntity(call, kind, String(value), entities, report);
  }
}

function checkEntity(call: Call, kind: keyof typeof NOUNS, name: string, all: Model['entities'], report: Report) {
  const found = named(all, name);
  if (!found) {
    const fitting = [...all.values()].filter((entity) => kind !== 'thing' || entity.kind !== 'room');
    const shown = fitting.find((entity) => entity.name.toLowerCase() === name.toLowerCase());
    const message = `There is no ${NOUNS[kind]} called "${name}".`;
    const among = [...fitting.map(({ id }) => id), ...(kind === 'place' ? [NOWHERE] : [])];
    if (shown) report.error(call, `${message} Use its knot's name, "${shown.id}".`);
    else report.error(call, message, { name, among });
  } else if (kind === 'thing' && found.kind === 'room') {
    report.error(call, `${call.name}() needs a thing or a person first, and "${name}" is a room.`);
  } else if (call.name === 'reset_block' && !found.flags.has('pushable') && !found.flags.has('pullable')) {
    report.warn(call, `"${name}" is no block: it is neither pushable nor pullable.`);
  }
}
