import { Queues } from '../../queues.js';
import { keys } from '../../store/keys.js';
import { Batch, type Records } from '../../store/records.js';
import type { Alias, Scope } from '../../store/shapes.js';
import { newId } from '../game/game.js';

export interface Person {
  id: string;
  name: string;
}

/** Whoever is asking for something. */
export interface Actor extends Person {
  /** Has Manage Server, or is in their own DMs. */
  manages: boolean;
}

/** Stands in for a player who has used /forget. */
const FORGOTTEN = 'someone';

/** The one place where a Discord user is tied to what they did in games. */
export class Players {
  private readonly registering = new Queues();

  constructor(private readonly records: Records) {}

  /** Undefined for someone who has never played here. */
  find(scope: Scope, userId: string): Promise<Alias | undefined> {
    return this.records.get(keys.alias(userId, scope));
  }

  /** One at a time for each user, so that playing in two channels at once cannot make two aliases. */
  register(scope: Scope, { id, name }: Person): Promise<Alias> {
    return this.registering.run(id, async () => {
      const alias = (await this.find(scope, id)) ?? newId();
      if ((await this.records.get(keys.player(scope, alias)))?.name === name) return alias;
      const batch = new Batch();
      batch.put(keys.alias(id, scope), alias);
      batch.put(keys.player(scope, alias), { userId: id, name });
      await this.records.commit(batch);
      return alias;
    });
  }

  async isKnown(scope: Scope, alias: Alias): Promise<boolean> {
    return (await this.records.get(keys.player(scope, alias))) !== undefined;
  }

  async nameOf(scope: Scope, alias: Alias): Promise<string> {
    return (await this.records.get(keys.player(scope, alias)))?.name ?? FORGOTTEN;
  }

  namesOf(scope: Scope, aliases: Alias[]): Promise<string[]> {
    return Promise.all(aliases.map((alias) => this.nameOf(scope, alias)));
  }
}
