import { didYouMean, likeliest, misspelling } from '../../../spelling.js';
import { type Finding, isError } from './findings.js';
import { functionsFile, isFunctionsFile, withoutComments } from './includes.js';

/** Later errors mostly follow from earlier ones, and each piece of advice searches every name. */
const MOST_ADVISED = 200;

const NAME = String.raw`[\p{L}\p{N}_]+`;
const DECLARATIONS = {
  functions: String.raw`^[ \t]*(?:={2,} *function|EXTERNAL) +(${NAME})`,
  passages: String.raw`^[ \t]*(?:=+ *(?!function )|[-*+][-*+ \t]{0,99}\()(${NAME})`,
  variables: String.raw`^[ \t]*(?:VAR|CONST|LIST|~ *temp) +(${NAME})`,
};

/** Read from the text, since ink that has errors has no other form. */
function namesIn(text: string, kind: keyof typeof DECLARATIONS): string[] {
  return [...text.matchAll(new RegExp(DECLARATIONS[kind], 'gmu'))].flatMap(([, name]) => name ?? []);
}

/** The compiler's message, the line that it is about, and what to do. */
const COMMON_MISTAKES: [message: RegExp, line: RegExp, advice: string][] = [
  [/after (?:knot|stitch) name/, /./, 'A name is one word: join its parts with _.'],
  [/^Expected/, /^\s*(?:~|VAR|CONST|\{).*[(,=]\s*[“”‘’']/, 'A string goes in straight double quotes: "lamp".'],
  [/^Expected some kind of logic/, /\{[^:}]*[^=!<>]=[^=]/, 'To compare, write ==.'],
  [/^Expected end of line but saw ';'/, /./, 'Ink has no semicolons.'],
  [/^Expected end of line but saw '[|}]/, /./, 'To print | { or }, put a backslash before it.'],
  [/^Expected closing brace/, /./, 'To go on over several lines, end this one at the colon.'],
  [/^Logic following a '~'/, /^\s*~\s*\w+\s*$/, 'A call needs its brackets, as in stop().'],
  [/^Expected at least one line/, /(?:)/, 'The one above is empty: give it some text, or -> DONE.'],
  [/^Stitch .* already been used for a knot/, /./, 'Ink forbids a stitch named like a knot.'],
  [/name has already been used/, /./, 'Give one of them another name.'],
];

/** Adds to the compiler's messages what the author most likely meant. `texts` are the story's files. */
export function withAdvice(findings: readonly Finding[], texts: ReadonlyMap<string, string>): Finding[] {
  if (!findings.some(isError)) return [...findings];
  const source = [...texts.values()].map(withoutComments).join('\n');
  const names: Names = {
    supplied: namesIn(functionsFile(), 'functions'),
    functions: namesIn(source, 'functions'),
    passages: namesIn(source, 'passages'),
    variables: namesIn(source, 'variables'),
    isIncluded: [...texts.keys()].some(isFunctionsFile),
  };
  const lines = new Map([...texts].map(([file, text]) => [file, withoutComments(text).split('\n')]));
  let advised = 0;
  return findings.flatMap((finding) => {
    if (!isError(finding) || advised++ >= MOST_ADVISED) return finding;
    const line = lines.get(finding.file)?.[(finding.line ?? 0) - 1]?.slice(0, 500) ?? '';
    return clashWithFunctions(finding, findings) ?? { ...finding, message: advise(finding.message, line, names) };
  });
}

type Names = Record<keyof typeof DECLARATIONS | 'supplied', string[]> & { isIncluded: boolean };

function advise(message: string, line: string, names: Names): string {
  const { supplied, functions, passages, variables, isIncluded } = names;
  const [, kind, name = ''] =
    /^(Function call|Divert|Unresolved|Variable|variable for).*?(?:not found|variable|found|assign to): '?(?:-> )?([^'\s]+)/.exec(
      message,
    ) ?? [];
  if (kind === 'Function call') {
    const remedy = isIncluded
      ? ' Your copy of lanternfish.ink lacks it: delete the copy, or take a new one.'
      : ' Add the line INCLUDE lanternfish.ink at the top of the story.';
    const advice = supplied.includes(name) ? remedy : didYouMean(likeliest(name, [...functions, ...supplied]));
    return `There is no function called "${name}".${advice}`;
  }
  if (kind === 'Divert') {
    const steps = name.split('.').map((step) => (passages.includes(step) ? step : likeliest(step, passages)));
    const meant = steps.includes(undefined) ? misspelling(name, ['DONE', 'END']) : steps.join('.');
    const advice = meant === name ? ' From another knot, write it as knot.stitch.' : didYouMean(meant);
    return `There is no knot or stitch called "${name}".${advice}`;
  }
  if (kind) {
    const meant = misspelling(name, [...variables, 'true', 'false', ...passages]);
    const advice = didYouMean(meant) || ' Declare it with VAR, or put it in quotes if it is a word.';
    return `There is no variable called "${name}".${advice}`;
  }
  const advice = COMMON_MISTAKES.find(([said, written]) => said.test(message) && written.test(line))?.[2];
  return advice ? `${message.replace(/\.$/, '')}. ${advice}` : message;
}

/** The compiler may report a clash at both ends, and the author can do nothing about the one in the functions file. */
function clashWithFunctions(finding: Finding, all: readonly Finding[]): Finding[] | undefined {
  const [, name, file = ''] = /'(.+?)'.* (?:already|\(at) .*?line \d+(?: of ([^)]+))?/.exec(finding.message) ?? [];
  if (!name) return undefined;
  if (isFunctionsFile(file)) {
    return [{ ...finding, message: `"${name}" is the name of a function in lanternfish.ink. Choose another.` }];
  }
  const isDuplicate = all.some((other) => !isFunctionsFile(other.file) && other.message.includes(`'${name}'`));
  return isFunctionsFile(finding.file) && isDuplicate ? [] : undefined;
}
