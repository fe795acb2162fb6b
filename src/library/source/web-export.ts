// Inky's export for the web keeps the compiled story in a script: `var storyContent = {…};`. The script is never run.

const ASSIGNMENT =
  /^(?:\s*\/\/[^\n]*\n){0,20}\s*(?:export default|(?:export )?(?:(?:var|let|const) +)?[\w$.]+ *=)\s*(?=\{\s*"(?:inkVersion|root)"\s*:)/;

export const isWebExport = (text: string) => ASSIGNMENT.test(text);

/** The compiled ink in such a script. Any other text comes back as it is. */
export function withoutScript(text: string): string {
  const start = ASSIGNMENT.exec(text)?.[0].length;
  if (start === undefined) return text;
  const json = text.slice(start);
  let depth = 0;
  for (const { 0: token, index } of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"?|[{}]/gs)) {
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) return json.slice(0, index + 1);
  }
  return json;
}
