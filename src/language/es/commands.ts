import { type Commands, fillStars, type Named } from '../output.js';

/** A thing straight after the verb is its direct object. After a preposition, it needs only its article. */
function fill(pattern: string, ...things: Named[]): string {
  const texts = things.map(
    ({ name, forms }, at) => forms?.[at === 0 && /^\S+ \*/.test(pattern) ? 'obj' : 'definite'] ?? name,
  );
  return fillStars(pattern, texts).replace(/ (a|de) el /g, ' $1l ');
}

export const COMMANDS: Commands = {
  look: 'mirar',
  inventory: 'inventario',
  wait: 'esperar',
  hint: 'pista',
  takeAll: 'tomar todo',
  again: 'repetir',
  examine: 'examinar *',
  take: 'tomar *',
  drop: 'dejar *',
  open: 'abrir *',
  switchOn: 'encender *',
  talk: 'hablar con *',
  ask: 'preguntar * por *',
  goTo: 'ir a *',
  offered: [
    'examinar *',
    'tomar *',
    'dejar *',
    'abrir *',
    'leer *',
    'poner * en *',
    'meter * en *',
    'hablar con *',
    'preguntar * por *',
    'dar * a *',
    'empujar *',
    'tirar de *',
    'registrar *',
    'abrir * con *',
    'encender *',
    'entrar en *',
    'ponerse *',
    'cerrar *',
    'girar *',
    'subir a *',
    'atacar *',
    'mostrar * a *',
    'comer *',
    'usar *',
    'mover *',
    'mirar debajo de *',
    'lanzar * a *',
    'apagar *',
    'quitarse *',
    'beber *',
    'atar * a *',
    'tocar *',
  ],
  fill,
};
