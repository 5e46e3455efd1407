import { quote } from '../base/phrase.js';
import { parametersOf, responsesOf } from '../model/operations.js';
import { type Spec, unresolved } from '../openapi/spec.js';
import type { MergedSchema } from '../schema/merged.js';
import { type Node, child, holdsObject } from '../source/node.js';
import { own } from '../source/value.js';
import { type Flow, type Presence, presenceChange, reverse } from './difference.js';
import { compareField, compareParameters } from './fields.js';
import { type Body, type Field, fieldOf, requestBodyOf, responseBodyOf } from './message.js';
import { type Versions, noteUnknown, noteUnresolved } from './versions.js';

function covers(range: string, mediaType: string): boolean {
  return (
    range === '*/*' ||
    range === mediaType.split(';')[0] ||
    (range.endsWith('/*') && mediaType.startsWith(range.slice(0, -1)))
  );
}

function compareMedia(versions: Versions, was: Body, is: Body, flow: Flow, subject: string): void {
  const { schemas, note } = versions;
  if (noteUnknown(versions, was.unknown, is.unknown, is.at)) return;
  const rule = 'breaking-media-type';
  const matched = new Set<string>();
  for (const [type, old] of was.media) {
    const ranges = [...is.media.keys()].sort((a, b) => b.length - a.length);
    const key = is.media.has(type)
      ? type
      : ranges.find((other) => covers(other, type) || (flow === 'receives' && covers(type, other)));
    const now = key === undefined ? undefined : is.media.get(key);
    if (key === undefined || !now) {
      note({ rule, level: 'error', what: `${subject} lost the media type ${quote(type)}`, node: is.at });
      continue;
    }
    matched.add(key);
    // 3.0 says "raw bytes" with `format: binary`, and 3.1 by saying nothing.
    const isBytes = (flat: MergedSchema): boolean =>
      flat.parts.every(
        ({ value }) =>
          value.format === 'binary' ||
          value.type === 'file' ||
          Object.keys(value).every((name) => /^(description|content.*)$/.test(name)),
      );
    if (
      !old.schema.form &&
      !now.schema.form &&
      old.schema.unknown.length + now.schema.unknown.length === 0 &&
      !old.itemSchema?.roots[0] &&
      isBytes(old.schema) &&
      isBytes(now.schema)
    )
      continue;
    schemas.differences(old.schema, now.schema, flow).forEach(note);
    if (old.itemSchema && now.itemSchema) schemas.differences(old.itemSchema, now.itemSchema, flow).forEach(note);
  }
  for (const [type, { at }] of is.media) {
    if (!matched.has(type))
      note({ rule, level: 'compatible', what: `${subject} gained the media type ${quote(type)}`, node: at });
  }
}

function compareRequests(versions: Versions): void {
  const { before, after, was, is, flow, note } = versions;
  const [old, now] = [parametersOf(before, was), parametersOf(after, is)];
  const unknown = noteUnknown(versions, old.unknown, now.unknown, is.node);
  compareParameters(versions, old, now);
  if (unknown && (before.version === '2.0' || after.version === '2.0')) return;

  const [from, to] = [requestBodyOf(before, was.node, old), requestBodyOf(after, is.node, now)];
  if (from && to) compareMedia(versions, from, to, flow, 'the request body');
  else if (to) noteUnknown(versions, [], to.unknown, to.at);
  const presence = (body: Body | undefined): Presence => (!body ? 'absent' : body.required ? 'required' : 'optional');
  const isHidden = (body: Body | undefined): boolean => !!body && body.media.size === 0 && body.unknown.length > 0;
  const change =
    to && (isHidden(from) || isHidden(to)) ? undefined : presenceChange(presence(from), presence(to), flow);
  // A Swagger 2.0 form is required through its fields, which are compared as properties.
  const isForm = [from, to].some((body) => [...(body?.media.values() ?? [])].some(({ schema }) => schema.form));
  if (!change || (from && to && isForm)) return;
  const holder =
    after.version === '2.0'
      ? now.list.find(({ node }) => node.value.in === 'body')?.node
      : after.get(is.node, 'requestBody');
  const node =
    holder && from && own(holder.value, 'required') !== undefined ? child(holder, 'required') : (holder ?? is.node);
  note({ rule: 'breaking-request-body', level: change.level, what: `the request body ${change.words}`, node });
}

function compareResponse(versions: Versions, status: string, old: Node, now: Node, flow: Flow): void {
  const { before, after, schemas } = versions;
  const [was, is] = [before.resolve(old), after.resolve(now)];
  if (!holdsObject(was) || !holdsObject(is))
    return void noteUnknown(versions, holdsObject(was) ? [] : [old], holdsObject(is) ? [] : [now], now);
  if (after.version !== '2.0' && schemas.same(was, is)) return;
  const name = is === now ? status : is.parent ? String(is.key) : is.file.path;
  compareMedia(
    versions,
    responseBodyOf(before, versions.was.node, was),
    responseBodyOf(after, versions.is.node, is),
    flow,
    `the ${quote(name)} response`,
  );

  const headersOf = (spec: Spec, response: Node): Map<string, Node> =>
    new Map([...spec.members(child(response, 'headers'))].map(([key, at]) => [key.toLowerCase(), at]));
  const [olds, news] = [headersOf(before, was), headersOf(after, is)];
  const list = child(is, 'headers');
  if (noteUnresolved(versions, child(was, 'headers'), list, is)) return;
  for (const key of new Set([...olds.keys(), ...news.keys()])) {
    const [a, b] = [olds.get(key), news.get(key)];
    const field = (spec: Spec, at: Node | undefined): Field | undefined => {
      const node = at && spec.resolve(at);
      return at && holdsObject(node) ? fieldOf(spec, node, at, String(at.key), 'header') : undefined;
    };
    const [from, to] = [field(before, a), field(after, b)];
    // Whatever a header is that clients now receive as well, it breaks none of them.
    if (!a && flow === 'receives' && unresolved(after, b).length > 0) continue;
    if ((a && !from) || (b && !to)) noteUnknown(versions, a && !from ? [a] : [], b && !to ? [b] : [], b ?? is);
    else if (key !== 'content-type')
      compareField(versions, 'breaking-response', from, to, flow, list.value === undefined ? is : list);
  }
}

function compareResponses(versions: Versions): void {
  const { before, after, was, is, note } = versions;
  const flow = reverse(versions.flow);
  const list = child(is.node, 'responses');
  if (noteUnresolved(versions, child(was.node, 'responses'), list, is.node)) return;
  const [olds, news] = [new Map(responsesOf(before, was.node)), new Map(responsesOf(after, is.node))];
  const rangeOf = (status: string): string => `${status.charAt(0)}XX`;
  const isSuccess = (status: string): boolean => /^[23]/.test(status);
  const rule = 'breaking-response';
  for (const [status, old] of olds) {
    const within = status.endsWith('XX')
      ? [...news].find(([other]) => rangeOf(other) === status && !olds.has(other))?.[1]
      : undefined;
    const now =
      news.get(status) ?? news.get(rangeOf(status)) ?? within ?? (isSuccess(status) ? undefined : news.get('default'));
    if (now) compareResponse(versions, status, old, now, flow);
    else {
      // A client that no longer receives an error is none the worse for it.
      const level = isSuccess(status) ? 'error' : flow === 'sends' ? 'warning' : 'compatible';
      note({
        rule,
        level,
        what: `the response ${quote(status)} was removed`,
        node: list.value === undefined ? is.node : list,
      });
    }
  }
  const lostSuccess = [...olds.keys()].some((status) => isSuccess(status) && !news.has(status));
  for (const [status, node] of news) {
    if (olds.has(status)) continue;
    const surprises = flow === 'receives' && isSuccess(status) && !olds.has(rangeOf(status)) && !lostSuccess;
    note({ rule, level: surprises ? 'warning' : 'compatible', what: `the response ${quote(status)} was added`, node });
  }
}

/** What goes over the wire: parameters, bodies, statuses and headers. */
export function compareExchange(versions: Versions): void {
  compareRequests(versions);
  compareResponses(versions);
}
