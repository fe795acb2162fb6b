// The Things menu, and the private picker that it opens: a verb, then a second thing or a subject if the verb takes one.

import { ButtonStyle } from 'discord.js';
import type { SceneThing } from '../../engine/turn.js';
import { languageOf } from '../../language/languages.js';
import { fold } from '../../language/words.js';
import { fillVerb, type Offers, offersOf, secondsFor, slotsOf, takesSubject } from '../../session/game/offers.js';
import { shorten } from '../../text.js';
import { ACTIONS } from '../actions/actions.js';
import { button, buttonRows, fittedRows, labelOf, MENU_OPTIONS, menuRow, menuRows, type Row } from './components.js';
import { type ControlsData, keyOf, thingKey } from './controls-keys.js';
import { bold } from './markdown.js';
import { line } from './pieces.js';
import { asLayout, type Post, postsOf } from './posts.js';

/** The last entry of a menu that cannot hold every thing. No key has a hyphen. */
export const MORE_THINGS = 'more-things';
/** With a heading and 30 verbs, these make the 40 components that a message may have. */
const MAX_VERB_ROWS = 9;
/** More second things than this go in menus. */
const MAX_SECOND_BUTTONS = 15;
const MAX_HEADING = 200;
/** How much of the list a closed menu shows, on one line of a phone. */
const MAX_GLIMPSE = 28;

/** A thing that has been picked, in the scene that offers it. */
export interface Picked {
  offers: Offers;
  thing: SceneThing;
  thingKey: string;
}

export function findThing(data: ControlsData, key: string): Picked | undefined {
  const offers = offersOf(data.scene);
  const thing = offers.things.find((each) => thingKey(data, each) === key);
  return thing && { offers, thing, thingKey: key };
}

export const findVerb = ({ offers }: Picked, key: string) => offers.verbs.find((verb) => keyOf(verb) === key);

/** The line that a picker's last step plays, if the scene still offers every part of it. */
export function findLine(
  data: ControlsData,
  keys: { thingKey: string; verbKey: string; secondKey?: string },
): string | undefined {
  const picked = findThing(data, keys.thingKey);
  const verb = picked && findVerb(picked, keys.verbKey);
  if (!picked || !verb) return undefined;
  const { name } = picked.thing;
  if (slotsOf(verb) === 1) return fillVerb(picked.offers, verb, name);
  const second = secondsFor(picked.offers, verb, name).find((each) => keyOf(each) === keys.secondKey);
  return second && fillVerb(picked.offers, verb, name, second);
}

const thingOptions = (data: ControlsData, things: readonly SceneThing[]) =>
  things
    .toSorted((a, b) => Number(a.held) - Number(b.held))
    .map((thing) => ({
      label: thing.name,
      value: thingKey(data, thing),
      description: thing.held ? languageOf(data.scene).labels.picker.carried : undefined,
    }));

const inTurnMenu = ({ things }: Offers) => (things.length > MENU_OPTIONS ? MENU_OPTIONS - 1 : MENU_OPTIONS);

export function thingsMenu(data: ControlsData, offers: Offers): Row[] {
  const labels = offers.language.labels.picker;
  const options = thingOptions(data, offers.things.slice(0, inTurnMenu(offers)));
  const rest = offers.things.slice(options.length).map(({ name }) => name);
  const more =
    rest.length > 0 ? [{ label: `${labels.moreThings}…`, value: MORE_THINGS, description: rest.join(', ') }] : [];
  const glimpse = labelOf(options.map(({ label }) => label).join(', '), MAX_GLIMPSE);
  return menuRow(labels.things(glimpse), ACTIONS.pickThing.id(), [...options, ...more]);
}

/** Laid out in components, since a plain message has only five rows. */
export const privatePosts = (heading: string, rows: Row[]): Post[] =>
  postsOf([line(bold(shorten(heading, MAX_HEADING)))], rows).map(asLayout);

/** The things that the turn's own menu had no room for. */
export function moreThingsPosts(data: ControlsData): Post[] | undefined {
  const offers = offersOf(data.scene);
  const options = thingOptions(data, offers.things.slice(inTurnMenu(offers)));
  const labels = offers.language.labels.picker;
  const menus = menuRows(labels.pickOne, (place) => ACTIONS.pickListedThing.id({ place }), options);
  return options.length > 0 ? privatePosts(labels.moreThings, menus) : undefined;
}

/** What most players want first. It goes by what they have been shown, so it gives nothing away. */
function likelyVerbs({ language }: Offers, { held, person }: SceneThing): string[] {
  const { examine, talk, ask, drop, take } = language.commands;
  return [examine, ...(person ? [talk, ask] : [held ? drop : take])];
}

/** "put * in *" is "put in…". */
const verbLabel = (verb: string) => verb.replace(/ ?\*/, '').replace(/ ?\*/, '…');

const alphabetical = (a: string, b: string) => (fold(a) < fold(b) ? -1 : 1);

/** `prompted` are the verbs that the story has just printed for the thing. */
export function verbPosts({ offers, thing, thingKey }: Picked, prompted: readonly string[] = []): Post[] {
  const likely = [...prompted, ...likelyVerbs(offers, thing)].filter((verb) => offers.verbs.includes(verb));
  // Thirty verbs are easier to search by the alphabet than by how common they are.
  const buttons = [...new Set([...likely, ...offers.verbs.toSorted(alphabetical)])].map((verb) => {
    const keys = { thingKey, verbKey: keyOf(verb), secondKey: undefined };
    const id = slotsOf(verb) === 1 ? ACTIONS.playVerb.id(keys) : ACTIONS.showSeconds.id(keys);
    return button(verbLabel(verb), id, likely.includes(verb) ? ButtonStyle.Primary : ButtonStyle.Secondary);
  });
  const { doWhat, carried } = offers.language.labels.picker;
  return privatePosts(
    doWhat(thing.held ? `${thing.name} (${carried})` : thing.name),
    fittedRows(buttons, MAX_VERB_ROWS),
  );
}

export function secondPosts({ offers, thing, thingKey }: Picked, verb: string): Post[] {
  const keys = { thingKey, verbKey: keyOf(verb) };
  const seconds = secondsFor(offers, verb, thing.name).map((label) => ({ label, value: keyOf(label) }));
  const buttons = seconds.map(({ label, value }) => button(label, ACTIONS.playVerb.id({ ...keys, secondKey: value })));
  const labels = offers.language.labels.picker;
  const placeholder = takesSubject(offers, verb) ? labels.pickSubject : labels.pickThing;
  const rows =
    seconds.length <= MAX_SECOND_BUTTONS
      ? fittedRows(buttons, MAX_SECOND_BUTTONS)
      : menuRows(placeholder, (place) => ACTIONS.pickSecond.id({ ...keys, place }), seconds);
  const back = button(labels.back, ACTIONS.showVerbs.id({ thingKey }));
  return privatePosts(labels.asking(fillVerb(offers, verb, thing.name, labels.what)), [...rows, ...buttonRows([back])]);
}
