import { Refusal } from '../../../refusal.js';
import { count } from '../../../text.js';
import { compilationOf, storyOf } from '../../ink/compile/compile.js';
import { type Finding, isError } from '../../ink/compile/findings.js';
import { type InkProgram, readProgram } from '../../ink/runner/program.js';
import { loadEngine } from '../../load.js';
import type { Story, StorySource } from '../../story.js';
import { readKnots, readTop } from '../read/knots.js';
import { isParserStory, readModel } from '../read/model.js';
import type { Model } from '../state/model.js';
import { checkCapacities } from './capacity.js';
import { checkChoiceStory, lacksStart } from './choices.js';
import { checkComparisons } from './comparisons.js';
import { outlineOf } from './declarations.js';
import { checkDialogue } from './dialogue.js';
import { checkEvents, checkGoals } from './events.js';
import { checkFlags } from './flags.js';
import { checkCommonMistakes } from './mistakes.js';
import { checkNames } from './names.js';
import { checkStrayTags, checkUnused } from './passages.js';
import { checkPictures } from './pictures.js';
import { describePlayError, playAtRandom } from './random-play.js';
import { checkReach } from './reach.js';
import { Report } from './report.js';
import { checkCutText, checkListingTags, checkRoomDiverts } from './traps.js';
import { checkVerbs } from './verbs.js';

export interface CheckResult {
  findings: Finding[];
  /** What the story is, if it got far enough to tell. */
  summary?: string;
}

export interface CheckOptions {
  /** The files in the story's folder, for suggestions. */
  nearby?: readonly string[];
  /** How many games to play at random, in search of errors that show only in play. */
  games?: number;
}

const isLooseEnd = ({ message }: Finding) => message.startsWith('Apparent loose end');
const hasErrors = ({ findings }: Report) => findings.some(isError);

/** All that is wrong with ink source or compiled ink. */
export async function checkInk(source: StorySource, { nearby = [], games }: CheckOptions): Promise<CheckResult> {
  const compilation = compilationOf(source);
  const { json, functions } = compilation;
  // A parser story may have loose ends, and a story that does not compile may be a parser story.
  const withoutLooseEnds = compilation.findings.filter((finding) => !isLooseEnd(finding));
  if (json === undefined) return { findings: withoutLooseEnds };

  const story = storyOf(source, json);
  const program = readProgram(story.program);
  const report = new Report(outlineOf(compilation, program));
  const isParser = isParserStory(program);
  if (!isParser && lacksStart(report, functions)) return { findings: [...withoutLooseEnds, ...report.findings] };

  checkCommonMistakes(report, functions);
  checkCutText(compilation.texts ?? new Map(), report);
  checkListingTags(report);
  const model = isParser ? checkWorld(program, report, functions) : undefined;
  if (!isParser) checkChoiceStory(program, report, functions);
  await checkPictures(source, nearby, report);
  if (!hasErrors(report)) await checkPlay(story, report, isParser, games);
  const kind = isParser ? `a parser story${model ? ` with ${describeSize(model)}` : ''}` : 'a choice story';
  return {
    findings: [...(isParser ? withoutLooseEnds : compilation.findings), ...report.findings],
    summary: `${story.info.title}: ${kind}`,
  };
}

function checkWorld(program: InkProgram, report: Report, functions?: ReadonlySet<string>): Model | undefined {
  const { model, faults } = readModel(program);
  report.addFaults(faults);
  if (!model) return undefined;
  // An exit or a place that could not be read would cause false warnings about unreachable rooms.
  if (!hasErrors(report)) checkReach(model, report);
  const knots = readKnots(program.root);
  checkStrayTags([readTop(program.root), ...knots, ...knots.flatMap(({ stitches }) => stitches)], report);
  checkUnused(knots, model, report, functions);
  checkRoomDiverts(model, report);
  checkNames(model, report);
  checkComparisons(model, report);
  checkVerbs(readTop(program.root), model, report);
  checkCapacities(model, report);
  checkFlags(knots, report);
  checkEvents(knots, report);
  checkGoals(report);
  checkDialogue(model, report);
  return model;
}

async function checkPlay(story: Story, report: Report, isParser: boolean, games?: number): Promise<void> {
  const { outline } = report;
  const siteOf = (message: string) =>
    outline.passages.get(/^The story went wrong in ([^:\s]+):/.exec(message)?.[1] ?? '') ?? outline.placeOf({});
  try {
    const engine = await loadEngine(story);
    const playErrors = await playAtRandom(engine, games);
    for (const playError of playErrors) report.error(siteOf(playError.message), describePlayError(playError));
    if (isParser || playErrors.length > 0) return;
    const { blocks, scene } = (await engine.start(1)).turn;
    if (scene.waiting === 'ended' && blocks.length === 0) {
      report.error(
        outline.placeOf({}),
        'The story ends before it says anything. Begin it with text, or with a divert.',
      );
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report.error(siteOf(error.message), error.message);
  }
}

function describeSize({ rooms, things }: Model): string {
  const declared = [...things.values()].filter(({ serial }) => serial !== undefined);
  const people = declared.filter(({ kind }) => kind === 'person').length;
  const topics = new Set(
    declared.flatMap(({ keywords }) => keywords?.all.flatMap(({ topic }) => topic.path ?? []) ?? []),
  );
  const cast = people === 1 ? '1 person' : `${people} people`;
  return `${count(rooms.size, 'room')}, ${count(declared.length - people, 'thing')}, ${cast} and ${count(topics.size, 'topic')}`;
}
