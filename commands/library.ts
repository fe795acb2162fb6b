import { command, file, matching, required, text } from '../src/discord/handlers/command.js';
import { note } from '../src/discord/views/posts.js';
import { progressText } from '../src/discord/views/progress.js';
import { FORMAT_NAMES } from '../src/engine/formats/registry.js';
import { download, downloadTrusted } from '../src/library/download.js';
import { fileNameIn } from '../src/library/library.js';
import { findListing } from '../src/library/listing.js';
import { MAX_STORY_BYTES } from '../src/library/source/limits.js';
import { Refusal } from '../src/refusal.js';
import { editServer } from '../src/session/channel/rights.js';
import { shorten } from '../src/text.js';

const FOR_MANAGERS = { isForManagers: true, skipsQueue: true, exemptFrom: 'channel list' } as const;

const add = command({
  ...FOR_MANAGERS,
  name: 'library add',
  description: 'Add a story for this server',
  options: {
    file: file(shorten(`A zip, a Blorb or a story: ${FORMAT_NAMES.join(', ')}`, 100)),
    url: text('Or its https address', { maxLength: 2000 }),
  },
  async run({ app, place, actor, reply }, { file: attachment, url }) {
    if (!app.settings.UPLOADS) throw new Refusal('The bot’s host has turned off adding stories.');
    const address = attachment?.url ?? url;
    if (!address || (attachment && url)) throw new Refusal('Give either a file or a url.');
    if ((attachment?.size ?? 0) > MAX_STORY_BYTES)
      throw new Refusal(`That file is too large. The limit is ${MAX_STORY_BYTES / 2 ** 20} MB.`);
    const name = attachment?.name ?? fileNameIn(address);
    const onProgress = (received: number, total?: number) =>
      reply.progress(progressText(shorten(name, 100), received, total));
    const fetch = () =>
      attachment
        ? downloadTrusted(address, MAX_STORY_BYTES)
        : download(address, { maxBytes: MAX_STORY_BYTES, onProgress });
    // Housekeeping finds a server's data by this record. It comes first, so that nothing can fail once the story is added.
    await editServer(app.services, place.scope, (server) => server);
    const { id, info, replaced } = await app.library.add(place.scope, name, fetch);
    const kept = replaced ? ' Games of the old version go on with it.' : '';
    return reply.show(
      note(`${actor.name} ${replaced ? 'updated' : 'added'} ${info.title}. Start it with /play ${id}.${kept}`),
    );
  },
});

const remove = command({
  ...FOR_MANAGERS,
  name: 'library remove',
  description: 'Remove one of this server’s own stories',
  options: {
    story: required(
      text('Which story', {
        async suggest(typed, { place }, { library }) {
          const uploads = await library.uploads.of(place.scope);
          return matching(
            typed,
            uploads.map(({ id, info }) => ({ name: `${info.title} (${id})`, value: id })),
          );
        },
      }),
    ),
  },
  async run({ app: { library }, place, actor, reply }, { story }) {
    const own = (await library.list(place.scope)).filter(({ origin }) => origin === 'upload');
    const listing = findListing(own, story);
    if (!listing) throw new Refusal(`This server has added no story called “${shorten(story, 100)}”.`);
    await library.uploads.remove(place.scope, listing.id);
    return reply.show(
      note(`${actor.name} removed ${listing.info.title}. Games of it that have begun can still be played.`),
    );
  },
});

export const library = [add, remove];
