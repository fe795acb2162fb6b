import {
  CONTENT_INTENT_HELP,
  fetchApplication,
  fetchGateway,
  inviteLink,
  openLoginRest,
  rateLimitAdvice,
  waitAskedBy,
} from '../discord/gateway/application.js';
import { redactor } from '../ops/redact.js';
import { messageOf, Refusal } from '../refusal.js';
import { checkWalls } from '../sandbox/walls.js';
import { ignoredSettings, whyNoToken } from '../settings/slips.js';
import { readSettings, SETTING_NAMES, type Settings } from '../settings.js';
import { openKeyValue } from '../store/backends/open.js';
import { probeStore } from '../store/probe.js';
import { checkStories, type Finding } from './check-collection.js';
import { checkInstall } from './check-install.js';

const FEW_LOGINS = 100;

async function checkDiscord(settings: Settings): Promise<Finding[]> {
  if (!settings.DISCORD_TOKEN) {
    const advice = 'In the Discord developer portal, choose Bot, then Reset Token, and put it in .env.';
    return [['FAIL', 'token', whyNoToken() ?? `DISCORD_TOKEN is not set. ${advice}`]];
  }
  const rest = openLoginRest(settings, settings.DISCORD_TOKEN);
  try {
    const application = await fetchApplication(rest);
    const { id, name, readsMessages, hasEndpoint } = application;
    const { remaining } = (await fetchGateway(rest)).session_start_limit;
    const findings: Finding[] = [['ok', 'token', `It is ${name}'s. Invite link: ${inviteLink(id)}`]];
    if (readsMessages) findings.push(['ok', 'intents', 'Message Content is on, so /settings chat works.']);
    else
      findings.push([
        'note',
        'intents',
        `Message Content is off. Only /settings chat needs it. ${CONTENT_INTENT_HELP}`,
      ]);
    if (hasEndpoint)
      findings.push([
        'FAIL',
        'commands',
        'They go to an Interactions Endpoint URL. Clear it under General Information in the portal.',
      ]);
    if (remaining < FEW_LOGINS)
      findings.push(['note', 'logins', `Only ${remaining} are left today. Look for a process that keeps restarting.`]);
    return [...findings, ...checkInstall(application)];
  } catch (error) {
    if (waitAskedBy(error)) return [['FAIL', 'token', rateLimitAdvice(waitAskedBy(error))]];
    const advice = `Discord cannot be reached (${messageOf(error)}). Check the network, and DISCORD_API_URL if it is set.`;
    return [['FAIL', 'token', error instanceof Refusal ? error.message : advice]];
  }
}

async function checkStore({ DATABASE_URL }: Settings): Promise<Finding[]> {
  try {
    const store = await openKeyValue(DATABASE_URL);
    try {
      await probeStore(store);
      const findings: Finding[] = [['ok', 'store', `${store.label} takes writes.`]];
      for await (const key of store.keys('damaged:')) {
        return [...findings, ['note', 'store', `Damaged records have been set aside, such as ${key}. Check the disk.`]];
      }
      return findings;
    } finally {
      await store.close();
    }
  } catch (error) {
    return [
      [
        'FAIL',
        'store',
        `${messageOf(error)} Check DATABASE_URL, that the store is running, and that its disk has room.`,
      ],
    ];
  }
}

const checkSettings = (): Finding[] => ignoredSettings().map((slip) => ['note', 'settings', slip]);

async function checkSandbox(): Promise<Finding[]> {
  return (await checkWalls()).map(({ isUp, message }) => [isUp ? 'ok' : 'note', 'sandbox', message]);
}

/** `lanternfish doctor`. Returns the exit status. */
export async function doctorCommand(): Promise<number> {
  const settings = readSettings(SETTING_NAMES);
  const redact = redactor({ token: settings.DISCORD_TOKEN, databaseUrl: settings.DATABASE_URL });
  let status = 0;
  for (const check of [checkSettings, checkDiscord, checkStore, checkStories, checkSandbox]) {
    for (const [verdict, subject, message] of await check(settings)) {
      console.log(redact(`${verdict.padEnd(5)}${subject.padEnd(9)}${message}`));
      if (verdict === 'FAIL') status = 1;
    }
  }
  return status;
}
