import sharp from 'sharp';
import { expect, test } from 'vitest';
import { fitPicture } from '../../src/images/pictures.js';

const blank = (width: number, height: number) => sharp({ create: { width, height, channels: 3, background: '#47a' } });
const LIMITS = { side: 256, maxBytes: 100_000 };

test('a 24-megapixel photograph is shrunk, once', async () => {
  const photo = await blank(6000, 4000).jpeg().toBuffer();
  const fitted = await fitPicture(photo, LIMITS);
  expect(await sharp(fitted.data).metadata()).toMatchObject({ width: 256, height: 171 });
  expect(await fitPicture(photo, LIMITS)).toBe(fitted);
});

test('a picture is made to fit the upload limit', async () => {
  const noise = { type: 'gaussian', mean: 128, sigma: 60 };
  const busy = await sharp({ create: { width: 600, height: 600, channels: 3, background: '#000', noise } })
    .png()
    .toBuffer();
  expect((await fitPicture(busy, { side: 600, maxBytes: 8000 })).data.length).toBeLessThanOrEqual(8000);
});

test('absurd, broken and scripted pictures are refused by cause', async () => {
  const png = await blank(300, 300).png().toBuffer();
  await expect(fitPicture(await blank(30_000, 1).png().toBuffer(), LIMITS)).rejects.toThrow('too large');
  await expect(fitPicture(png.subarray(0, png.length / 2), LIMITS)).rejects.toThrow('damaged');
  await expect(fitPicture(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), LIMITS)).rejects.toThrow(
    'not a PNG',
  );
});

test('a wide cover is given clear margins where it must be square', async () => {
  const { data } = await fitPicture(await blank(640, 360).jpeg().toBuffer(), { ...LIMITS, isSquare: true });
  expect(await sharp(data).metadata()).toMatchObject({ width: 256, height: 256 });
  expect((await sharp(data).stats()).isOpaque).toBe(false);
});
