import { expect, test } from 'vitest';
import { checkInstall } from '../../src/cli/check-install.js';
import { fetchApplication, openLoginRest } from '../../src/discord/gateway/application.js';
import { EVERYONE_MAY, Permission } from '../discord/local/protocol.js';
import { openDiscord } from '../discord/local/setup.js';

const asking = (scopes: string[], permissions: bigint) => ({
  integration_types_config: { 0: { oauth2_install_params: { scopes, permissions: String(permissions) } }, 1: {} },
});

test.each([
  [{}, /^ok Anyone can add.*Install Link to None.*\nnote User Install is off/],
  [{ bot_public: false, ...asking(['bot'], EVERYONE_MAY) }, /^ok Only you.*\nok .*integration_type=1/],
  [{ bot_require_code_grant: true }, /^FAIL .*Code Grant/],
  [{ integration_types_config: { 1: {} } }, /^FAIL .*Guild Install/],
  [asking(['applications.commands'], 0n), /note .*Add the bot scope/],
  [asking(['bot'], EVERYONE_MAY & ~Permission.AttachFiles), /note Add App does not ask for Attach Files\./],
])('doctor reads the install settings (%#)', async (portal, expected) => {
  const discord = await openDiscord();
  Object.assign(discord.portal, portal);
  const application = await fetchApplication(openLoginRest({ DISCORD_API_URL: discord.apiUrl }, discord.token));
  const lines = checkInstall(application).map(([verdict, , message]) => `${verdict} ${message}`);
  expect(lines.join('\n')).toMatch(expected);
});
