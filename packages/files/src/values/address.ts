/** Returns the one spelling under which an address is stored, or nothing if the text is not an address. */
export type ParseAddress = (text: string) => string | undefined;

const SHAPE = /^[^\s@,;|<>"]+@[^\s@,;|<>"/]+\.[^\s@,;|<>"/]+$/;
const MAX_CELL_LENGTH = 600;

/** A quick test for telling columns apart. Only `parseAddress` decides what is valid. */
export function looksLikeAddress(cell: string): boolean {
  return cell.length <= MAX_CELL_LENGTH && /[@＠]/.test(cell) && SHAPE.test(unwrap(cell));
}

export function readAddress(cell: string, parseAddress: ParseAddress): string | undefined {
  if (cell.length > MAX_CELL_LENGTH) return undefined;
  return (SHAPE.test(cell) ? parseAddress(cell) : undefined) ?? parseAddress(unwrap(cell));
}

/** Removes what comes along when an address is copied from a mail program or a web page. */
function unwrap(cell: string): string {
  const visible = cell
    .replaceAll(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replaceAll(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc},;.]+$/u, '');
  const named = /^([^<>]*)<([^<>]+)>$/.exec(visible);
  // "a@example.com, Bo <b@example.com>" is two people, while a name may well repeat the address.
  const inner = named?.[2] && (!named[1]?.includes('@') || named[1].includes(named[2])) ? named[2] : visible;
  return inner
    .trim()
    .replace(/^["'“‘](.*)["'”’]$/, '$1')
    .replace(/^mailto:/i, '');
}
