import { ButtonStyle, ComponentType, TextInputStyle } from 'discord.js';
import { english } from '../../language/en/index.js';
import { languageOf } from '../../language/languages.js';
import { ACTIONS } from '../actions/actions.js';
import { button } from './components.js';

export const TEXT_INPUT_ID = 'line';

/** A text box cannot wait for the game to be read, so the button's id ends in any language but English. */
export function typeButton(language = english) {
  const id = ACTIONS.openTextBox.id() + (language === english ? '' : `:${language.code}`);
  return button(language.labels.buttons.type, id, ButtonStyle.Success);
}

const labelsFor = (buttonId: string) => languageOf({ language: buttonId.split(':')[1] }).labels.buttons;

/** The modal that `Type…` opens. */
export const textBox = (buttonId: string, maxLength: number) => ({
  title: labelsFor(buttonId).yourMove,
  custom_id: ACTIONS.submitLine.id(),
  components: [
    {
      type: ComponentType.Label,
      label: labelsFor(buttonId).whatDoYouDo,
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
