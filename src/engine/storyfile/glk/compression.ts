import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';

/** Brotli, for its long window: interpreters keep several copies of a game's state, far apart. */
export function compress(data: Uint8Array): Uint8Array {
  const packed = brotliCompressSync(data, {
    params: {
      [constants.BROTLI_PARAM_QUALITY]: 2,
      [constants.BROTLI_PARAM_SIZE_HINT]: data.length,
    },
  });
  // Not a Buffer, which JSON.stringify would spell out number by number.
  return new Uint8Array(packed);
}

export const expand = (data: Uint8Array): Buffer => brotliDecompressSync(data);
