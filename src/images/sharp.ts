import type Sharp from 'sharp';

let loading: Promise<typeof Sharp> | undefined;

/** Loaded on first use, since most games never show a picture. */
export function loadSharp(): Promise<typeof Sharp> {
  loading ??= import('sharp').then(({ default: sharp }) => {
    // Finished pictures are cached by their callers, within budgets of their own.
    sharp.cache(false);
    return sharp;
  });
  return loading;
}
