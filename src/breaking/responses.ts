import { quote } from '../base/phrase.js';
import { responseBodyOf } from '../model/bodies.js';
import { type ResponseHeader, headersOf, isSuccess, responsesOf, statusRange } from '../model/responses.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { compareBodies } from './bodies.js';
import { type Flow, type Level, reverse } from './difference.js';
import { type OperationPair, noteUnknown, noteUnresolved } from './operation-pair.js';
import { compareParameter } from './parameter.js';

const RULE = 'breaking-response';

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
      const subject = `the response header ${quote(header.name)}`;
      compareParameter(
        { rule: RULE, subject, flow, was: old?.header, is: now?.header, parent, place },
        pair.schemas,
      ).forEach(pair.note);
    }
  }
}

/** A shared response goes by its own name, since one edit of it reaches many statuses. */
function responseName(status: string, entry: Node, response: Node): string {
  if (response === entry) return status;
  return response.parent ? String(response.key) : response.file.path;
}

function compareResponse(pair: OperationPair, status: string, oldEntry: Node, newEntry: Node, flow: Flow): void {
  const { before, after } = pair;
  const [was, is] = [before.resolve(oldEntry), after.resolve(newEntry)];
  if (!holdsObject(was) || !holdsObject(is))
    return void noteUnknown(pair, holdsObject(was) ? [] : [oldEntry], holdsObject(is) ? [] : [newEntry], newEntry);
  // In Swagger 2.0 the media types are written outside the response.
  if (after.version !== '2.0' && pair.schemas.same(was, is)) return;
  const subject = `the ${quote(responseName(status, newEntry, is))} response`;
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

/** A client that no longer receives an error is none the worse for it. */
function levelOfRemoval(status: string, flow: Flow): Level {
  if (isSuccess(status)) return 'error';
  return flow === 'sends' ? 'warning' : 'compatible';
}

export function compareResponses(pair: OperationPair): void {
  const { before, after, was, is, note } = pair;
  const flow = reverse(pair.flow);
  const list = child(is.node, 'responses');
  if (noteUnresolved(pair, child(was.node, 'responses'), list, is.node)) return;
  const [olds, news] = [new Map(responsesOf(before, was.node)), new Map(responsesOf(after, is.node))];
  for (const [status, old] of olds) {
    const now = counterpartOf(status, olds, news);
    const node = list.value === undefined ? is.node : list;
    if (now) compareResponse(pair, status, old, now, flow);
    else
      note({
        rule: RULE,
        level: levelOfRemoval(status, flow),
        what: `the response ${quote(status)} was removed`,
        node,
      });
  }
  // Where one success status took the place of another, the removal is the finding.
  const lostSuccess = [...olds.keys()].some((status) => isSuccess(status) && !news.has(status));
  for (const [status, node] of news) {
    if (olds.has(status)) continue;
    const isUnexpected = flow === 'receives' && isSuccess(status) && !olds.has(statusRange(status)) && !lostSuccess;
    note({
      rule: RULE,
      level: isUnexpected ? 'warning' : 'compatible',
      what: `the response ${quote(status)} was added`,
      node,
    });
  }
}
