// What a real network and the real Discord add: delay, slow uploads, and a rate limit for each token and channel.
import type { RouteName } from './routes.js';

export interface Roughness {
  /** Each request takes from half of this to half as much again. */
  latencyMs?: number;
  uploadBitsPerSecond?: number;
}

/** Discord publishes no figures for these. They are the ones that bots' authors report. */
const BY_TOKEN = { bucket: 'webhook', limit: 5, windowMs: 2000 };
const LIMITS: Partial<Record<RouteName, typeof BY_TOKEN>> = {
  followUp: BY_TOKEN,
  editReply: BY_TOKEN,
  deleteReply: BY_TOKEN,
  post: { bucket: 'post', limit: 5, windowMs: 5000 },
  edit: { bucket: 'edit', limit: 5, windowMs: 5000 },
  react: { bucket: 'react', limit: 1, windowMs: 250 },
};

export class Rough {
  private readonly latencyMs: number;
  private readonly uploadBitsPerSecond: number;
  private readonly windows = new Map<string, { endsAt: number; requests: number }>();
  private seed = 1;

  constructor({ latencyMs = 100, uploadBitsPerSecond = 1_000_000 }: Roughness) {
    this.latencyMs = latencyMs;
    this.uploadBitsPerSecond = uploadBitsPerSecond;
  }

  /** How long a request of this size takes to arrive. It varies, so that requests overtake each other. */
  transitMs(bytes: number) {
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    return this.latencyMs * (0.5 + this.seed / 2_147_483_647) + (8000 * bytes) / this.uploadBitsPerSecond;
  }

  /** Counts a request. Gives the headers for its answer, and the seconds to wait if it is over the limit. */
  admit(route: RouteName, params: Record<string, string>) {
    const rule = LIMITS[route];
    if (!rule) return {};
    const key = `${rule.bucket}:${params.webhook_token ?? params.channel_id}`;
    const now = performance.now();
    if (!(this.windows.get(key)?.endsAt > now)) this.windows.set(key, { endsAt: now + rule.windowMs, requests: 0 });
    const window = this.windows.get(key);
    const seconds = (window.endsAt - now) / 1000;
    const remaining = rule.limit - ++window.requests;
    const headers = {
      'x-ratelimit-bucket': rule.bucket,
      'x-ratelimit-limit': String(rule.limit),
      'x-ratelimit-remaining': String(Math.max(0, remaining)),
      'x-ratelimit-reset-after': seconds.toFixed(3),
    };
    return { headers, retryAfter: remaining < 0 ? seconds : undefined };
  }
}
