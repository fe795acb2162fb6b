import { type BuiltInVerb, isBuiltIn } from '../parser/verbs.js';
import type { ReplyName } from '../replies.js';
import { type Handler, nothing } from './action.js';
import { ASIDES } from './asides.js';
import { DEVICES } from './devices.js';
import { GOING } from './going.js';
import { HANDLING } from './handling.js';
import { LOOKING } from './looking.js';
import { SOCIAL } from './social.js';
import { WAITING } from './waiting.js';

/** A verb with no effect but its stitches'. */
const inert =
  (reply: ReplyName): Handler =>
  ({ action: { thing } }) =>
    nothing(reply, { thing });

/** The same, for one that people would mind. */
const forward =
  (reply: ReplyName): Handler =>
  ({ action: { thing } }) =>
    nothing(thing?.kind === 'person' ? 'hands_off' : reply, { thing });

const HANDLERS: Record<BuiltInVerb, Handler> = {
  ...LOOKING,
  ...HANDLING,
  ...DEVICES,
  ...GOING,
  ...SOCIAL,
  ...WAITING,
  ...ASIDES,
  turn: forward('nothing_happens'),
  wake: inert('wake'),
  listen: inert('listen'),
  smell: inert('smell'),
  touch: forward('touch'),
  taste: forward('taste'),
  attack: inert('attack'),
  kiss: inert('kiss'),
  knock: forward('knock'),
  rub: forward('rub'),
  squeeze: forward('nothing_happens'),
  wave: inert('wave'),
  swing: forward('nothing_happens'),
  burn: forward('burn'),
  cut: forward('cut'),
  dig: inert('dig'),
  fill: forward('fill'),
  tie: forward('tie'),
  untie: inert('untie'),
  set: forward('set'),
  type: inert('nothing_happens'),
  buy: inert('buy'),
  blow: forward('nothing_happens'),
  jump: inert('jump'),
  swim: inert('swim'),
  sing: inert('sing'),
  shout: inert('shout'),
  pray: inert('pray'),
  think: inert('think'),
  yes: inert('said'),
  no: inert('said'),
  sorry: inert('sorry'),
};

export const handlerOf = (verb: string): Handler => (isBuiltIn(verb) ? HANDLERS[verb] : inert('nothing_happens'));

export const takesNoTime = (verb: string) => Object.hasOwn(ASIDES, verb);
