// The application's install settings, from the developer portal's Installation and Bot pages.
import { type Application, missingPermissions, userInstallLink } from '../discord/gateway/application.js';
import type { Finding } from './check-collection.js';

function checkServers({ allowsServerInstall, needsCodeGrant, isPublic }: Application): Finding {
  if (!allowsServerInstall)
    return ['FAIL', 'install', 'No server can add the bot. In the portal, under Installation, tick Guild Install.'];
  if (needsCodeGrant)
    return [
      'FAIL',
      'install',
      'The invite link cannot work. In the portal, under Bot, turn off Requires OAuth2 Code Grant.',
    ];
  const who = isPublic
    ? 'Anyone can add the bot to a server. To stop that, set Install Link to None, then turn off Public Bot.'
    : 'Only you can add the bot to a server, since Public Bot is off.';
  return ['ok', 'install', who];
}

/** The Add App button on the bot's profile goes by these settings, and not by the link that the bot prints. */
function checkDefaults({ serverDefaults }: Application): Finding[] {
  if (!serverDefaults) return [];
  const where = 'under Installation, Default Install Settings';
  if (!serverDefaults.scopes.includes('bot'))
    return [
      [
        'note',
        'install',
        `Add App leaves out the bot's user, so chat and threads will not work. Add the bot scope ${where}.`,
      ],
    ];
  const missing = missingPermissions(serverDefaults.permissions);
  return missing.length > 0
    ? [['note', 'install', `Add App does not ask for ${missing.join(', ')}. Add that ${where}.`]]
    : [];
}

function checkUsers({ id, allowsUserInstall }: Application): Finding {
  return allowsUserInstall
    ? ['ok', 'install', `People can add it to their own account: ${userInstallLink(id)}`]
    : [
        'note',
        'install',
        'User Install is off, so nobody can play in a group DM. Tick it under Installation, and restart the bot.',
      ];
}

export const checkInstall = (application: Application): Finding[] => [
  checkServers(application),
  ...checkDefaults(application),
  checkUsers(application),
];
