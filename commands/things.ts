// The Things menu and its picker, which make a line for /do.
import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { playOffered, requireOffered } from '../src/discord/handlers/controls.js';
import { tryExtra } from '../src/discord/presenters/extras.js';
import {
  findLine,
  findThing,
  findVerb,
  MORE_THINGS,
  moreThingsPosts,
  secondPosts,
  verbPosts,
} from '../src/discord/views/picker.js';
import { PROMPTING_TURNS, promptedVerbs } from '../src/session/game/prompted-verbs.js';

async function verbsFor(context: ChannelContext, key: string) {
  const picked = await requireOffered(context, (data) => findThing(data, key));
  const turns = await tryExtra(context.app, async () =>
    (await context.channel.requireGame()).transcript(PROMPTING_TURNS),
  );
  return verbPosts(picked, promptedVerbs(picked.offers, picked.thing, turns ?? []));
}

const showVerbs = {
  skipsQueue: true,
  run: async (context: ChannelContext, { thingKey }: { thingKey: string }) =>
    context.reply.update(await verbsFor(context, thingKey)),
};

const play = {
  isMove: true,
  run: (context: ChannelContext, keys: Parameters<typeof findLine>[1]) =>
    playOffered(context, (data) => findLine(data, keys)),
};

export const pickerActions = [
  onAction(ACTIONS.pickThing, {
    skipsQueue: true,
    async run(context, { thingKey }) {
      const posts = thingKey === MORE_THINGS ? requireOffered(context, moreThingsPosts) : verbsFor(context, thingKey);
      return context.reply.ephemeral(await posts);
    },
  }),
  onAction(ACTIONS.pickListedThing, showVerbs),
  onAction(ACTIONS.showVerbs, showVerbs),
  onAction(ACTIONS.showSeconds, {
    skipsQueue: true,
    async run(context, { thingKey, verbKey }) {
      const posts = await requireOffered(context, (data) => {
        const picked = findThing(data, thingKey);
        const verb = picked && findVerb(picked, verbKey);
        return picked && verb ? secondPosts(picked, verb) : undefined;
      });
      return context.reply.update(posts);
    },
  }),
  onAction(ACTIONS.playVerb, play),
  onAction(ACTIONS.pickSecond, play),
];
