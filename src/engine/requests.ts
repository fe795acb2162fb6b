import type { Request } from './turn.js';

/**
 * Reads the bot's own words, for engines whose parser is the story's. Only a whole line counts, so `map the cave`
 * reaches the story. `wanted` leaves out the requests that the story answers itself.
 */
export function readRequest(line: string, wanted: readonly Request['kind'][]): Request | undefined {
  const request = anyRequest(line.replace(/[.!]$/, ''));
  return request && wanted.includes(request.kind) ? request : undefined;
}

function anyRequest(line: string): Request | undefined {
  const word = line.toLowerCase();
  if (word === 'undo' || word === 'restart' || word === 'map' || word === 'quit') return { kind: word };
  if (word === 'save' || word === 'restore') return { kind: word };
  const place = /^go ?to (.+)$/i.exec(line)?.[1];
  return place ? { kind: 'route', place } : undefined;
}
