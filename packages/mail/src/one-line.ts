/** Text from anywhere as one line, fit for a header and for Postgres. */
export function oneLine(text: string, maxLength: number = Infinity): string {
  return text
    .slice(0, maxLength)
    .toWellFormed()
    .replaceAll(/[\p{Cc} ]+/gu, ' ')
    .trim();
}
