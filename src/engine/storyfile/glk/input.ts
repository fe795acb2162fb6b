import type { Control, Scene } from '../../turn.js';
import { readKey } from '../screen/keys.js';
import type { Display } from './display.js';
import type { Game } from './game.js';
import { offeredLinks, readLink } from './links.js';

export const PASS_TIME: Control = { kind: 'command', label: 'pass time', line: 'pass time', meaning: 'pass time' };

/** A line is preferred: stories that also listen for keys do so for shortcuts. */
export const textRequest = ({ requests }: Display) =>
  requests.find(({ type }) => type === 'line') ?? requests.find(({ type }) => type === 'char');

export function waitingFor({ ended, outside: { display } }: Game): Scene['waiting'] {
  if (ended) return 'ended';
  const type = textRequest(display)?.type;
  if (type) return type === 'line' ? 'line' : 'key';
  return offeredLinks(display).length > 0 ? 'choice' : 'key';
}

/** Gives a line to the story as whatever it waits for. Returns the text that it was given, or undefined if it cannot take it. */
export function enter(game: Game, line: string): string | undefined {
  const { display } = game.outside;
  const request = textRequest(display);
  const links = offeredLinks(display);
  const link = readLink(line, links, !request);
  if (link) {
    game.send({ type: 'hyperlink', window: link.window, value: link.value });
    return link.label;
  }
  if (display.timer > 0 && (line.toLowerCase() === PASS_TIME.line || (!request && links.length === 0))) {
    game.passTime();
    return '';
  }
  if (request?.type === 'line') {
    // RemGlk reports a line's whole length even when the story's buffer held less of it.
    const value = [...line].slice(0, request.maxlen).join('');
    game.send({ type: 'line', window: request.id, value });
    return value;
  }
  if (!request) return undefined;
  game.send({ type: 'char', window: request.id, value: readKey(line) });
  return '';
}
