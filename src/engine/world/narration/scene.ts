import { sceneLanguage } from '../../../language/languages.js';
import { wayName } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import { isDirection } from '../../../map/directions.js';
import { choiceControls } from '../../ink/choice/pick.js';
import { endedControls } from '../../storyfile/screen/controls.js';
import type { Control, Scene, SceneThing } from '../../turn.js';
import { type KnownTopic, partnerOf, topicsOf, wasAsked } from '../dialogue/conversation.js';
import type { Play } from '../play.js';
import { clockText, isNight } from '../state/clock.js';
import type { Thing } from '../state/model.js';
import { isLit } from '../state/scope.js';
import { knownExits } from '../state/sightings.js';
import { choiceLabel } from '../turn/choices.js';
import { noteOffers, subjectsOf, thingsOf, verbsOf } from './offers.js';

const MAX_TALK_BUTTONS = 3;

const command = (line: string, meaning = line): Control => ({ kind: 'command', label: line, line, meaning });

function topicControls(play: Play, person: Thing, heard: readonly KnownTopic[]): Control[] {
  const { name, job, bye } = play.language.stockTopics;
  const stock = [name[0], job[0]].flatMap((label): KnownTopic[] => {
    const topic = person.keywords?.exact(wordsOf(label))?.topic;
    return topic && !heard.some((known) => known.topic === topic) ? [{ label, line: label, topic }] : [];
  });
  const topics = [...heard.toReversed(), ...stock].filter(({ topic }) => topic.name !== 'bye');
  const controls = topics.map(({ label, line, topic }): Control => {
    return { kind: 'topic', label, line, meaning: `${person.id} ${topic.name}`, used: wasAsked(play, person, topic) };
  });
  return [...controls.sort((a, b) => Number(a.used) - Number(b.used)), command(bye[0], `bye ${person.id}`)];
}

function exitControls(play: Play): Control[] {
  return knownExits(play).map(({ by }) => ({
    kind: 'exit',
    label: wayName(play.language, by),
    line: wayName(play.language, by),
    meaning: `${play.world.room.id} ${by}`,
    known: true,
    ...(isDirection(by) && { direction: by }),
  }));
}

function exploringControls(play: Play, things: readonly SceneThing[]): Control[] {
  const { commands } = play.language;
  const people = things.filter(({ person }) => person).slice(0, MAX_TALK_BUTTONS);
  return [
    ...exitControls(play),
    ...people.map((person) => command(commands.fill(commands.talk, person))),
    command(commands.look, 'look'),
    command(commands.inventory, 'inventory'),
  ];
}

function controlsOf(play: Play, topics: readonly KnownTopic[], things: readonly SceneThing[]): Control[] {
  const { state, world } = play;
  const {
    question,
    offers: [offer],
  } = state;
  const partner = partnerOf(play);
  if (state.ended) return endedControls(play.language);
  if (offer) return choiceControls(offer.choices, offer.choices.map(choiceLabel));
  if (question?.kind === 'which') {
    const names = question.among.flatMap((id) => world.thing(id)?.name ?? []);
    return names.map((name) => ({
      kind: 'link',
      label: name,
      line: name,
      meaning: `${question.words.join(' ')} ${name}`,
    }));
  }
  const guesses = (state.guesses ?? []).map(
    (line): Control => ({ kind: 'guess', label: line, line, meaning: `${world.room.id} ${line}` }),
  );
  if (!partner) return [...guesses, ...exploringControls(play, things)];
  return [...guesses, ...topicControls(play, partner, topics), ...exitControls(play)];
}

export function sceneOf(play: Play): Scene {
  const { state, world, out, language } = play;
  const named = noteOffers(play);
  const partner = state.ended ? undefined : partnerOf(play);
  const topics = partner ? topicsOf(play, partner) : [];
  const things = play.isSuspended ? [] : thingsOf(play, named);
  const choices = state.ended ? [] : (state.offers[0]?.choices.map(choiceLabel) ?? []);
  const name = isLit(world) ? world.room.name : out.phrase('darkness');
  return {
    waiting: state.ended ? 'ended' : choices.length > 0 ? 'choice' : 'line',
    room: { id: world.room.id, name },
    score: state.score,
    status: [name, clockText(state.time), language.labels.score(state.score)],
    controls: controlsOf(play, topics, things),
    topics: topics.map(({ label }) => label),
    choices,
    ...(!play.isSuspended && { things, verbs: verbsOf(play), subjects: subjectsOf(play) }),
    goals: state.goals.flatMap(([, text, achieved]) => (text ? [{ text, achieved }] : [])),
    ...sceneLanguage(language),
    night: isNight(state.time),
    people: state.sightings.map(([id, room]) => ({ name: world.thing(id)?.name ?? id, room })),
  };
}
