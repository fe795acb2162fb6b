export function progressText(what: string, received: number, total: number | undefined): string {
  if (received === 0) return `Downloading ${what}…`;
  return `Downloading ${what}… ${total ? `${Math.floor((100 * received) / total)}%` : `${Math.ceil(received / 1024)} KB`}`;
}
