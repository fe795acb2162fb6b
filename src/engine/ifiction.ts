// A stranger's XML. The bot reaches this only through its pool of confined processes.
import { XMLParser } from 'fast-xml-parser';
import { z } from 'zod';
import type { StoryInfo } from './story.js';

const MAX_RECORD_BYTES = 256 * 1024;

const field = z.string().optional().catch(undefined);
const IFiction = z.object({
  ifindex: z.object({
    story: z.object({ bibliographic: z.object({ title: field, author: field, description: field }) }),
  }),
});

/** Reads an iFiction record. A story plays without one, so a broken record counts as none. */
export function readIFiction(data: Buffer | undefined): Partial<StoryInfo> {
  if (!data || data.length > MAX_RECORD_BYTES) return {};
  // In iFiction only <br/> breaks a line; all other white space is one space.
  const xml = data
    .toString('utf8')
    .replace(/\s+/g, ' ')
    .replace(/(?: ?<br ?\/?>)+ ?/gi, '\n');
  try {
    const parser = new XMLParser({ parseTagValue: false, removeNSPrefix: true, htmlEntities: true });
    const { title, author, description } = IFiction.parse(parser.parse(xml)).ifindex.story.bibliographic;
    return { ...(title && { title }), ...(author && { author }), ...(description && { blurb: description }) };
  } catch {
    return {};
  }
}
