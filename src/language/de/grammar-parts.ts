// What the grammar's lines are made of: verbs that mean the same, and the orders that their objects come in.

export const GEH = 'geh/lauf/renn/wandere/spaziere/marschiere/kriech/eile';
export const SCHAU = 'schau/sieh/guck/blick';
export const UNTERSUCHE = 'untersuche/u/x/betrachte/b/inspiziere/prüfe/beschreibe/begutachte/beobachte/mustere';
export const NIMM = 'nimm/hol/greif/pack/schnapp/stiehl/klau/pflück/fang/ergreife';
export const LEG = 'leg/stell/setz/steck/pack/tu/häng/platziere';
export const SCHIEB = 'schieb/drück/bewege/verschiebe/rück/roll/stoß';
export const ZIEH = 'zieh/zerre/schleppe';
export const SPRICH = 'sprich/rede/plaudere';
export const STEIG = 'steig/klettere';
export const SCHLAG = 'schlag/hau/tritt/töte/zerstöre/zerbrich/zerschlage/brich/attackiere/bekämpfe';
export const WARTE = 'warte/z/ruh/verweile';
export const SCHLAF = 'schlaf/döse/schlummere';
export const DICH = 'dich/mich/sich/uns/euch';
export const DIR = 'dir/mir/sich/uns/euch';
export const HALLO = 'hallo/hi/hey/servus/moin';
export const TSCHUESS = 'tschüss/tschüs/tschau/ciao/ade/lebwohl/wiedersehen';

/** A separable verb. Its particle ends the command, or comes before the object when that answers a question. */
export const split = (verb: string, particle: string, object = 'THING') => [
  `${verb} ${object} ${particle}`,
  `${verb} ${particle} ${object}`,
];

/** The same with a tool: "schließ die Tür mit dem Schlüssel auf", in each order that it is said in. */
export const splitWith = (verb: string, particle: string) => [
  `${verb} THING mit OTHER ${particle}`,
  `${verb} THING ${particle} mit OTHER`,
  `${verb} mit OTHER THING ${particle}`,
];

export const withTool = (verb: string) => [`${verb} THING mit OTHER`, `${verb} mit OTHER THING`];

/** German has no word for "to" here, so either object may come first. */
export const toSomeone = (verb: string) => [
  `${verb} THINGS SOMEONE:person`,
  `${verb} SOMEONE:person THINGS`,
  `${verb} THINGS an SOMEONE`,
  `${verb} THINGS SOMEONE`,
];
