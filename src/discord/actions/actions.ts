// Posted buttons outlive a release, so an action keeps its name and the order of its arguments.

import { z } from 'zod';
import { SHOWN_STYLE_NAMES } from '../../map/styles.js';
import { anyText, defineAction, optional, token, wholeNumber } from './define.js';
import { STORY_ACTIONS } from './stories.js';

const gameId = token;
const page = wholeNumber;
const mapStyle = z.enum(SHOWN_STYLE_NAMES);

export const ALL_AREAS = 'all';

export const ACTIONS = {
  pressControl: defineAction('do', { controlKey: token }),
  /** `menu` only keeps the ids of a message's menus apart, as Discord requires. */
  pickControl: defineAction('pick', { menu: wholeNumber }, { controlKey: token }),
  openTextBox: defineAction('type'),
  submitLine: defineAction('typed', {}, { line: anyText }),
  vote: defineAction('vote', { ballotId: token, proposalKey: token }),
  cancel: defineAction('cancel'),

  /** Opens the private picker from a turn's menu. */
  pickThing: defineAction('thing', {}, { thingKey: token }),
  /** The rest are in the picker. `place` only keeps the ids of its buttons and menus apart. */
  showVerbs: defineAction('verbs', { thingKey: token }),
  pickListedThing: defineAction('listed', { place: wholeNumber }, { thingKey: token }),
  showSeconds: defineAction('seconds', { thingKey: token, verbKey: token }),
  playVerb: defineAction('verb', { thingKey: token, verbKey: token, secondKey: optional(token) }),
  pickSecond: defineAction('second', { thingKey: token, verbKey: token, place: wholeNumber }, { secondKey: token }),

  openPanel: defineAction('more'),
  repeatTurn: defineAction('again', { gameId, snapshotId: wholeNumber }),
  undoTurn: defineAction('undo', { gameId, snapshotId: wholeNumber }),
  quickSave: defineAction('quick-save', { gameId }),
  showJournal: defineAction('own-journal', { gameId }),
  showPictureMap: defineAction('own-map', { gameId }),

  ...STORY_ACTIONS,
  journalPage: defineAction('journal', { gameId, page }),
  scoresPage: defineAction('scores', { page }),

  /** `button` only keeps apart the ids of buttons that lead to the same view. */
  moveMap: defineAction('map', {
    gameId,
    style: mapStyle,
    level: optional(wholeNumber),
    x: optional(wholeNumber),
    y: optional(wholeNumber),
    areaIndex: optional(wholeNumber),
    button: token,
  }),
  showArea: defineAction(
    'area',
    { gameId, style: mapStyle },
    { areaIndex: z.union([z.literal(ALL_AREAS).transform(() => undefined), wholeNumber]) },
  ),
  goToRoom: defineAction('goto', { gameId }, { roomLabel: anyText }),

  restart: defineAction('restart', { gameId, run: wholeNumber }),
  /** A save's name may not fit in an id, so it goes by its place in the list and the snapshot that it holds. */
  overwriteSave: defineAction('overwrite', { gameId, saveIndex: wholeNumber, snapshotId: optional(wholeNumber) }),

  sessionsPage: defineAction('sessions', { page }),
  resumeGame: defineAction('resume', {}, { gameId: anyText }),
  askToDeleteGame: defineAction('discard', {}, { gameId: anyText }),
  deleteGame: defineAction('delete', { gameId }),

  chooseStory: defineAction('choose'),
  turnChatOn: defineAction('chat-on'),
  helpTopic: defineAction('help', { topic: token }),

  forgetMe: defineAction('forget-me'),
  forgetServer: defineAction('forget-server'),
};
