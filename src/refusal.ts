/** A failure that its reader can mend. The message names the cause and is shown as it is, without a stack trace. */
export class Refusal extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
