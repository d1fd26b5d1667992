import { isPlainObject, upperFirst } from 'es-toolkit';

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

export function percent(part: number, whole: number): string {
  return whole ? (part / whole).toLocaleString(undefined, { style: 'percent' }) : '–';
}

/** For a name from the server that has no wording of its own. */
export function inWords(name: string): string {
  return upperFirst(name.replaceAll(/[._-]/g, ' '));
}

export function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  if (isPlainObject(value)) {
    return Object.entries(value)
      .map(([name, held]) => `${name}: ${asText(held)}`)
      .join(', ');
  }
  if (value === null || value === undefined) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}
