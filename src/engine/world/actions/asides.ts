import { clockText } from '../clock.js';
import { exitList } from '../describe.js';
import { partnerOf, topicsOf } from '../dialogue/conversation.js';
import { announce } from '../events.js';
import { departed, lastSighting } from '../parser/places.js';
import type { Play } from '../play.js';
import { peopleIn } from '../scope.js';
import { knownExits } from '../sightings.js';
import { joined } from '../words.js';
import { type Handler, nothing, wordsIn } from './action.js';

export function sayScore({ state, model, out }: Play): void {
  const fills = { number: state.score, list: String(model.maxScore) };
  out.say(model.maxScore === undefined ? 'score' : 'score_out_of', fills);
}

/** Questions about the game rather than deeds in it. They take no time. */
export const ASIDES = {
  help: () => nothing('help'),
  hint: ({ play }) => (announce(play, 'hint') ? {} : nothing('hint')),
  exits({ play }) {
    const exits = knownExits(play);
    return exits.length > 0 ? nothing('exits', { list: exitList(exits, 'or') }) : nothing('no_exits');
  },
  topics({ play }) {
    const partner = partnerOf(play);
    const people = partner ? [partner] : peopleIn(play.scope);
    for (const thing of people) {
      const labels = new Set([...topicsOf(play, thing).map(({ label }) => label), 'name', 'job']);
      play.out.say('topics', { thing, list: joined([...labels], 'or') });
    }
    return people.length > 0 ? {} : nothing('no_topics');
  },
  score({ play }) {
    sayScore(play);
    return {};
  },
  time: ({ play }) => nothing('time', { words: clockText(play.state.time) }),
  find({ play, action }) {
    const words = wordsIn(action);
    const near = play.scope.find((thing) => thing.heads.has(words.at(-1) ?? ''));
    if (near) return nothing('right_here', { thing: near });
    const gone = departed(play, words);
    if (gone) return nothing('went', { thing: gone.person, way: gone.way });
    const seen = lastSighting(play, words);
    return seen ? nothing('last_seen', { thing: seen.person, words: seen.room.name }) : nothing('never_seen');
  },
  verbose: () => nothing('verbose'),
} satisfies Record<string, Handler>;
