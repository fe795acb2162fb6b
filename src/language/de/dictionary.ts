// Common nouns. They give a gender where a story gives none, and let "Tür" name a "Kellertür".
import type { Gender } from '../output.js';
import { wordSet } from '../patterns.js';
import { fold } from '../words.js';

const NOUNS: Record<Gender, string> = {
  masculine: `
    altar anker apfel ast bach balken ball bart baum becher berg besen beutel boden bogen brief brunnen deckel dolch
    doktor draht eimer faden fels felsen fisch fluss garten graben griff haken hammer handschuh hebel helm herd himmel
    hof hügel hund hut inspektor kamin kamm karren käse kasten kater keller kessel knochen knopf koffer kompass kopf
    korb krug kuchen löffel mann mantel mond nagel nebel ofen palast pfad pfeil pilz platz rahmen raum rechen ring rock
    sack sand sarg schacht schalter schatz schirm schlüssel schrank schuh sessel spaten spiegel stab stall stamm steg
    stein stern stiefel stift stock strauch stuhl tee teich teller teppich tisch topf turm vogel vorhang wagen wald weg
    wein zaun zettel zweig`,
  feminine: `
    axt bank birne blume brille brücke decke dose fackel feder flasche flöte frau gabel glocke hand harke hose hütte
    jacke kammer kanne karte katze kerze kette kiste klappe klingel kugel kurbel lade lampe laterne leiter luke mauer
    maus milch mühle münze muschel mütze nadel nuss pfanne pfeife pflanze pforte platte rolle säge säule schachtel
    schale schaufel schere schnur schüssel sonne stange statue straße stufe tafel tasche tasse taste tonne treppe truhe
    tür uhr vitrine wand wiese wolke wurst zange`,
  neuter: `
    amulett auto bett bier bild blatt boot brett brot buch dach fach fass fenster feuer floß gemälde gitter glas gold
    gras haus heft hemd heu holz horn kind kissen kleid kreuz licht loch meer mehl messer netz obst papier pferd pult
    rad regal rohr salz schaf schiff schloss schwert seil sofa stroh stück telefon tier tor tuch ufer wasser werk zelt
    zeug zimmer`,
};

const GENDERS = new Map(
  (Object.keys(NOUNS) as Gender[]).flatMap((gender) =>
    [...wordSet(NOUNS[gender])].map((noun) => [noun, gender] as const),
  ),
);

const SHORTEST_PART = 3;

/** The common noun that a word is, or that it ends in. */
export function lastPartOf(noun: string): string | undefined {
  const word = fold(noun);
  if (GENDERS.has(word)) return word;
  for (let at = SHORTEST_PART; at <= word.length - SHORTEST_PART; at++) {
    if (GENDERS.has(word.slice(at))) return word.slice(at);
  }
  return undefined;
}

export function genderOf(noun: string): Gender | undefined {
  const known = GENDERS.get(lastPartOf(noun) ?? '');
  if (known) return known;
  if (/.{3}(?:ung|heit|keit|schaft|ion|tät|erei|erin)$/.test(noun)) return 'feminine';
  return /.{2}(?:chen|lein)$/.test(noun) ? 'neuter' : undefined;
}

const UNCOUNTED = wordSet('bier gold gras heu mehl milch obst salz sand stroh tee wasser wein');

export const isUncounted = (noun: string) => UNCOUNTED.has(lastPartOf(noun) ?? '') || /öl$/i.test(noun);

/** Masculine nouns that take -n or -en in every case but the nominative. Most that end in -e do too. */
const WEAK =
  /(?:herr|bauer|nachbar|bär|mensch|held|narr|prinz|graf|fürst|hirt|soldat|pirat|automat|kamerad|bandit|pilot|architekt|fotograf|student|agent|präsident|patient|assistent|polizist|artist|elefant|diamant|musikant|kommandant|spatz)$/i;

export const isWeak = (noun: string) => WEAK.test(noun) || (/[^e]e$/.test(noun) && !/käse$/i.test(noun));

/** Nouns that decline as the adjectives that they are: "ein Fremder", "der Fremde". */
export const ADJECTIVAL =
  /^(?:Alt|Fremd|Reisend|Krank|Blind|Gefangen|Verwandt|Bekannt|Unbekannt|Tot|Klein|Beamt|Angestellt|Geliebt|Heilig|Verletzt|Gelehrt|Gesandt|Geistlich)e[nr]?$/;

const IRREGULAR_PLURALS = `
  Apfel/Äpfel Nagel/Nägel Vogel/Vögel Mantel/Mäntel Faden/Fäden Kasten/Kästen Hammer/Hämmer Ball/Bälle Baum/Bäume Ast/Äste
  Hut/Hüte Knopf/Knöpfe Kopf/Köpfe Topf/Töpfe Korb/Körbe Krug/Krüge Sack/Säcke Stab/Stäbe Stock/Stöcke Stuhl/Stühle
  Zahn/Zähne Schatz/Schätze Mann/Männer Bank/Bänke Hand/Hände Maus/Mäuse Nuss/Nüsse Wurst/Würste Schnur/Schnüre Axt/Äxte
  Frucht/Früchte Buch/Bücher Tuch/Tücher Blatt/Blätter Brett/Bretter Bild/Bilder Fass/Fässer Glas/Gläser Holz/Hölzer
  Korn/Körner Horn/Hörner Kind/Kinder Kleid/Kleider Licht/Lichter Rad/Räder Schwert/Schwerter Huhn/Hühner Hemd/Hemden
  Bett/Betten Auge/Augen`
  .trim()
  .split(/\s+/)
  .map((pair) => pair.split('/'));

export function pluralOf(noun: string, gender: Gender): string {
  if (noun === 'Ei') return 'Eier';
  for (const [one = '', many = ''] of IRREGULAR_PLURALS) {
    if (noun === one) return many;
    const start = noun.slice(0, -one.length);
    if (start.length >= SHORTEST_PART && noun.endsWith(one.toLowerCase())) return start + many.toLowerCase();
  }
  if (/[aouy]$/.test(noun) && !noun.endsWith('au')) return `${noun}s`;
  if (gender === 'feminine' && noun.endsWith('in')) return `${noun}nen`;
  if (gender === 'feminine' || (gender === 'masculine' && isWeak(noun)))
    return noun + (/e[lr]?$/.test(noun) ? 'n' : 'en');
  return /(?:[^i]e[lnr]|lein|e)$/.test(noun) ? noun : `${noun}e`;
}
