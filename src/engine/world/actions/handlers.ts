import { type BuiltInVerb, isBuiltIn } from '../../../language/en/grammar.js';
import type { ReplyName } from '../../../language/language.js';
import { type Handler, noChange } from './action.js';
import { DEVICES } from './devices.js';
import { GOING } from './going.js';
import { HANDLING } from './handling.js';
import { LOOKING } from './looking.js';
import { META_VERBS } from './meta.js';
import { SOCIAL } from './social.js';
import { WAITING } from './waiting.js';

/** A verb that does nothing unless the story has a stitch for it. */
const noEffect =
  (reply: ReplyName): Handler =>
  ({ action: { thing } }) =>
    noChange(reply, { thing });

/** Like `noEffect`, but with the reply `hands_off` when it is done to a person. */
const refusedOnPeople =
  (reply: ReplyName): Handler =>
  ({ action: { thing } }) =>
    noChange(thing?.kind === 'person' ? 'hands_off' : reply, { thing });

const HANDLERS: Record<BuiltInVerb, Handler> = {
  ...LOOKING,
  ...HANDLING,
  ...DEVICES,
  ...GOING,
  ...SOCIAL,
  ...WAITING,
  ...META_VERBS,
  turn: refusedOnPeople('nothing_happens'),
  wake: noEffect('wake'),
  listen: noEffect('listen'),
  smell: noEffect('smell'),
  touch: refusedOnPeople('touch'),
  taste: refusedOnPeople('taste'),
  attack: noEffect('attack'),
  kiss: noEffect('kiss'),
  knock: refusedOnPeople('knock'),
  rub: refusedOnPeople('rub'),
  squeeze: refusedOnPeople('nothing_happens'),
  wave: noEffect('wave'),
  swing: refusedOnPeople('nothing_happens'),
  burn: refusedOnPeople('burn'),
  cut: refusedOnPeople('cut'),
  dig: noEffect('dig'),
  fill: refusedOnPeople('fill'),
  tie: refusedOnPeople('tie'),
  untie: noEffect('untie'),
  set: refusedOnPeople('set'),
  type: noEffect('nothing_happens'),
  buy: noEffect('buy'),
  blow: refusedOnPeople('nothing_happens'),
  jump: noEffect('jump'),
  swim: noEffect('swim'),
  sing: noEffect('sing'),
  shout: noEffect('shout'),
  pray: noEffect('pray'),
  think: noEffect('think'),
  yes: noEffect('said'),
  no: noEffect('said'),
  sorry: noEffect('sorry'),
};

export const handlerOf = (verb: string): Handler => (isBuiltIn(verb) ? HANDLERS[verb] : noEffect('nothing_happens'));

export const takesNoTime = (verb: string) => Object.hasOwn(META_VERBS, verb);
