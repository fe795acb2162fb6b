import type { Keyword } from '../../../language/keywords.js';
import { wordsOf } from '../../../language/words.js';
import type { Play } from '../play.js';
import type { Thing, Topic } from '../state/model.js';

export interface KnownTopic {
  /** As it was highlighted. */
  label: string;
  /** A line that is sure to be read as this topic. */
  line: string;
  topic: Topic;
}

export const partnerOf = ({ world, state }: Play) => world.thing(state.partner);

export const wasAsked = ({ state }: Play, person: Thing, { name }: Topic) =>
  state.asked.includes(`${person.id} ${name}`);

/** The topics heard so far that this person can answer, each once. */
export function topicsOf({ state }: Play, { keywords }: Thing): KnownTopic[] {
  const known = new Map<Topic, KnownTopic>();
  for (const label of state.heard) {
    const words = wordsOf(label);
    const { topic, label: keyword } = keywords?.best(words) ?? {};
    if (!topic || !keyword || known.has(topic)) continue;
    known.set(topic, { label, line: keywords?.exact(words) ? label : keyword, topic });
  }
  return [...known.values()];
}

/** A turn shows a speaker's name and portrait only if its text begins with that person's speech. */
export function setSpeaker(play: Play, person: Thing): void {
  play.speaker = play.out.isBlank || play.speaker === person ? person : undefined;
}

function speak(
  play: Play,
  person: Thing,
  path: string | undefined,
  topic?: string,
  words?: readonly string[],
): boolean {
  setSpeaker(play, person);
  const speech = topic === undefined ? undefined : { person: person.id, topic };
  const result =
    path === undefined
      ? undefined
      : play.run(path, { other: '', way: '', speech, facts: words && { typed: words.join(' ') } });
  return result !== undefined && (result.text !== '' || result.offered);
}

export function greet(play: Play, person: Thing): void {
  play.state.partner = person.id;
  if (!speak(play, person, person.stitches.get('hello'), play.language.labels.journal.greeting))
    play.out.say('hello', { thing: person });
}

export function endConversation(play: Play, person: Thing): void {
  play.state.partner = undefined;
  const farewell = person.keywords?.exact(wordsOf(play.language.stockTopics.bye[0]));
  if (!speak(play, person, farewell?.topic.path)) play.out.say('bye', { thing: person });
}

function stockAnswer(play: Play, person: Thing, keyword: Keyword<Topic> | undefined, words: readonly string[]): void {
  const name = keyword?.topic.name;
  if (name === 'name') play.out.say(person.article ? 'no_name' : 'name', { thing: person });
  else if (name === 'job') play.out.say('job', { thing: person });
  else if (!speak(play, person, person.stitches.get('unknown'), undefined, words))
    play.out.say('unknown_topic', { thing: person });
}

/** Has a person, or a book, answer whichever of their keywords the words match best. */
export function answer(play: Play, person: Thing, words: readonly string[]): void {
  const keyword = person.keywords?.best(words);
  if (keyword?.topic.name === 'bye') {
    endConversation(play, person);
    return;
  }
  const { topic } = keyword ?? {};
  if (topic && !wasAsked(play, person, topic)) play.state.asked.push(`${person.id} ${topic.name}`);
  const heading = person.keywords?.all.find((known) => known.topic === topic)?.label;
  if (!speak(play, person, topic?.path, heading, words)) stockAnswer(play, person, keyword, words);
}
