import { asBuffer } from '../../../bytes.js';
import { shorten } from '../../../text.js';
import { StoryError } from '../../engine.js';
import type { Run } from '../run.js';
import { MAX_FILE_BYTES, readFile, writeFile } from './files.js';
import { type GlkHost, SAVE_PATH } from './host.js';
import { enter, waitingFor } from './input.js';
import type { GlkVm } from './vm.js';

const ASKS_TO_CONFIRM = /\?\W*$|\by(?:es)?(?: or |\/)no?\b/i;
/** No interpreter tells its host whether a save or a restore worked. Only the story's words do. */
const FAILED =
  /\b(?:save|saving|restore|restoring)\b[^.]{0,40}\b(?:failed|unsuccessful)|\b(?:unable to|could not|couldn.t|failed to|cannot) (?:save|restore)|\bnot a valid saved?\b|\bcorrupt|\b(?:different|another|incompatible) (?:host|story|version)/i;

const tellsOfFailure = (text: string) => FAILED.test(text.slice(0, 400));

/** What the file prompts of the last run say that the story did. */
export function fileEvents({ prompts, text }: GlkHost): Pick<Run, 'rewound' | 'saved' | 'lacksSave'> {
  const last = prompts.findLast(({ prompt }) => prompt.filetype === 'save');
  return {
    rewound: prompts.some(({ prompt, answered }) => answered && prompt.filemode === 'read'),
    saved: last !== undefined && last.prompt.filemode !== 'read' && !tellsOfFailure(text),
    lacksSave: last?.answered === false,
  };
}

/** Types `save` or `restore`. False if the story does not ask for a file, as in a menu or a conversation. */
function askForFile(host: GlkHost, word: 'save' | 'restore'): boolean {
  if (waitingFor(host) !== 'line') return false;
  enter(host, word);
  if (host.prompts.length === 0 && !host.ended && ASKS_TO_CONFIRM.test(host.text)) enter(host, 'y');
  return host.prompts.some(({ prompt, answered }) => answered && prompt.filetype === 'save');
}

/** The story's own save file, if it will make one now. This plays a turn, so the game must be a scratch copy. */
export function saveInGame(host: GlkHost): Uint8Array | undefined {
  host.state.files.delete(SAVE_PATH);
  if (!askForFile(host, 'save') || tellsOfFailure(host.text)) return undefined;
  const file = readFile(host.state.files, SAVE_PATH);
  return file?.length ? file : undefined;
}

/** False if the story takes no `restore` at this prompt. Throws if it takes it and rejects the file. */
export function restoreInGame(host: GlkHost, file: Uint8Array): boolean {
  const { files } = host.state;
  const own = files.get(SAVE_PATH);
  writeFile(files, SAVE_PATH, file);
  const asked = askForFile(host, 'restore');
  if (own) files.set(SAVE_PATH, own);
  else files.delete(SAVE_PATH);
  if (asked && (host.ended || tellsOfFailure(host.text))) {
    const words = host.text.replace(/^\s*restore\n|[>\s]+$/g, '').replace(/\s+/g, ' ');
    throw new StoryError(`The story could not restore that save. It said: ${shorten(words.trim(), 200)}`);
  }
  return asked;
}

/** Refuses what is plainly no save of this story, before the interpreter sees it. */
export function checkSave({ format, program }: GlkVm, file: Uint8Array): void {
  if (file.length > MAX_FILE_BYTES)
    throw new StoryError(`A save file can have at most ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  const bytes = asBuffer(file);
  if (file.length === 0 || format.saveSignature?.test(bytes.toString('latin1', 0, 16)) === false) {
    throw new StoryError(`That is not a ${format.name} save file.`);
  }
  if (!program.glulx) return;
  if (bytes.readUInt32BE(4) + 8 > bytes.length) throw new StoryError('That save file is cut short.');
  // A Glulx save quotes the first 128 bytes of its story.
  const start = bytes.indexOf('IFhd') + 8;
  const header = bytes.subarray(start, start + 128);
  if (header.toString('latin1', 0, 4) !== 'Glul') throw new StoryError('That is not a Glulx save file.');
  if (!header.equals(program.glulx.subarray(0, 128))) {
    throw new StoryError(
      `That save belongs to another story (${edition(header)}), not this one (${edition(program.glulx)}).`,
    );
  }
}

function edition(header: Buffer): string {
  if (header.length < 60 || header.toString('latin1', 36, 40) !== 'Info') return 'of unknown release';
  return `release ${header.readUInt16BE(52)}, serial ${header.toString('latin1', 54, 60).replace(/\W/g, '?')}`;
}
