import type { Format } from './shape.js';

const matching = (expected: string, pattern: RegExp): Format => ({ expected, test: (text) => pattern.test(text) });

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";

export const URL_REFERENCE: Format = {
  expected: 'a URL, with spaces and brackets percent-encoded',
  test: (text) => !/[\s<>"\\]/.test(text) && !/^(:|https?:(?!\/\/))/i.test(text),
};
export const EMAIL = matching('an e-mail address', /^[^\s@<>:]+@[^\s@<>]+$/);
export const HOST = matching(
  'a host with an optional port, without a scheme or a path',
  /^(\[[\da-f:.]+\]|[^{}/ :\\]+)(:\d+)?$/i,
);
const QUERY = {
  expected: 'a URL without a query',
  remedy: "remove the '?' and what follows it, and describe that as parameters with 'in: query'",
};
const FRAGMENT = {
  expected: 'a URL without a fragment',
  remedy: "remove the '#' and what follows it, which is never sent",
};

function queryOrFragmentIn(url: string): typeof QUERY | undefined {
  const [mark] = /[?#]/.exec(url.replace(/\{[^{}]*\}/g, '')) ?? [];
  if (mark === undefined) return undefined;
  return mark === '?' ? QUERY : FRAGMENT;
}

export const SERVER_URL: Format = {
  expected: URL_REFERENCE.expected,
  test: (text) => URL_REFERENCE.test(text) && queryOrFragmentIn(text) === undefined,
  breachIn: queryOrFragmentIn,
};
export const PATH = matching("a path that starts with '/'", /^\//);
export const STATUS_2 = matching("a status code from 100 to 599, or 'default'", /^[1-5]\d\d$/);
export const STATUS_3 = matching(
  "a status code from 100 to 599, a range such as '4XX', or 'default'",
  /^[1-5](\d\d|XX)$/,
);
export const COMPONENT_NAME = matching("a name of letters, digits, '.', '-' and '_'", /^[\w.-]+$/);
export const HEADER_NAME = matching('an HTTP header name', new RegExp(`^${TOKEN}$`));
export const PATH_PARAMETER_NAME = matching('a name without braces', /^[^{}]+$/);
export const ANCHOR = matching("a name that starts with a letter or '_'", /^[A-Za-z_][\w.-]*$/);
export const SCHEMA_ID = matching("a URI without a fragment; use '$anchor' for a name", /^[^#]*#?$/);
export const MEDIA_TYPE = matching(
  "a media type such as 'application/json'",
  new RegExp(`^${TOKEN}/${TOKEN}\\s*(;.*)?$`),
);
export const MEDIA_TYPES = matching(
  "a media type such as 'image/png', or several with commas between them",
  new RegExp(`^${TOKEN}/${TOKEN}(\\s*,\\s*${TOKEN}/${TOKEN})*\\s*(;.*)?$`),
);
export const OTHER_METHOD = matching(
  'an HTTP method that has no field of its own in the path item',
  new RegExp(`^(?!(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|QUERY)$)${TOKEN}$`),
);
export const FULL_VERSION = matching("a full version such as '3.1.0'", /^\d+\.\d+\.\d+(-.+)?$/);

export const lenient = (format: Format): Format => ({ ...format, lenient: true });
