// The tables for loosely typed lines.
import type { LooseTables } from '../loose.js';
import { anyOf, wordSet } from '../patterns.js';
import { IDIOMS, QUESTIONS } from './idioms.js';
import { LITTLE_WORDS } from './parser.js';
import { respell } from './typos.js';
import { speech, variants } from './variants.js';
import { FILLER, FUNCTION_WORDS, RISKY } from './vocabulary.js';

const LEAD_IN = anyOf(`
  por favor|luego|despues|y|pero|oye|oiga|mira(?= \\w+r\\b)|venga|dale|va|a ver(?: si)?|haber|tal vez|a lo mejor|de una|yo|nosotros|chic[oa]s|gente
  (?:creo|digo|pienso|supongo|propongo|voto) (?:que|por)
  (?:me |nos )?(?:quiero|queremos|quisiera|gustaria|encantaria|apetece|necesito|necesitamos)
  (?:se )?(?:puedo|podemos|podria|podriamos|puedes|podes|puede|podrias)|(?:debo|debemos|deberia|deberiamos)
  (?:tengo|tenemos|tendria|tendriamos|hay|habria|habra) que|(?:intent|prob|prueb)(?:a|e|o|ar|amos|emos)(?: a| con)?
  trat(?:a|e|o|ar|amos|emos) de|que tal(?: si)?|si|que pasa si|es hora de|(?:vamos|voy) a|dejame|a(?= \\w+r\\b)`);

const TAIL = anyOf(`
  por favor|gracias|mismo|otra vez|de nuevo|un poco|un poquito|(?:mas )?de cerca|[a-z]{4,}mente|por si acaso|por las dudas|supongo
  con (?:mucho )?(?:cuidado|atencion|calma|fuerza|detalle|carino)|(?:a|para) ver(?: que .+| si .+)?|(?:para que|porque) .+
  que (?:hay|esta|estan) (?:en|sobre|ahi|aqui).*|del (?:suelo|piso)`);

const SOCIAL = {
  greeting: anyOf(`
    (?:hola|buenas|buen dia|buenos dias|buenas (?:tardes|noches)|saludos|que tal|que onda|quiubo)(?: a todos| que tal| buenas| senora?)?
    como (?:estas|esta usted|andas|te va|le va)`),
  thanks: '(?:muchas |mil |muchisimas )?gracias(?: por .+)?|muy amable|(?:te|se) lo agradezco',
  farewell: anyOf(`
    adios|chao|chau|bye|hasta (?:luego|pronto|manana|la vista|otra)|nos vemos|me (?:voy|despido|tengo que ir)
    tengo que irme|eso es todo|nada mas`),
  no: anyOf(`
    no(?: no)*(?: gracias| quiero| creo| senora?)?|(?:claro|mejor|creo|pues|ahora|todavia|que) (?:que )?no|nop|nel
    para nada|ni hablar|ni loc[oa]|de ninguna manera|que va|nunca|jamas|paso|negativo`),
  yes: anyOf(`
    si+p?(?: si)*(?: quiero| claro| senora?| por favor)?|claro(?: que si)?|por supuesto|desde luego|de acuerdo|vale|dale|ok|okey
    bueno|obvio|seguro|va|orale|ya|de una|esta bien|(?:creo )?que si|como no|acepto`),
  chatter: anyOf(`
    (?:[jh][aeij]){2,}[jh]?|xd+|lol|wow|guau|uf+|ay|vaya|genial|hm+|mm+|ya vuelvo|ahora vuelvo|ni idea|no se|pobre(?:cit[oa]s?)?(?: .+)?
    que (?:\\w+ )?(?:bonit|lind|buen|mal|rar|tiern|chul|gracios|divertid|ric|fe|loc|chid|mon)[oa]s?(?: .+)?|que (?:bien|miedo|risa|asco|pena|hambre|padre|chevere|guay)
    me (?:gusta|encanta|aburro|muero|cae)n?(?: .+)?|(?:esto|este juego) (?:es|esta) .+|tengo (?:hambre|sueno|frio|miedo)
    senora?|senorita|caballero|amig[oa]s?|jef[ea]`),
};

export const LOOSE_TABLES: LooseTables = {
  functionWords: FUNCTION_WORDS,
  filler: FILLER,
  negations: wordSet('no nunca jamás tampoco ni'),
  ordinals: LITTLE_WORDS.ordinals.map(
    (forms, at) => new Set([...forms, ['uno', 'dos', 'tres', 'cuatro', 'cinco'][at] ?? '']),
  ),
  last: wordSet('último última'),
  picking: wordSet('elijo escojo elige prefiero quedo opción número respuesta'),
  stem: (word) =>
    word
      .replace(/(?<=.{3})(?:[aei]r?|o|[aei]mos)(?:l[oae])?s?$/, '')
      .replace('ie', 'e')
      .replace('ue', 'o'),
  leadIn: LEAD_IN,
  tail: TAIL,
  retraction:
    '(?:(?:no|espera|bueno|ay|ah) )*(?:mejor no|no lo hagas|olvidalo|olvidate|es broma|era broma|cancela|no no|no espera|espera no)',
  social: SOCIAL,
  questions: QUESTIONS,
  idioms: IDIOMS,
  risky: RISKY,
  talk: 'hablar con *',
  bye: 'adiós',
  respell,
  variants,
  speech,
};
