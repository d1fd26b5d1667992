import { until } from '../../packages/testing/src/eventually.ts';

// oxlint-disable-next-line typescript/no-explicit-any -- A client from outside knows only what it is told.
export type Json = any;

export type Api = (method: string, path: string, body?: object) => Promise<Json>;

/** Throws unless the answer is a success. */
export function apiAt(url: string, key: string): Api {
  return async (method, path, body) => {
    const response = await fetch(`${url}/v1/${path}`, {
      method,
      headers: {
        Authorization: `Token ${key}`,
        'X-Buttondown-Live-Dangerously': 'true',
        'X-Buttondown-Collision-Behavior': 'add',
      },
      body: body instanceof FormData ? body : JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    return text ? JSON.parse(text) : undefined;
  };
}

export async function everyPage(api: Api, path: string): Promise<Json[]> {
  const rows: Json[] = [];
  for (let page = 1; ; page++) {
    const { results, next } = await api(
      'GET',
      `${path}${path.includes('?') ? '&' : '?'}page_size=1000&page=${page}`,
    );
    rows.push(...results);
    if (!next) return rows;
  }
}

export function listUpload(csv: string): FormData {
  const form = new FormData();
  form.set('file', new Blob([csv]), 'list.csv');
  return form;
}

/** Waits for an import, an export, a bulk action or an email to reach a status. */
export function reaches(api: Api, path: string, status: string, seconds: number = 1800): Promise<Json> {
  return until(
    `${path} is ${status}`,
    async () => [await api('GET', path)].find((row) => row.status === status),
    { seconds },
  );
}
