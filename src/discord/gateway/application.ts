// What Discord knows about the bot before it logs in.
import {
  ApplicationFlags,
  DiscordAPIError,
  PermissionFlagsBits as Permission,
  REST,
  type RESTOptions,
  Routes,
} from 'discord.js';
import { z } from 'zod';
import { Refusal } from '../../refusal.js';
import type { Settings } from '../../settings.js';

const Application = z.object({
  id: z.string(),
  name: z.string(),
  flags: z.number().default(0),
  interactions_endpoint_url: z.string().nullish(),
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
  const { id, name, flags, interactions_endpoint_url } = await getValidated(
    rest,
    Routes.currentApplication(),
    Application,
  );
  const readsMessages =
    (flags & (ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited)) !== 0;
  return { id, name, readsMessages, hasEndpoint: Boolean(interactions_endpoint_url) };
}

export const fetchGateway = (rest: REST) => getValidated(rest, Routes.gatewayBot(), Gateway);

export const inviteLink = (applicationId: string) =>
  `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${PERMISSIONS}`;

export const needsBotUser = (deed: string, applicationId: string) =>
  `This server has my commands, but I am not a member, so I cannot ${deed}. Someone with Manage Server can add me: ${inviteLink(applicationId)}`;
