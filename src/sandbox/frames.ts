/** What crosses the pipe: some JSON, and bytes beside it. */
export interface Frame<Head = unknown> {
  head: Head;
  blobs: Uint8Array[];
}

/** A frame is its length, then its parts, each after its own length. The first part is the JSON. */
export const LENGTH_BYTES = 4;

const MAX_PARTS = 10_000;

export function encodeFrame({ head, blobs }: Frame): Buffer {
  const parts = [Buffer.from(JSON.stringify(head)), ...blobs];
  const length = parts.reduce((sum, part) => sum + LENGTH_BYTES + part.length, 0);
  const frame = Buffer.allocUnsafe(LENGTH_BYTES + length);
  let offset = frame.writeUInt32LE(length);
  for (const part of parts) {
    offset = frame.writeUInt32LE(part.length, offset);
    frame.set(part, offset);
    offset += part.length;
  }
  return frame;
}

/** Reads what follows a frame's length. Each blob is a copy with a buffer of its own. Throws if it is malformed. */
export function decodeFrame(body: Buffer, maxHeadBytes = body.length): Frame {
  const parts: Buffer[] = [];
  for (let offset = 0; offset < body.length; ) {
    const start = offset + LENGTH_BYTES;
    offset = start + body.readUInt32LE(offset);
    if (offset > body.length || parts.push(body.subarray(start, offset)) > MAX_PARTS) throw new Error('Bad frame.');
  }
  const [json = Buffer.alloc(0), ...blobs] = parts;
  if (json.length > maxHeadBytes) throw new FrameTooLarge();
  return { head: JSON.parse(json.toString()), blobs: blobs.map((blob) => new Uint8Array(blob)) };
}

export class FrameTooLarge extends Error {}

/** Gathers one frame from a stream, and refuses it by its announced length before holding any of it. */
export class FrameReader {
  readonly #maxBytes: number;
  #chunks: Buffer[] = [];
  #received = 0;
  #expected: number | undefined;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** Returns the frame's body once it is whole. */
  add(chunk: Buffer): Buffer | undefined {
    this.#chunks.push(chunk);
    this.#received += chunk.length;
    if (this.#received < LENGTH_BYTES) return undefined;
    this.#expected ??= LENGTH_BYTES + this.#joined().readUInt32LE();
    if (this.#expected > this.#maxBytes) throw new FrameTooLarge();
    if (this.#received > this.#expected) throw new Error('Bytes after the frame.');
    return this.#received === this.#expected ? this.#joined().subarray(LENGTH_BYTES) : undefined;
  }

  #joined(): Buffer {
    const [first] = this.#chunks;
    return first?.length === this.#received ? first : Buffer.concat(this.#chunks);
  }
}
