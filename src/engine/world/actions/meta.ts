import { wayToward } from '../../../language/phrases.js';
import { partnerOf, topicsOf } from '../dialogue/conversation.js';
import { exitList } from '../narration/describe.js';
import { departed, lastSighting, neighbourNamed, thingInScopeNamed } from '../parser/places.js';
import { neighbourHeardOf, thingSighting } from '../parser/routes.js';
import type { Play } from '../play.js';
import { clockText } from '../state/clock.js';
import type { Room, Thing } from '../state/model.js';
import { peopleIn } from '../state/scope.js';
import { knownExits } from '../state/sightings.js';
import { raiseEvent } from '../turn/events.js';
import { type Handler, noChange, type Success, wordsIn } from './action.js';

export function sayScore({ state, model, out }: Play): void {
  const params = { number: state.score, list: String(model.maxScore) };
  out.say(model.maxScore === undefined ? 'score' : 'score_out_of', params);
}

function lastSeen({ state, language: { commands } }: Play, thing: Thing, { name }: Room): Success {
  state.guesses = [commands.fill(commands.goTo, { name })];
  return noChange('last_seen', { thing, words: name });
}

const hasHints = ({ model }: Play) =>
  model.events.has('hint') || [...model.rooms.values()].some(({ stitches }) => stitches.has('on_hint'));

/** Verbs that ask about the game and do nothing in it. They take no time. */
export const META_VERBS = {
  help({ play }) {
    if (!hasHints(play)) return noChange('help');
    play.out.say('help');
    return noChange('help_hint');
  },
  hint: ({ play }) => (raiseEvent(play, 'hint') ? {} : noChange('hint')),
  exits({ play }) {
    const exits = knownExits(play);
    return exits.length > 0 ? noChange('exits', { list: exitList(play.language, exits) }) : noChange('no_exits');
  },
  topics({ play }) {
    const { stockTopics, phrases } = play.language;
    const partner = partnerOf(play);
    const people = partner ? [partner] : peopleIn(play.scope);
    for (const thing of people) {
      const labels = new Set([
        ...topicsOf(play, thing).map(({ label }) => label),
        stockTopics.name[0],
        stockTopics.job[0],
      ]);
      play.out.say('topics', { thing, list: phrases.list([...labels], 'or') });
    }
    return people.length > 0 ? {} : noChange('no_topics');
  },
  score({ play }) {
    sayScore(play);
    return {};
  },
  time: ({ play }) => noChange('time', { words: clockText(play.state.time) }),
  find({ play, action }) {
    const words = wordsIn(action);
    const near = thingInScopeNamed(play, words);
    if (near) return noChange('right_here', { thing: near });
    const gone = departed(play, words);
    if (gone) return noChange('went', { thing: gone.person, way: wayToward(play.language, gone.way) });
    const seen = lastSighting(play, words);
    if (seen) return lastSeen(play, seen.person, seen.room);
    const exit = neighbourNamed(play, words) ?? neighbourHeardOf(play, words);
    if (exit) return noChange('way_leads', { way: wayToward(play.language, exit.by), words: exit.to.name });
    const left = thingSighting(play, words);
    return left ? lastSeen(play, left.thing, left.room) : noChange('never_seen');
  },
  verbose: () => noChange('verbose'),
} satisfies Record<string, Handler>;
