// Only a story's text adds to the things that a game knows. Its memory and trials remove them.
import type { Dictionary } from './dictionary.js';
import { isVagueNoun } from './english.js';
import { HELD, type KnownThing, type KnownThings, type Whereabouts } from './known.js';
import { type Mention, readMentions } from './mentions.js';
import { FIT, ObjectNames } from './object-names.js';
import { wordsOf } from './phrases.js';
import { isInside, knowsSight, mayBeInView, type Viewpoint } from './sight.js';
import { shortHash, type Trials, type Verdict } from './trials.js';

export interface Surroundings extends Whereabouts {
  /** The players have come here since the last turn. */
  arrived: boolean;
  roomName: string | null | undefined;
  dictionary: Dictionary | undefined;
  trials: Trials;
}

/** Lines as long as this are descriptions, which are printed again and again. */
const SHORTEST_REMEMBERED = 60;
/** How the common libraries list what lies about or is carried. */
const LISTING = /\bhere\.$|^(?:you|I)(?: (?:can )?(?:also )?see| have| are carrying| am carrying|['’]re carrying)\b/i;

const headOf = (name: string) => wordsOf(name).at(-1) ?? '';
const isPartOf = (part: string, name: string) => ` ${name.toLowerCase()}`.endsWith(` ${part.toLowerCase()}`);

/** Reads one turn's text. A `note` method returns false if it ran out of trials. */
export class ThingReader {
  private readonly objectNames: ObjectNames | undefined;

  /** `read` are the hashes of the lines whose names have been tried, the latest first. */
  constructor(
    private readonly here: Surroundings,
    private readonly known: KnownThings,
    public read: readonly number[],
  ) {
    this.objectNames = here.dictionary && here.view && new ObjectNames(here.dictionary, here.view);
  }

  /** Takes in the names in lines that were printed here. Returns those that must wait for another turn's trials. */
  readLines(lines: readonly string[]): string[] {
    // What lies about matters most. It is in a list, or else in the last lines.
    const mentions = lines
      .toReversed()
      .sort((a, b) => Number(LISTING.test(b)) - Number(LISTING.test(a)))
      .flatMap((line) => this.mentionsIn(line));
    const present = this.known.present();
    const isNew = (name: string) => !present.some((thing) => isPartOf(name, thing.name));
    const urgency = ({ name, objects, likely }: Mention) =>
      objects.length > 0 ? 3 : isNew(name) ? 2 * Number(likely) : 1;
    return mentions
      .sort((a, b) => urgency(b) - urgency(a))
      .filter((mention) => !(mention.objects.length > 0 ? this.noteObject(mention) : this.noteName(mention)))
      .map(({ name }) => name);
  }

  /** Takes in the names of what the players now carry, from a line printed in a room that they have left. */
  readEarlierLine(line: string): void {
    const { dictionary, view } = this.here;
    for (const mention of view ? readMentions(line, dictionary, this.objectNames) : []) {
      const objects = mention.objects.filter((object) => view && isInside(view.tree, object, view.player));
      if (objects.length > 0) this.noteObject({ ...mention, objects });
    }
  }

  /** Tries again the things that a command named, or those inside them, where memory cannot tell what became of them. */
  recheck(command: string): void {
    const { dictionary, view, trials } = this.here;
    const words = wordsOf(command).slice(1);
    const named = words.flatMap((word) => dictionary?.lookUp(word)?.objects ?? []);
    const holders = named.filter((object) => object !== view?.room && object !== view?.player);
    const isInDoubt = ({ object, name }: KnownThing) =>
      view && object
        ? !knowsSight(view) && holders.some((holder) => isInside(view.tree, object, holder))
        : words.includes(headOf(name));
    for (const thing of this.known.all.filter((it) => this.known.isNear(it) && isInDoubt(it))) {
      const verdict = trials.judge(thing.name);
      if (verdict && thing.object) this.known.change(thing, { gone: verdict.isThing ? undefined : true });
      else if (verdict?.isThing === false) this.forget(thing);
    }
  }

  /** Of the things known without their objects, those are carried that an inventory would list or that could be dropped. */
  checkInventory(commands: readonly string[], roomBefore: string): void {
    const { room, view, trials } = this.here;
    const typed = new Set(commands.flatMap((command) => wordsOf(command).slice(1)));
    const isHandled = ({ name }: KnownThing) => wordsOf(name).some((word) => typed.has(word));
    const near = this.known.all.filter(({ place }) => place === HELD || place === room || place === roomBefore);
    // A story with objects seldom lets go of anything else unasked, so its turns are spared the trial.
    const isInDoubt = view ? near.some(isHandled) || (typed.has('all') && near.length > 0) : near.length > 0;
    const reply = isInDoubt ? trials.reply('inventory') : undefined;
    if (reply === undefined) return;
    // What follows the list is whatever happened meanwhile.
    const listed = new Set(wordsOf(reply.split(/(?<!:)\n\n/)[0] ?? ''));
    // `take all` names nothing, and a "shiny lamp" may be listed as a "lantern".
    const mayBeRenamed = !view && typed.has('all');
    for (const thing of near) {
      const wasHeld = thing.place === HELD;
      const isListed = wordsOf(thing.name).every((word) => listed.has(word));
      const isHeld =
        isListed || ((wasHeld || isHandled(thing) || mayBeRenamed) && (trials.canDrop(thing.name) ?? wasHeld));
      if (isHeld && !wasHeld) this.known.change(thing, { place: HELD });
      else if (wasHeld && !isHeld) this.putDown(thing, roomBefore);
    }
  }

  private putDown(thing: KnownThing, roomBefore: string): void {
    const { room, trials } = this.here;
    const isAway = trials.judge(thing.name)?.isThing === false;
    if (isAway && room === roomBefore) this.forget(thing);
    else this.known.change(thing, { place: isAway ? roomBefore : room });
  }

  private mentionsIn(line: string): Mention[] {
    const mentions = readMentions(line, this.here.dictionary, this.objectNames);
    const objects = mentions.filter((mention) => mention.objects.length > 0);
    const heading = this.here.roomName?.toLowerCase();
    // A heading names the room. Its description will name it again, if it is a thing as well.
    if (line.trim().toLowerCase() === heading)
      return mentions.filter((mention) => objects.includes(mention) || mention.name.toLowerCase() !== heading);
    if (line.length < SHORTEST_REMEMBERED || objects.length === mentions.length) return mentions;
    const { room, arrived } = this.here;
    const hash = shortHash(`${room} ${line}`);
    // What it named may have been forgotten since.
    const wasRead = this.read.includes(hash) && (!arrived || this.known.all.some(({ place }) => place === room));
    this.read = [hash, ...this.read.filter((other) => other !== hash)];
    return wasRead ? objects : mentions;
  }

  private noteObject(mention: Mention): boolean {
    const { known } = this;
    const { view, trials, arrived, room } = this.here;
    // "Door" says nothing of a trapdoor, in a room whose oak door is known.
    const met = known.all.filter(({ object = 0 }) => mention.objects.includes(object));
    const near = met.find((thing) => known.isNear(thing));
    const was = near ?? met[0];
    const object = was?.object ?? mention.objects[0];
    if (!view || !object) return true;
    const { name, fit } = betterName(mention, was);
    const place = view.tree.parent(object);
    const isSure = mention.likely || name === was?.name;
    const isCertain = isSure && (knowsSight(view) || place === view.player || (arrived && near && !near.gone));
    const verdict: Verdict | undefined = isCertain ? { isThing: true } : trials.judge(name);
    if (verdict?.isThing) {
      const person = view.tree.has?.(object, 'animate') ?? (was?.person || verdict.person);
      known.remove((other) => other === was || (other.place === room && isPartOf(other.name, name)));
      known.add({ name, object, place, fit, person: person || undefined });
    } else if (verdict && near) {
      known.change(near, { gone: true });
    }
    return verdict !== undefined;
  }

  private noteName({ name }: Mention): boolean {
    const { view, dictionary, trials, arrived, dark } = this.here;
    if (view && (dark || this.isSettledByTree(name, view))) return true;
    const was = this.known.present().find((thing) => isPartOf(name, thing.name));
    if (was && (was.object || arrived)) return true;
    const words = name.split(' ');
    // Without parts of speech, the last word may be a verb: "a river flows".
    const shorter = dictionary?.hasPartsOfSpeech ? words.slice(-1) : words.slice(-2).reverse();
    for (const tried of was ? [was.name] : new Set([name, ...shorter.filter((word) => !isVagueNoun(word))])) {
      const verdict = trials.judge(tried);
      if (verdict?.isThing) this.addName(tried, verdict);
      if (verdict?.isThing !== false) return verdict !== undefined;
    }
    if (was) this.forget(was);
    return true;
  }

  /** Adds a name that the parser accepts, unless it is another word for the room, the player or for something known. */
  private addName(name: string, { look, heading, person }: Verdict): void {
    const { room, roomName, view, trials } = this.here;
    if (roomName && heading === roomName) return;
    const present = this.known.present();
    const same = present.find((thing) => isPartOf(name, thing.name) || (look !== undefined && thing.look === look));
    const part = present.find((thing) => !thing.object && isPartOf(thing.name, name));
    const isPlayer = () => look !== undefined && !view && trials.judge('me')?.look === look;
    if (part && (!same || same === part)) this.known.change(part, { name });
    else if (!same && !isPlayer()) this.known.add({ name, place: room, look, person: person || undefined });
  }

  /** Whether a name means only objects that were passed over or are plainly in other places, which saves a trial. */
  private isSettledByTree(name: string, view: Viewpoint): boolean {
    const objects = this.here.dictionary?.lookUp(headOf(name))?.objects ?? [];
    if (!knowsSight(view) || objects.length === 0) return false;
    const isPlaced = (object: number) => object === view.room || view.tree.parent(object) !== 0;
    return (
      (objects.every(isPlaced) && !this.objectNames?.hasWordless) || objects.some((object) => mayBeInView(view, object))
    );
  }

  /** A line that was read before may name it when it comes back. */
  private forget(thing: KnownThing): void {
    this.known.remove((other) => other === thing);
    this.read = [];
  }
}

/** A name holds still until the story prints one nearer to its own, or a fuller one. */
function betterName({ name, fit }: Mention, was: KnownThing | undefined): Pick<KnownThing, 'name' | 'fit'> {
  const oldFit = was?.fit ?? FIT.whole;
  const isBetter =
    !was || fit > oldFit || (fit === oldFit && isPartOf(was.name, name) && name.length > was.name.length);
  return isBetter ? { name, fit: fit === FIT.whole ? undefined : fit } : was;
}
