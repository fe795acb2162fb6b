import { DiscordAPIError } from 'discord.js';

export const UNKNOWN_CHANNEL = 10003;
export const UNKNOWN_MESSAGE = 10008;
export const ALREADY_ANSWERED = 40060;
export const MISSING_PERMISSIONS = 50013;
export const THREAD_ARCHIVED = 50083;
export const ENTRY_POINT_MISSING = 50240;
export const TOKEN_EXPIRED = [10062, 10015, 50027, 40094];

export const hasCode = (error: unknown, ...codes: number[]) =>
  error instanceof DiscordAPIError && codes.includes(Number(error.code));
