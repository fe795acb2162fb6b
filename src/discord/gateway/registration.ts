import { ApplicationCommandType, ApplicationIntegrationType, type REST, Routes } from 'discord.js';
import { z } from 'zod';
import type { Command } from '../handlers/command.js';
import { ENTRY_POINT_MISSING, hasCode } from '../replies/errors.js';
import { definitionsOf } from './definitions.js';

const Definition = z.looseObject({
  id: z.string(),
  name: z.string(),
  type: z.number().optional(),
  integration_types: z.array(z.number()).nullish(),
});
const Registered = z.array(Definition).catch([]);

const isEntryPoint = ({ type }: { type?: number }) => type === ApplicationCommandType.PrimaryEntryPoint;

/** Replaces the application's commands, and gives their ids by name. Without `allowsUserInstall`, that stays as it was. */
export async function registerCommands(
  rest: REST,
  applicationId: string,
  commands: readonly Command[],
  allowsUserInstall: boolean | undefined,
): Promise<Map<string, string>> {
  const route = Routes.applicationCommands(applicationId);
  const registered = async () => Registered.parse(await rest.get(route));
  const hadUserInstall = async () =>
    (await registered()).some(({ integration_types }) =>
      integration_types?.includes(ApplicationIntegrationType.UserInstall),
    );
  const body = definitionsOf(commands, allowsUserInstall ?? (await hadUserInstall()));
  const answer = await rest.put(route, { body }).catch(async (error) => {
    if (!hasCode(error, ENTRY_POINT_MISSING)) throw error;
    // Turning on Activities makes a command that an overwrite may not remove.
    const entryPoints = (await registered()).filter(isEntryPoint);
    return rest.put(route, { body: [...body, ...entryPoints] });
  });
  const ours = Registered.parse(answer).filter((command) => !isEntryPoint(command));
  return new Map(ours.map((command) => [command.name, command.id]));
}
