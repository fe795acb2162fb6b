// The lines that only some stories need, and those for giving orders.
import type { ExtraGrammar } from '../language.js';

const FAHR = 'fahr/reite/rudere/segle/steuere/paddle/flieg/lenk';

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
