import { isUnstable, sunsetOf } from '../../model/lifecycle.js';
import { parametersOf } from '../../model/parameters/lists.js';
import { differenceAt } from '../difference.js';
import type { Edit } from '../edits/kinds.js';
import { compareRequestBodies } from './bodies.js';
import { keywordValues, markAt } from './fields.js';
import { type OperationPair, noteUnknown, operationSubject } from './operation-pair.js';
import { compareParameters } from './parameters.js';
import { compareResponses } from './responses.js';
import { compareSecurity } from './security.js';
import { compareServers } from './servers.js';

/** The operation's id, and what it says about its own future. */
function compareMetadata({ was, is, note, schemas, hasNewUrl = false }: OperationPair): void {
  const noteAt = (keyword: string, edit: Edit): void =>
    note({ ...differenceAt(markAt(is, keyword), operationSubject(is), edit), old: markAt(was, keyword) });
  const [old, now] = [was.node.value, is.node.value];
  if (old.operationId !== now.operationId)
    noteAt('operationId', { kind: 'operation-id', ...keywordValues('operationId', was, is), hasNewUrl });
  if (now.deprecated === true && old.deprecated !== true) noteAt('deprecated', { kind: 'deprecated' });
  if (old.deprecated === true && now.deprecated !== true) noteAt('deprecated', { kind: 'undeprecated' });
  if (old['x-stability-level'] !== now['x-stability-level']) {
    const kind = isUnstable(is.node) && !isUnstable(was.node) ? 'stability-lowered' : 'stability-changed';
    noteAt('x-stability-level', { kind, ...keywordValues('x-stability-level', was, is) });
  }
  const sunset = sunsetOf([is.node]);
  const isBroughtForward = sunset !== undefined && sunset < (sunsetOf([was.node]) ?? schemas.today);
  if (isBroughtForward || old['x-sunset'] !== now['x-sunset'])
    noteAt('x-sunset', { kind: 'sunset', ...keywordValues('x-sunset', was, is), isBroughtForward });
}

function compareRequests(pair: OperationPair): void {
  const { before, after, was, is } = pair;
  const [oldList, newList] = [parametersOf(before, was), parametersOf(after, is)];
  const isUnknown = noteUnknown(pair, oldList.unknown, newList.unknown, is.node);
  compareParameters(pair, oldList, newList);
  // In Swagger 2.0 the body is a parameter, so it may be the one that is unknown.
  if (!isUnknown || (before.version !== '2.0' && after.version !== '2.0')) compareRequestBodies(pair, oldList, newList);
}

/** Whether all that the operation and its path item say themselves is written alike in both revisions. */
function isWrittenAlike({ was, is, after, schemas }: OperationPair): boolean {
  // In Swagger 2.0 the media types may be written outside the operation.
  return (
    after.version !== '2.0' &&
    was.route.name === is.route.name &&
    schemas.canSkip(was.node, is.node) &&
    schemas.canSkip(was.route.fields.get('parameters'), is.route.fields.get('parameters'))
  );
}

/** Compares all of an operation but its callbacks. */
export function compareOperation(pair: OperationPair): void {
  compareSecurity(pair);
  if (pair.flow === 'sends') compareServers(pair);
  if (isWrittenAlike(pair)) return;
  compareMetadata(pair);
  compareRequests(pair);
  compareResponses(pair);
}
