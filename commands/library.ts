import type { Attachment } from 'discord.js';
import { command, file, listed, type MessageCommand, oneOf, required, text } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { startHere } from '../src/discord/handlers/starting.js';
import { note } from '../src/discord/views/posts.js';
import { progressText } from '../src/discord/views/progress.js';
import { FORMAT_NAMES } from '../src/engine/formats/registry.js';
import { downloadTrusted } from '../src/library/download.js';
import { fileNameIn } from '../src/library/downloads/unpack.js';
import { findListing } from '../src/library/listing.js';
import { hasInkName, hasStoryName } from '../src/library/source/identify.js';
import { MAX_STORY_BYTES } from '../src/library/source/limits.js';
import { Refusal } from '../src/refusal.js';
import { editServer, requireManager } from '../src/session/channel/rights.js';
import { shorten } from '../src/text.js';

const FOR_MANAGERS = { isForManagers: true, skipsQueue: true, exemptFrom: 'channel list' } as const;

/** An attachment, or else an address that a user typed. */
async function addStory({ app, place, reply }: ChannelContext, source: Attachment | string) {
  if (!app.settings.UPLOADS) throw new Refusal('The bot’s host has turned off adding stories.');
  const isTyped = typeof source === 'string';
  if (!isTyped && source.size > MAX_STORY_BYTES)
    throw new Refusal(`That file is too large. The limit is ${MAX_STORY_BYTES / 2 ** 20} MB.`);
  const name = isTyped ? fileNameIn(source) : source.name;
  const onProgress = (received: number, total?: number) => reply.progress(progressText(name, received, total));
  const fetch = () =>
    isTyped ? app.library.archive.fetch(source, { onProgress }) : downloadTrusted(source.url, MAX_STORY_BYTES);
  // Housekeeping finds a server's data by this record. It comes first, so that nothing can fail once the story is added.
  await editServer(app.services, place.scope, (server) => server);
  return app.library.add(place.scope, name, fetch);
}

const playThisFile: MessageCommand = {
  name: 'Play this file',
  isForManagers: true,
  async run(context, attachments) {
    const { app, place, actor, channel } = context;
    requireManager(actor, 'add a story');
    const stories = attachments.filter(
      ({ name }) => hasStoryName(name) || hasInkName(name) || /\.(?:zip|json)$/i.test(name),
    );
    // A file with an unusual name may still be a story, and if not, reading it says what it is.
    const [attachment] = [...stories, ...attachments];
    if (!attachment)
      throw new Refusal('That message has no file. Use this on one with a story file or a zip attached.');
    const { id, hash } = await addStory(context, attachment);
    // An author who posts a new draft wants to play that draft.
    const isUnderWay = (await channel.gameIfUndamaged())?.record.story.hash === hash;
    return startHere(context, await app.library.find(place.scope, id), !isUnderWay);
  },
};

const add = command({
  ...FOR_MANAGERS,
  name: 'library add',
  description: 'Add a story for this server',
  options: {
    file: file(shorten(`A zip, a Blorb or a story: ${FORMAT_NAMES.join(', ')}`, 100)),
    url: text('Or its https address', { maxLength: 2000 }),
  },
  messageCommands: [playThisFile],
  async run(context, { file: attachment, url }) {
    const source = attachment ?? url;
    if (!source || (attachment && url)) throw new Refusal('Give either a file or a url.');
    const { id, info, replaced, isAdult } = await addStory(context, source);
    const where = isAdult ? ', in an age-restricted channel' : '';
    const kept = replaced ? ' Games of the old version go on with it.' : '';
    return context.reply.show(
      note(
        `${context.actor.name} ${replaced ? 'updated' : 'added'} ${info.title}. Start it with /play ${id}${where}.${kept}`,
      ),
    );
  },
});

const ifdb = command({
  ...FOR_MANAGERS,
  name: 'library ifdb',
  description: 'Choose whether members may find and start games from IFDB',
  options: { search: required(oneOf('on: any member may; off: only the library’s own stories', ['on', 'off'])) },
  async run({ app, place, actor, reply }, { search }) {
    if (search === 'on' && !app.library.hasIfdb) throw new Refusal('The bot’s host has turned off games from IFDB.');
    await editServer(app.services, place.scope, (server) => ({ ...server, ifdb: search }));
    const effect =
      search === 'on'
        ? 'Anyone can find its games with /play and /stories.'
        : 'Nothing typed here is sent to it. Games that have begun can still be played.';
    return reply.show(note(`${actor.name} turned IFDB ${search}. ${effect}`));
  },
});

const remove = command({
  ...FOR_MANAGERS,
  name: 'library remove',
  description: 'Remove one of this server’s own stories',
  options: {
    story: required(
      listed('Which story', async ({ place }, { library }) => {
        const uploads = await library.uploads.of(place.scope);
        return uploads.map(({ id, info }) => ({ name: `${info.title} (${id})`, value: id }));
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

export const library = [add, remove, ifdb];
