// The grammar, in the notation of en/grammar.ts. Verbs are infinitives, since plain.ts turns every other form into one.
// A personal "a" needs no line of its own: it is a filler.
import type { BuiltInVerb, ExtraGrammar } from '../language.js';

const A = 'a/al';
const DE = 'de/del';
const CON = 'con/usando';
const EN = 'en/sobre';
const DENTRO = 'dentro/adentro';
const HACIA = 'a/al/hacia/hasta/para';
const ACERCA = 'por/sobre/de/del';
const IR = 'ir/andar/caminar/correr/avanzar/dirigirse/moverse/viajar';
const MIRAR = 'mirar/m/ver/observar/fijarse';
const HURGAR = `${MIRAR}/buscar/revisar/rebuscar/hurgar`;
const TOMAR = 'tomar/coger/agarrar/recoger/llevar/atrapar/robar/pillar/recuperar/sujetar/sostener';
const PONER = 'poner/colocar/dejar/colgar/apoyar/depositar/situar/enganchar';
const METER = 'meter/introducir/insertar/guardar/echar/verter';
const LANZAR = 'lanzar/arrojar/tirar/aventar';
const EMPUJAR = 'empujar/mover/desplazar/deslizar/apartar/rodar';
const JALAR = 'jalar/halar/arrastrar/estirar';
const ENCENDER = 'encender/prender';
const ENTRAR = 'entrar/meterse/pasar/ingresar';
const SENTARSE = 'sentarse/acostarse/tumbarse/echarse/recostarse';
const HABLAR = 'hablar/charlar/conversar/platicar';
const PREGUNTAR = 'preguntar/interrogar';
const DECIR = 'decir/responder/contestar/susurrar';
const DAR = 'dar/ofrecer/entregar/regalar/pagar/devolver';
const MOSTRAR = 'mostrar/enseñar/presentar';
const USAR = 'usar/utilizar/emplear/accionar';
const ESPERAR = 'esperar/z/aguardar/descansar';
const ROMPER = 'atacar/romper/golpear/pegar/patear/matar/destruir/destrozar/quebrar/derribar';
const FROTAR = 'frotar/limpiar/pulir/lavar/restregar/barrer/secar';
const QUEMAR = `quemar/${ENCENDER}/incendiar/derretir`;
const CORTAR = 'cortar/rasgar/podar/talar/rebanar';
const CAVAR = 'cavar/excavar/escarbar';
const ATAR = 'atar/amarrar/anudar/unir/conectar';
const GIRAR = 'girar/rotar/torcer/voltear/enroscar/desenroscar';
const ADIOS = 'adiós/chao/chau/despedirse';

export const VERBS: Record<BuiltInVerb, readonly string[]> = {
  look: [
    MIRAR,
    `${MIRAR} alrededor/aquí/acá`,
    `${MIRAR} ${A} alrededor`,
    `${MIRAR} a mi/tu alrededor`,
    `${MIRAR}/examinar/x habitación/lugar`,
    `${MIRAR}/examinar/x la/el/este/esta habitación/lugar`,
    'dónde estoy/estamos',
  ],
  examine: [
    `examinar/x/ex/inspeccionar/revisar/describir/estudiar/contemplar/checar/chequear/${MIRAR} THINGS`,
    'fijarse en THINGS',
    'qué/quién/quiénes es/son THING',
  ],
  look_toward: [`${MIRAR}/examinar/x WAY`, `${MIRAR}/examinar/x PLACE`, `${MIRAR} hacia PLACE`],
  read: ['leer/hojear THING'],
  search: [
    'registrar/explorar/rebuscar/hurgar/cachear THING',
    'mirar/m/ver/buscar/revisar/rebuscar/hurgar/asomarse en/por/entre THING',
    `${HURGAR} ${DENTRO} ${DE} THING`,
    `${MIRAR} a través ${DE} THING`,
    `asomarse ${A} THING`,
  ],
  look_under: [`${HURGAR} debajo/abajo ${DE} THING`, `${HURGAR} bajo THING`, 'levantar/alzar THING:fixed'],
  look_behind: [`${HURGAR} detrás/atrás ${DE} THING`, `${HURGAR} tras THING`],
  consult: ['consultar THING sobre/por TEXT', 'buscar/consultar TEXT en THING', 'leer sobre TEXT en THING'],
  inventory: ['inventario/inv/i', `${MIRAR}/revisar/mostrar inventario`, 'qué llevo/tengo/llevamos/tenemos'],

  take_off: ['quitarse/sacarse THINGS', 'quitar/sacar THINGS:worn'],
  // In much of America, "tomar" is also to drink. It is read so wherever it could not mean to take.
  drink: [
    'beber/tomarse/sorber/tragar THING',
    `beber/sorber ${DE} THING`,
    'tomar THING:drinkable:held',
    'tomar THING:drinkable:fixed',
    'tomar THING:drinkable:scenery',
  ],
  take: [
    `${TOMAR}/sacar/quitar/levantar/alzar/descolgar THINGS`,
    `${TOMAR}/sacar/quitar/retirar/extraer/descolgar THINGS ${DE} OTHER`,
    `quitar/robar/sacar THINGS ${A} OTHER`,
  ],
  drop: [
    'dejar/soltar/botar/abandonar THINGS',
    'dejar caer THINGS',
    'dejar/poner/tirar THINGS en/al suelo/piso',
    'dejar/poner/tirar THINGS en el suelo/piso',
  ],
  // "En" is both in and on, so what the second object is decides.
  put_on: [
    `${PONER} THINGS en/${A}/${DE} OTHER:supporter`,
    `${PONER} THINGS sobre OTHER`,
    `${PONER} THINGS encima/arriba ${DE} OTHER`,
    `colgar/apoyar/enganchar THINGS en/${DE} OTHER`,
  ],
  put_in: [`${METER}/${PONER} THINGS en/${A}/por OTHER`, `${METER}/${PONER} THINGS ${DENTRO} ${DE} OTHER`],
  pull: [`tirar/${JALAR} ${DE} THING`, `${JALAR} THING`, `${JALAR} THING WAY`, `tirar ${DE} THING WAY`],
  throw: [`${LANZAR} THING`, `${LANZAR} THING ${A}/contra/hacia/por/${EN} OTHER`],
  empty: ['vaciar/volcar/verter/derramar THING', `vaciar/volcar/derramar THING ${EN} OTHER`],
  wear: ['ponerse/vestir/calzarse/probarse THINGS', 'vestirse con THINGS', 'poner THINGS:wearable'],
  eat: ['comer/devorar/morder/cenar/masticar THING', 'tomarse THING:edible'],

  open: ['abrir/destapar/desenvolver THING'],
  close: ['cerrar/tapar THING'],
  unlock: [
    'desbloquear/destrabar THING',
    `abrir/desbloquear/destrabar/forzar THING ${CON} OTHER`,
    'abrir THING con llave',
    'abrir con llave THING',
  ],
  lock: [
    'bloquear/trabar/trancar THING',
    `cerrar/bloquear/trabar/trancar THING ${CON} OTHER`,
    'cerrar THING con llave',
    'cerrar con llave THING',
    `echar llave ${A} THING`,
    `echar la llave ${A} THING:openable`,
  ],
  switch_on: [
    `${ENCENDER} THING:switchable`,
    `${ENCENDER} THING:switchable ${CON} OTHER`,
    'activar/arrancar THING',
    'poner en marcha THING',
    'poner THING en marcha',
  ],
  switch_off: ['apagar/desactivar/desconectar/detener/parar/extinguir THING'],

  go: [
    'WAY',
    `${IR}/subir/bajar/salir/seguir/volver/regresar/trepar/entrar WAY`,
    `${IR}/subir/bajar/salir WAY por THING`,
    `${IR}/${ENTRAR}/subir/bajar/salir ${HACIA}/en PLACE`,
    `${IR}/visitar PLACE`,
  ],
  go_back: ['volver/regresar/retroceder/atrás', `${IR}/volver/regresar atrás`],
  go_to: [`${IR}/volver/regresar/acercarse ${HACIA}/donde/con TEXT`],
  enter: [
    `${ENTRAR} en/${A}/por THING`,
    `${ENTRAR} ${DENTRO} ${DE} THING`,
    'cruzar/atravesar/entrar THING',
    `${IR}/salir/cruzar por THING`,
    `subir/montar ${A}/${EN} THING:enterable`,
    `subir/montar ${A}/${EN} THING:vehicle`,
    `${SENTARSE} ${EN}/${A} THING`,
    `ponerse/pararse ${EN} THING`,
    SENTARSE,
    'tomar asiento',
    'entrar/meterse/pasar',
  ],
  exit: [
    'salir/levantarse/pararse/bajarse/incorporarse',
    'ponerse de pie',
    `salir/levantarse/pararse/bajar/bajarse ${DE} THING`,
    'salir de aquí/acá',
  ],
  climb: [
    'trepar/escalar/subir/bajar/ascender/descender THING',
    `trepar/escalar/subir/bajar/bajarse/ascender/descender por/en/${A} THING`,
  ],
  follow: [`seguir/perseguir ${A} TEXT`, 'seguir/perseguir TEXT'],
  push: [
    `${EMPUJAR}/pulsar/presionar/oprimir/apretar THING`,
    `${EMPUJAR} THING WAY`,
    `${EMPUJAR}/pulsar/presionar THING ${CON} OTHER`,
  ],
  turn: [
    `${GIRAR} THING`,
    `${GIRAR} THING ${CON} OTHER`,
    `dar vuelta/vueltas/cuerda ${A} THING`,
    `dar la vuelta ${A} THING`,
  ],

  talk: [`${HABLAR} con/${A} PERSON`, `${HABLAR}/saludar/hola/${PREGUNTAR} PERSON`, `decir hola ${A} PERSON`],
  ask: [
    `${PREGUNTAR}/contar PERSON ${ACERCA} TEXT`,
    `${HABLAR} con/${A} PERSON ${ACERCA} TEXT`,
    `${PREGUNTAR}/${HABLAR} ${ACERCA} TEXT ${A}/con PERSON`,
    `${PREGUNTAR}/${HABLAR}/contar ${ACERCA} TEXT`,
    `${DECIR}/pedir/preguntar TEXT ${A} PERSON`,
    `${DECIR}/pedir/preguntar/contar/ordenar/mandar ${A} PERSON TEXT`,
    'PERSON , TEXT',
  ],
  bye: [ADIOS, 'decir adiós', `${ADIOS} PERSON`, `despedirse ${DE} PERSON`, `decir adiós ${A} PERSON`],
  say: [`${DECIR} TEXT`],
  give: [`${DAR} THINGS ${A} SOMEONE`, `${DAR} ${A} SOMEONE THING`, 'alimentar SOMEONE con THING'],
  show: [`${MOSTRAR} THINGS ${A} SOMEONE`, `${MOSTRAR} ${A} SOMEONE THING`],
  use: [`${USAR} THING`, `${USAR}/probar THING ${EN}/con OTHER`],

  wait: [ESPERAR, `${ESPERAR} hasta/durante/por/${A} TEXT`, 'esperar/z TEXT'],
  sleep: [
    'dormir',
    `dormir ${EN} THING`,
    'dormir hasta/durante TEXT',
    `dormir ${EN} THING hasta/durante TEXT`,
    'dormir TEXT',
  ],
  wake: ['despertar/despertarse', 'despertar THING'],

  listen: ['escuchar/oír', 'escuchar/oír THING'],
  smell: ['oler/olfatear/olisquear', 'oler/olfatear/olisquear THING'],
  touch: ['tocar/palpar/acariciar/tantear THING', `tocar/palpar THING ${CON} OTHER`],
  taste: ['probar/lamer/saborear/chupar THING'],
  attack: [`${ROMPER}/forzar THING`, `${ROMPER} THING ${CON} OTHER`, 'pelear/luchar con/contra THING'],
  kiss: ['besar/abrazar THING'],
  knock: [
    `llamar/tocar/golpear ${A}/en THING:door`,
    'tocar/golpear THING:door',
    `llamar ${A}/en THING:openable`,
    'golpear en THING',
  ],
  rub: [`${FROTAR} THING`, `${FROTAR} THING ${CON} OTHER`],
  squeeze: ['estrujar/exprimir/aplastar THING'],
  wave: ['saludar', 'saludar con la mano', 'agitar/sacudir/ondear THING', 'hacer señas', `hacer señas ${A} THING`],
  swing: ['balancear/mecer/columpiar THING', `balancearse/columpiarse/mecerse/colgarse en/${DE} THING`],
  burn: [`${QUEMAR} THING`, `${QUEMAR} THING ${CON} OTHER`, `prender/pegar fuego ${A} THING`],
  cut: [`${CORTAR} THING`, `${CORTAR} THING ${CON} OTHER`],
  dig: [
    CAVAR,
    `${CAVAR} THING`,
    `${CAVAR} en THING`,
    `${CAVAR} THING ${CON} OTHER`,
    `${CAVAR} en THING ${CON} OTHER`,
    `${CAVAR} ${CON} OTHER`,
  ],
  fill: ['llenar/rellenar THING', `llenar/rellenar THING con/${DE}/en OTHER`],
  tie: [`${ATAR} THING`, `${ATAR} THING ${A}/con/en OTHER`],
  untie: ['desatar/desamarrar/aflojar THING', `desatar/desamarrar/soltar THING ${DE} OTHER`],
  set: ['ajustar/regular/fijar THING', `ajustar/regular/fijar/girar THING en/${A} TEXT`],
  type: ['teclear/marcar/escribir/digitar TEXT', 'teclear/marcar/escribir/digitar TEXT en THING'],
  buy: ['comprar THING', `comprar THING ${A} OTHER`],
  blow: ['soplar THING', `soplar ${EN} THING`],
  jump: ['saltar/brincar', 'saltar/brincar THING', `saltar/brincar sobre/por/desde/${DE}/${A} THING`, 'saltar WAY'],
  swim: ['nadar/bucear/bañarse/zambullirse', 'nadar/bucear/bañarse/zambullirse en/por THING', 'nadar/bucear WAY'],
  sing: ['cantar/tararear/silbar', `cantar ${A} THING`],
  shout: ['gritar/chillar/llamar', `gritar/chillar/llamar ${A} THING`, 'gritar/chillar TEXT'],
  pray: ['rezar/orar', `rezar/orar ${A}/en/ante THING`],
  think: ['pensar/reflexionar/meditar'],
  yes: ['sí'],
  no: ['no'],
  sorry: ['perdón/disculparse/disculpar/perdonar', 'lo siento', 'pedir perdón/disculpas'],

  help: ['ayuda/comandos/verbos/instrucciones/info'],
  hint: ['pista/pistas/ayudar', 'qué hago/hacemos', 'ahora qué'],
  exits: ['salidas/direcciones', `${MIRAR}/mostrar salidas`],
  topics: ['temas', `${MIRAR}/mostrar temas`],
  score: ['puntos/puntuación/puntaje'],
  time: ['hora', 'qué hora es'],
  find: [`buscar/encontrar/localizar ${A} TEXT`, 'buscar/encontrar/localizar TEXT', 'dónde está/están/queda TEXT'],
  verbose: ['largo/breve/superbreve'],
};

const CONDUCIR = 'conducir/manejar/remar/navegar/pedalear/pilotar/cabalgar/volar/montar';
const MARCAR = 'teclear/marcar/escribir/digitar/introducir/ingresar/poner';
const CLAVE = 'código/número/combinación/contraseña/clave';

export const EXTRA_GRAMMAR: ExtraGrammar = {
  vehicles: {
    go: [`${CONDUCIR} WAY:riding`, `${CONDUCIR} THING:vehicle WAY`, `${CONDUCIR}/${IR} WAY en/con THING:vehicle`],
    enter: [`${CONDUCIR}/abordar THING:vehicle`, 'embarcar', `embarcar en THING:vehicle`, 'subir a bordo'],
    exit: ['desmontar/desembarcar/apearse', `desmontar/desembarcar/apearse ${DE} THING:vehicle`, 'bajar a tierra'],
  },
  codes: {
    type: [
      'introducir/ingresar/poner/pulsar TEXT:number en THING',
      'introducir/ingresar/poner/pulsar TEXT:number',
      `${MARCAR} ${CLAVE} TEXT`,
      `${MARCAR} el/la ${CLAVE} TEXT`,
      `${MARCAR} el/la ${CLAVE} TEXT en THING`,
      `${MARCAR}/pulsar el TEXT:number`,
      `${MARCAR}/pulsar el TEXT:number en THING`,
      'TEXT:number',
    ],
    set: [
      `poner/girar/ajustar/sintonizar THING en/${A}/hasta TEXT:number`,
      'poner/girar/ajustar/sintonizar THING en/hasta el TEXT:number',
      'sintonizar THING en TEXT',
    ],
  },
  orders: ['PERSON , TEXT', 'decir/pedir/ordenar/mandar PERSON que TEXT', `ordenar/mandar ${A} PERSON TEXT`],
  inOrders: {
    wait: ['quedarse/parar/detenerse/alto', 'quedarse/esperar aquí/acá/ahí/quieto/quieta', 'dejar de seguirme'],
    follow: ['venir/seguir/acompañar', 'venir conmigo/aquí/acá', 'acompañar a mí'],
    give: [`traer/pasar/alcanzar THING ${A} SOMEONE`],
  },
};
