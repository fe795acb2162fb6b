import { joined } from '../../../language/words.js';
import { partnerOf, topicsOf } from '../dialogue/conversation.js';
import { exitList } from '../narration/describe.js';
import { departed, lastSighting, thingInScopeNamed } from '../parser/places.js';
import type { Play } from '../play.js';
import { clockText } from '../state/clock.js';
import { peopleIn } from '../state/scope.js';
import { knownExits } from '../state/sightings.js';
import { raiseEvent } from '../turn/events.js';
import { type Handler, noChange, wordsIn } from './action.js';

export function sayScore({ state, model, out }: Play): void {
  const params = { number: state.score, list: String(model.maxScore) };
  out.say(model.maxScore === undefined ? 'score' : 'score_out_of', params);
}

/** Verbs that ask about the game and do nothing in it. They take no time. */
export const META_VERBS = {
  help: () => noChange('help'),
  hint: ({ play }) => (raiseEvent(play, 'hint') ? {} : noChange('hint')),
  exits({ play }) {
    const exits = knownExits(play);
    return exits.length > 0 ? noChange('exits', { list: exitList(exits, 'or') }) : noChange('no_exits');
  },
  topics({ play }) {
    const partner = partnerOf(play);
    const people = partner ? [partner] : peopleIn(play.scope);
    for (const thing of people) {
      const labels = new Set([...topicsOf(play, thing).map(({ label }) => label), 'name', 'job']);
      play.out.say('topics', { thing, list: joined([...labels], 'or') });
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
    if (gone) return noChange('went', { thing: gone.person, way: gone.way });
    const seen = lastSighting(play, words);
    return seen ? noChange('last_seen', { thing: seen.person, words: seen.room.name }) : noChange('never_seen');
  },
  verbose: () => noChange('verbose'),
} satisfies Record<string, Handler>;
