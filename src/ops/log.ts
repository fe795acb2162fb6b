import { type Logger, pino } from 'pino';
import { redactor, type Secrets } from './redact.js';

export type Log = Logger;

interface LogOptions extends Secrets {
  level?: string;
  output?: { write(line: string): unknown; isTTY?: boolean };
}

const ERROR_FIELDS = ['message', 'code', 'status', 'method', 'url', 'stack'];
const DEEPEST_CAUSE = 4;

/** Only chosen fields, since errors from libraries also carry whole requests, with what players typed. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return error;
  const deeper = (inner: unknown) => (depth < DEEPEST_CAUSE ? describeError(inner, depth + 1) : undefined);
  return {
    type: error.constructor.name,
    ...Object.fromEntries(ERROR_FIELDS.map((field) => [field, Reflect.get(error, field)])),
    cause: deeper(error.cause),
    errors: error instanceof AggregateError ? error.errors.map(deeper) : undefined,
  };
}

function forPeople(line: string): string {
  const { time, level, msg, err, ...fields } = JSON.parse(line);
  const details = Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  const stack = err === undefined ? '' : `\n${err?.stack ?? JSON.stringify(err)}`;
  return `${[time, level, msg, ...details].join(' ')}${stack}\n`;
}

/** Writes one JSON object a line, or plain lines to a terminal. An error goes in the `err` field. */
export function createLog({ level = 'info', output = process.stdout, ...secrets }: LogOptions): Log {
  const redact = redactor(secrets);
  // A full disk or a closed pipe under the log must not stop the games.
  if (output === process.stdout) process.stdout.on('error', () => {});
  const write = (line: string) => {
    // Each string on its own, so that a password such as 1 or " cannot break the JSON around it.
    const safe = JSON.stringify(JSON.parse(line), (_, value) => (typeof value === 'string' ? redact(value) : value));
    output.write(output.isTTY ? forPeople(safe) : `${safe}\n`);
  };
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    { write },
  );
}

/** Left to itself, Node prints an uncaught error with all its fields, and a failed request's URL holds a token. */
export function logCrashes(log: Log): void {
  process.on('unhandledRejection', (err) => log.error({ err }, 'A failure went unhandled'));
  process.on('uncaughtException', (err) => {
    log.fatal({ err }, 'Stopping after an unexpected error');
    process.exit(1);
  });
}
