/** A command that speaks to someone. */
export interface Address {
  /** Missing where the command means whoever was spoken to last. */
  name?: string | undefined;
  topic?: string | undefined;
}

const NAME = String.raw`(?<name>[\p{L}\p{N}.'’ -]{1,40}?)`;
/** The forms that parsers share. */
const FORMS = [
  `(?:ask|tell|question|(?:talk|speak) (?:to|with)) ${NAME} (?:about|for) (?<topic>.+)`,
  `(?:talk to|talk with|speak to|speak with|chat with|talk|greet|hello|hi|question|interview),? ${NAME}`,
  `(?:say|answer) .+ to ${NAME}`,
  `(?:show|give|offer) (?<topic>.+) to ${NAME}`,
  `(?!(?:take|get|pick|drop|put|wear|examine|x|go|open)\\b)${NAME}, *(?:tell me about (?<topic>.+)|.+)`,
  '(?:ask about|tell about|a|t) (?<topic>.+)',
  '(?:topics?|hello|hi|yes|no|again|g)',
].map((form) => new RegExp(`^${form}[.!?]*$`, 'iu'));
const PRONOUN = /^(?:him|her|them|it)$/i;
const SELF = /^(?:me|myself|self)$/i;

const withoutArticle = (words: string | undefined) => words?.replace(/^(?:the|an?) /i, '').replace(/[.!?]+$/, '');

export const isFarewell = (command: string) =>
  /^(?:say |.{1,40}, *)?(?:good ?)?bye(?: to .{1,40})?[.!]*$/i.test(command);

export function readAddress(command: string): Address | undefined {
  if (isFarewell(command)) return undefined;
  for (const form of FORMS) {
    const match = form.exec(command);
    if (!match) continue;
    const name = withoutArticle(match.groups?.name)?.replaceAll('.', '').toLowerCase();
    if (name && SELF.test(name)) return undefined;
    return { name: name && PRONOUN.test(name) ? undefined : name, topic: withoutArticle(match.groups?.topic) };
  }
  return undefined;
}

/** A full stop would end the command, even in "Mr. Smith". */
export const askLine = (name: string, topic: string) => `ask ${name} about ${topic.replaceAll('.', '').toLowerCase()}`;
