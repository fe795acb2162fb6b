import { wayToward } from '../../../language/phrases.js';
import { answer } from '../dialogue/conversation.js';
import { addDescriptionWords, describeContents, describeRoom, listable, listOf } from '../narration/describe.js';
import type { Play } from '../play.js';
import type { Thing } from '../state/model.js';
import { isLit, showsInside } from '../state/scope.js';
import { knownExits } from '../state/sightings.js';
import { ensureOpen, type Handler, isHandledByStory, noChange, withThing, wordsIn } from './action.js';

function ownText(play: Play, { description }: Thing): string {
  if (!description) return '';
  return 'path' in description ? play.run(description.path).text : play.out.printLines([{ ...description, tags: [] }]);
}

const examine = withThing(({ play }, thing) => {
  const { world, out } = play;
  if (!isLit(world) && thing.kind !== 'player') return play.refuse('too_dark');
  const text = ownText(play, thing);
  if (!world.carries(thing)) addDescriptionWords(play, text);
  if (thing.kind === 'player') return text ? {} : noChange('examine_self');
  const before = out.blocks.length;
  if (world.opens(thing)) out.say(world.isClosed(thing) ? 'is_closed' : 'is_open', { thing });
  // A switchable thing's own description usually says whether it is on.
  if (world.is(thing, 'switchable') && !text) out.say(world.is(thing, 'on') ? 'is_on' : 'is_off', { thing });
  const hasContents = describeContents(play, thing);
  return text || hasContents || out.blocks.length > before ? {} : noChange('nothing_special', { thing });
});

const search = withThing((attempt, thing) => {
  const { play } = attempt;
  const { world } = play;
  if (!isLit(world)) return play.refuse('too_dark');
  if (thing.kind === 'person') return play.refuse('hands_off', { thing });
  const isContainer = world.is(thing, 'container');
  if (isContainer && !showsInside(world, thing) && !ensureOpen(attempt, thing)) return false;
  if (describeContents(play, thing)) return {};
  return noChange(isContainer ? 'is_empty' : 'nothing_found', { thing });
});

const lookToward: Handler = ({ play, action }) => {
  const exit = knownExits(play).find(({ by }) => by === action.way);
  if (!exit) return noChange('nothing_that_way');
  if (exit.door && play.world.isClosed(exit.door)) return noChange('door_that_way', { thing: exit.door });
  return noChange(play.world.is(exit.to, 'seen') ? 'way_leads' : 'way_unexplored', {
    way: wayToward(play.language, exit.by),
    words: exit.to.name,
  });
};

const inventory: Handler = ({ play: { world, out } }) => {
  const things = listable(world, world.player);
  const worn = things.filter((thing) => world.is(thing, 'worn'));
  const held = things.filter((thing) => !worn.includes(thing));
  if (held.length > 0) out.say('carrying', { list: listOf(world, held, true) });
  else out.say('empty_handed');
  if (worn.length > 0) out.say('wearing', { list: listOf(world, worn, true) });
  return {};
};

export const LOOKING = {
  look({ play }) {
    describeRoom(play);
    return {};
  },
  examine,
  look_toward: lookToward,
  read: withThing((attempt, thing) => {
    if (!isLit(attempt.play.world)) return attempt.play.refuse('too_dark');
    return isHandledByStory(attempt)
      ? noChange('nothing_special', { thing })
      : attempt.instead({ verb: 'examine', thing });
  }),
  search,
  look_under: () => noChange('nothing_found'),
  look_behind: () => noChange('nothing_found'),
  consult: withThing(({ play, action }, thing) => {
    if (!isLit(play.world)) return play.refuse('too_dark');
    const words = wordsIn(action);
    if (!thing.keywords?.best(words)?.topic.path && !thing.stitches.has('unknown')) {
      return noChange('not_in_book', { thing });
    }
    answer(play, thing, words);
    return {};
  }),
  inventory,
} satisfies Record<string, Handler>;
