// The words that loose reading knows without a story's help.
import { anyOf, wordSet } from '../patterns.js';
import { DETERMINERS, LITTLE_WORDS } from './parser.js';

export const WAY = anyOf('norte|sur|este|oeste|noreste|noroeste|sureste|suroeste|arriba|abajo');

/** Words that say nothing of what a sentence is about. */
export const FUNCTION_WORDS: ReadonlySet<string> = new Set([
  ...DETERMINERS,
  ...LITTLE_WORDS.prepositions,
  ...LITTLE_WORDS.inQuestions,
  ...wordSet(`
    ella ellos ellas nos les ti esto aquí acá ahí allí allá son soy eres sos era fue están estoy estás ser estar ha han
    he has tengo tenés tienen sabés saber puedo podés quiero quieres querés pasó pasado ocurre ocurrió o pero si sí
    porque pues ya muy tan también todo nada alguien nadie cosa cosas mucho poco bien ahora entre sin hasta decir dice
    dices contar explica explícame hablar háblame opinas piensas visto viste hace hacer dígame decime contame`),
]);

export const FILLER = wordSet(`
  jaja jajaja jeje jejeje xd lol bueno vale ok okey pues che wey güey eh ah oh uy hm mm em órale ya ahora ahorita primero
  mejor entonces porfa porfavor porfis xfa bien listo igual quizá quizás capaz solo también rápido despacio nomás`);

/** Everyday words that lie a letter away from a verb or a likely noun, and are no typos. */
export const EVERYDAY_WORDS = wordSet(`
  bueno buena malo mala mejor peor claro vale casa cosa caso casi cada nada rato raro rara mano modo mundo vida verdad
  tarde temprano pronto mismo misma otro otra mucho poco tanto tonto lindo linda miedo medio media hambre sueño creo
  pena pero perro plan parte lado luego mientras nunca siempre hoy ayer cena comida amigo amiga gente juego
  puedes podemos podría quisiera debería intenta intento vamos llamas llama dedicas gracias favor perdido perdida cuidado`);

/** Typos in a verb are corrected toward these, as they are most often typed. None uses a thing up. */
export const COMMON_VERBS = wordSet(`
  mira mirar examina examinar toma tomar coge coger agarra agarrar recoge abre abrir cierra cerrar lee leer habla
  hablar deja dejar poner mete meter muestra mostrar pregunta preguntar busca buscar empuja empujar enciende encender
  prende prender apaga apagar entra entrar salir sube subir baja bajar espera esperar escucha
  huele toca usar mueve cuelga colgar vuelve volver vamos voy inventario pista ayuda salidas mapa diario norte oeste
  este arriba abajo`);

/** What cannot be taken back. These are offered, and not played, when the line leaves any doubt. */
export const RISKY = wordSet(`
  atacar romper golpear pegar patear matar destruir destrozar quemar incendiar cortar saltar nadar lanzar arrojar tirar
  aventar reiniciar terminar cargar`);

const SHORTHAND = {
  que: 'q k ke',
  porque: 'xq pq porq',
  por: 'xr',
  para: 'pa',
  'para el': 'pal',
  donde: 'dnd dond adonde',
  tambien: 'tb tmb tbn',
  quiero: 'kiero qiero',
  aqui: 'aki aca',
  estoy: 'toy',
  gracias: 'grax grs',
  si: 'sip sep sii',
  no: 'nop nel noo',
  hola: 'ola holi holis holaa wenas',
};

/** Chat's spellings, and the words that they stand for. */
export const SPELLED_OUT = new Map(
  Object.entries(SHORTHAND).flatMap(([word, spellings]) => spellings.split(' ').map((short) => [short, word])),
);
