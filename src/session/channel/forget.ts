import { collectStories } from '../../store/collect.js';
import { dmScope, type Key, keys, partsOf, SCOPED_KINDS } from '../../store/keys.js';
import type { Alias, PlayerRecord, Scope } from '../../store/shapes.js';
import type { Sessions } from './sessions.js';

/** Deletes a server's, or a DM's, games, settings, players and stories. */
export async function forgetScope(sessions: Sessions, scope: Scope): Promise<void> {
  const { records, clock, locks } = sessions.services;
  const began = clock.now();
  const erase = async () => {
    const [uploads = []] = await records.getEach([keys.uploads(scope)]);
    const players = await records.getEach<PlayerRecord>(await records.list(`player:${scope}:`));
    await records.delete(players.flatMap((player) => (player ? keys.alias(player.userId, scope) : [])));
    for (const kind of SCOPED_KINDS) await records.deleteAll(`${kind}:${scope}:`);
    return uploads.map(({ hash }) => hash);
  };
  const hashes = await sessions.alone(scope, () => locks.run(scope, erase));
  if (hashes.length > 0) await collectStories(records, began, hashes);
}

/** Deletes a user's own games, and cuts every link from them to the games that they shared. */
export async function forgetUser(sessions: Sessions, userId: string): Promise<void> {
  const { records } = sessions.services;
  await forgetScope(sessions, dmScope(userId));
  const aliases: Key<Alias>[] = await records.list(`alias:${userId}:`);
  for (const key of aliases) {
    const [alias] = await records.getEach([key]);
    if (alias) await records.deleteAll(keys.player(partsOf(key)[1] ?? '', alias));
    await records.deleteAll(key);
  }
}
