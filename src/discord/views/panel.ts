// The private panel that `More…` opens.
import { requestName } from '../../language/phrases.js';
import { historyLine, offersOf } from '../../session/game/offers.js';
import { ACTIONS } from '../actions/actions.js';
import { button, buttonRows } from './components.js';
import { controlButton, controlMenus, placeOthers } from './controls.js';
import type { ControlsData } from './controls-keys.js';
import { privatePosts } from './picker.js';
import type { Post } from './posts.js';

/** By row. The first three make a compass rose. */
const WAYS = [
  ['northwest', 'north', 'northeast'],
  ['west', 'look', 'east'],
  ['southwest', 'south', 'southeast'],
  ['up', 'down', 'in', 'out'],
];

export interface PanelData extends ControlsData {
  /** The turn that its `again` and `undo` are about. */
  snapshotId: number;
  hasMap: boolean;
}

export function panelPosts({ gameId, scene, snapshotId, hasMap }: PanelData): Post[] {
  const offers = offersOf(scene);
  const { language } = offers;
  const [look, ...commands] = offers.commands;
  const controlFor = (name: string) =>
    name === 'look' ? look : offers.directions.find(({ direction }) => direction === name);
  const moves = [...WAYS.map((row) => row.flatMap((name) => controlFor(name) ?? [])), commands];
  const ids = {
    again: ACTIONS.repeatTurn.id({ gameId, snapshotId }),
    undo: ACTIONS.undoTurn.id({ gameId, snapshotId }),
    save: ACTIONS.quickSave.id({ gameId }),
  };
  return privatePosts(language.labels.buttons.moreToDo, [
    ...moves.flatMap((row) => buttonRows(row.map((control) => controlButton(gameId, control)))),
    ...controlMenus({ gameId, scene }, placeOthers(offers).inPanel),
    ...buttonRows(offers.historyLines.map((line) => button(historyLine(offers, line), ids[line]))),
    ...buttonRows([
      button(requestName(language, 'journal'), ACTIONS.showJournal.id({ gameId })),
      ...(hasMap ? [button(requestName(language, 'map'), ACTIONS.showPictureMap.id({ gameId }))] : []),
    ]),
  ]);
}
