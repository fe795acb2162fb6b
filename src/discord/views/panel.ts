// The private panel that `More…` opens.
import { offersOf } from '../../session/game/offers.js';
import { ACTIONS } from '../actions/actions.js';
import { button, buttonRows } from './components.js';
import { controlButton, controlMenus, placeOthers } from './controls.js';
import type { ControlsData } from './controls-keys.js';
import { privatePosts } from './picker.js';
import type { Post } from './posts.js';

/** Directions and commands, by row. The first three rows make a compass rose. */
const MOVES = [
  ['northwest', 'north', 'northeast'],
  ['west', 'look', 'east'],
  ['southwest', 'south', 'southeast'],
  ['up', 'down', 'in', 'out'],
  ['inventory', 'wait', 'hint'],
];

export interface PanelData extends ControlsData {
  /** The turn that its undo takes back. */
  snapshotId: number;
  hasMap: boolean;
}

export function panelPosts({ gameId, scene, snapshotId, hasMap }: PanelData): Post[] {
  const offers = offersOf(scene);
  const controls = [...offers.directions, ...offers.commands];
  const moves = MOVES.map((row) =>
    row.flatMap((name) => controls.filter(({ direction, line }) => (direction ?? line) === name)),
  );
  const ids = { undo: ACTIONS.undoTurn.id({ gameId, snapshotId }), save: ACTIONS.quickSave.id({ gameId }) };
  return privatePosts('More to do', [
    ...moves.flatMap((row) => buttonRows(row.map((control) => controlButton(gameId, control)))),
    ...controlMenus(gameId, placeOthers(offers).inPanel),
    ...buttonRows([
      button('journal', ACTIONS.showJournal.id({ gameId })),
      ...(hasMap ? [button('map', ACTIONS.showPictureMap.id({ gameId }))] : []),
      ...offers.requests.map((request) => button(request, ids[request])),
    ]),
  ]);
}
