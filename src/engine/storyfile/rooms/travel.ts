// What a command teaches the map about the way between two rooms.
import { isDirection } from '../../../map/directions.js';
import type { Move, Observation, RoomSighting } from '../../../map/observation.js';
import { refusesWay } from '../screen/replies.js';
import type { PendingCommand } from './command.js';
import type { Commands } from './languages.js';
import type { CurrentRoom } from './location.js';
import { showsName } from './names.js';

export interface TravelResult {
  from: string;
  here: CurrentRoom;
  stayed: boolean;
  /** On a bed or in a boat, from where a refusal says nothing of the room's exits. */
  seated: boolean;
  /** The game printed the room's heading. */
  described: boolean;
  /** A room that the players walked into and saw, before something carried them off. */
  detour: RoomSighting | undefined;
  /** The players have been in this room before. */
  revisited: boolean;
  commands: Commands;
}

/** Commands that only let time pass, so that whatever moved the players would have done so anyway. */
const IDLE = /^(?:z|wait|l|look|i|inv|inventory|score|time|)$/;

function journey(from: string, line: string, to: string, commands: Commands): Move {
  const move = { kind: 'move', from, to, journey: true } as const;
  if (!IDLE.test(line) && !Object.values(commands).includes(line)) return { ...move, by: line };
  return { ...move, by: 'wait', ...(commands.wait !== 'wait' && { words: commands.wait }) };
}

/** Bold lines may also be chapter titles, or advice under the description. */
function passedAnotherRoom({ headings, trail }: PendingCommand, { id, name }: CurrentRoom): boolean {
  if (trail.length > 0 && trail.every((room) => String(room) === id)) return false;
  const strong = headings.filter(({ kind }) => kind === 'strong').map((heading) => heading.name);
  const arrival = strong.findLastIndex((heading) => showsName(heading, name ?? ''));
  return new Set(arrival < 0 ? strong : strong.slice(0, arrival + 1)).size > 1;
}

export function travel(result: TravelResult, command: PendingCommand, text: string): Observation[] {
  const { from, here, stayed, seated, described, detour, revisited, commands } = result;
  const { line = '', way, words, push } = command;
  const moved = here.id !== from;
  const by = way ?? (moved ? push : undefined);
  const journeyBy = (typed: string) => (moved ? [journey(from, typed, here.id, commands)] : []);
  // A story's own `go to` walks by ways that are on the map already.
  if (!by) return revisited && /^(?:go ?to|return to) /.test(line) ? [] : journeyBy(line);
  if (stayed) return isDirection(by) && !here.dark && !seated ? [{ kind: 'blocked', from, by }] : [];
  if (refusesWay(text)) return journeyBy('wait');
  const walk = (to: string): Move => ({ kind: 'move', from, by, to, ...(words && { words }) });
  if (detour) return [walk(detour.id), { kind: 'room', room: detour }, journey(detour.id, 'wait', here.id, commands)];
  // With two rooms in one turn, there is no telling which of them the exit led to.
  if (passedAnotherRoom(command, here)) return journeyBy(isDirection(by) && !words ? `go ${by}` : line);
  const isLoop = described && isDirection(by) && by !== 'in' && by !== 'out';
  return moved || isLoop ? [walk(here.id)] : [];
}
