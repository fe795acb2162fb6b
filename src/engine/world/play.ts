import type { Observation } from '../../map/observation.js';
import type { InkChoice, InkRunner, Passage } from '../ink/runner/runner.js';
import type { Story } from '../story.js';
import type { Request, Speech } from '../turn.js';
import { runTogether } from './dialogue/keywords.js';
import type { Model, Thing } from './model.js';
import { type Fills, Narrator } from './narrator.js';
import type { ReplyName } from './replies.js';
import { inScope } from './scope.js';
import type { Offer, State } from './state.js';
import { World } from './world.js';

/** The most topics that a game remembers hearing. The oldest are forgotten first. */
const MAX_HEARD = 2000;

/** What a passage is told about why it runs. */
export type Cue = Omit<Offer, 'choices'>;

const NO_CUE: Cue = { other: '', way: '' };

/** What came of running a passage. */
export interface Told {
  /** Empty if it printed nothing. */
  text: string;
  stopped: boolean;
  /** It ended in choices. */
  offered: boolean;
}

/** One line being played in one game: the world, the story's ink, and all that the turn has to report. */
export class Play {
  readonly world: World;
  readonly out: Narrator;
  readonly observations: Observation[] = [];
  readonly speech: Speech[] = [];
  /** Events that have been raised and not yet begun. */
  readonly raised: string[] = [];
  /** Shown once the passage that caused them is over. */
  readonly notices: [ReplyName, Fills][] = [];
  cue = NO_CUE;
  stopped = false;
  lastWords?: string;
  /** How many times the story's functions have changed something. */
  deeds = 0;
  speaker?: Thing;
  request?: Request;
  eventful = false;
  idle = true;
  /** The world's revision when its sights were last noted. */
  stockTaken?: number;
  /** The room as the players were last shown it. */
  shown?: { room: string; lit: boolean };

  constructor(
    story: Story,
    readonly model: Model,
    readonly runner: InkRunner,
    readonly state: State,
  ) {
    this.world = new World(model, state);
    this.out = new Narrator(story, model, (topic) => this.hear(topic));
  }

  get scope(): readonly Thing[] {
    return inScope(this.world);
  }

  /** Whether the story has ended or waits for a choice, so that nothing more may happen. */
  get isHeld(): boolean {
    return this.state.ended === true || this.state.offers.length > 0;
  }

  /** With no path, the prologue. */
  run(path: string | undefined, cue = NO_CUE): Told {
    return this.flow(cue, () => this.runner.run(path));
  }

  choose(choice: InkChoice, cue: Cue): Told {
    return this.flow(cue, () => this.runner.choose(choice));
  }

  /** Says why an action fails. */
  refuse(name: ReplyName, fills?: Fills): false {
    this.out.say(name, fills);
    return false;
  }

  private flow(cue: Cue, begin: () => Passage): Told {
    this.cue = cue;
    this.stopped = false;
    const { lines, choices } = begin();
    const text = this.out.tell(lines);
    if (cue.speech && text) {
      this.speech.push({ ...cue.speech, person: this.world.thing(cue.speech.person)?.name ?? '', text });
    }
    for (const [name, fills] of this.notices.splice(0)) this.out.note(name, fills);
    const offered = choices.length > 0 && !this.state.ended;
    if (offered) this.state.offers.push({ ...cue, action: this.stopped ? undefined : cue.action, choices });
    return { text, stopped: this.stopped, offered };
  }

  private hear(topic: string): void {
    const { heard } = this.state;
    const label = topic.length > 1 && topic === topic.toUpperCase() ? topic.toLowerCase() : topic;
    if (heard.includes(label)) return;
    const letters = runTogether(label);
    if (!heard.some((known) => runTogether(known) === letters) && heard.push(label) > MAX_HEARD) heard.shift();
  }
}
