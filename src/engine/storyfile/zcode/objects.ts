import type { ObjectTree } from '../objects.js';
import { ifReadable } from '../vocabulary/dictionary.js';
import type { Symbols } from '../vocabulary/inform.js';
import type { ZMachine } from './machine.js';
import { StoryTables } from './tables.js';

const GLOBALS = 240;
const TIME_GAME_FLAG = 2;
const LONGEST_NAME = 200;

/** A view of the object tree of whichever game the machine holds. */
export class Objects implements ObjectTree {
  readonly tables: StoryTables;
  readonly symbols: Symbols | undefined;
  private readonly all: number[] = [];

  /** The machine must be freshly booted. */
  constructor(
    private readonly machine: ZMachine,
    file: Buffer,
  ) {
    // No count is stored. The entries end where the first of their property tables begins.
    const size = machine.version3 ? 9 : 14;
    let end = machine.staticmem;
    for (let object = 1; machine.objects + size * (object + 1) <= end; object++) {
      const properties = machine.m.getUint16(machine.objects + size * (object + 1) - 2);
      if (properties > machine.objects) end = Math.min(end, properties);
      this.all.push(object);
    }
    this.tables = new StoryTables(file, machine, this.all);
    this.symbols = ifReadable(() => this.tables.symbols());
  }

  objects(): readonly number[] {
    return this.all;
  }

  parent(object: number): number {
    return object <= this.all.length ? this.machine.get_parent(object) : 0;
  }

  name(object: number): string {
    return object <= this.all.length ? this.machine.objectName(object).slice(0, LONGEST_NAME).trim() : '';
  }

  has(object: number, attribute: string): boolean | undefined {
    const number = this.symbols?.attributes.get(attribute);
    return number === undefined ? undefined : object <= this.all.length && this.machine.test_attr(object, number) !== 0;
  }

  variables(): number[] {
    const { m, globals } = this.machine;
    return Array.from({ length: Math.min(GLOBALS, (m.byteLength - globals) >> 1) }, (_, index) =>
      m.getUint16(globals + index * 2),
    );
  }

  /** The parents as they are now, to compare with later. */
  rememberParents(): (object: number) => number {
    const parents = this.all.map((object) => this.machine.get_parent(object));
    return (object) => parents[object - 1] ?? 0;
  }

  /** In version 3 the interpreter draws the status line, from the first three variables. */
  statusLine(): string {
    const { m, globals } = this.machine;
    const [first, second] = [m.getInt16(globals + 2), m.getUint16(globals + 4)];
    const counters =
      m.getUint8(1) & TIME_GAME_FLAG ? `Time: ${clockTime(first, second)}` : `Score: ${first}  Moves: ${second}`;
    return `${this.name(m.getUint16(globals))}  ${counters}`;
  }
}

/** Stories show an unknown time by an hour past 24, from which Infocom's interpreters take 12 only once: 111 is "99 pm". */
function clockTime(hour: number, minute: number): string {
  const shown = hour > 12 ? hour - 12 : hour || 12;
  return `${shown}:${String(minute).padStart(2, '0')} ${hour < 12 || hour === 24 ? 'am' : 'pm'}`;
}
