import { withoutSpaces } from '../../language/keywords.js';
import type { Language, ReplyName } from '../../language/language.js';
import type { ReplyParams } from '../../language/output.js';
import type { Observation } from '../../map/observation.js';
import type { InkChoice, InkRunner, PassageOutput } from '../ink/runner/runner.js';
import type { Story } from '../story.js';
import type { BotRequest, Speech } from '../turn.js';
import { Narrator } from './narration/narrator.js';
import { type Entity, knotOf, type Model, type Thing } from './state/model.js';
import { inScope } from './state/scope.js';
import type { Offer, State } from './state/state.js';
import { World } from './state/world.js';

/** The most topics that a game remembers hearing. The oldest are forgotten first. */
const MAX_HEARD = 2000;

/** Why a passage runs: what `other()` and `direction()` return in it, who speaks, and the action that it reacts to. */
export type PassageContext = Omit<Offer, 'choices'>;

const NO_CONTEXT: PassageContext = { other: '', way: '' };

/** What came of running a passage. */
export interface PassageResult {
  /** Empty if it printed nothing. */
  text: string;
  stopped: boolean;
  /** It ended in choices. */
  offered: boolean;
}

/** One line being played in one game: the world, the story's ink, and all that the turn has to report. */
export class Play {
  readonly language: Language;
  readonly world: World;
  readonly out: Narrator;
  readonly observations: Observation[] = [];
  readonly speech: Speech[] = [];
  /** Events that have been raised and not yet begun. */
  readonly raised: string[] = [];
  /** Shown once the passage that caused them is over. */
  readonly notices: [ReplyName, ReplyParams][] = [];
  /** The line that is being played. */
  typed = '';
  context = NO_CONTEXT;
  stopped = false;
  endingText?: string;
  /** How many times the story's functions have changed something. */
  effectCount = 0;
  speaker?: Thing;
  request?: BotRequest;
  eventful = false;
  idle = true;
  /** The line was not understood, so its reply is not the story's latest word. */
  missed = false;
  /** The world's revision when `recordVisible` last ran. */
  recordedRevision?: number;
  /** The room as the players were last shown it. */
  shown?: { room: string; lit: boolean };

  constructor(
    story: Story,
    readonly model: Model,
    readonly runner: InkRunner,
    readonly state: State,
  ) {
    this.language = model.language;
    this.world = new World(model, state);
    this.out = new Narrator(story, model, (topic) => this.recordTopic(topic));
  }

  get scope(): readonly Thing[] {
    return inScope(this.world);
  }

  /** Whether the story has ended or waits for a choice, so that nothing more may happen. */
  get isSuspended(): boolean {
    return this.state.ended === true || this.state.offers.length > 0;
  }

  /** With no path, the prologue. */
  run(path: string | undefined, context = NO_CONTEXT): PassageResult {
    return this.runPassage(context, () => this.runner.run(path));
  }

  choose(choice: InkChoice, context: PassageContext): PassageResult {
    return this.runPassage(context, () => this.runner.choose(choice));
  }

  /** Works out the tags with `{ }` in them, of these rooms and things or else of those in view. */
  updateNames(among?: Iterable<Entity>): void {
    const { model, world, runner } = this;
    if (model.changing.size === 0) return;
    for (const entity of among ?? [world.room, ...this.scope]) {
      const tags = model.changing.get(entity);
      if (tags?.update(tags.starts.map((start) => runner.readTag(knotOf(entity.id), start)))) world.revision++;
    }
  }

  /** Says why an action fails. */
  refuse(name: ReplyName, params?: ReplyParams): false {
    this.out.say(name, params);
    return false;
  }

  private runPassage(context: PassageContext, begin: () => PassageOutput): PassageResult {
    this.context = context;
    this.stopped = false;
    const { lines, choices } = begin();
    const text = this.out.printLines(lines);
    if (context.speech && text) {
      this.speech.push({ ...context.speech, person: this.world.thing(context.speech.person)?.name ?? '', text });
    }
    for (const [name, params] of this.notices.splice(0)) this.out.note(name, params);
    const offered = choices.length > 0 && !this.state.ended;
    const optional = lines.some(({ tags }) => tags.some((tag) => tag.toLowerCase() === 'optional')) || undefined;
    if (offered)
      this.state.offers.push({ ...context, action: this.stopped ? undefined : context.action, choices, optional });
    const { stopped } = this;
    this.updateNames();
    return { text, stopped, offered };
  }

  private recordTopic(topic: string): void {
    const { heard } = this.state;
    const label = topic.length > 1 && topic === topic.toUpperCase() ? topic.toLowerCase() : topic;
    if (heard.includes(label)) return;
    const letters = withoutSpaces(label);
    if (!heard.some((known) => withoutSpaces(known) === letters) && heard.push(label) > MAX_HEARD) heard.shift();
  }
}
