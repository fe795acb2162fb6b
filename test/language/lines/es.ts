export const NAMES = {
  hall: 'Vestíbulo',
  garden: 'Jardín',
  study: 'Despacho',
  attic: 'Desván polvoriento',
  slide: 'bajar al pozo',
  window: 'la ventana',
  door: 'la puerta de roble',
  key: 'llave de hierro',
  lamp: 'la vieja lámpara de latón',
  box: 'el baúl',
  coin: 'moneda',
  table: 'mesa',
  chair: 'silla',
  red_ball: 'pelota roja',
  blue_ball: 'pelota azul',
  coat: 'abrigo',
  boots: 'botas',
  apple: 'manzana',
  bell: 'campana',
  man: 'el niño pequeño',
  woman: 'Inés',
  ring: 'repicar',
  treasure: 'tesoro',
  bet: 'apuesta',
  yes: 'Sí',
  no: 'No',
};

const each = (lines) => lines.trim().split(/\s*[|\n]\s*/);
const after = (first, lines) => each(lines).map((line) => `${first} > ${line}`);

/** The ways to ask for each behaviour. " > " parts the lines of one. */
export const LINES = {
  look: each('mirar|mira|mirá|mire|m|mira alrededor|miro a mi alrededor|¿dónde estoy?'),
  examine: each(`
    examina la lámpara|examiná la lampara|examine la lámpara|x lampara|mira la vieja lámpara|ve la lámpara
    fíjate en la lámpara|fijate en la lamparita|¿qué es la lámpara?`),
  'examine scenery': each('examina la ventana|mirar ventana'),
  'examine oneself': each('examínate|examinarme|mírame|x yo|mírate a ti mismo'),
  inventory: each('inventario|i|¿qué llevo?'),
  take: each(`
    toma la lámpara|tomá la lampara|tome la lámpara|tomar lampara|coge la lámpara|coja la lámpara|coged la lámpara
    agarrá la lámpara|recoja la lámpara|tomen la lámpara|tomemos la lámpara|tomo la lámpara de latón|llévate la lámpara
    TOMA LA LÁMPARA, POR FAVOR|vamos a tomar la lámpara|oye, toma esa lámpara`),
  'take by an adjective': each('toma la pelota roja|toma la roja'),
  'take two things': each('toma la lámpara y la llave|toma lámpara, llave|toma lámpara & llave'),
  'take by a plural': each('toma las pelotas|toma todas las pelotas|toma ambas pelotas'),
  'take all': each('toma todo|cógelo todo|agarrá todo'),
  'take all but one': each('toma todo menos la lámpara|tomar todo excepto lampara'),
  'take from a holder': each('toma la manzana de la mesa|saque la manzana de la mesa'),
  drop: after(
    'toma lámpara',
    'deja la lámpara|suéltala|suelta la lámpara de latón|soltala|suéltela|deja la lámpara en el suelo|la dejo',
  ),
  open: each(
    'abre el baúl|abrí el baul|abra el baúl|abrid el baúl|abrir baul|abro el baúl|x baúl > ábrelo|x baúl > abrilo',
  ),
  close: after('abre baúl', 'cierra el baúl|cerrá el baúl|cierre el baúl|ciérralo|cerrarlo|ciérrelo'),
  'put in': each(
    'mete la llave en el baúl|pon la llave en el baúl|ponga la llave dentro del baúl|guarda la llave en el baúl',
  ),
  'put on': each(
    'pon la llave en la mesa|poné la llave sobre la mesa|deja la llave encima de la mesa|coloque la llave en la mesa',
  ),
  'unlock with a key': each(
    'abre la puerta con la llave|abrí la puerta de roble con la llave de hierro|desbloquea puerta con llave',
  ),
  'lock again': after(
    'toma llave > desbloquea la puerta',
    'cierra la puerta con llave|cierra la puerta con la llave|échale llave a la puerta',
  ),
  'switch on': each('enciende la lámpara|encendé la lámpara|encienda la lámpara|prende la lámpara|activa la lámpara'),
  'switch off': after('enciende lámpara', 'apaga la lámpara|apáguela|apagala'),
  wear: each(
    'ponte el abrigo|ponete el abrigo|póngase el abrigo|ponerse abrigo|me pongo el abrigo|x abrigo > póntelo|x abrigo > póngaselo',
  ),
  'take off': after('ponte el abrigo', 'quítate el abrigo|sacate el abrigo|quíteselo|quitarme el abrigo|me lo quito'),
  eat: each('come la manzana|cómete la manzana|coma manzana|x manzana > cómetela|me como la manzana'),
  'sit down': each(
    'siéntate en la silla|sentate en la silla|siéntese|sentarse|me siento en la silla|sentémonos|súbete a la silla',
  ),
  'stand up': after('siéntate', 'levántate|párese|ponte de pie|bájate de la silla'),
  'look inside': after('abre baúl', 'mira en el baúl|mira dentro del baúl|regístralo|busca en el baúl'),
  'look under': each('mira debajo de la mesa|mira bajo la mesa|fijate abajo de la mesa'),
  give: each(`
    da la manzana al niño|dale la manzana al niño|dele la manzana al nino|dé la manzana al niño|dale al niño la manzana
    dar manzana a niño|ofrécele la manzana a el niño|le doy la manzana al niño|x manzana > dásela al niño`),
  'a verb of the story': each('repica la campana|repique la campana|repicá|x campana > repícala'),

  'go north': each(
    'norte|n|ve al norte|andá al norte|vaya hacia el norte|vete al norte|vamos al norte|al norte|vámonos para el norte',
  ),
  'go northwest': each('noroeste|no|NO|ve al no|ir al nor-oeste'),
  'go up': each('arriba|sube|subí|suba|subir|ve hacia arriba'),
  'go where there is no exit': each('sur|s|o|se|baja'),
  'go to a room next door': each('ve al jardín|entra en el jardín|entra al jardin|sal al jardín'),
  'go by a special exit': each('baja al pozo|bajá a el pozo|bajar pozo'),
  'go back': after('n', 'vuelve|volvé|regrese|atrás|vuelve atrás'),
  'ask for a route': after('sube > baja > n', 've al desván|vuelve al desván polvoriento|ir a desvan'),

  'a pronoun for a thing': each(
    'x lámpara > enciéndela|toma lámpara > toma abrigo > prendela|toma la lámpara y enciéndela|x lámpara > enciende eso',
  ),
  'a pronoun for a plural': after('x botas', 'póntelas|ponételas|ponérselas'),
  'a pronoun for several things': ['toma lámpara y llave > ponlas en la mesa'],
  'a pronoun for a person': each(
    'pregúntale por el tesoro|toma llave > pregúntele sobre el tesoro|x niño > habla con él del tesoro',
  ),
  'pronouns for a gift and its taker': after('toma manzana', 'dásela|désela|dársela|se la doy|dásela a él'),
  'a pronoun for a tool': ['toma llave > abre la puerta con ella'],
  'ask which': ['toma la pelota'],
  'answer which by a word': after('toma pelota', 'la azul|azul'),
  'answer which by its place': after('toma pelota', 'la segunda|2'),
  'answer which with both': after('toma pelota', 'ambas|las dos'),
  'answer what': after('abre', 'el baúl|baul'),
  'answer where': after('mete la llave', 'baúl|en el baúl'),
  'chain commands': each(
    'toma lámpara. n|toma la lámpara y ve al norte|toma la lámpara, luego norte|tomá la lámpara y después andá al norte',
  ),
  again: after('toma lámpara', 'otra vez|repite|g'),
  oops: ['toma zzz > ups lámpara'],
  'a typo': each('toma lmapara|tomra lámpara'),
  'an unknown verb': ['xyzzy lámpara'],
  'an unknown noun': ['toma el unicornio'],

  greet: each(
    'habla con el niño|háblale al niño|saluda al niño pequeño|hablá con el nino|platica con el niño|hola niño|háblale|salúdalo',
  ),
  'ask about a topic': each(`
    pregunta al niño por el tesoro|pregúntale al niño sobre el tesoro|habla con el niño acerca del tesoro
    pregunta por el tesoro al niño|niño, tesoro`),
  'a bare keyword': after('habla con niño', 'tesoro|tesoros|¿el tesoro?'),
  name: ['habla con niño > nombre'],
  job: ['habla con niño > trabajo'],
  bye: after('habla con niño', 'adiós|adios|chau|hasta luego|despídete'),
  'a command in a conversation': ['habla con niño > toma la lámpara'],
  'say yes': after('pregunta al niño por la apuesta', 'sí|si|di que sí'),
  'say no': after('pregunta al niño por la apuesta', 'no|di que no'),

  'wait a turn': each('espera|esperá|espere|z'),
  'wait half an hour': each('espera media hora|espera treinta minutos|esperar 30 min'),
  'wait until half past seven': each(
    'espera hasta las 19:30|espera hasta las siete y media|espera a las 7:30 de la tarde|espera hasta las 7:30 p. m.',
  ),
  'wait until midnight': each('espera hasta medianoche|espera a la medianoche|espera hasta las doce de la noche'),
  help: ['ayuda'],
  exits: ['salidas'],
  score: each('puntos|puntaje|puntuación'),
  undo: each('deshacer|deshaz|undo'),
  'save by name': each('guardar como Abc|guarda Abc'),
  map: each('mapa|map'),
  'a page of the journal': each('diario página 2|diario 2'),

  'a wish': each(`
    recupera la lámpara|quiero tomar la lámpara|¿podemos agarrar la lampara?|bueno, intenta coger la lámpara con cuidado|kiero la lampara
    creo q deberíamos llevarnos la lámpara jaja|¿por qué no tomas la lámpara?|a ver, agara la lanpara`),
  'a question about what is carried': each('¿qué llevo encima?|q tengo en los bolsillos'),
  'a question about a thing': after('abre baúl', '¿qué hay en el baúl?|que hay dentro del baul|¿qué hay dentro?'),
  'a question to a person': after(
    'habla con niño',
    '¿qué sabes del tesoro?|háblame del tesoro|¿dónde está el tesoro?|cuéntame sobre el tesoro',
  ),
  'a negation': each('no tomes la lámpara|mejor no agarres la lámpara|ni se te ocurra tocar la lámpara'),
  'a command that is taken back': each('toma la lámpara. no, mejor no|toma la lámpara, es broma'),
  chatter: each('jajaja|qué lindo|me encanta este juego'),
  'violence is only offered': each('deberíamos romper la lámpara|quiero patear la lámpara'),
  'a loose yes': after('pregunta al niño por la apuesta', 'claro que sí|dale|bueno, vale'),
  'a loose no': after('pregunta al niño por la apuesta', 'nop|mejor no|ni hablar'),
  'a choice by its place': after('pregunta al niño por la apuesta', 'la segunda|elijo la última opción'),
};
