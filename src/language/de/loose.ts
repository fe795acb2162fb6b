// Lines as people type them in chat.
import type { LooseTables } from '../loose.js';
import { anyOf, wordSet } from '../patterns.js';
import { stemOf } from './endings.js';
import { LITTLE_WORDS } from './parser.js';
import { respelled } from './spelling.js';

const WE = '(?:ich|wir|man|du)';
const MODAL = anyOf(`
  will|willst|wollen|möchte|möchten|möchtest|kann|kannst|können|könnte|könnten|könntest|soll|sollen|sollte|sollten
  muss|müssen|darf|dürfen|würde|würden|werde|werden|mag`);
const HAVE = '(?:hab|habe|haben|trage|tragen)';
const THANKS = '(?:danke|dankeschön|danke (?:schön|sehr|dir|euch|ihnen)|vielen dank|besten dank|merci|thx)';
/** Separable verbs are said with their particle alone: "Tür auf", "Licht an". */
const NO_VERB = '((?:d(?:er|ie|as|en) )?(?:\\w+ )?\\w+)';

export const LOOSE: LooseTables = {
  filler: wordSet(`
    mal bitte doch einfach jetzt nun halt eben noch auch schon ruhig wohl vielleicht eigentlich denn gern gerne lieber
    erst erstmal zuerst sofort gleich kurz schnell rasch langsam vorsichtig leise genau genauer näher gründlich kräftig
    ganz bisschen wieder endlich also ok okay hm hmm äh ähm oh ach na tja lol haha xd`),
  leadIn: anyOf(`
    ${WE} ${MODAL}|${MODAL} ${WE}|lasst? (?:uns|mich)|(?:ich |wir )?(?:versuch|versuche|versuchen|probier|probiere)
    wie wäre es wenn ${WE}|am besten|ich glaube?|ich denke?|ich|wir|und|aber|dann|los|gut|so|ja|komm`),
  negations: wordSet('nicht nichts nie niemals kein keine keinen keinem keinesfalls'),
  retraction: anyOf(`
    (?:(?:nein|nee|ach|halt|warte|moment) )*(?:doch|lieber|besser|doch lieber|bloß) nicht|nein|nee|vergiss es|lass es
    (?:war )?(?:nur )?(?:ein )?(?:spaß|scherz)`),
  social: {
    farewell:
      '(?:tschüss?|tschau|ciao|ade|auf wiedersehen|bis (?:bald|später|dann|morgen)|machs gut|leb wohl|gute nacht|ich muss (?:los|weiter))(?: \\w+)?',
    no: 'nein|nee|nö|ne|nein danke|lieber nicht|auf keinen fall|niemals|keinesfalls|eher nicht',
    thanks: `${THANKS}(?: \\w+)?`,
    greeting: '(?:sag )?(?:hallo|hi|hey|huhu|moin|servus|grüß (?:dich|gott)|guten (?:tag|morgen|abend))(?: \\w+)?',
    yes: 'ja|j|jo|jap|jep|jawohl|klar|na klar|ja klar|sicher|natürlich|gern|gerne|ok|okay|einverstanden|abgemacht|meinetwegen|warum nicht|na gut|auf jeden fall',
    chatter: anyOf(`
      (?:ha|he|hi){2,}h?|lol|xd|omg|wow|krass|cool|super|toll|nice|geil|mist|verdammt|oje|oh je|aha|ach so|hm+|brb|afk
      (?:das|es) (?:ist|war|macht) .+|wie (?:süß|cool|lustig|schön|gruselig)|ich (?:liebe|hasse|mag) .+|bin (?:gleich|wieder) .+`),
  },
  questions: [
    [
      `was ${HAVE} ${WE}(?: alles)?(?: dabei| bei (?:mir|uns)| in (?:der|den|meinen) taschen?| im inventar)?|(?:zeig (?:mir )?)?(?:mein|unser|das) inventar|inventory`,
      'inventar',
    ],
    [
      `wo (?:bin|sind) ${WE}(?: hier| gerade)?|was (?:gibt es|gibts|ist|liegt|sehe ich|sehen wir) hier(?: alles)?(?: zu sehen)?|was sehe ich|wer ist hier|was ist hier los|wie sieht es hier aus|look`,
      'schau dich um',
    ],
    [
      `(?:wohin|wo) ${MODAL} ${WE}(?: hier| überall)? (?:hin|hingehen|gehen|lang)|welche (?:ausgänge|wege|richtungen) gibt es(?: hier)?|wo (?:geht es|gehts)(?: hier)? (?:weiter|raus|lang|hin)`,
      'ausgänge',
    ],
    [
      `was ${MODAL} ${WE}(?: hier| als nächstes)? (?:tun|machen)|was (?:nun|jetzt)|wie (?:geht es|gehts) weiter|${WE} (?:weiß|wissen|komme?|kommen) nicht weiter|${WE} (?:stecke?|stecken|hänge?|hängen) fest|keine ahnung|(?:gib mir|ich brauche?|wir brauchen) (?:einen|nen) (?:tipp|hinweis)|hint`,
      'hinweis',
    ],
    [
      'wie (?:spielt man|funktioniert|geht) (?:das|das spiel)(?: hier)?|welche befehle gibt es|(?:ich brauche?|wir brauchen) hilfe',
      'hilfe',
    ],
    ['wie ?viel uhr ist es|wie spät (?:ist es|ists|haben wir es)', 'zeit'],
    [`wie ?viele? punkte ${HAVE} ${WE}`, 'punkte'],
    ['zeig (?:mir |uns )?die karte', 'karte'],
    [`was (?:ist|war) (?:mein|unser|das) ziel|was (?:sind|waren) (?:meine|unsere) (?:ziele|aufgaben)`, 'tagebuch'],
    ['wie heiß(?:t du|en sie|t ihr)|wer (?:bist du|sind sie|seid ihr)', 'frag nach name'],
    ['was (?:machst du|machen sie|macht ihr|arbeitest du|tust du)(?: hier| so| beruflich)*', 'frag nach beruf'],
    ['was (?:weißt du|wissen sie|wisst ihr) (?:über|von|vom) (.+)', 'frag nach $1'],
    ['was steht (?:auf|in|im|an|am) (.+)', 'lies $1'],
    ['was steht (?:da|darauf|drauf|da drauf|drin|darin)', 'lies das'],
    [
      '(?:was (?:ist|liegt|steckt)|(?:ist|liegt) (?:etwas|was)) (in|im|unter|unterm|hinter|hinterm) (.+?)(?: drin)?',
      'schau $1 $2',
    ],
    ['was (?:ist|liegt|steckt)(?: da)? (drin|darin|drunter|darunter|dahinter)', 'schau $1'],
    ['was (?:ist|liegt) auf (.+)', 'untersuche $1'],
    ['wie sieht (.+) aus', 'untersuche $1'],
    ['was ist das für (.+)', 'untersuche $1'],
    ['(?:was|wer) (?:ist|sind) (?:mit )?(.+)', 'untersuche $1'],
    ['ist (.+) (?:offen|zu|geschlossen|abgeschlossen|an|aus|leer)', 'untersuche $1'],
    [`wo (?:ist|sind|war|liegt|steckt|finde ich|finden wir) (.+?)(?: hin| geblieben)?`, 'finde $1'],
  ],
  idioms: [
    ['(?:ab|auf|los|weiter|zurück) (nach|in|ins|zu|zum|zur) (.+)', 'geh $1 $2'],
    ['((?:zu|zum|zur|in|ins) .+)', 'geh $1'],
    ['(?:raus|weg) hier|nichts wie (?:raus|weg)', 'raus', 'zurück'],
    ['(?:wirf|werfe?|werfen) einen blick (auf|in|ins|unter|hinter) (.+)', 'schau $1 $2'],
    ['einen blick (auf|in|ins|unter|hinter) (.+) werfen', 'schau $1 $2'],
    ['her mit (?:de[mnr] )?(.+)', 'nimm $1'],
    ['weg mit (?:de[mnr] )?(.+)', '?leg $1 ab'],
    ['(?:mach|mache|machen) licht(?: an)?|licht (?:an|machen)', 'mach lampe an', 'mach laterne an', 'mach licht an'],
    [`(?!mach|schl|zieh|schal|schau|sieh|heb)${NO_VERB} (auf|zu|an|aus)`, 'mach $1 $2'],
  ],
  risky: wordSet(`
    schlag hau tritt töte zerstöre zerbrich zerschlage brich attackiere bekämpfe kämpf kaputt verbrenne schneide
    zerschneide zerreiße spring schwimm tauch wirf schmeiß schleudere neustart beenden laden`),
  talk: 'hallo *',
  bye: 'tschüss',
  functionWords: new Set([
    ...LITTLE_WORDS.fillers,
    ...LITTLE_WORDS.prepositions,
    ...wordSet(`
      ich du er sie es wir ihr mich dich sich uns euch mir dir ihm ihn ihnen man da hier dort im ins am ans zum zur vom
      ist sind bin bist war hat habe haben hast kann kannst soll will möchte muss wird werde würde was wer wen wem wo wie
      warum wann und oder aber wenn dass ob als so sehr ja nein nicht alles mehr bei vor hinter`),
  ]),
  ordinals: LITTLE_WORDS.ordinals.map((forms, at) => new Set([...forms, ...numberWords(at + 1)])),
  last: wordSet('letzte letzten letztes letzter letzteres'),
  picking: wordSet('nimm nehme nehmen wähle wählen option antwort nummer möglichkeit'),
  respell: (words, { knows }) => words.map((word) => (knows?.(word) ? word : respelled(word))),
  stem: (word) => stemOf(respelled(word)).slice(0, 6),
};

function numberWords(value: number): string[] {
  return [...LITTLE_WORDS.numbers].flatMap(([word, each]) => (each === value ? word : []));
}
