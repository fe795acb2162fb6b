import { collectStories } from '../../store/collect.js';
import { dmScope, isGroupScope, type Key, keys, partsOf, SCOPED_KINDS } from '../../store/keys.js';
import type { Alias, PlayerRecord, Scope } from '../../store/shapes.js';
import { PartlyDone } from '../partly-done.js';
import type { Sessions } from './sessions.js';

/** Deletes a server's, or a DM's, games, settings, players and stories. `onlyIf` is asked while nothing can be played there. */
export const forgetScope = (sessions: Sessions, scope: Scope, onlyIf?: () => Promise<boolean>): Promise<boolean> =>
  deleteScope(sessions, scope, onlyIf).catch(reportUnfinished);

/** Deletes a user's own games, and cuts every link from them to those they shared. A group's go with its last player. */
export const forgetUser = (sessions: Sessions, userId: string): Promise<void> =>
  deleteUser(sessions, userId).catch(reportUnfinished);

/** Deleting takes many writes, so a failure may come after some of them. */
function reportUnfinished(cause: unknown): never {
  throw new PartlyDone('I could not finish deleting, and some of it may be gone. Use /forget again.', { cause });
}

async function deleteScope(sessions: Sessions, scope: Scope, onlyIf?: () => Promise<boolean>): Promise<boolean> {
  const { records, clock, locks } = sessions.services;
  const began = clock.now();
  const erase = async () => {
    if (onlyIf && !(await onlyIf())) return undefined;
    const [uploads = []] = await records.getEach([keys.uploads(scope)]);
    const players = await records.getEach<PlayerRecord>(await records.list(`player:${scope}:`));
    await records.delete(players.flatMap((player) => (player ? keys.alias(player.userId, scope) : [])));
    for (const kind of SCOPED_KINDS) await records.deleteAll(`${kind}:${scope}:`);
    return uploads.map(({ hash }) => hash);
  };
  const hashes = await sessions.whilePaused(scope, () => locks.run(scope, erase));
  if (hashes?.length) await collectStories(records, began, hashes);
  return hashes !== undefined;
}

async function deleteUser(sessions: Sessions, userId: string): Promise<void> {
  const { records } = sessions.services;
  await deleteScope(sessions, dmScope(userId));
  const aliases: Key<Alias>[] = await records.list(`alias:${userId}:`);
  for (const key of aliases) {
    const [alias] = await records.getEach([key]);
    const [, scope = ''] = partsOf(key);
    if (alias) await records.deleteAll(keys.player(scope, alias));
    const isDeserted = async () => (await records.list(`player:${scope}:`)).length === 0;
    if (isGroupScope(scope)) await deleteScope(sessions, scope, isDeserted);
    await records.deleteAll(key);
  }
}
