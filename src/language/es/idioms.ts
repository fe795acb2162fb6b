// Questions and turns of phrase, and the commands that they mean.
import { anyOf, type Rule, rules } from '../patterns.js';
import { WAY } from './vocabulary.js';

const HERE =
  '(?: (?:por )?(?:aqui|ahi|alli)| alrededor| a mi alrededor| cerca| en est[ea] (?:lugar|sitio|sala|cuarto|habitacion))';
const PLACE = '(?:el|la|este|esta) (?:lugar|sitio|sala|cuarto|habitacion|zona|entorno|escena)';
const SHOW =
  '(?:(?:ver|mira|mirar|miro|muestra|mostrar|muestrame|mostrame|ensename|dame|dime|abre|abrir|revisa|revisar|reviso|cual es|cuales son) )?(?:(?:el|la|los|las|mi|mis|nuestr[oa]s?) )?';
const CAN =
  '(?:puedo|podemos|se puede|debo|debemos|deberia|tengo que|tenemos que|hay que|se supone que (?:debo|tengo que|hay que))';

const STUCK = anyOf(`
  (?:(?:dame|danos|me das|me da|deme|necesito|quiero|hay|tienes) )?(?:una |otra |alguna |un |algo de )?(?:pistas?|pistita|ayudita|consejo|idea|sugerencia)|necesito ayuda|socorro|auxilio|ayudame|ayudenme|me ayudas|echame una mano
  (?:estoy|estamos|ando|sigo) (?:muy |re |super )?(?:perdid|atascad|trabad|atorad|estancad|bloquead)[oa]s?|me (?:perdi|trabe|atore|atasque|rindo|he perdido)
  (?:ahora )?que (?:mas )?(?:hago|hacemos|sigue|${CAN} hacer)(?: ahora| aqui)?|ahora que|no (?:se|sabemos|tengo idea de) (?:que|como|por donde|a donde|donde) .+|como (?:sigo|seguimos|gano|se gana|avanzo)|(?:a|por) donde (?:voy|vamos|sigo|empiezo)(?: ahora)?`);

export const QUESTIONS: readonly Rule[] = [
  // About the game, and the players' place in it
  [STUCK, 'pista'],
  [
    `como (?:se juega|juego|funciona)(?: a)?(?: esto)?|que (?:comandos|verbos|ordenes) .+|no entiendo(?: nada)?|${SHOW}(?:ayuda|instrucciones|comandos)`,
    'ayuda',
  ],
  [
    `donde (?:estoy|estamos|me encuentro)|que (?:mas )?(?:hay|veo|vemos|ves|se ve)${HERE}?|que (?:es este (?:lugar|sitio)|(?:lugar|sitio) es este)|(?:quien (?:hay|esta|anda)|hay (?:alguien|algo))(?: mas)?${HERE}?`,
    'mirar',
  ],
  [
    `(?:mira|mirar|miro|describe|describir|examina|examinar|explora|explorar|exploro|revisa|revisar|observa) ${PLACE}|explor(?:a|ar|o|emos)|(?:ech|d)(?:a|ar|o|oy|emos) (?:un vistazo|un ojo|una (?:mirada|ojeada))${HERE}?`,
    'mirar',
  ],
  [
    `que (?:cosas |objetos )?(?:llevo|tengo|traigo|llevamos|tenemos|cargo)(?: encima| conmigo| puesto| en .+)?|${SHOW}(?:inventario|bolsillos|objetos|cosas|pertenencias)`,
    'inventario',
  ],
  [
    `(?:(?:a|por|hacia|para) )?donde (?:mas )?${CAN} (?:ir|salir)|que (?:salidas|caminos|direcciones) (?:hay|tengo)|${SHOW}salidas?|(?:hay (?:alguna|una|otra)|donde esta la) salida|como salgo(?: de aqui)?`,
    'salidas',
  ],
  [`cuantos puntos .+|como (?:voy|vamos)|${SHOW}(?:puntos|puntuacion|puntaje)`, 'puntos'],
  [`que horas? (?:es|son)|${SHOW}hora`, 'hora'],
  [`${SHOW}mapa`, 'mapa'],
  [`${SHOW}(?:diario|objetivos?|mision|misiones|tareas)|que (?:me|nos) falta`, 'diario'],
  [`(?:de|por|sobre) que ${CAN} (?:hablar|preguntar)(?:le)?|que (?:le )?${CAN} preguntar(?:le)?`, 'temas'],
  ['(?:(?:ve|ir|gira|girar|voy) )?(?:a|hacia) la (?:izquierda|derecha)', 'salidas'],
  [`a que huele${HERE}?`, 'oler'],
  [`(?:que se (?:oye|escucha)|se (?:oye|escucha) algo)${HERE}?`, 'escuchar'],
  [`que hay (?:al |hacia el |por el )?(${WAY})`, 'mirar $1'],

  // About a thing
  ['(?:que hay|hay algo) (?:ahi )?a?dentro', 'registrar eso'],
  ['(?:que hay|hay algo) (?:debajo|abajo) (del? .+)', 'mirar debajo $1'],
  ['(?:que hay|hay algo) (?:detras|atras) (del? .+)', 'mirar detrás $1'],
  [
    '(?:que hay|hay algo) (?:en|sobre|(?:dentro|adentro|encima) del?) (.+)|que (?:tiene|contiene) (.+?)(?: dentro| adentro)?',
    'registrar $1$2',
    'examinar $1$2',
  ],
  ['que (?:dice|pone|hay escrito)(?: en)? (.+)', 'leer $1', 'examinar $1'],
  ['a que huelen? (.+)', 'oler $1'],
  [
    '(?:como (?:es|son|se ven?)|que (?:es|son)|quien es(?! usted)|para que sirven?|que aspecto tienen?|que le pasa al?) (.+)',
    'examinar $1',
  ],
  ['estan? (?:abiert|cerrad|encendid|apagad)[oa]s? (.+)', 'examinar $1'],
  [
    '(?:(?:sabes|sabe|sabes tu) )?(?:en |por )?(?:donde (?:esta|estan|estaba|estara|queda|anda|deje|encuentro|consigo|hay|puedo (?:encontrar|conseguir))|como (?:llego|voy|se llega|se va) (?:a|al|hasta)) (.+)',
    'buscar $1',
  ],
];

export const IDIOMS: readonly Rule[] = [
  ['(?:y )?(?:por que|porque) no (.+)', '$1'],
  [`(?:(?:al|hacia|para|por|rumbo|el|a) )+(${WAY})`, '$1'],
  ['((?:al?|hacia) (?!que\\b|quien\\b|donde\\b|\\w+r\\b).+)', 'ir $1'],
  ['(?:quiero|queremos|necesito|necesitamos) ((?:el|la|los|las|es[ea]|es[oa]s) .+)', 'tomar $1'],
  ['desha(?:z|cer?|ga) (?:eso|lo ultimo|(?:la ultima|esa) (?:jugada|accion))', 'deshacer'],
  ['no (?:veo|se ve) nada', 'mirar'],
  ['continu(?:a|ar|o|emos)|adelante', 'seguir'],
];

/** Matched against the plain form, so each verb is an infinitive. */
export const plainIdiom = rules([
  ['(?:echar|dar|pegar) (?:un vistazo|un ojo|una mirada|una ojeada) (?:a|al|en) (.+)', 'examinar $1'],
  [
    '(?:mirar|ver|revisar) (?:que|lo que|si) hay (?:algo )?(?:en|(?:dentro|adentro) del?) (.+)',
    'registrar $1',
    'examinar $1',
  ],
  ['(?:mirar|ver|leer) (?:que|lo que) (?:dice|pone)(?: en)? (.+)', 'leer $1'],
  [`(?:mirar|ver) (?:que|lo que) hay (?:al |hacia el |por el )?(${WAY})`, '$1'],
  ['(?:mirar|ver|buscar) (?:dentro|adentro)', 'registrar eso'],
  ['dar (?:un beso|un abrazo) (al? .+)', 'besar $1'],
  ['dar (?:una patada|un golpe|un punetazo) (al? .+)', '?atacar $1'],
  ['dar (?:un mordisco|una mordida|un bocado) al? (.+)', 'comer $1'],
  ['dar (?:un trago|un sorbo) (?:al?|del?) (.+)', 'beber $1'],
  ['dar de comer (.+) (al? .+)', 'dar $1 $2'],
  ['hacer (?:mimos|caricias|una caricia|carinos?) (al? .+)', 'acariciar $1'],
  [
    'dar (?:media vuelta|la vuelta|marcha atras)|(?:volver|regresar) (?:por donde .+|sobre (?:mis|tus) pasos)|ir (?:para|hacia) atras',
    'volver',
  ],
  ['(?:usar|utilizar) (.+) para (abrir|cerrar|cortar|romper|encender|limpiar) (.+)', '$2 $3 con $1'],
  ['(?:meter|poner|girar) (la llave.*) en (?:la cerradura del? )?(.+)', 'abrir $2 con $1'],
  ['(?:alumbrar|iluminar) .*con (.+)', 'encender $1'],
  ['(?:guardar|quedarse(?: con)?) (.+)', 'tomar $1'],
  ['(?:echarse|dormir|tomarse) (?:una|la) siesta|ir a la cama', 'dormir'],
  ['(?:pedir|ordenar) ((?:un|una|unos|unas) .+)', 'comprar $1'],
  ['(?:acercarse|ir) (a|al|hacia) (.+)', 'ir $1 $2', 'examinar $2'],
  ['(?:entrar|meterse|pasar|subir|bajar|salir) (al? .+)', 'ir $1'],
  ['(?:entrar|meterse) en (.+)', 'ir a $1'],
  [
    `(?:ir|andar|caminar|correr|seguir|salir|volver|regresar|avanzar|tirar|tomar|cruzar|continuar|subir|bajar)\\b.*? (?:al|hacia(?: el)?|para(?: el)?|del|por el) (${WAY})(?: .+)?`,
    '$1',
  ],
  ['(subir|bajar) (?:por )?(?:las? |los )?(?:escaleras?|escalones|peldanos).*', '$1'],
]);

/** What a question to someone is about, where it has none of their keywords. */
export const stockTopic = rules([
  ['.*\\b(?:(?:te|se) llamas?|quien (?:eres|sos|es usted)|(?:tu|su) nombre)\\b.*', 'nombre'],
  [
    '.*\\b(?:(?:te|se) dedicas?|que (?:haces|hace usted|hace aqui)|trabajas?|oficio|profesion|ocupacion|laburo|chamba)\\b.*',
    'trabajo',
  ],
]);
