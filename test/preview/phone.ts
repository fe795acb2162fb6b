// Draws and measures messages in headless Chromium.
import sharp from 'sharp';
import { chromiumPath, launchChromium } from '../chromium.js';
import { pageHtml } from './page.js';

const PHONE_WIDTH = 390;
const COLUMN_GAP = 16;

export interface Heights {
  /** Without Discord's own name and avatar rows. */
  channel: number;
  story: number;
  /** Of the last public message. */
  map: number;
  controls: number;
}

/** Runs in the page. It is a string because tsx adds helpers to functions, which the page lacks. */
const MEASURE = `(() => {
  const height = (element) => {
    const { marginTop, marginBottom } = getComputedStyle(element);
    return element.getBoundingClientRect().height + parseFloat(marginTop) + parseFloat(marginBottom);
  };
  const sum = (within, selector) => [...within.querySelectorAll(selector)].reduce((all, one) => all + height(one), 0);
  const last = [...document.querySelectorAll('.public')].at(-1) ?? document;
  return {
    channel: sum(document, '.public main'),
    story: sum(document, '.public .story, .public .story + .blank:has(+ .story)'),
    map: sum(last, 'pre, .map, .file'),
    controls: sum(last, '.row'),
  };
})()`;

export async function openPhone() {
  if (!chromiumPath) throw new Error('The preview needs Chromium, on the PATH or named by CHROMIUM.');
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: PHONE_WIDTH, height: 100 }, offline: true });
  return {
    async measure(messages): Promise<Heights> {
      await page.setContent(pageHtml(messages));
      return page.evaluate(MEASURE);
    },

    /** A channel taller than `columnHeight` continues in further columns, cut between messages. */
    async draw(messages, path: string, columnHeight = 1400) {
      await page.setContent(pageHtml(messages));
      const ends: number[] = await page.evaluate(
        "[...document.querySelectorAll('article')].map((each) => Math.round(each.getBoundingClientRect().bottom))",
      );
      const picture = await page.locator('#channel').screenshot();
      ends[ends.length - 1] = (await sharp(picture).metadata()).height;
      await sideBySide(picture, columnsOf(ends, columnHeight), path);
    },

    close: () => browser.close(),
  };
}

function columnsOf(ends: number[], columnHeight: number) {
  const columns = [{ top: 0, height: 0 }];
  for (const end of ends) {
    const { top, height } = columns.at(-1);
    if (height > 0 && end - top > columnHeight) columns.push({ top: top + height, height: 0 });
    columns.at(-1).height = end - columns.at(-1).top;
  }
  return columns;
}

async function sideBySide(picture: Buffer, columns: { top: number; height: number }[], path: string) {
  const parts = await Promise.all(
    columns.map(async (column, index) => ({
      input: await sharp(picture)
        .extract({ ...column, left: 0, width: PHONE_WIDTH })
        .toBuffer(),
      left: index * (PHONE_WIDTH + COLUMN_GAP),
      top: 0,
    })),
  );
  const width = columns.length * (PHONE_WIDTH + COLUMN_GAP) - COLUMN_GAP;
  const height = Math.max(...columns.map((column) => column.height));
  await sharp({ create: { width, height, channels: 3, background: '#111214' } })
    .composite(parts)
    .png()
    .toFile(path);
}
