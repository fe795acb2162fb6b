import { crc32 } from 'node:zlib';
import { Refusal } from '../refusal.js';

/**
 * The format in which records are written. Raising it needs a migration and a new fixture in test/store/fixtures.
 * Every record of format 1 is also one of format 2, and becomes so in name when it is next written.
 */
export const RECORD_VERSION = 2;

const HEAD = /^\{"version":(\d+),(?:"crc":(\d+),"data":)?/;

export class DamagedRecord extends Refusal {
  constructor() {
    super("Part of what was stored here is damaged. It has been set aside and reported to the bot's host.");
  }
}

export class NewerRecord extends Refusal {
  constructor(version: number) {
    super(
      `This was stored by a newer version of Lanternfish (record format ${version}; this one reads ${RECORD_VERSION}). ` +
        "It has been left untouched. Ask the bot's host to upgrade.",
    );
  }
}

/** Wraps JSON with its format version and a checksum. The result is JSON too, so a host can query it. */
export function seal(json: string): string {
  return `{"version":${RECORD_VERSION},"crc":${crc32(json)},"data":${json}}`;
}

/** The JSON inside a record, or undefined if the record is damaged. */
export function unseal(record: string): string | undefined {
  const head = HEAD.exec(record);
  if (!head) return undefined;
  if (Number(head[1]) > RECORD_VERSION) throw new NewerRecord(Number(head[1]));
  const json = record.slice(head[0].length, -1);
  return crc32(json) === Number(head[2]) ? json : undefined;
}
