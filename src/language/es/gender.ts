// What a noun's spelling shows of its gender and number.
import type { Gender } from '../output.js';
import { wordSet } from '../patterns.js';
import { fold } from '../words.js';

/** Feminine, but "el" and "un" stand before their stressed a. */
export const STRESSED_A = wordSet(`
  agua águila ala alba alga alma ama ancla ánfora ansia arca área arma arpa asa ascua aspa asta aula aura ave acta haba
  hacha hada hambre haya`);

const FEMININE = wordSet(`
  mano foto moto radio llave calle noche nube torre fuente carne leche nieve sangre gente madre mujer nave
  clave base frase tarde suerte muerte mente frente serpiente corriente liebre flor piel sal miel cárcel señal col
  catedral red pared luz cruz nuez voz nariz raíz hoz perdiz imagen sartén ley tribu pirámide superficie especie`);

const MASCULINE = wordSet(`
  día mapa planeta sofá tranvía problema tema sistema idioma clima poema programa fantasma diploma telegrama aroma
  enigma emblema prisma diagrama pijama cura avión camión gorrión sarampión ataúd laúd césped cofre puente coche bote
  diente guante sobre paquete bosque parque hombre padre nombre estante peine cable mueble baile aceite café té pie
  tigre monte valle jarabe tomate diamante billete juguete taburete soporte cobre alambre timbre volante pez
  lápiz arroz maíz tapiz barniz altavoz antifaz disfraz paraguas autobús mes país gas compás anís ciprés arnés`);

/** Singular, though they end in s. */
const SINGULAR =
  /^(?:para|abre|saca|corta|lava|rompe|porta|pisa|casca|toca).{3,}s$|[áéíóú]s$|^(?:mes|gas|tos|res|dios|atlas|cactus|virus|crisis|oasis|lunes)$/;

export const looksPlural = (word: string) => /[aeo]s$/i.test(word) && !SINGULAR.test(word.toLowerCase());

/** What a folded word might be in the singular. */
export const singularsOf = (word: string) =>
  word.endsWith('s') ? [...new Set([word.slice(0, -1), word.replace(/ces$/, 'z').replace(/es$/, '')])] : [];

/** Nothing if its ending could be either's. */
export function genderOf(written: string): Gender | undefined {
  const word = fold(written);
  const forms = looksPlural(written) ? singularsOf(word) : [word];
  if (forms.some((form) => MASCULINE.has(form))) return 'masculine';
  if (forms.some((form) => FEMININE.has(form) || STRESSED_A.has(form))) return 'feminine';
  if (forms.some((form) => /(?:a|ion|[dt]ad|tud|umbre|triz)$/.test(form))) return 'feminine';
  return forms.some((form) => /(?:[ouirlnj]|aje)$/.test(form)) ? 'masculine' : undefined;
}

const UNACCENTED: Record<string, string> = { á: 'a', é: 'e', í: 'i', ó: 'o', ú: 'u' };

export function pluralOf(word: string): string {
  if (/[aeiouáéó]$/i.test(word)) return `${word}s`;
  if (/z$/i.test(word)) return `${word.slice(0, -1)}ces`;
  if (/[aeiouáéíóú].*[^aeiou].*[aeiou][sx]$/i.test(word)) return word;
  // The stress stays where it was, so "botón" loses its accent and "imagen" gains one.
  if (/[^áéíóú]en$/.test(word) && /[aeiou].*[aeiou]/.test(word))
    return `${word.replace(/[aeiou](?=[^aeiou]+en$)/, (vowel) => `${vowel}\u0301`.normalize())}es`;
  return `${word.replace(/(?<![aeo])[áéíóú](?=[ns]$)/, (vowel) => UNACCENTED[vowel] ?? vowel)}es`;
}
