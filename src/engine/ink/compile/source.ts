import { Compiler, CompilerOptions, InkParser } from 'inkjs/compiler/Compiler';
import type { Container } from 'inkjs/engine/Container';
import { SimpleJson } from 'inkjs/engine/SimpleJson';
import type { Story as InkStory } from 'inkjs/engine/Story';
import { messageOf } from '../../../refusal.js';
import type { StorySource } from '../../story.js';
import { withAdvice } from './advice.js';
import { type Finding, isError, type SourceLocation } from './findings.js';
import { onDemandIn, withOnDemand } from './functions-file.js';
import { Includes, isFunctionsFile } from './includes.js';

export interface Compilation {
  findings: Finding[];
  /** Absent if there were errors. */
  json?: string;
  /** The same program, still with the file and line of each instruction. */
  root?: Container;
  /** The names of the knots that are functions. */
  functions?: Set<string>;
  /** The source, by file. */
  texts?: ReadonlyMap<string, string>;
  /** The file that the compiler knows by this name. */
  fileNamed(name: string | null): string;
}

/** Compiles ink source, and reports its faults rather than throwing them. */
export function compileSource(source: StorySource): Compilation {
  const includes = new Includes(source);
  const first = compileWith(source, includes, []);
  const wanted = onDemandIn(first.findings);
  const compilation = wanted.length > 0 ? compileWith(source, includes, wanted) : first;
  const { texts } = includes;
  const hasCompiled = compilation.json !== undefined || includes.findings.some(isError);
  return {
    ...compilation,
    texts,
    findings: hasCompiled ? compilation.findings : withAdvice(compilation.findings, texts),
  };
}

function compileWith(source: StorySource, includes: Includes, onDemand: readonly string[]): Compilation {
  const { paths, texts } = includes;
  const findings = [...includes.findings];
  const fileNamed = (name: string | null) => paths.get(name ?? '') ?? source.main;
  const hasErrors = () => findings.some(isError);
  if (hasErrors()) return { findings, fileNamed };

  let hasFunctions = false;
  const files = {
    ResolveInkFilename: (name: string) => paths.get(name) ?? name,
    LoadInkFileContents(path: string) {
      const text = texts.get(path);
      if (text === undefined) throw new Error('INCLUDE needs a line of its own, and a space before the name.');
      if (!isFunctionsFile(path)) return text;
      // Authors include it in each file that calls its functions, and ink would declare them twice.
      const isRepeat = hasFunctions;
      hasFunctions = true;
      return isRepeat ? '' : withOnDemand(text, onDemand);
    },
  };
  const report = (message: string) => findings.push(readMessage(message, fileNamed));
  const compiler = new Compiler(texts.get(source.main) ?? '', new CompilerOptions(null, [], false, report, files));
  try {
    const story = compiler.Compile();
    if (!hasErrors()) {
      const flows = [...compiler.parsedStory.subFlowsByName];
      const functions = new Set(flows.flatMap(([name, flow]) => (flow.isFunction ? name : [])));
      return { findings, json: jsonOf(story), root: story.mainContentContainer, functions, fileNamed };
    }
  } catch (error) {
    if (!hasErrors()) {
      const message = /stack/i.test(messageOf(error))
        ? 'The ink is nested too deeply to compile. Move the inner parts to a function or a stitch.'
        : `The ink compiler failed: ${messageOf(error)}`;
      findings.push({ ...(crashSite(texts) ?? { file: source.main }), severity: 'error', message });
    }
  }
  return { findings, fileNamed };
}

/** The compiler does not say where it gave up, so each file is parsed alone until one does it again. */
function crashSite(texts: Map<string, string>): SourceLocation | undefined {
  const noIncludes = { ResolveInkFilename: () => '', LoadInkFileContents: () => '' };
  for (const [file, text] of texts) {
    const parser = new InkParser(text, null, () => {}, null, noIncludes);
    try {
      parser.ParseStory();
    } catch {
      return { file, line: parser.lineIndex + 1 };
    }
  }
  return undefined;
}

/** inkjs writes the float 2.0 as the integer 2, which would turn `5 / 2.0` into a division of integers. */
class FloatKeepingWriter extends SimpleJson.Writer {
  override WriteFloat(value: number | null): void {
    if (Number.isSafeInteger(value)) this.Write(`float ${value}`);
    else super.WriteFloat(value);
  }
}

function jsonOf(story: InkStory): string {
  const writer = new FloatKeepingWriter();
  story.ToJson(writer);
  return writer.toString().replace(/(?<=[[,])"float (-?\d+)"/g, '$1.0');
}

function readMessage(text: string, fileNamed: Compilation['fileNamed']): Finding {
  const [, kind, name, line, message = text] =
    /^(ERROR|WARNING|TODO): (?:(?:'(.*?)' )?line (-?\d+): )?(.*)$/s.exec(text) ?? [];
  // The compiler leaves a stray quote after a file's name.
  const tidy = message
    .replace(/(line \d+ of [^"]+)"/, '$1')
    .replace(/\s+/g, ' ')
    .trim();
  return {
    file: fileNamed(name ?? null),
    line: Number(line) > 0 ? Number(line) : undefined,
    severity: kind === 'WARNING' || kind === 'TODO' ? 'warning' : 'error',
    message: `${kind === 'TODO' ? 'TODO: ' : ''}${tidy}`,
  };
}
