import { Refusal } from '../../refusal.js';
import type { Action } from '../actions/define.js';
import type { ChannelContext, DispatchRules } from './context.js';

/** What the dispatcher runs for one event. */
export interface EventHandler extends DispatchRules {
  /** For a chat message: whether the channel's settings make it a move at all. If not, it is ignored. */
  appliesIn?(channel: ChannelContext['channel']): boolean;
  run(context: ChannelContext): Promise<unknown>;
}

export interface ActionHandler {
  name: string;
  /** Validates what came back from a client, and refuses it if it does not fit the action. */
  bind(id: string, input: string | undefined): EventHandler;
}

export const unknownControl = () => new Refusal('That control no longer works. Use the ones under the latest turn.');

export function onAction<IdArgs, Input>(
  action: Action<IdArgs, Input>,
  { run, ...rules }: DispatchRules & { run(context: ChannelContext, args: IdArgs & Input): Promise<unknown> },
): ActionHandler {
  return {
    name: action.name,
    bind(id, input) {
      const args = action.parse(id, input);
      if (!args) throw unknownControl();
      return { ...rules, run: (context) => run(context, args) };
    },
  };
}
