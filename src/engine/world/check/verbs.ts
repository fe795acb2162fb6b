import { directionNamed } from '../../../language/phrases.js';
import { Grammar, readPhrase } from '../parser/grammar.js';
import { commaList, type Section, tagsNamed } from '../read/knots.js';
import type { Model } from '../state/model.js';
import type { Report } from './report.js';

/** A new verb comes before the built-in ones, so it can take a word from them without the author's meaning it to. */
export function checkVerbs(top: Section, { grammar, language, entities }: Model, report: Report): void {
  const tags = tagsNamed(top, 'verb');
  if (tags.length === 0) return;
  const builtIn = new Grammar(language, [], { stitched: new Set(), expectsWords: () => false, hasVehicles: false });
  const stitched = new Set([...entities.values()].flatMap(({ stitches }) => [...stitches.keys()]));
  for (const tag of tags) {
    const phrases = commaList(tag.value).map((phrase) => readPhrase(phrase).words.join(' '));
    const verb = phrases[0]?.replaceAll(' ', '_') ?? '';
    if (!grammar.ownVerbs.has(verb)) continue;
    const site = report.outline.placeOf({ tag: tag.text });
    const way = phrases.find((phrase) => directionNamed(language, phrase));
    const isUsed = ['before', 'after', 'order', 'obeyed'].some((when) => stitched.has(`${when}_${verb}`));
    const taken = way ?? phrases.find((phrase) => builtIn.isVerbWord(phrase));
    if (taken && !isUsed) {
      const advice = taken === phrases[0] ? '' : ` For synonyms, put "${taken}" first.`;
      report.warn(site, `"${taken}" will do nothing: it now means the new verb ${verb}, which has no stitch.${advice}`);
    } else if (way) report.warn(site, `"${way}" now means the new verb ${verb}, so it is no longer a way to go.`);
  }
}
