import { unescape as percentDecode } from 'node:querystring';

const HIDDEN = '[hidden]';

/** Secrets that are known by their shape. The first group of each is kept. */
const SHAPES = [
  /(\/(?:webhooks|interactions)\/\d+\/)[\w.%-]+/g,
  // An interaction token is "interaction:…" in base64.
  /()aW50ZXJhY3Rpb246[\w-]*/g,
  /(^|[^\w-])[\w-]{23,28}\.[\w-]{6,7}\.[\w-]{27,}/g,
  /(:\/\/[^\s:/@]*:)[^\s/]+(?=@)/g,
  /([?&]\w*password=)[^\s&]+/gi,
];

export interface Secrets {
  token?: string | undefined;
  databaseUrl?: string | undefined;
}

/** Not parsed as a URL, since one that is malformed is the likeliest to turn up in an error. */
function passwordsIn(url: string): string[] {
  const written = [/:\/\/[^:/]*:(.+)@/s.exec(url)?.[1], /[?&]password=([^&]+)/i.exec(url)?.[1]];
  return written.flatMap((password) => (password ? [password, percentDecode(password)] : []));
}

/** Returns a function that takes bot tokens, interaction tokens and database passwords out of any text. */
export function redactor({ token = '', databaseUrl = '' }: Secrets): (text: string) => string {
  const known = [token.replace(/^\s*Bot\s+/i, '').trim(), ...passwordsIn(databaseUrl)].filter(Boolean);
  const spellings = known.flatMap((secret) => [
    secret,
    encodeURIComponent(secret.toWellFormed()),
    JSON.stringify(secret).slice(1, -1),
  ]);
  const longestFirst = [...new Set(spellings)].sort((a, b) => b.length - a.length);
  return (text) => {
    const withoutKnown = longestFirst.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
    return SHAPES.reduce((rest, shape) => rest.replace(shape, `$1${HIDDEN}`), withoutKnown);
  };
}
