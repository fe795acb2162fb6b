// Only a story's text adds to the things that a game knows. Its memory and trials remove them.
import type { Dictionary } from './dictionary.js';
import { HELD, type KnownThing, type KnownThings, type Whereabouts } from './known.js';
import { FIT, type Mention, readMentions } from './mentions.js';
import { wordsOf } from './phrases.js';
import { isInside, knowsSight, mayBeInView, type Viewpoint } from './sight.js';
import { shortHash, type Trials, type Verdict } from './trials.js';

export interface Surroundings extends Whereabouts {
  /** The players have come here since the last turn. */
  arrived: boolean;
  dictionary: Dictionary | undefined;
  trials: Trials;
}

/** Lines as long as this are descriptions, which are printed again and again. */
const SHORTEST_REMEMBERED = 60;

const headOf = (name: string) => wordsOf(name).at(-1) ?? '';
const isPartOf = (part: string, name: string) => ` ${name.toLowerCase()}`.endsWith(` ${part.toLowerCase()}`);

/** Reads one turn's text. A method that returns false has run out of trials, and its line should be read again. */
export class ThingReader {
  /** `read` are the hashes of the lines whose names have been tried, the latest first. */
  constructor(
    private readonly here: Surroundings,
    private readonly known: KnownThings,
    public read: readonly number[],
  ) {}

  /** Takes in the names in a line that was printed here. */
  readLine(line: string): boolean {
    const { dictionary, view, room } = this.here;
    const hash = shortHash(`${room} ${line}`);
    const wasRead =
      this.read.includes(hash) && this.known.all.some(({ place }) => place === room || place === view?.room);
    const mentions = readMentions(line, dictionary, view).sort((a, b) => Number(b.likely) - Number(a.likely));
    const isDone = mentions
      .map((mention) => (mention.objects.length > 0 ? this.noteObject(mention) : wasRead || this.noteName(mention)))
      .every(Boolean);
    const wasTried = mentions.some(({ objects }) => objects.length === 0);
    if (isDone && wasTried && !wasRead && line.length >= SHORTEST_REMEMBERED) this.read = [hash, ...this.read];
    return isDone;
  }

  /** Takes in the names of what the players now carry, from a line printed in a room that they have left. */
  readEarlierLine(line: string): void {
    const { dictionary, view } = this.here;
    for (const mention of view ? readMentions(line, dictionary, { ...view, dark: true }) : []) {
      if (mention.objects.length > 0) this.noteObject(mention);
    }
  }

  /** Tries again the things that a command named, or those inside them, where memory cannot tell what became of them. */
  recheck(command: string): void {
    const { dictionary, view, trials } = this.here;
    if (view && knowsSight(view)) return;
    const words = wordsOf(command).slice(1);
    const named = words.flatMap((word) => dictionary?.lookUp(word)?.objects ?? []);
    const holders = named.filter((object) => object !== view?.room && object !== view?.player);
    const isInDoubt = ({ object = 0, name }: KnownThing) =>
      view ? holders.some((holder) => isInside(view.tree, object, holder)) : words.includes(headOf(name));
    for (const thing of this.known.all.filter((it) => this.known.isNear(it) && isInDoubt(it))) {
      const verdict = trials.judge(thing.name);
      if (verdict && thing.object) this.known.change(thing, { gone: verdict.isThing ? undefined : true });
      else if (verdict?.isThing === false) this.forget(thing);
    }
  }

  /** Without objects, what is carried is whichever of the known things an inventory would list. */
  checkInventory(roomBefore: string): void {
    const { room, trials } = this.here;
    const near = this.known.all.filter(({ place }) => place === HELD || place === room || place === roomBefore);
    const reply = near.length > 0 ? trials.reply('i') : undefined;
    if (reply === undefined) return;
    const listed = new Set(wordsOf(reply));
    for (const thing of near) {
      const isListed = wordsOf(thing.name).every((word) => listed.has(word));
      if (isListed === (thing.place === HELD)) continue;
      const isAway = !isListed && trials.judge(thing.name)?.isThing === false;
      if (isAway && room === roomBefore) this.forget(thing);
      else this.known.change(thing, { place: isListed ? HELD : isAway ? roomBefore : room });
    }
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
    const isCertain = knowsSight(view) || place === view.player || (arrived && near && !near.gone);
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
    for (const tried of was ? [was.name] : new Set([name, ...shorter])) {
      const verdict = trials.judge(tried);
      if (verdict?.isThing) this.addName(tried, verdict);
      if (verdict?.isThing !== false) return verdict !== undefined;
    }
    if (was) this.forget(was);
    return true;
  }

  /** Adds a name that the parser accepts, unless it is another word for the player or for something known. */
  private addName(name: string, { look, person }: Verdict): void {
    const { room, view, trials } = this.here;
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
    return objects.every(isPlaced) || objects.some((object) => mayBeInView(view, object));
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
  const isBetter = !was || fit > oldFit || (fit === oldFit && isPartOf(was.name, name));
  return isBetter ? { name, fit: fit === FIT.whole ? undefined : fit } : was;
}
