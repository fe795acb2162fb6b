import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import sharp from 'sharp';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { fitName } from '../../src/map/picture/lettering.js';
import { MAP_STYLES, STYLE_NAMES } from '../../src/map/styles.js';
import { AWKWARD_NAMES, atlasOf, awkwardAtlas, manorAtlas, see, tangledWorld, walk, wander } from './worlds.js';

const TEXT_STYLES = STYLE_NAMES.filter((name) => MAP_STYLES[name].extension !== 'png');
const draw = (style: string, atlas, view) => MAP_STYLES[style].render(atlas, view);
const hasGraphviz = spawnSync('dot', ['-V']).status === 0;
if (!hasGraphviz) console.warn('Skipped the DOT test: Graphviz is not installed.');

const explored = fc.integer({ min: 1, max: 10_000 }).map((seed) => {
  const rooms = tangledWorld(seed, 40).map((room, index) => Object.assign(room, { name: `Zq${index}x` }));
  const { observations, here } = wander(rooms, seed, 60);
  return { rooms, atlas: atlasOf(observations), here };
});

describe('in random worlds', () => {
  test('no style names a room that has not been visited', () => {
    const property = fc.property(explored, ({ rooms, atlas, here }) => {
      const unvisited = rooms.filter(({ id }) => !atlas.room(id));
      const drawn = TEXT_STYLES.flatMap((style) =>
        [false, true].map((whole) => draw(style, atlas, { here, whole })),
      ).join();
      expect(drawn).toContain(atlas.room(here).name);
      expect(unvisited.filter(({ id, name }) => drawn.includes(name) || drawn.includes(id))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 10, endOnFailure: true });
  });

  test('the tile map fits a phone, marks the player, and explains each label that it shows', () => {
    const property = fc.property(explored, ({ atlas, here }) => {
      const map = draw('tiles', atlas, { here });
      const lines = map.split('\n');
      const grid = lines.slice(
        0,
        lines.findIndex((line) => /Zq\d+x/.test(line)),
      );
      expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(32);
      expect(grid.length).toBeLessThanOrEqual(9);
      expect(grid.join('')).toMatch(/^[ -~]+$/);
      expect(map).toContain(`[${atlas.room(here).label}]`);
      for (const { label, name } of atlas.rooms())
        if (grid.join().includes(label)) expect(map).toContain(`${label} ${name}`);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  test('the SVG and the Trizbort file are well-formed XML', () => {
    const property = fc.property(explored, ({ atlas, here }) => {
      for (const style of ['svg', 'trizbort'])
        expect(XMLValidator.validate(draw(style, atlas, { here, whole: true }))).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 5, endOnFailure: true });
  });
});

describe('awkward names', () => {
  const view = { here: '4', whole: true, title: AWKWARD_NAMES[0] };

  test('stay text in XML and JSON', () => {
    const svg = draw('svg', awkwardAtlas(), view);
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(svg).not.toMatch(/<b>|<\/script/);
    const { trizbort } = new XMLParser({ ignoreAttributes: false, htmlEntities: true }).parse(
      draw('trizbort', awkwardAtlas(), view),
    );
    expect(trizbort.map.room.map((room) => room['@_name']).sort()).toEqual(AWKWARD_NAMES.toSorted());
    expect(JSON.parse(draw('json', awkwardAtlas(), view)).rooms.map(({ name }) => name)).toEqual(AWKWARD_NAMES);
  });

  test.runIf(hasGraphviz)('are accepted by Graphviz, as are tangles', () => {
    for (const atlas of [
      awkwardAtlas(),
      manorAtlas(),
      ...fc.sample(explored, { seed: 4, numRuns: 3 }).map((world) => world.atlas),
    ]) {
      const { status, stdout } = spawnSync('dot', ['-Tplain'], { input: draw('dot', atlas, view), encoding: 'utf8' });
      expect(status).toBe(0);
      expect(stdout.match(/^node /gm).length).toBeGreaterThanOrEqual(atlas.size);
    }
  });

  test.each(AWKWARD_NAMES)('keep the boxes of the lines style aligned: %s', (name) => {
    const rightEdges = (atlas) =>
      draw('lines', atlas, { here: 'B' })
        .split('\n')
        .slice(0, 3)
        .map((line) => stringWidth(line));
    const plain = atlasOf(walk('A e B'));
    expect(rightEdges(atlasOf(walk('A e B'), see('A', { name }), see('B')))).toEqual(rightEdges(plain));
  });

  test('are not broken at an apostrophe', () => {
    for (let width = 60; width < 140; width += 2) {
      expect(fitName("Smugglers' Run", width, 60, [22, 18, 14, 10]).lines.join(' ')).toBe("Smugglers' Run");
    }
  });
});

describe('the picture', () => {
  test('explains doors, stairs and people, and says the same in its alt text', () => {
    const svg = draw('svg', manorAtlas(), { here: 'Hall', people: [{ name: 'Mara', room: 'Study' }] });
    for (const words of ['locked door', 'closed door', 'open door', 'Mara', 'garden']) expect(svg).toContain(words);
    expect(/<desc>(.*)<\/desc>/s.exec(svg)[1]).toContain('Hall');
  });

  test('of the image style is the same as the SVG and PNG files of that view', async () => {
    const view = { here: 'Hall', title: 'Manor' };
    const picture = MAP_STYLES.image.draw(manorAtlas(), view);
    expect(picture.svg).toBe(draw('svg', manorAtlas(), view));
    expect(picture.description).toContain('You are at Hall.');
    expect(await picture.png()).toBe(await draw('png', manorAtlas(), view));
  });

  test('has its names drawn, differs by night and theme, and is not drawn twice', async () => {
    const png = (more, name = 'Hall') => draw('png', atlasOf(see('Hall', { name })), { here: 'Hall', ...more });
    const [day, again, night, light, renamed] = await Promise.all([
      png(),
      png(),
      png({ night: true }),
      png({ theme: 'light' }),
      png({}, 'Hell'),
    ]);
    expect(again).toBe(day);
    for (const other of [night, light, renamed]) expect(other.equals(day)).toBe(false);
    expect((await sharp(day).metadata()).format).toBe('png');
  });
});

test('a link that cannot be drawn is listed', () => {
  expect(draw('tiles', atlasOf(walk('Quay row_out Island')), { here: 'Quay' })).toMatch(/row out/);
});
