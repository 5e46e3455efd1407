import { responseBodyOf } from '../../model/bodies/bodies.js';
import { type ResponseHeader, headersOf, isSuccess, responsesOf, statusRange } from '../../model/responses.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../../source/node.js';
import { own, strings } from '../../source/value.js';
import { differenceAt, reverse } from '../difference.js';
import type { Flow } from '../edits/kinds.js';
import type { Subject } from '../edits/subject.js';
import { compareBodies } from './bodies.js';
import { type OperationPair, noteUnknown, noteUnresolved } from './operation-pair.js';
import { compareParameter } from './parameter.js';

type Responses = ReadonlyMap<string, Node>;

const unreadable = (entry: ResponseHeader | undefined): Node[] => (entry && !entry.header ? [entry.at] : []);

function compareHeaders(pair: OperationPair, status: string, oldResponse: ObjectNode, newResponse: ObjectNode): void {
  const flow = reverse(pair.flow);
  const place = { operation: pair.is.label, status };
  const list = child(newResponse, 'headers');
  if (noteUnresolved(pair, child(oldResponse, 'headers'), list, newResponse)) return;
  const [olds, news] = [headersOf(pair.before, oldResponse), headersOf(pair.after, newResponse)];
  const parent = list.value === undefined ? newResponse : list;
  for (const key of new Set([...olds.keys(), ...news.keys()])) {
    const [old, now] = [olds.get(key), news.get(key)];
    const header = now?.header ?? old?.header;
    if (unreadable(old).length + unreadable(now).length > 0) {
      // Whatever a header is that clients now receive as well, it breaks none of them.
      if (old || flow === 'sends') noteUnknown(pair, unreadable(old), unreadable(now), now?.at ?? newResponse);
    } else if (header && key !== 'content-type') {
      const subject: Subject = { type: 'header', name: header.name };
      compareParameter({ subject, flow, was: old?.header, is: now?.header, parent, place }, pair.schemas).forEach(
        pair.note,
      );
    }
  }
}

const responseSubject = (name: string): Subject => ({ type: 'response', name });

/** A shared response goes by its own name, since one edit of it reaches many statuses. */
function responseName(status: string, entry: Node, response: Node): string {
  if (response === entry) return status;
  return response.parent ? String(response.key) : response.file.path;
}

function compareResponse(pair: OperationPair, status: string, oldEntry: Node, newEntry: Node, flow: Flow): void {
  const { before, after } = pair;
  const [was, is] = [before.resolve(oldEntry), after.resolve(newEntry)];
  if (!holdsObject(was) || !holdsObject(is)) {
    noteUnknown(pair, holdsObject(was) ? [] : [oldEntry], holdsObject(is) ? [] : [newEntry], newEntry);
    return;
  }
  // In Swagger 2.0 the media types are written outside the response.
  if (after.version !== '2.0' && pair.schemas.canSkip(was, is)) return;
  const subject = responseSubject(responseName(status, newEntry, is));
  compareBodies(pair, responseBodyOf(before, pair.was.node, was), responseBodyOf(after, pair.is.node, is), {
    flow,
    subject,
    status,
  });
  compareHeaders(pair, status, was, is);
}

/** The new response that stands for an old status: its own, its range, a new status in it or, for an error, `default`. */
function counterpartOf(status: string, olds: Responses, news: Responses): Node | undefined {
  const [, within] = [...news].find(([other]) => statusRange(other) === status && !olds.has(other)) ?? [];
  return (
    news.get(status) ?? news.get(statusRange(status)) ?? within ?? (isSuccess(status) ? undefined : news.get('default'))
  );
}

/** A response's body as it is written: its `content`, or in Swagger 2.0 its `schema`. */
const bodyNodeOf = (spec: Spec, entry: Node | undefined): Node | undefined =>
  spec.get(entry, spec.version === '2.0' ? 'schema' : 'content');

/** The refs by which a response names itself and its schemas, each by its last word. */
function namesIn(spec: Spec, entry: Node | undefined): string[] {
  const media = [...spec.members(spec.get(entry, 'content')).values()];
  const schemas = [spec.get(entry), ...media].map((holder) => own(holder?.value, 'schema'));
  const refs = strings([entry?.value, ...schemas].map((value) => own(value, '$ref')));
  return refs.map((ref) => ref.slice(ref.lastIndexOf('/') + 1));
}

const ERROR_WORDS = /error|fail|fault\b(?<!default)|unexpected|problem|exception/i;

/**
 * Where the old operation had no success status, its `default` may have described success. This gives the new status
 * that has taken over from it. There is none if the `default` described errors, or still describes what it did.
 */
function successorOfDefault(
  { before, after, schemas }: OperationPair,
  olds: Responses,
  news: Responses,
): string | undefined {
  const [old, success] = [olds.get('default'), [...news.keys()].sort().find(isSuccess)];
  if (!old || [...olds.keys()].some(isSuccess) || success === undefined) return undefined;
  const oldNames = namesIn(before, old);
  const hasOldBody = (status: string): boolean =>
    schemas.same(bodyNodeOf(before, old), bodyNodeOf(after, news.get(status))) ||
    namesIn(after, news.get(status)).some((name) => oldNames.includes(name));
  if (news.has('default')) return hasOldBody(success) && !hasOldBody('default') ? success : undefined;
  if (hasOldBody(success)) return success;
  const newErrors = [...news.keys()].filter((status) => !isSuccess(status) && !olds.has(status));
  const wentToError = bodyNodeOf(before, old) !== undefined && newErrors.some(hasOldBody);
  const words = [...oldNames, ...strings(before.get(old, 'description')?.value)];
  return wentToError || words.some((text) => ERROR_WORDS.test(text)) ? undefined : success;
}

/** The one success status that is gone and the one that is new, if that is all that happened to them. */
function replacedSuccess(olds: Responses, news: Responses): { was: string; is: string } | undefined {
  const [was, otherLost] = [...olds.keys()].filter((status) => isSuccess(status) && !counterpartOf(status, olds, news));
  const [is, otherNew] = [...news.keys()].filter((status) => isSuccess(status) && !olds.has(status));
  return was !== undefined && is !== undefined && (otherLost ?? otherNew) === undefined ? { was, is } : undefined;
}

/** Notes that one status has taken the place of another, and compares the two if both have a body. */
function compareReplaced(pair: OperationPair, old: Node, now: Node, flow: Flow): void {
  const [was, is] = [String(old.key), String(now.key)];
  pair.note({ ...differenceAt(now, responseSubject(was), { kind: 'response-replaced', before: was, after: is }), old });
  const haveBodies = bodyNodeOf(pair.before, old) && bodyNodeOf(pair.after, now);
  if (haveBodies || was === 'default') compareResponse(pair, is, old, now, flow);
}

export function compareResponses(pair: OperationPair): void {
  const { before, after, was, is, note } = pair;
  const flow = reverse(pair.flow);
  const list = child(is.node, 'responses');
  if (noteUnresolved(pair, child(was.node, 'responses'), list, is.node)) return;
  const [olds, news] = [new Map(responsesOf(before, was.node)), new Map(responsesOf(after, is.node))];
  const successor = successorOfDefault(pair, olds, news);
  const replaced = successor === undefined ? replacedSuccess(olds, news) : { was: 'default', is: successor };
  for (const [status, old] of olds) {
    const replacement = status === replaced?.was ? news.get(replaced.is) : undefined;
    const now = counterpartOf(status, olds, news);
    const node = list.value === undefined ? is.node : list;
    if (replacement) compareReplaced(pair, old, replacement, flow);
    else if (now) compareResponse(pair, status, old, now, flow);
    else note({ ...differenceAt(node, responseSubject(status), { kind: 'response-removed' }, flow), old });
  }
  // Where success statuses have taken the place of others, the removals are the findings.
  const lostSuccess = [...olds.keys()].some((status) => isSuccess(status) && !news.has(status));
  for (const [status, node] of news) {
    if (olds.has(status) || status === replaced?.is) continue;
    const isUnexpected = isSuccess(status) && !olds.has(statusRange(status)) && !lostSuccess;
    note(differenceAt(node, responseSubject(status), { kind: 'response-added', isUnexpected }, flow));
  }
}
