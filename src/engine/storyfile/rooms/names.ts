import type { Block } from '../../turn.js';

const POSTURE = '(?:(?:sitting|standing|lying|riding|hiding|seated) )?(?:on|in|inside|under|behind|atop|astride|at)';
const FURNITURE = new RegExp(` ?\\((?:${POSTURE} (?:the|a|an|your|his|her|some|bed)\\b|as )[^()]*\\)$`);
const ENCLOSURE = new RegExp(` ?\\(${POSTURE} [^()]*\\)$|, ${POSTURE} .*$`);
const DARK_PLACE = /^\W*(?:(?:in |the |total |pitch )*dark(?:ness)?|pitch black|it is (?:pitch )?(?:dark|black))\W*$/i;
const DARK_TEXT =
  /\bpitch[ -](?:black|dark)\b|\b(?:it is|it's) (?:too|completely|totally) dark\b|\ba dark place\b|^darkness$/im;
const BANNER = /\bcopyright\b|\(c\)|©|\binteractive\b|\brelease \d|\bserial number\b|^(?:an? [\w -]{1,40} )?by \w/i;
const ENDING = /^\W*(?:the end|end of (?:the )?(?:story|game)|game over|fin|ende|fine|slut)\W*$/i;
const CHAPTER = /^(?:chapter|part|act|book|day) (?:\d+|[ivx]+|one|two|three|four|five|six|seven|eight|nine|ten)\b/i;
const LONGEST_NAME = 70;

/** A line short enough to be a room's name. */
export interface Heading {
  name: string;
  /** `strong` is set in bold, as most games do for rooms. A `title` has the game's credits under it. */
  kind: 'plain' | 'strong' | 'title';
}

/** "Bedroom (on the bed)" is the Bedroom, while "Forest (north)" is whole. `enclosed` if known to be in or on a thing. */
export function roomName(place: string, enclosed = false): string {
  const name = place.trim().slice(0, 200);
  const shorter = name.replace(enclosed ? ENCLOSURE : FURNITURE, '');
  return shorter === name || shorter === '' ? name : roomName(shorter, enclosed);
}

/** "<< Closet >>" is the Closet, and so is "I'm in a closet". */
export const withoutOrnaments = (name: string) =>
  /^[<*=~-]+ *(\w.*?) *[>*=~-]+$/.exec(name)?.[1] ?? nameFromProse(`${name}.`) ?? name;

export const isEnding = (place: string) => ENDING.test(place);
export const isDarkPlace = (place: string) => DARK_PLACE.test(place);
export const tellsOfDarkness = (text: string) => DARK_TEXT.test(text);

/** Whether a shown name is this name, perhaps with a remark after it. */
export function showsName(shown: string, name: string): boolean {
  if (name === '' || shown.length < name.length) return false;
  return (
    shown.slice(0, name.length).toLowerCase() === name.toLowerCase() && /^(?:$|,| ?[([])/.test(shown.slice(name.length))
  );
}

/** The lines of a turn that could name a room. */
export function readHeadings(blocks: readonly Block[]): Heading[] {
  return blocks.flatMap((block) => {
    if (block.kind !== 'paragraph') return [];
    const strong = block.spans.flatMap(({ style, text }) =>
      style === 'strong' || style === 'heading' ? text.trim() : [],
    );
    const lines = block.spans
      .map((span) => span.text)
      .join('')
      .split('\n');
    return lines.flatMap((line, index): Heading | [] => {
      const name = line.trim().replace(/^\(([^()]*)\)$/, '$1');
      if (name.length > LONGEST_NAME) return [];
      if (CHAPTER.test(name)) return { name, kind: 'plain' };
      if (isCredits(lines[index + 1] ?? '')) return { name, kind: 'title' };
      const isStrong = !/[.!?:*\]]$/.test(name) && strong.some((text) => showsName(name, text));
      return { name, kind: isStrong ? 'strong' : 'plain' };
    });
  });
}

const isCredits = (line: string) => line.length < 160 && BANNER.test(line);

const LOCATION_SENTENCE =
  /^(?:you are|you're|I am|I'm) (?:now |lost |\w+ing ){0,2}(?:(?:in|on|at|inside) (?:an? |the )?|(?=outside |by |near ))([^.,;:!]{3,60}?)(?:[.,;:!]|\s(?:which|with|that|where|whose)\b)/im;

/** For the oldest games, whose rooms have no names: "You are in a rock garden." is the Rock garden. */
export function nameFromProse(text: string): string | undefined {
  return LOCATION_SENTENCE.exec(text)?.[1]
    ?.replace(/\s+/g, ' ')
    .replace(/^./, (letter) => letter.toUpperCase());
}

/** The text from the sentence that says where the player is. */
export function descriptionInProse(text: string): string | undefined {
  const start = text.search(LOCATION_SENTENCE);
  return start < 0 ? undefined : text.slice(start);
}
