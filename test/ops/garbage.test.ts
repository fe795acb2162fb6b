import { expect, test } from 'vitest';
import { MB } from '../../src/bytes.js';
import { growthPercent } from '../../src/ops/garbage.js';

test('a small heap may double, a middling one gains 48 MB, and a large one 40%', () => {
  expect([10, 48, 96, 120, 1000].map((used) => growthPercent(used * MB))).toEqual([100, 100, 50, 40, 40]);
});
