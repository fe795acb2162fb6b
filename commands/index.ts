import type { Command } from '../src/discord/handlers/command.js';
import { access } from './access.js';
import { doCommand } from './do.js';
import { driver } from './driver.js';
import { forget } from './forget.js';
import { help } from './help.js';
import { journal } from './journal.js';
import { library } from './library.js';
import { map } from './map.js';
import { mode } from './mode.js';
import { play } from './play.js';
import { recap } from './recap.js';
import { restart } from './restart.js';
import { restore } from './restore.js';
import { room } from './room.js';
import { rota } from './rota.js';
import { save } from './save.js';
import { scores } from './scores.js';
import { sessions } from './sessions.js';
import { settings } from './settings.js';
import { stop } from './stop.js';
import { stories } from './stories.js';
import { transcript } from './transcript.js';
import { undo } from './undo.js';

export const COMMANDS: readonly Command[] = [
  access,
  doCommand,
  driver,
  forget,
  help,
  journal,
  library,
  map,
  mode,
  play,
  recap,
  restart,
  restore,
  room,
  rota,
  save,
  scores,
  sessions,
  settings,
  stop,
  stories,
  transcript,
  undo,
].flat();
