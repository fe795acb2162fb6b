// The Things menu and its picker, which make a line for /do.
import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { playOffered, requireOffered } from '../src/discord/handlers/controls.js';
import {
  findLine,
  findThing,
  findVerb,
  MORE_THINGS,
  moreThingsPosts,
  secondPosts,
  verbPosts,
} from '../src/discord/views/picker.js';

const verbsFor = async (context: ChannelContext, key: string) =>
  verbPosts(await requireOffered(context, (data) => findThing(data, key)));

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
