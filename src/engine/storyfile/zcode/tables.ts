// The object table and Inform's symbols, as the story file holds them. A reader throws a RangeError on a damaged table.
import { type InformObjects, numbersByName, type Symbols } from '../vocabulary/inform.js';
import type { ZMachine } from './machine.js';
import { decodeText } from './text.js';

const MOST_PROPERTIES = 64;
const MOST_PROPERTY_NAMES = 2000;
const ATTRIBUTES = 48;
const LONGEST_SYMBOL = 80;
/** Class, Object, Routine and String, which open the list of classes. */
const METACLASSES = Buffer.of(0, 1, 0, 2, 0, 3, 0, 4);

export const wordsIn = (data: Buffer) => Array.from({ length: data.length >> 1 }, (_, at) => data.readUInt16BE(2 * at));

export class StoryTables implements InformObjects {
  readonly version3: boolean;
  private readonly view: DataView;
  private readonly properties = new Map<number, Map<number, Buffer>>();

  /** The machine must have been booted. */
  constructor(
    readonly file: Buffer,
    private readonly machine: ZMachine,
    readonly objects: readonly number[],
  ) {
    this.version3 = machine.version3;
    this.view = new DataView(file.buffer, file.byteOffset, file.length);
  }

  text(at: number, length: number): string {
    const { abbr_addr, alphabets, unicode_table } = this.machine;
    return decodeText({ m: this.view, abbr_addr, alphabets, unicode_table, spend: limitText }, at, at + length);
  }

  parent = (object: number): number =>
    this.version3 ? this.file.readUInt8(this.entry(object) + 4) : this.file.readUInt16BE(this.entry(object) + 6);

  name(object: number): string {
    const at = this.propertyTable(object);
    return this.text(at + 1, 2 * this.file.readUInt8(at));
  }

  values(object: number, property: number): number[] {
    const data = this.propertiesOf(object).get(property);
    return data ? wordsIn(data) : [];
  }

  propertiesOf(object: number): ReadonlyMap<number, Buffer> {
    const found = this.properties.get(object) ?? this.readProperties(object);
    this.properties.set(object, found);
    return found;
  }

  /** They follow the list of classes, which follows the last object's properties. */
  symbols(): Symbols | undefined {
    const { file, machine } = this;
    let at = file.indexOf(METACLASSES, this.propertyTable(this.objects.at(-1) ?? 1));
    if (at < 0 || at > machine.staticmem) return undefined;
    while (file.readUInt16BE(at) !== 0) at += 2;
    const count = file.readUInt16BE(at + 2);
    if (count < MOST_PROPERTIES || count > MOST_PROPERTY_NAMES) return undefined;
    const scale = this.version3 ? 2 : machine.version === 8 ? 8 : 4;
    const names = wordsIn(file.subarray(at + 2, at + 2 + 2 * (count + ATTRIBUTES))).map((packed, index) =>
      packed && index > 0 ? this.text(packed * scale, LONGEST_SYMBOL) : '',
    );
    if (names[1] !== 'name') return undefined;
    return { properties: numbersByName(names.slice(0, count)), attributes: numbersByName(names.slice(count)) };
  }

  private entry(object: number): number {
    return this.machine.objects + object * (this.version3 ? 9 : 14);
  }

  private propertyTable(object: number): number {
    return this.file.readUInt16BE(this.entry(object + 1) - 2);
  }

  private readProperties(object: number): Map<number, Buffer> {
    const { file, version3 } = this;
    const found = new Map<number, Buffer>();
    let at = this.propertyTable(object);
    at += 1 + 2 * (file[at] ?? 0);
    for (let count = 0; file[at] && count < MOST_PROPERTIES; count++) {
      const head = file[at++] ?? 0;
      let length = version3 ? (head >> 5) + 1 : ((head >> 6) & 1) + 1;
      if (!version3 && head & 0x80) length = (file[at++] ?? 0) & 63 || 64;
      found.set(head & (version3 ? 31 : 63), file.subarray(at, at + length));
      at += length;
    }
    return found;
  }
}

/** A damaged abbreviation could run on through the whole file, for each of thousands of words. */
function limitText(work: number): void {
  if (work > 3000) throw new RangeError('A name is longer than any story has.');
}
