import {
  type AutocompleteInteraction,
  InteractionResponseType as Callback,
  ComponentType,
  type Interaction,
  PermissionFlagsBits as May,
  type RepliableInteraction,
  TextInputStyle,
} from 'discord.js';
import { Refusal } from '../../refusal.js';
import { MAX_LINE } from '../../session/game/line.js';
import { dmScope } from '../../store/keys.js';
import { cleanLine } from '../../text.js';
import { ACTIONS } from '../actions/actions.js';
import { actionNameOf } from '../actions/define.js';
import type { App } from '../app.js';
import { type ActionHandler, type EventHandler, unknownControl } from '../handlers/action.js';
import { type Command, readArgs, type Suggestion } from '../handlers/command.js';
import type { EventContext } from '../handlers/context.js';
import { logFailure } from '../handlers/failures.js';
import { callBack, InteractionReply } from '../replies/interaction.js';
import { deliver } from '../replies/requests.js';
import { labelOf, MENU_OPTIONS } from '../views/components.js';
import { type Dispatcher, requireEntry } from './dispatch.js';
import { within } from './in-flight.js';

const SUGGESTING_MS = 2000;
const MAX_VALUE = 100;
const INPUT = 'line';

const TEXT_BOX = {
  title: 'Your move',
  custom_id: ACTIONS.submitLine.id(),
  components: [
    {
      type: ComponentType.Label,
      label: 'What do you do?',
      component: {
        type: ComponentType.TextInput,
        custom_id: INPUT,
        style: TextInputStyle.Short,
        required: false,
        max_length: MAX_LINE,
      },
    },
  ],
};

function callerOf(app: App, interaction: Interaction): Omit<EventContext, 'reply'> {
  const { guildId, user, member, channel, appPermissions } = interaction;
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  const parentId = channel?.isThread() ? (channel.parentId ?? undefined) : undefined;
  return {
    app,
    place: { scope: guildId ?? dmScope(user.id), channelId: interaction.channelId ?? user.id, parentId },
    actor: {
      id: user.id,
      name: nickname ?? user.displayName,
      manages: !guildId || (interaction.memberPermissions?.has(May.ManageGuild) ?? false),
    },
    eventId: interaction.id,
    uploadBytes: !guildId || appPermissions.has(May.AttachFiles) ? interaction.attachmentSizeLimit : 0,
    mayOpenThread: appPermissions.has([May.CreatePublicThreads, May.SendMessagesInThreads]),
  };
}

/** Sends each interaction to the command or the action that it names. */
export class Router {
  private readonly commands: Map<string, Command>;
  private readonly actions: Map<string, ActionHandler>;

  constructor(
    private readonly app: App,
    private readonly dispatcher: Dispatcher,
    commands: readonly Command[],
  ) {
    this.commands = new Map(commands.map((command) => [command.name, command]));
    this.actions = new Map(
      commands
        .flatMap(({ actions = [] }) =>
          Array.isArray(actions)
            ? actions
            : Object.entries(actions).map(
                ([name, action]): ActionHandler => ({
                  name,
                  bind: (id, input) => ({
                    ...action,
                    run: (context) => action.run(context, id.split(':').slice(1), input ?? ''),
                  }),
                }),
              ),
        )
        .map((action) => [action.name, action]),
    );
  }

  route(interaction: Interaction): void {
    const { app, dispatcher } = this;
    if (!dispatcher.isNew(interaction.id)) return;
    if (interaction.isAutocomplete()) void app.inFlight.track(this.suggest(interaction));
    else if (interaction.isRepliable()) {
      const isPrivate = interaction.isChatInputCommand() && this.commandFor(interaction)?.isPrivate === true;
      const request = { ...callerOf(app, interaction), reply: new InteractionReply(app, interaction, isPrivate) };
      dispatcher.dispatch(request, () => this.handlerFor(interaction));
    }
  }

  private commandFor({
    commandName,
    options,
  }: Pick<AutocompleteInteraction, 'commandName'> & { options: { getSubcommand(required: false): string | null } }) {
    return this.commands.get([commandName, options.getSubcommand(false)].filter(Boolean).join(' '));
  }

  private handlerFor(interaction: RepliableInteraction): EventHandler {
    if (interaction.isChatInputCommand()) {
      const command = this.commandFor(interaction);
      if (!command) throw new Refusal('I no longer have that command. /help lists the ones that I do.');
      if (command.isForManagers && !(interaction.inGuild() && interaction.memberPermissions.has(May.ManageGuild))) {
        throw new Refusal(`Only someone with Manage Server can use /${command.name}, and only in a server.`);
      }
      const args = readArgs(command, interaction.options);
      return {
        ...command,
        skipsQueue: command.skipsQueue || command.skipsQueueWith?.(args),
        run: (context) => command.run(context, args),
      };
    }
    const id = 'customId' in interaction ? interaction.customId : '';
    if (id === ACTIONS.openTextBox.id() && interaction.isButton()) return this.textBox(interaction);
    const action = this.actions.get(actionNameOf(id));
    if (!action) throw unknownControl();
    const value = interaction.isStringSelectMenu()
      ? interaction.values[0]
      : interaction.isModalSubmit()
        ? interaction.fields.getTextInputValue(INPUT)
        : undefined;
    return action.bind(id, value);
  }

  /** A text box must be an interaction's first answer, so it cannot wait in the queue. */
  private textBox(interaction: RepliableInteraction): EventHandler {
    return {
      skipsQueue: true,
      run: ({ app, reply }) => {
        reply.end();
        return deliver(app, callBack(app, interaction, Callback.Modal, TEXT_BOX));
      },
    };
  }

  private async suggest(interaction: AutocompleteInteraction): Promise<void> {
    const { app } = this;
    const suggestions = await within(SUGGESTING_MS, this.suggestionsFor(interaction), app.services.clock).catch(
      (error) => {
        if (!(error instanceof Refusal)) logFailure(app, error);
      },
    );
    const usable = (suggestions ?? []).filter(({ value }) => value.length > 0 && value.length <= MAX_VALUE);
    const distinct = usable.filter(({ value }, index) => usable.findIndex((other) => other.value === value) === index);
    const choices = distinct
      .slice(0, MENU_OPTIONS)
      .map(({ name, value }) => ({ name: labelOf(name, MAX_VALUE), value }));
    await deliver(app, callBack(app, interaction, Callback.ApplicationCommandAutocompleteResult, { choices }));
  }

  private async suggestionsFor(interaction: AutocompleteInteraction): Promise<Suggestion[]> {
    const command = this.commandFor(interaction);
    const { name, value } = interaction.options.getFocused(true);
    const suggest = command?.options?.[name]?.suggest;
    const caller = callerOf(this.app, interaction);
    if (!command || !suggest || (command.isForManagers && !caller.actor.manages)) return [];
    await requireEntry(caller, command);
    const suggestions = await this.app.sessions.readUnlocked(caller.place, (channel) =>
      suggest(cleanLine(value), channel, this.app),
    );
    return suggestions.slice(0, 4 * MENU_OPTIONS);
  }
}
