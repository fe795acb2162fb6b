import { existsSync } from 'node:fs';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { renderHtml } from '../../src/map/render/html.js';
import { AWKWARD_NAMES, awkwardAtlas, manorAtlas } from './worlds.js';

const executablePath = ['/usr/bin/chromium', '/usr/bin/chromium-browser'].find(existsSync);
if (!executablePath) console.warn('Skipped the HTML map tests: Chromium is not installed.');

let browser: Browser | undefined;
afterAll(() => browser?.close());

async function open(html: string) {
  // No name resolves, so the browser's own background requests go nowhere.
  browser ??= await chromium.launch({ executablePath, args: ['--host-resolver-rules=MAP * ~NOTFOUND'] });
  const page = await browser.newPage({ viewport: { width: 390, height: 700 }, offline: true });
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('request', (request) => trouble.push(request.url()));
  await page.setContent(html);
  return { page, trouble };
}

test.runIf(executablePath)('the page pans, zooms and switches levels, with nothing from outside', async () => {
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

  const shown = () => page.locator('.level:not(.hidden)').allTextContents();
  expect(await shown()).toEqual([expect.stringContaining('Study')]);
  await page.locator('nav [data-level="1"]').click();
  expect(await shown()).toEqual([expect.stringContaining('Attic')]);
  expect(trouble).toEqual([]);
});

test.runIf(executablePath)('names stay text in the page', async () => {
  const { page, trouble } = await open(renderHtml(awkwardAtlas(), { here: '4', title: AWKWARD_NAMES[6] }));
  expect(await page.locator('h1').textContent()).toBe(AWKWARD_NAMES[6]);
  expect([await page.locator('b').count(), await page.locator('script').count()]).toEqual([0, 1]);
  expect(await page.locator('.room').count()).toBe(9);
  expect(trouble).toEqual([]);
});
