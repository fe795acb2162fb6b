import { digitsIn } from '../phrases.js';
import { LITTLE_WORDS } from './parser.js';

const NAMED: [RegExp, string][] = [
  [/^(?:amanecer|amanezca|alba|madrugada|manana|dia|sea de dia|salga el sol)$/, 'dawn'],
  [/^(?:mediodia|tarde)$/, 'noon'],
  [/^(?:atardecer|atardezca)$/, 'evening'],
  [/^(?:anochecer|anochezca|ocaso|noche|oscurezca|(?:sea|se haga) de noche)$/, 'dusk'],
  [/^media ?noche$/, 'midnight'],
];
const NUMBER = new RegExp(`\\b(?:(?:[a-z]+[ei]nta) y )?(?:${[...LITTLE_WORDS.numbers.keys()].join('|')})\\b`, 'g');
const CLOCK =
  /^las? (\d+)(?::(\d\d)| (y|con|menos) (\d+))?(?: en punto| horas| h)?(?: (?:de la |del )?(manana|madrugada|tarde|noche|mediodia|am|pm))?$/;

function clockTime([, hours, exact, joint, added, part]: RegExpExecArray): string {
  const minutes = Number(exact ?? added ?? 0);
  const [hour, minute] = joint === 'menos' ? [Number(hours) - 1, 60 - minutes] : [Number(hours), minutes];
  const time = (shown: number) => `${shown}:${String(minute).padStart(2, '0')}`;
  if (exact && !part) return time(hour);
  if (Number(hours) > 12) return time(hour);
  if (!part) return `${time(hour || 12)} oclock`;
  // The night runs on past twelve, so "las dos de la noche" is early.
  const isEarly = part === 'noche' ? Number(hours) % 12 < 6 : /^(?:manana|madrugada|am)$/.test(part);
  return time((hour - (hours === '12' ? 12 : 0) + (isEarly ? 24 : 12)) % 24);
}

export function plainTime(text: string): string {
  const bare = text.replace(/^(?:que )?(?:sean? (?=la)|(?:el|la) (?![\d]|una))?/, '');
  const named = NAMED.find(([pattern]) => pattern.test(bare));
  if (named) return named[1];
  const counted = bare
    .replace(/^(?:un )?cuarto de hora$/, '15 minutos')
    .replace(/^media hora$/, '30 minutos')
    .replace(/^un (?:rato|ratito)$/, '10 minutos')
    .replace(/^un (?:momento|poco|segundo)$/, '1 turno')
    .replace(/^hora\b/, '1 hora')
    .replace(/\bmedia$|\bmedia(?= de)/, '30')
    .replace(/\bcuarto\b/, '15')
    .replace(NUMBER, (words) => digitsIn({ words: LITTLE_WORDS }, words.split(' ')) ?? words);
  const clock = CLOCK.exec(counted);
  if (clock) return clockTime(clock);
  return counted
    .replace(/^unos |^unas /, '')
    .replace(/horas?\b/, 'h')
    .replace(/min(?:utos?|s)?\b/, 'm')
    .replace(/turnos?\b/, 'turns')
    .replace(' y ', ' ');
}
