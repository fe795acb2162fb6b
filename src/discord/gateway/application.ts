// What Discord knows about the bot before it logs in.
import {
  ApplicationFlags,
  ApplicationIntegrationType,
  DiscordAPIError,
  PermissionFlagsBits as Permission,
  PermissionsBitField,
  RateLimitError,
  REST,
  type RESTOptions,
  Routes,
} from 'discord.js';
import { z } from 'zod';
import { MINUTE, SECOND } from '../../clock.js';
import { Refusal } from '../../refusal.js';
import type { Settings } from '../../settings.js';
import { count } from '../../text.js';

/** A longer rate limit at login is reported, rather than waited out in silence. */
const MAX_SILENT_WAIT_MS = 10 * SECOND;

const InstallDefaults = z.object({ scopes: z.array(z.string()), permissions: z.string().regex(/^\d+$/) });
const ApplicationData = z.object({
  id: z.string(),
  name: z.string(),
  flags: z.number().default(0),
  interactions_endpoint_url: z.string().nullish(),
  bot_public: z.boolean().default(false),
  bot_require_code_grant: z.boolean().default(false),
  install_params: InstallDefaults.nullish(),
  integration_types_config: z
    .record(z.string(), z.object({ oauth2_install_params: InstallDefaults.nullish() }).nullable())
    .nullish(),
});
const Gateway = z.object({
  shards: z.number().int().positive(),
  session_start_limit: z.object({ remaining: z.number(), reset_after: z.number() }),
});

const PERMISSIONS = [
  Permission.ViewChannel,
  Permission.SendMessages,
  Permission.SendMessagesInThreads,
  Permission.CreatePublicThreads,
  Permission.AttachFiles,
  Permission.ReadMessageHistory,
  Permission.AddReactions,
].reduce((all, one) => all | one);

export const CONTENT_INTENT_HELP =
  'In the Discord developer portal, open the application, choose Bot, turn on Message Content Intent, and restart the bot.';

export const badToken = () =>
  new Refusal(
    'Discord does not accept DISCORD_TOKEN. In the developer portal, choose Bot, then Reset Token, and put the new one in .env.',
  );

export const restOptions = ({ DISCORD_API_URL: api }: Pick<Settings, 'DISCORD_API_URL'>): Partial<RESTOptions> =>
  api ? { api } : {};

export const openRest = (settings: Pick<Settings, 'DISCORD_API_URL'>, token: string) =>
  new REST(restOptions(settings)).setToken(token);

/** For logging in, where Discord may turn a whole IP address away for hours. */
export const loginRestOptions = (settings: Pick<Settings, 'DISCORD_API_URL'>): Partial<RESTOptions> => ({
  ...restOptions(settings),
  rejectOnRateLimit: ({ retryAfter }) => retryAfter > MAX_SILENT_WAIT_MS,
  hashSweepInterval: 0,
  handlerSweepInterval: 0,
});

export const openLoginRest = (settings: Pick<Settings, 'DISCORD_API_URL'>, token: string) =>
  new REST(loginRestOptions(settings)).setToken(token);

/** How long Discord asked the bot to stay away, or 0 for any other failure. */
export const waitAskedBy = (error: unknown) => (error instanceof RateLimitError ? error.retryAfter : 0);

export const rateLimitAdvice = (ms: number) =>
  `Discord is rate limiting this bot or its IP address, and asks for a wait of ${count(Math.ceil(ms / MINUTE), 'minute')}. On shared hosting, another bot at the same address can cause that.`;

async function getValidated<Shape>(rest: REST, route: `/${string}`, shape: z.ZodType<Shape>): Promise<Shape> {
  const answer = await rest.get(route).catch((error) => {
    const isRefused = error instanceof DiscordAPIError && error.status === 401;
    throw isRefused ? badToken() : error;
  });
  const parsed = shape.safeParse(answer);
  if (parsed.success) return parsed.data;
  throw new Refusal(`The answer to ${route} is not Discord's. Check DISCORD_API_URL.`);
}

export async function fetchApplication(rest: REST) {
  const data = await getValidated(rest, Routes.currentApplication(), ApplicationData);
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  const installs = data.integration_types_config ?? { [GuildInstall]: {} };
  return {
    id: data.id,
    name: data.name,
    readsMessages:
      (data.flags & (ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited)) !== 0,
    hasEndpoint: Boolean(data.interactions_endpoint_url),
    isPublic: data.bot_public,
    needsCodeGrant: data.bot_require_code_grant,
    allowsServerInstall: GuildInstall in installs,
    allowsUserInstall: UserInstall in installs,
    /** What Discord's own install link asks a server for. */
    serverDefaults: installs[GuildInstall]?.oauth2_install_params ?? data.install_params,
  };
}

export type Application = Awaited<ReturnType<typeof fetchApplication>>;

export const fetchGateway = (rest: REST) => getValidated(rest, Routes.gatewayBot(), Gateway);

export const inviteLink = (applicationId: string) =>
  `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${PERMISSIONS}`;

export const userInstallLink = (applicationId: string) =>
  `https://discord.com/oauth2/authorize?client_id=${applicationId}&integration_type=1&scope=applications.commands`;

/** The names of those that the invite link asks for, and `granted` lacks. */
export const missingPermissions = (granted: string) =>
  new PermissionsBitField(BigInt(granted)).missing(PERMISSIONS).map((name) => name.replace(/\B[A-Z]/g, ' $&'));

export const needsBotUser = (deed: string, applicationId: string) =>
  `I am not a member of this server, so I cannot ${deed}. Someone with Manage Server can add me: ${inviteLink(applicationId)}`;
