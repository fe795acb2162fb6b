import { PASS_TIME, type Prompt } from '../run.js';
import { readKey } from '../screen/keys.js';
import type { Display } from './display.js';
import type { GlkHost } from './host.js';
import { linkControl, offeredLinks, readLink } from './links.js';

/** A line is preferred: stories that also listen for keys do so for shortcuts. */
export const textRequest = ({ requests }: Display) =>
  requests.find(({ type }) => type === 'line') ?? requests.find(({ type }) => type === 'char');

export function promptOf(display: Display, ended: boolean): Prompt {
  if (ended) return { waiting: 'ended', links: [] };
  const links = offeredLinks(display).map(linkControl);
  const type = textRequest(display)?.type;
  const waiting = type === 'line' ? 'line' : !type && links.length > 0 ? 'choice' : 'key';
  return { waiting, links, ...(display.timer > 0 && { passTime: PASS_TIME }) };
}

export const waitingFor = ({ state, ended }: GlkHost) => promptOf(state.display, ended).waiting;

/** Gives a line to the story as whatever it waits for. Returns the text that it was given, or undefined if it cannot take it. */
export function enter(host: GlkHost, line: string): string | undefined {
  const { display } = host.state;
  const request = textRequest(display);
  const links = offeredLinks(display);
  const link = readLink(line, links, !request);
  if (link) {
    host.send({ type: 'hyperlink', window: link.window, value: link.value });
    return link.label;
  }
  if (display.timer > 0 && (line.toLowerCase() === PASS_TIME.line || (!request && links.length === 0))) {
    host.passTime();
    return '';
  }
  if (request?.type === 'line') {
    // RemGlk reports a line's whole length even when the story's buffer held less of it.
    const value = [...line].slice(0, request.maxlen).join('');
    host.send({ type: 'line', window: request.id, value });
    return value;
  }
  if (!request) return undefined;
  host.send({ type: 'char', window: request.id, value: readKey(line) });
  return '';
}
