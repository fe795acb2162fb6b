import { test } from 'vitest';

/** For a test that needs signals or symbolic links. It skips itself on Windows. */
export const posixTest = test.skipIf(process.platform === 'win32');
