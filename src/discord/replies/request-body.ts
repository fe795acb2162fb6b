import { randomUUID } from 'node:crypto';
import type { RawFile } from 'discord.js';

const PICTURE_TYPES: Record<string, string> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  svg: 'image/svg+xml',
};

export interface RequestBody {
  type: string;
  content: string | Buffer;
}

/** Undefined unless each file is a picture whose name needs no escaping. FormData would send the same through streams. */
export function encodeBody(body: unknown, files: RawFile[] = []): RequestBody | undefined {
  const json = JSON.stringify(body);
  if (files.length === 0) return { type: 'application/json', content: json };
  const boundary = randomUUID();
  const head = (field: string, type: string) =>
    `--${boundary}\r\nContent-Disposition: form-data; ${field}\r\nContent-Type: ${type}\r\n\r\n`;
  const parts: Uint8Array[] = [Buffer.from(`${head('name="payload_json"', 'application/json')}${json}\r\n`)];
  for (const [index, { name, data }] of files.entries()) {
    const type = PICTURE_TYPES[/^[\w-]+\.(png|jpg|gif|webp|svg)$/.exec(name)?.[1] ?? ''];
    if (!type) return undefined;
    const bytes = data instanceof Uint8Array ? data : Buffer.from(String(data));
    parts.push(Buffer.from(head(`name="files[${index}]"; filename="${name}"`, type)), bytes, Buffer.from('\r\n'));
  }
  parts.push(Buffer.from(`--${boundary}--\r\n`));
  return { type: `multipart/form-data; boundary=${boundary}`, content: Buffer.concat(parts) };
}
