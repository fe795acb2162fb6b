import { JsonSerialisation } from 'inkjs/engine/JsonSerialisation';
import type { InkObject } from 'inkjs/engine/Object';
import { SimpleJson } from 'inkjs/engine/SimpleJson';
import type { StoryState } from 'inkjs/engine/StoryState';
import { BoolValue, FloatValue, IntValue, ListValue, StringValue } from 'inkjs/engine/Value';

/** All that ink remembers between passages, as plain JSON. It holds only what has changed. This is a stored format. */
export interface InkMemory {
  /** Values are in ink's JSON notation, but for `[n]`, a float. */
  variables: [name: string, value: unknown][];
  visits: [path: string, count: number][];
  lastVisits: [path: string, turn: number][];
  turn: number;
  seed: number;
  random: number;
}

export function freshMemory(seed: number): InkMemory {
  // Ink's generator gives neighbouring seeds nearly the same first numbers, so they are scattered first.
  let mixed = Math.imul(seed ^ (seed >>> 16) ^ 0x9e3779b9, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return { variables: [], visits: [], lastVisits: [], turn: -1, seed: (mixed ^ (mixed >>> 16)) >>> 2, random: 0 };
}

/** Private fields of the pinned inkjs. Its own save and load walk every variable, and go through text. */
interface Internals {
  _visitCounts: Map<string, number>;
  _turnIndices: Map<string, number>;
  variablesState: { _globalVariables: Map<string, InkObject> };
}

/** Moves memories in and out of one inkjs state, whose variables have just been declared. */
export class MemoryAdapter {
  private readonly internals: Internals;
  private readonly variables: Map<string, InkObject>;
  private readonly defaults: Map<string, InkObject>;
  /** inkjs finds a missing variable among the defaults, but a list must be there to pass on its origins. */
  private readonly lists: [string, InkObject][];

  constructor(private readonly state: StoryState) {
    state.variablesState.SnapshotDefaultGlobals();
    this.internals = state as unknown as Internals;
    this.variables = this.internals.variablesState._globalVariables;
    this.defaults = new Map(this.variables);
    this.lists = [...this.variables].filter(([, value]) => value instanceof ListValue);
  }

  load(memory: InkMemory): void {
    this.variables.clear();
    for (const [name, value] of this.lists) this.variables.set(name, value);
    for (const [name, token] of memory.variables) {
      const value = Array.isArray(token) ? new FloatValue(token[0]) : JsonSerialisation.JTokenToRuntimeObject(token);
      if (value) this.variables.set(name, value);
    }
    this.internals._visitCounts = new Map(memory.visits);
    this.internals._turnIndices = new Map(memory.lastVisits);
    this.state.currentTurnIndex = memory.turn;
    this.state.storySeed = memory.seed;
    this.state.previousRandom = memory.random;
  }

  save(): InkMemory {
    const changed = [...this.variables].filter(([name, value]) => value !== this.defaults.get(name));
    return {
      variables: changed.map(([name, value]) => [name, tokenOf(value)]),
      visits: [...this.internals._visitCounts],
      lastVisits: [...this.internals._turnIndices],
      turn: this.state.currentTurnIndex,
      seed: this.state.storySeed,
      random: this.state.previousRandom,
    };
  }
}

function tokenOf(value: InkObject): unknown {
  if (value instanceof BoolValue) return value.value;
  if (value instanceof IntValue) return finite(value.value);
  if (value instanceof FloatValue) return [finite(value.value)];
  if (value instanceof StringValue) return `^${value.value}`;
  return toPlainJson((writer) => JsonSerialisation.WriteRuntimeObject(writer, value));
}

/** JSON has no infinities. */
function finite(value: number | null): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value || 0));
}

/** What inkjs writes, as plain JSON. */
export function toPlainJson(write: (writer: SimpleJson.Writer) => void): unknown {
  const writer = new SimpleJson.Writer();
  writer.WriteArrayStart();
  write(writer);
  writer.WriteArrayEnd();
  return JSON.parse(writer.toString())[0];
}
