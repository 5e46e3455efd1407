import { read } from './disk.js';
import { specForAct } from './generated.js';

/** The expected requests are model-labelled. */
export const WIRE_CASES = JSON.parse(read('__tests__/fixtures/wire.json')).cases;

export const specForCase = ({ version, method, path, operation, components }) =>
  specForAct({ version, method, path, operation, components });

/** Escaping is free, but for the characters that mean something in a URL. */
const spelled = (target) =>
  target.replace(/(%[\dA-F]{2})+/gi, (run) => decodeURIComponent(run).replace(/[#%&+,/;=?]/g, (char) => `<${char}>`));

export async function expectRequest(request, { target, headers = {}, cookies, type, json, text, fields }) {
  expect(spelled(request.url.replace(/^http:\/\/[^/]*/, ''))).toBe(spelled(target));
  expect(Object.fromEntries(request.headers)).toMatchObject(headers);
  expect(request.headers.get('cookie')?.split('; ')).toEqual(cookies);
  expect(request.headers.get('content-type')?.split(';')[0]).toBe(type);
  if (json) expect(await request.json()).toEqual(json);
  if (text) expect(await request.text()).toBe(text);
  if (fields) expect([...(await request.formData())]).toEqual(fields);
}

export function bodyOfResponse({ status, text = '{"ok":true}', base64, times } = {}) {
  if (status === 204) return null;
  if (base64) return Buffer.from(base64, 'base64');
  return times ? `[${Array(times).fill(text).join()}]` : text;
}
