import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { offersAfter, pantryEngine } from './pantry.js';

describe.each(['zcode', 'glulx'])('a %s story', (format) => {
  let engine;
  beforeAll(async () => {
    engine = await pantryEngine(format);
  });
  const after = (...lines: string[]) => offersAfter(engine, lines);

  test('offers people, loose things and then scenery, but not the player, secrets or passing words', async () => {
    expect((await after()).names).toEqual(['ginger cat', 'tin', 'brass lantern', 'mat', 'oak table']);
  });

  test('never offers the player, under any name', async () => {
    const { names } = await after('examine me', 'take cook', 'look');
    expect(names).toContain('tin');
    expect(names.join()).not.toMatch(/cook|self|\bme\b/);
  });

  test('offers what is shut away only while it is in sight', async () => {
    expect((await after('take tin', 'examine ruby')).names).not.toContain('ruby');
    expect((await after('open tin')).names).toContain('ruby');
    expect((await after('open tin', 'close tin')).names).not.toContain('ruby');
  });

  test('offers a concealed thing once the story names it, and not for a lucky guess', async () => {
    expect((await after('examine key')).names).not.toContain('key');
    expect((await after('move mat')).names).toContain('key');
  });

  test('brings along what is carried, and remembers what was left behind', async () => {
    expect((await after('take torch', 'n')).things).toEqual([
      { name: 'dragon', held: false, person: true },
      { name: 'brass lantern', held: true },
    ]);
    expect((await after('take tin', 'n', 'drop tin', 's')).names).not.toContain('tin');
  });

  test('offers only what is carried in the dark', async () => {
    expect((await after('take tin', 'd')).names).toEqual(['tin']);
  });

  test('offers the common verbs that it knows, whether or not they would work, and no magic word', async () => {
    const verbs = ['examine *', 'take *', 'drop *', 'open *', 'put * in *', 'close *', 'move *'];
    expect((await after()).verbs).toEqual(verbs);
    expect((await after('take tin', 'n')).verbs).toEqual(verbs);
  });

  test('learns a verb from a success, but not from a failure or a synonym', async () => {
    const { verbs } = await after();
    expect((await after('polish tin')).verbs).toEqual([...verbs, 'polish *']);
    expect((await after('polish dragon', 'juggle tin', 'get tin', 'x tin')).verbs).toEqual(verbs);
  });

  test('offers only printed words, whatever is played', async () => {
    const verb = fc.constantFrom('examine', 'take', 'drop', 'open', 'close', 'move');
    const noun = fc.constantFrom('tin', 'ruby', 'key', 'mat', 'torch', 'barrel', 'cook');
    const move = fc.tuple(verb, noun).map((words) => words.join(' '));
    const lines = fc.array(fc.oneof(move, move, fc.constantFrom('n', 's', 'd', 'inventory')), { minLength: 6 });
    await fc.assert(
      fc.asyncProperty(lines, async (played) => {
        expect((await after(...played)).unprinted).toEqual([]);
      }),
      { seed: 1, numRuns: format === 'zcode' ? 20 : 2 },
    );
  });
});
