import {
  type AutocompleteInteraction,
  InteractionResponseType as Callback,
  type Interaction,
  PermissionFlagsBits as Permission,
  type RepliableInteraction,
} from 'discord.js';
import { Refusal } from '../../refusal.js';
import { MAX_LINE } from '../../session/game/line.js';
import { cleanLine } from '../../text.js';
import { ACTIONS } from '../actions/actions.js';
import { actionNameOf } from '../actions/define.js';
import type { App } from '../app.js';
import { type ActionHandler, type EventHandler, unknownControl } from '../handlers/action.js';
import { type Command, type MessageCommand, readArgs, resolveLabels, type Suggestion } from '../handlers/command.js';
import type { EventContext } from '../handlers/context.js';
import { logFailure } from '../handlers/failures.js';
import { InteractionReply, sendCallback } from '../replies/interaction.js';
import { deliver } from '../replies/rest.js';
import { labelOf, MAX_OPTION_LENGTH, MENU_OPTIONS } from '../views/components.js';
import { TEXT_INPUT_ID, textBox } from '../views/text-box.js';
import { type Dispatcher, requireAccessUnlessExempt } from './dispatch.js';
import { within } from './in-flight.js';
import { contextOf, type RawChannel } from './interaction-context.js';

/** Discord allows 3 seconds, and autocomplete cannot be deferred. */
const AUTOCOMPLETE_TIMEOUT_MS = 2000;

/** The option that was picked from a menu, or the text that was typed in a text box. */
function inputOf(interaction: RepliableInteraction): string | undefined {
  if (interaction.isStringSelectMenu()) return interaction.values[0];
  return interaction.isModalSubmit() ? interaction.fields.getTextInputValue(TEXT_INPUT_ID) : undefined;
}

/** Sends each interaction to the command or the action that it names. */
export class Router {
  private readonly commands: Map<string, Command>;
  private readonly messageCommands: MessageCommand[];
  private readonly actions: Map<string, ActionHandler>;

  constructor(
    private readonly app: App,
    private readonly dispatcher: Dispatcher,
    commands: readonly Command[],
  ) {
    this.commands = new Map(commands.map((command) => [command.name, command]));
    this.messageCommands = commands.flatMap(({ messageCommands = [] }) => messageCommands);
    this.actions = new Map(commands.flatMap(({ actions = [] }) => actions).map((action) => [action.name, action]));
  }

  route(interaction: Interaction, channel: RawChannel): void {
    const { app, dispatcher } = this;
    if (!dispatcher.isNew(interaction.id)) return;
    const context = contextOf(app, interaction, channel);
    if (interaction.isAutocomplete()) void app.inFlight.track(this.suggest(interaction, context));
    else if (interaction.isRepliable()) {
      const isPrivate = interaction.isChatInputCommand() && this.commandFor(interaction)?.isPrivate === true;
      const reply = new InteractionReply(context, interaction, isPrivate);
      dispatcher.dispatch({ ...context, reply }, () => this.handlerFor(interaction));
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
      if (
        command.isForManagers &&
        !(interaction.inGuild() && interaction.memberPermissions.has(Permission.ManageGuild))
      ) {
        throw new Refusal(`Only someone with Manage Server can use /${command.name}, and only in a server.`);
      }
      const args = readArgs(command, interaction.options);
      return {
        ...command,
        skipsQueue: command.skipsQueue || command.skipsQueueWith?.(args),
        run: async (context) => command.run(context, await resolveLabels(command, args, context)),
      };
    }
    if (interaction.isMessageContextMenuCommand()) {
      const command = this.messageCommands.find(({ name }) => name === interaction.commandName);
      if (!command) throw new Refusal('I no longer have that command.');
      const attachments = [...interaction.targetMessage.attachments.values()];
      return { ...command, run: (context) => command.run(context, attachments) };
    }
    const id = 'customId' in interaction ? interaction.customId : '';
    if (actionNameOf(id) === ACTIONS.openTextBox.name && interaction.isButton())
      return this.textBoxOpener(interaction, id);
    const action = this.actions.get(actionNameOf(id));
    if (!action) throw unknownControl();
    return action.bind(id, inputOf(interaction));
  }

  /** A text box must be an interaction's first answer, so it cannot wait in the queue. */
  private textBoxOpener(interaction: RepliableInteraction, id: string): EventHandler {
    return {
      skipsQueue: true,
      run: ({ app, reply }) => {
        reply.end();
        return deliver(app, sendCallback(app, interaction, Callback.Modal, textBox(id, MAX_LINE)));
      },
    };
  }

  private async suggest(interaction: AutocompleteInteraction, context: Omit<EventContext, 'reply'>): Promise<void> {
    const { app } = this;
    const suggestions = await within(
      AUTOCOMPLETE_TIMEOUT_MS,
      this.suggestionsFor(interaction, context),
      app.services.clock,
    ).catch((error) => {
      if (!(error instanceof Refusal)) logFailure(app, error);
    });
    const usable = (suggestions ?? []).filter(({ value }) => value.length > 0 && value.length <= MAX_OPTION_LENGTH);
    const distinct = usable.filter(({ value }, index) => usable.findIndex((other) => other.value === value) === index);
    const choices = distinct
      .slice(0, MENU_OPTIONS)
      .map(({ name, value }) => ({ name: labelOf(name, MAX_OPTION_LENGTH), value }));
    await deliver(app, sendCallback(app, interaction, Callback.ApplicationCommandAutocompleteResult, { choices }));
  }

  private async suggestionsFor(
    interaction: AutocompleteInteraction,
    context: Omit<EventContext, 'reply'>,
  ): Promise<Suggestion[]> {
    const command = this.commandFor(interaction);
    const { name, value } = interaction.options.getFocused(true);
    const suggest = command?.options?.[name]?.suggest;
    if (!command || !suggest || (command.isForManagers && !context.actor.manages)) return [];
    await requireAccessUnlessExempt(context, command);
    const suggestions = await this.app.sessions.readUnlocked(context.place, (channel) =>
      suggest(cleanLine(value), channel, this.app, context.actor.id, context.locale),
    );
    return suggestions.slice(0, 4 * MENU_OPTIONS);
  }
}
