/**
 * Splits one row. Returns nothing if a quoted cell is still open at the end, or if it runs over a line
 * break and then closes badly. Any other misplaced quote is an ordinary character.
 */
export function splitCells(text: string, delimiter: string): string[] | undefined {
  const cells: string[] = [];
  for (let start = 0; start <= text.length;) {
    while (text[start] === ' ') start++;
    const close = text[start] === '"' ? closingQuote(text, start + 1) : undefined;
    if (close === -1) return undefined;

    const next = text.indexOf(delimiter, close ?? start);
    const end = next === -1 ? text.length : next;
    if (close !== undefined && text.slice(close + 1, end).trim() === '') {
      const quoted = text.slice(start + 1, close);
      cells.push(quoted.includes('"') ? quoted.replaceAll('""', '"') : quoted);
    } else if (close !== undefined && /[\r\n]/.test(text.slice(start, close))) {
      return undefined;
    } else {
      cells.push(text.slice(start, end).trim());
    }
    start = end + 1;
  }
  return cells;
}

/** For a row whose quotes make no sense. */
export function splitIgnoringQuotes(text: string, delimiter: string): string[] {
  return text.split(delimiter).map((cell) => cell.trim().replaceAll(/^"|"$/g, ''));
}

export function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
