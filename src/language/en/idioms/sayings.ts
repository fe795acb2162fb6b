// Whole sayings that stand for a command. They hold words that look like filler, so they are read before it comes off.
import { rules } from '../../patterns.js';
import { COMPASS } from '../vocabulary.js';

const A_WHILE = '(?:a|another|one more) (?:sec|second|moment|minute|while|turn)';

export const saying = rules([
  [
    'up (?:you|we) (?:get|come)|rise and shine|(?:\\w+ )?(?:back )?(?:on|to) (?:my |our |his |her )?feet',
    'stand up',
    'stand',
  ],
  [
    `give (?:it|him|her|them) ${A_WHILE}|(?:i |we )?rests? ${A_WHILE}|(?:i |we )?holds? (?:my|our) ground(?: and wait)?`,
    'wait',
  ],
  [
    '(?:keep|stay|hold) still(?: and wait)?|stay (?:right |just )?where (?:i am|we are)|hold (?:my|our) nerve|see what happens|vibe',
    'wait',
  ],
  ['listen (?:to what .+|out for .+)', 'listen'],
  ['wait until (?:its|it is|theyre) (?:done|ready|over|finished|gone)', 'wait'],
  ['(?:hang|hold) on until (?!\\d).+|(?:hang|hold) on .*and see (?:if|what) .+', 'wait'],
  [`(?:a )?(?:little|bit|little bit) (?:further|more) (${COMPASS}|up|down)|(${COMPASS}) ho`, '$1$2'],
  ['(?:i |we )?\\w+(?: back)? the way (?:i|we) came', 'go back'],
  ['(?:go|head|climb) (up|down) (?:a|one|another) (?:floor|level|flight)', '$1'],
]);
