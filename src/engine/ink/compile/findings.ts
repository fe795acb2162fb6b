import { count } from '../../../text.js';
import { StoryError } from '../../engine.js';

export interface SourceLocation {
  /** Inside the story's folder. */
  file: string;
  /** From 1. Compiled and binary stories have no lines. */
  line?: number;
}

/** Something wrong with a story. An error keeps it from playing as its author meant; a warning may be deliberate. */
export interface Finding extends SourceLocation {
  severity: 'error' | 'warning';
  message: string;
}

const MOST_SHOWN = 10;

export const isError = ({ severity }: Pick<Finding, 'severity'>) => severity === 'error';

export function formatFinding({ file, line, severity, message }: Finding): string {
  return `${file}${line ? `:${line}` : ''}: ${severity === 'warning' ? 'warning: ' : ''}${message}`;
}

/** The refusal for a story that these errors keep from loading. */
export function refusalFor(errors: readonly Finding[]): StoryError {
  const lines = errors.slice(0, MOST_SHOWN).map(formatFinding);
  if (errors.length > MOST_SHOWN) lines.push(`…and ${count(errors.length - MOST_SHOWN, 'more error')}.`);
  return new StoryError(lines.join('\n'));
}
