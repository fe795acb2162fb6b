import { ButtonStyle, ComponentType, TextInputStyle } from 'discord.js';
import { english } from '../../language/en/index.js';
import { ACTIONS } from '../actions/actions.js';
import { button } from './components.js';

export const TEXT_INPUT_ID = 'line';

export const typeButton = ({ labels } = english) =>
  button(labels.buttons.type, ACTIONS.openTextBox.id(), ButtonStyle.Success);

/** The modal that `Type…` opens. */
export const textBox = (maxLength: number) => ({
  title: 'Your move',
  custom_id: ACTIONS.submitLine.id(),
  components: [
    {
      type: ComponentType.Label,
      label: 'What do you do?',
      component: {
        type: ComponentType.TextInput,
        custom_id: TEXT_INPUT_ID,
        style: TextInputStyle.Short,
        required: false,
        max_length: maxLength,
      },
    },
  ],
});
