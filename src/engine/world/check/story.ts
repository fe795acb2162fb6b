import { Refusal } from '../../../refusal.js';
import { readBlorb } from '../../blorb.js';
import { describeFormat } from '../../formats/registry.js';
import type { Finding } from '../../ink/compile/findings.js';
import { compileStory, loadEngine } from '../../load.js';
import type { StorySource } from '../../story.js';
import { type CheckOptions, type CheckResult, checkInk } from './ink.js';
import { whyNotShown } from './pictures.js';

/** Every fault that can be found in a story of any format, each once, in order of file and line. */
export async function checkStory(source: StorySource, options: CheckOptions = {}): Promise<CheckResult> {
  const { format } = source;
  const { findings, summary } = await (format === 'ink'
    ? checkInk(source, options)
    : checkBinary(source, describeFormat(format)));
  const distinct = new Map(findings.map((finding) => [`${finding.file}:${finding.line}:${finding.message}`, finding]));
  const rank = ({ file }: Finding) => (file === source.main ? '' : file);
  const inOrder = (a: Finding, b: Finding) => rank(a).localeCompare(rank(b), 'en') || (a.line ?? 0) - (b.line ?? 0);
  return { findings: [...distinct.values()].sort(inOrder), summary };
}

async function checkBinary(source: StorySource, kind: string): Promise<CheckResult> {
  const file = source.main;
  const findings: Finding[] = [];
  const story = await compileStory(source);
  for (const [name, bytes] of readBlorb(story.program)?.pictures ?? []) {
    const fault = await whyNotShown(bytes);
    if (fault) findings.push({ file, severity: 'warning', message: `Picture ${name} will be left out. ${fault}` });
  }
  try {
    const { scene } = (await (await loadEngine(story)).start(1)).turn;
    if (scene.waiting === 'ended') {
      findings.push({ file, severity: 'warning', message: 'The story ends without asking for a command.' });
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    findings.push({ file, severity: 'error', message: error.message });
  }
  return { findings, summary: `${story.info.title}: ${kind}` };
}
