import type { Browser } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { renderHtml } from '../../src/map/render/html.js';
import { chromiumPath, launchChromium } from '../chromium.js';
import { AWKWARD_NAMES, awkwardAtlas, manorAtlas } from './worlds.js';

if (!chromiumPath) console.warn('Skipped the HTML map tests: Chromium is not installed.');

let browser: Browser | undefined;
afterAll(() => browser?.close());

async function open(html: string) {
  browser ??= await launchChromium();
  const page = await browser.newPage({ viewport: { width: 390, height: 700 }, offline: true });
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('request', (request) => trouble.push(request.url()));
  await page.setContent(html);
  return { page, trouble };
}

test.runIf(chromiumPath)('the page pans and zooms, with nothing from outside', async () => {
  const { page, trouble } = await open(renderHtml(manorAtlas(), { here: 'Hall' }));
  const viewBox = async () => (await page.locator('#map').getAttribute('viewBox')).split(' ').map(Number);
  const [left, , width] = await viewBox();
  await page.mouse.move(200, 350);
  await page.mouse.down();
  await page.mouse.move(100, 350);
  await page.mouse.up();
  expect((await viewBox())[0]).toBeGreaterThan(left);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  expect((await viewBox())[2]).toBeLessThan(width);
  expect(trouble).toEqual([]);
});

test.runIf(chromiumPath)(
  'search finds rooms, things and people, and a room tells what was last seen in it',
  async () => {
    const atlas = manorAtlas();
    atlas.apply({ kind: 'contents', room: 'Attic', things: ['trunk', 'épée'] });
    const { page, trouble } = await open(
      renderHtml(atlas, { here: 'Hall', people: [{ name: 'Mara', room: 'Study' }] }),
    );
    const listed = () => page.locator('aside li:visible').allInnerTexts();
    const search = async (words) => {
      await page.getByRole('searchbox').fill('');
      await page.getByRole('searchbox').pressSequentially(words);
      return listed();
    };
    expect(await search('pond')).toEqual([expect.stringMatching(/^Pond/)]);
    expect(await search('mara')).toEqual([expect.stringMatching(/^Study/)]);
    expect(await search('EPEE')).toEqual([expect.stringMatching(/^Attic.*Last seen here: trunk, épée$/s)]);
    expect(await page.locator('.found').textContent()).toContain('Attic');
    expect(await search('0-')).toEqual([]);
    expect(await page.getByRole('status').textContent()).toBe('No rooms');

    await page.getByRole('button', { name: 'Find the players' }).click();
    await page.locator('.here').click();
    expect(await listed()).toEqual([expect.stringMatching(/^Hall.*west \(closed door\): unexplored/s)]);
    await page.locator('.open').getByRole('button', { name: 'Attic' }).click();
    expect(await listed()).toEqual([expect.stringContaining('trunk')]);
    expect(trouble).toEqual([]);
  },
);

test.runIf(chromiumPath)('names stay text in the page', async () => {
  const atlas = awkwardAtlas();
  atlas.apply({ kind: 'contents', room: '4', things: AWKWARD_NAMES });
  const { page, trouble } = await open(renderHtml(atlas, { here: '4', title: AWKWARD_NAMES[6] }));
  expect(await page.locator('h1').textContent()).toBe(AWKWARD_NAMES[6]);
  expect([await page.locator('b').count(), await page.locator('script').count()]).toEqual([0, 1]);
  expect(await page.locator('.room').count()).toBe(9);
  expect(trouble).toEqual([]);
});
