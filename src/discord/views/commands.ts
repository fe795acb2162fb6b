export type CommandIds = ReadonlyMap<string, string>;

/** Makes each `/name` or `/name_subcommand` in the bot's own Markdown a link that fills in that command. */
export function linkCommands(text: string, ids: CommandIds): string {
  return text.replace(/(?<=^|[\s(])\/([a-z]+)(?:_([a-z]+))?/g, (_, name: string, subcommand?: string) => {
    const path = subcommand ? `${name} ${subcommand}` : name;
    const id = ids.get(name);
    return id ? `</${path}:${id}>` : `/${path}`;
  });
}
