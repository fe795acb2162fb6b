// When a server's or a group DM's data is deleted. The bot's absence is not enough: the commands can be there without it.
import { DAY } from '../../clock.js';
import { forgetScope } from '../../session/channel/forget.js';
import { editServer, serverOf } from '../../session/channel/rights.js';
import { keys } from '../../store/keys.js';
import type { GameRecord, Scope } from '../../store/shapes.js';
import type { App } from '../app.js';

/** Use is stored at most this often, so that it does not add a write to every turn. */
const USE_PRECISION_MS = DAY;
/** Discord does not say when the commands alone are removed, and a short grace must not take a holiday for that. */
const MIN_IDLE_DAYS = 30;

/** How long data is kept after its last use, where the bot's user is not a member. */
export const idleDaysKept = ({ settings }: App) => Math.max(settings.REMOVAL_GRACE_DAYS, MIN_IDLE_DAYS);

/** Takes its place at the server's lock before it returns, so any deletion that has not yet begun will see it. */
export function recordUseWithoutBot({ services }: App, scope: Scope): Promise<void> {
  return services.locks.run(scope, async () => {
    const server = await serverOf(services, scope);
    const now = services.clock.now();
    if (now - (server.usedWithoutBotAt ?? -Infinity) < USE_PRECISION_MS) return;
    await services.records.put(keys.server(scope), { ...server, usedWithoutBotAt: now });
  });
}

async function lastMoveAt({ services: { records } }: App, scope: Scope): Promise<number> {
  const games = await records.getEach<GameRecord>(await records.list(`game:${scope}:`));
  return games.reduce((latest, game) => Math.max(latest, ...Object.values(game?.players ?? {})), -Infinity);
}

async function hasExpired(app: App, scope: Scope): Promise<boolean> {
  const { removedAt, usedWithoutBotAt = -Infinity } = await serverOf(app.services, scope);
  const graceDays = app.settings.REMOVAL_GRACE_DAYS;
  const now = app.services.clock.now();
  const isRecent = (at: number) => now - at < idleDaysKept(app) * DAY;
  if (removedAt === undefined || now - removedAt < graceDays * DAY) return false;
  if (isRecent(usedWithoutBotAt + USE_PRECISION_MS)) return false;
  // Records written before `usedWithoutBotAt` existed show their use only in their games.
  const movedAt = await lastMoveAt(app, scope);
  return !(movedAt > removedAt && isRecent(movedAt));
}

/** Starts, cancels or ends a server's grace period. `hasBot` is asked anew at each step, since the bot may come back. */
export async function reviewServer(app: App, scope: Scope, hasBot: () => boolean): Promise<void> {
  const { services, sessions, log } = app;
  const stored = await services.records.get(keys.server(scope));
  if (!stored) return;
  const isOutdated = hasBot() ? (stored.removedAt ?? stored.usedWithoutBotAt) !== undefined : !stored.removedAt;
  if (isOutdated) {
    await editServer(services, scope, (server) =>
      hasBot()
        ? { ...server, removedAt: undefined, usedWithoutBotAt: undefined }
        : { ...server, removedAt: server.removedAt ?? services.clock.now() },
    );
  }
  const isDue = async () => !hasBot() && (await hasExpired(app, scope)) && !hasBot();
  // The first check spares the server a pause. The second, made while it is paused, sees any play in between.
  if ((await isDue()) && (await forgetScope(sessions, scope, isDue))) {
    log.info({ server: scope }, 'Deleted the data of a server that no longer uses the bot');
  }
}
