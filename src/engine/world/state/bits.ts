/** A set of small numbers that stays small when stored: 8,000 of them take a kilobyte. */
export class Bits {
  private bytes: Buffer;

  constructor(stored: string) {
    this.bytes = Buffer.from(stored, 'base64');
  }

  has(serial: number | undefined): boolean {
    return serial !== undefined && ((this.bytes[serial >> 3] ?? 0) & (1 << (serial & 7))) !== 0;
  }

  set(serial: number | undefined, value = true): void {
    if (serial === undefined || this.has(serial) === value) return;
    const index = serial >> 3;
    if (index >= this.bytes.length) this.bytes = Buffer.concat([this.bytes], index + 1);
    this.bytes[index] = (this.bytes[index] ?? 0) ^ (1 << (serial & 7));
  }

  toString(): string {
    return this.bytes.toString('base64');
  }
}
