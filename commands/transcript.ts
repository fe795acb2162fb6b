import { gzipSync } from 'node:zlib';
import { command } from '../src/discord/handlers/command.js';
import { smallText } from '../src/discord/views/pieces.js';
import { postsOf } from '../src/discord/views/posts.js';
import { NO_FILES } from '../src/discord/views/wording.js';
import { Refusal } from '../src/refusal.js';
import { count } from '../src/text.js';

export const transcript = command({
  name: 'transcript',
  description: 'Get the whole game as a file, with who typed what',
  async run({ channel, reply, uploadBytes }) {
    const game = await channel.requireGame();
    if (uploadBytes === 0) throw new Refusal(NO_FILES);
    const { title } = game.record.story;
    const entries = await game.transcript();
    const names = new Map<string | undefined, string>();
    for (const by of new Set(entries.map((entry) => entry.by))) if (by) names.set(by, await channel.nameOf(by));
    const turns = entries.map(({ by, line, text }) =>
      line === undefined ? text : `${names.get(by)} > ${line}\n${text}`,
    );
    const data = Buffer.from(`${[title, ...turns].join('\n\n')}\n`);
    const file =
      data.length > uploadBytes
        ? { name: 'transcript.txt.gz', data: gzipSync(data) }
        : { name: 'transcript.txt', data };
    if (file.data.length > uploadBytes)
      throw new Refusal('The transcript is larger than this server lets me upload. /recap shows its end.');
    const played = entries.filter(({ line }) => line !== undefined).length;
    return reply.show(postsOf([...smallText(`${title}: ${count(played, 'turn')}`), { kind: 'file', file }]));
  },
});
