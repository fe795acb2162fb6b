// The lines are written for the plain form: the verb comes first, in the one form that is given here.
import type { BuiltInVerb, ExtraGrammar } from '../language.js';

const GEH = 'geh/lauf/renn/wandere/spaziere/marschiere/kriech/eile';
const SCHAU = 'schau/sieh/guck/blick';
const UNTERSUCHE = 'untersuche/u/x/betrachte/b/inspiziere/prüfe/beschreibe/begutachte/beobachte/mustere';
const NIMM = 'nimm/hol/greif/pack/schnapp/stiehl/klau/pflück/fang/ergreife';
const LEG = 'leg/stell/setz/steck/pack/tu/häng/platziere';
const SCHIEB = 'schieb/drück/bewege/verschiebe/rück/roll/stoß';
const ZIEH = 'zieh/zerre/schleppe';
const SPRICH = 'sprich/rede/plaudere';
const STEIG = 'steig/klettere';
const SCHLAG = 'schlag/hau/tritt/töte/zerstöre/zerbrich/zerschlage/brich/attackiere/bekämpfe';
const FAHR = 'fahr/reite/rudere/segle/steuere/paddle/flieg/lenk';
const WARTE = 'warte/z/ruh/verweile';
const SCHLAF = 'schlaf/döse/schlummere';
const DICH = 'dich/mich/sich/uns/euch';
const DIR = 'dir/mir/sich/uns/euch';
const HALLO = 'hallo/hi/hey/servus/moin';
const TSCHUESS = 'tschüss/tschüs/tschau/ciao/ade/lebwohl/wiedersehen';

/** A separable verb. Its particle ends the command, or comes before the object when that answers a question. */
const split = (verb: string, particle: string, object = 'THING') => [
  `${verb} ${object} ${particle}`,
  `${verb} ${particle} ${object}`,
];

/** The same with a tool: "schließ die Tür mit dem Schlüssel auf", in each order that it is said in. */
const splitWith = (verb: string, particle: string) => [
  `${verb} THING mit OTHER ${particle}`,
  `${verb} THING ${particle} mit OTHER`,
  `${verb} mit OTHER THING ${particle}`,
];

const withTool = (verb: string) => [`${verb} THING mit OTHER`, `${verb} mit OTHER THING`];

/** German has no word for "to" here, so either object may come first. */
const toSomeone = (verb: string) => [
  `${verb} THINGS SOMEONE:person`,
  `${verb} SOMEONE:person THINGS`,
  `${verb} THINGS an SOMEONE`,
  `${verb} THINGS SOMEONE`,
];

export const VERBS: Record<BuiltInVerb, readonly string[]> = {
  look: [
    `${SCHAU}/l/lage/umgebung`,
    `${SCHAU} um/herum/umher`,
    `${SCHAU} ${DICH} um`,
    `${SCHAU} ${DICH} hier um`,
    `${UNTERSUCHE} Raum/umgebung`,
    `${UNTERSUCHE} den/die Raum/umgebung`,
    'wo bin ich',
  ],
  examine: [
    `${UNTERSUCHE} THINGS`,
    ...split(SCHAU, 'an', 'THINGS'),
    ...split(`${SCHAU} ${DIR}`, 'an', 'THINGS'),
    `${SCHAU} auf/zu/nach THINGS`,
    `${SCHAU} THINGS`,
    'was/wer ist/sind THING',
  ],
  look_toward: [`${SCHAU} WAY`, `${UNTERSUCHE} PLACE`, `${SCHAU} zu/in/nach/auf PLACE`],
  read: ['lies/entziffere/studiere THING', 'lies in THING', ...split('lies', 'durch/vor')],
  search: [
    'durchsuche/durchwühle/erkunde/erforsche THING',
    `${SCHAU}/such/wühl/kram/greif/fass in/durch/aus THING`,
    `${SCHAU} in THING nach`,
    ...split('such', 'ab'),
  ],
  look_under: [`${SCHAU}/such/greif/fass unter THING`, `${SCHAU} unter THING nach`, 'heb THING:fixed an/hoch'],
  look_behind: [`${SCHAU}/such/greif/fass hinter THING`, `${SCHAU} hinter THING nach`],
  consult: [
    `schlag/lies/${SCHAU} TEXT in THING nach`,
    `schlag/lies/${SCHAU} in THING über/unter/nach TEXT nach`,
    'schlag/lies in THING TEXT nach',
    'lies in THING über TEXT',
    'lies über TEXT in THING',
    'konsultiere THING zu/über TEXT',
  ],
  inventory: ['Inventar/inv/i/besitz', 'zeig Inventar', 'was trage/habe/hab ich', 'was habe/hab ich dabei'],

  take_off: [...split('zieh', 'aus', 'THINGS'), 'nimm/setz/leg/streif THINGS:worn ab'],
  take: [
    `${NIMM}/heb THINGS`,
    `${NIMM} ${DIR} THINGS`,
    ...split('heb/nimm/sammle', 'auf/hoch', 'THINGS'),
    ...split('nimm', 'mit/ab/weg', 'THINGS'),
    ...split('steck/pack/sammle', 'ein', 'THINGS'),
    `${NIMM}/heb/zieh/entferne THINGS aus/von OTHER`,
    `${NIMM}/zieh THINGS heraus/raus/herunter/runter`,
    `nimm THINGS an ${DICH}`,
  ],
  drop: [
    ...split('leg/stell/setz', 'ab/hin/weg/nieder', 'THINGS'),
    ...split('lass', 'fallen/liegen/los/hier/zurück/stehen', 'THINGS'),
    'wirf THINGS weg',
    `${LEG} THINGS auf den Boden`,
  ],
  put_in: [`${LEG}/gieß/schütte/füll/schieb THINGS in OTHER`, `${LEG} THINGS in OTHER zurück`],
  put_on: [`${LEG} THINGS auf/an/über OTHER`, `${LEG} THINGS auf OTHER ab/zurück`],
  throw: ['wirf/schmeiß/schleudere THING', 'wirf/schmeiß/schleudere THING auf/nach/gegen/in/über/zu/durch OTHER'],
  empty: [
    'leere/entleere THING',
    ...split('leere/schütte/gieß/kipp/pack/räum', 'aus'),
    'leere/kipp THING in/auf OTHER',
  ],
  wear: [
    'zieh/leg/probiere THINGS an/über/um',
    'zieh an THINGS:wearable',
    `zieh/setz/leg ${DIR} THINGS an/auf/über/um`,
    'setz THINGS:wearable auf',
    'setz auf THINGS:wearable',
    'trag THINGS',
  ],
  eat: ['iss/verspeise/verschlinge/friss THING', ...split('iss', 'auf'), 'iss/beiß von/in THING'],
  drink: ['trink/schlürf/schluck THING', ...split('trink', 'aus'), 'trink/nipp aus/von/an THING'],

  open: ['öffne THING', ...split('mach/klapp/stoß/drück/zieh/schieb/schlag', 'auf')],
  close: ['schließ THING', ...split('mach/klapp/stoß/drück/zieh/schieb/schlag', 'zu')],
  unlock: [
    ...split('schließ/sperr', 'auf'),
    'entriegle/entsperre THING',
    ...splitWith('schließ/sperr/mach/brich/heble', 'auf'),
    ...withTool('öffne/entriegle/entsperre'),
  ],
  lock: [
    ...split('schließ/sperr', 'ab/zu'),
    'verschließe/verriegle THING',
    ...splitWith('schließ/sperr', 'ab/zu'),
    ...withTool('schließ/verschließe/verriegle'),
  ],
  switch_on: [
    ...split('mach/schalte/knips', 'an/ein'),
    'stell/dreh THING:switchable an',
    'aktiviere/starte THING',
    'zünde THING:switchable an',
    'zünde THING:switchable mit OTHER an',
    'entzünde THING:switchable',
  ],
  switch_off: [
    ...split('mach/schalte/knips/blas/puste/lösch', 'aus'),
    'schalte/stell/dreh THING:switchable ab/aus',
    'deaktiviere/lösch/stopp THING',
  ],

  go: [
    'WAY',
    `${GEH}/${STEIG} WAY`,
    `${GEH} THING WAY`,
    `${GEH} weiter/zurück WAY`,
    `${GEH} WAY zurück/weiter`,
    `${GEH}/betritt/besuche PLACE`,
    `${GEH}/${STEIG} in/auf PLACE`,
  ],
  go_back: ['zurück', `${GEH}/kehr zurück/um`],
  enter: [
    'betritt/besteige/überquere THING',
    `${GEH}/${STEIG}/spring/hüpf/tritt in/durch THING`,
    `${GEH} über/auf THING`,
    'steig/tritt ein',
    'steig in THING ein',
    `setz/leg/stell ${DICH} auf/in/an THING`,
    `setz/leg ${DICH}`,
    `setz/leg ${DICH} hin`,
    'setz/leg hin',
    'setz/sitz/lieg auf/in THING',
    'nimm Platz',
    'nimm auf/in THING Platz',
  ],
  // After `enter`, since any words at all make a place.
  go_to: [`${GEH} zu/nach/in/auf/an TEXT`, `${GEH}/kehr zurück zu/in TEXT`, `${GEH}/kehr zu/in TEXT zurück`],
  exit: [
    'steh auf',
    'steig aus/ab',
    `erhebe ${DICH}`,
    'verlass',
    'verlass THING',
    `${STEIG}/geh aus/von THING`,
    `${STEIG}/steh aus/von THING aus/ab/auf`,
    'verlass Raum',
    'verlass den Raum',
  ],
  climb: [
    'erklimme/erklettere/klettere THING',
    `${STEIG} auf/über THING`,
    `${STEIG} THING WAY`,
    `${STEIG} an THING WAY`,
  ],
  follow: ['folge/verfolge TEXT', `${GEH} TEXT nach/hinterher`],
  push: [
    `${SCHIEB}/betätige THING`,
    `${SCHIEB} THING WAY`,
    'drück/stoß auf/gegen THING',
    `${SCHIEB} THING weg/beiseite/an`,
    `${SCHIEB} THING mit OTHER`,
  ],
  pull: [`${ZIEH} THING`, `${ZIEH} THING WAY`, `${ZIEH}/rüttle/reiß an THING`],
  turn: [
    'dreh/kurble/wende/schraub THING',
    'dreh/kurble an THING',
    'dreh/schraub THING um/ab/auf',
    ...withTool('dreh'),
  ],

  talk: [
    `${SPRICH} mit/zu PERSON`,
    `${SPRICH}/grüß/begrüße/frag/befrage/${HALLO} PERSON`,
    `${SPRICH} PERSON an`,
    `unterhalte ${DICH} mit PERSON`,
    `sag ${HALLO} zu PERSON`,
    `sag PERSON ${HALLO}`,
  ],
  ask: [
    'frag/befrage PERSON nach/über/zu/wegen/um TEXT',
    `${SPRICH} mit PERSON über/von TEXT`,
    `${SPRICH} PERSON auf TEXT an`,
    'erzähl/berichte PERSON von/über TEXT',
    `frag/${SPRICH}/erzähl nach/über/von TEXT`,
    'erzähl mir von/über TEXT',
    'sag/antworte/flüstere TEXT zu PERSON:person',
    'frag/sag/antworte PERSON:person TEXT',
    'PERSON , TEXT',
  ],
  bye: [
    TSCHUESS,
    `sag ${TSCHUESS}`,
    'auf wiedersehen',
    'leb wohl',
    `verabschiede ${DICH}`,
    `${TSCHUESS} PERSON`,
    `sag PERSON ${TSCHUESS}`,
    `verabschiede ${DICH} von PERSON`,
  ],
  say: ['sag/antworte/flüstere TEXT'],
  give: [
    ...toSomeone('gib/reich/schenk/überreiche/bring/bezahle'),
    'biete SOMEONE:person THINGS an',
    'biete THINGS SOMEONE an',
    'gib SOMEONE:person THINGS zurück',
    'gib THINGS SOMEONE zurück',
    'füttere SOMEONE mit THINGS',
  ],
  show: toSomeone('zeig/präsentiere'),
  use: ['benutze/verwende/nutze/bediene/probiere THING', 'benutze/verwende/nutze THING mit/an/auf/in/für OTHER'],

  wait: [WARTE, 'warte ab', `ruh ${DICH} aus`, `${WARTE} bis/auf TEXT`, 'warte/z TEXT'],
  sleep: [
    SCHLAF,
    'schlaf ein',
    'geh schlafen',
    'geh zu Bett',
    'geh in das Bett',
    `leg ${DICH} schlafen`,
    `${SCHLAF} in/auf THING`,
    `${SCHLAF} bis TEXT`,
    `${SCHLAF} in/auf THING bis TEXT`,
    'schlaf TEXT',
  ],
  wake: ['erwache', 'wach auf', 'weck THING', 'weck THING auf'],

  listen: [
    'hör/horch/lausch',
    'hör hin/zu',
    'hör/horch/lausch THING',
    'hör/horch/lausch an/auf THING',
    'hör THING zu/an',
  ],
  smell: ['riech/schnuppere/schnüffle', 'riech/schnuppere/schnüffle THING', 'riech/schnuppere/schnüffle an THING'],
  touch: [
    'berühre/fühl/streichle/betaste/kraule THING',
    'fass/stups THING an',
    'taste THING ab',
    ...withTool('berühre'),
  ],
  taste: ['koste/schmeck/leck THING', 'koste/leck an/von THING', 'leck THING ab'],
  attack: [
    `${SCHLAG} THING`,
    'greif THING an',
    'mach/schlag/hau THING kaputt',
    'brich/tritt/schlag THING auf/ein',
    'schlag/tritt/hau/kämpf gegen/auf/mit THING',
    ...withTool(SCHLAG),
    'greif/schlag THING mit OTHER an/ein',
  ],
  kiss: ['küss/umarme THING'],
  knock: ['klopf/poch an/auf/gegen THING', 'klopf an THING an', 'klopf THING'],
  rub: [
    'reib/putz/poliere/wisch/schrubb/säubere/reinige/wasch/feg THING',
    'reib an THING',
    'mach/wisch/reib THING sauber/ab',
    ...withTool('reib/putz/poliere/wisch/säubere/reinige/wasch'),
  ],
  squeeze: ['quetsch/zerdrücke/press THING', 'drück/press THING zusammen/aus'],
  wave: ['wink', 'schwenk/schüttle THING', 'wink THING', 'wink THING zu', 'wink/wedle mit THING'],
  swing: ['schwing THING', 'schwing/schaukle an/auf THING', `schwing ${DICH} an THING`],
  burn: [
    'verbrenne/entzünde/schmilz THING',
    ...split('zünde', 'an'),
    ...splitWith('zünde', 'an'),
    ...withTool('verbrenne/entzünde'),
  ],
  cut: [
    'schneide/zerschneide/zerreiße/hack/säg THING',
    'schneide/säg THING durch/ab/auf',
    ...withTool('schneide/zerschneide/hack/säg'),
    ...splitWith('schneide/säg', 'durch/ab/auf'),
  ],
  dig: [
    'grab/buddle',
    'grab/buddle THING',
    'grab/buddle in THING',
    'grab THING aus/um',
    'grab THING mit OTHER',
    'grab in THING mit OTHER',
    'grab mit OTHER',
  ],
  fill: ['füll THING', 'füll THING auf', 'füll THING mit/aus/an OTHER'],
  tie: [
    'binde/befestige/verknote THING',
    'binde/mach THING fest/an',
    'binde/befestige/verbinde/knote THING an/um/mit OTHER',
    'binde/mach/knote THING an OTHER fest/an',
  ],
  untie: [
    'löse/entknote THING',
    'binde/mach/knote THING los/ab',
    'löse THING von OTHER',
    'binde/mach THING von OTHER los/ab',
  ],
  set: [
    'stell THING ein',
    'justiere THING',
    'stell/dreh/setz THING auf TEXT:number',
    'dreh THING auf TEXT',
    'stell THING auf TEXT ein',
  ],
  type: ['tipp/wähl TEXT', 'tipp TEXT ein', 'tipp/wähl TEXT auf/in/an THING', 'tipp/gib TEXT auf/in/an THING ein'],
  buy: [
    'kauf/bestelle/erwirb THING',
    `kauf ${DIR} THING`,
    'kauf/bestelle THING von/bei OTHER',
    'kauf SOMEONE:person THING',
  ],
  blow: ['blas/puste THING', 'blas/puste in/auf THING'],
  jump: ['spring/hüpf', 'spring/hüpf über/auf/von THING', 'spring/hüpf WAY'],
  swim: ['schwimm/tauch', 'schwimm/tauch in/durch/über THING', 'schwimm/tauch WAY'],
  sing: ['sing/summ/pfeif', 'sing für THING'],
  shout: ['ruf/schrei/brüll', 'ruf nach THING', 'schrei/brüll THING an', 'ruf/schrei/brüll TEXT'],
  pray: ['bete', 'bete zu/an/vor THING'],
  think: ['denk/überlege/grüble', 'denk nach'],
  yes: ['ja/j'],
  no: ['nein'],
  sorry: ['entschuldigung/verzeihung/sorry', `entschuldige ${DICH}`],

  help: ['Hilfe/befehle/anleitung/info/help'],
  hint: ['Hinweis/hinweise/tipp/tipps', 'hilf mir', 'was nun/jetzt', 'was soll ich tun/machen'],
  exits: ['Ausgänge/wege/richtungen', 'zeig Ausgänge'],
  topics: ['Themen', 'zeig Themen'],
  score: ['Punkte/punktestand/punktzahl'],
  time: ['Zeit/uhrzeit', 'wie spät ist es'],
  find: ['finde/such TEXT', 'such nach TEXT', 'wo ist/sind/liegt/steckt TEXT'],
  verbose: ['ausführlich/knapp'],
};

export const EXTRA_GRAMMAR: ExtraGrammar = {
  vehicles: {
    go: [
      `${FAHR} WAY:riding`,
      `${FAHR} THING:vehicle WAY`,
      `${FAHR} mit/in/auf THING:vehicle WAY`,
      `${FAHR} WAY mit/in/auf THING:vehicle`,
    ],
    enter: [
      `${FAHR} THING:vehicle`,
      `${FAHR} mit THING:vehicle`,
      'steig auf THING:vehicle',
      'steig/sitz auf',
      'geh an Bord',
    ],
    exit: ['sitz ab', 'geh an Land', 'geh von Bord'],
  },
  codes: {
    type: [
      'gib TEXT ein',
      'drück TEXT:number',
      'drück TEXT:number auf/an THING',
      'gib/tipp code/zahl/passwort/kombination TEXT ein',
      'gib/tipp den/die/das code/zahl/passwort/kombination TEXT ein',
      'TEXT:number',
    ],
    set: ['stell/dreh THING TEXT:number'],
  },
  orders: ['PERSON , TEXT', 'sag/befiehl PERSON , TEXT'],
  inOrders: {
    wait: ['bleib/halt/stopp', 'bleib/warte hier/da/dort/stehen'],
    follow: ['komm', 'komm mit/her', 'komm mit mir/uns'],
    give: ['hol SOMEONE THING'],
  },
};
