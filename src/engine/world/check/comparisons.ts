// What the answers of functions are compared with, as in `other() == "lamp"`.
import { wordsOf } from '../../../language/words.js';
import { DIRECTIONS, readDirection } from '../../../map/directions.js';
import { didYouMean, likeliest, misspelling } from '../../../spelling.js';
import { REACTION } from '../read/stitches.js';
import { type Model, NOWHERE, PLAYER } from '../state/model.js';
import { quotesAdvice } from './names.js';
import { type Call, type Outline, pathOf, type Site } from './outline.js';
import type { Report } from './report.js';

/** The passages that can run for a verb that passes `test`, with those whose address is kept in a variable. */
function passagesFor({ entities }: Model, outline: Outline, test: (verb: string) => boolean): Set<string> {
  const stitches = [...entities.values()].flatMap(({ stitches }) => [...stitches]);
  const paths = stitches.flatMap(([name, path]) => (test(REACTION.exec(name)?.[2] ?? '') ? path : []));
  const kept = outline.links.flatMap(({ kind, target }) => (kind === 'address' ? target : []));
  return outline.reachedFrom(paths.length > 0 ? [...paths, ...kept] : []);
}

function possibleAnswers({ rooms, things, entities, grammar }: Model): Map<string, Set<string>> {
  const ways = [...rooms.values()].flatMap(({ exits }) => exits.map(({ by }) => by));
  const objects = new Set(['', ...things.keys()]);
  return new Map([
    ...['other', 'noun', 'second_noun', 'actor'].map((name) => [name, objects] as const),
    ['place_of', new Set([NOWHERE, ...entities.keys()])],
    ['room_of', new Set([NOWHERE, ...rooms.keys()])],
    ['direction', new Set(['', ...DIRECTIONS, ...ways])],
    ['verb', new Set(['', ...grammar.verbNames()])],
  ]);
}

function checkTyped({ name }: Call, site: Site, value: string, report: Report): void {
  if (wordsOf(value).join(' ') === value) return;
  const reason = 'typed words come in lower case, without accents or punctuation';
  report.warn(site, `${name}() is never "${value}": ${reason}. Write said("${value}").`);
}

/** A comparison that is never true may do no harm, so only a plain slip for a real answer is an error. */
function checkAnswer({ name }: Call, site: Site, value: string, among: ReadonlySet<string>, report: Report): void {
  const meant = (name === 'direction' ? readDirection(value) : undefined) ?? likeliest(value, among);
  report[meant ? 'error' : 'warn'](site, `${name}() is never "${value}".${didYouMean(meant)}`);
}

/** A story that asks whether the player is in a seat is told so, and then no longer hears that they are in its room. */
function checkSeated({ name, args }: Call, site: Site, room: string, model: Model, report: Report): void {
  if (name !== 'place_of' || args[0]?.value !== PLAYER) return;
  const seats = [...model.askedSeats].flatMap((id) => model.things.get(id) ?? []);
  const seat = seats.find(({ place, flags }) => place === room && !flags.has('vehicle'));
  if (seat)
    report.warn(site, `This is false while the player is in or on ${seat.id}. room_of("player") gives the room.`);
}

export function checkComparisons(model: Model, report: Report): void {
  const { outline } = report;
  const answers = possibleAnswers(model);
  const withWords = passagesFor(model, outline, (verb) => model.grammar.takesWords(verb));
  const withAny = passagesFor(model, outline, (verb) => verb === 'any');
  const check = (call: Call, site: Site, value: string) => {
    const among = answers.get(call.name);
    const isOther = call.name === 'other';
    if (among?.has(value)) checkSeated(call, site, value, model, report);
    else if (call.name === 'typed' || (isOther && withWords.has(pathOf(call)))) checkTyped(call, site, value, report);
    else if (among && isOther && withAny.has(pathOf(call))) {
      const meant = misspelling(value, among);
      if (meant) report.warn(site, `other() is "${value}" only if a player types that.${didYouMean(meant)}`);
    } else if (among) checkAnswer(call, site, value, among, report);
  };
  for (const call of outline.calls) {
    for (const { value, visitsTo, ...site } of call.comparisons) {
      if (visitsTo && answers.has(call.name)) report.error(site, quotesAdvice(visitsTo));
      else if (typeof value === 'string') check(call, site, value);
    }
  }
}
