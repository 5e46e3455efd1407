import { isUnstable, sunsetOf } from '../model/lifecycle.js';
import { parametersOf } from '../model/parameter-lists.js';
import { type Node, child } from '../source/node.js';
import { compareRequestBodies } from './bodies.js';
import type { Level } from './difference.js';
import { type OperationPair, noteUnknown } from './operation-pair.js';
import { compareParameters } from './parameters.js';
import { compareResponses } from './responses.js';
import { compareSecurity } from './security.js';
import { compareServers } from './servers.js';
import { changeWords, valueOrNothing } from './wording.js';

/** The operation's id, and what it says about its own future. */
function compareMetadata({ was, is, note, schemas, hasNewUrl }: OperationPair): void {
  const markAt = (key: string): Node => (is.node.value[key] === undefined ? is.node : child(is.node, key));
  const noteEdit = (rule: string, level: Level, key: string): void => {
    const what = changeWords(key, is.label, valueOrNothing(child(was.node, key)), valueOrNothing(child(is.node, key)));
    note({ rule, level, what, node: markAt(key) });
  };
  const [old, now] = [was.node.value, is.node.value];
  // Many frameworks make the id from the path, so a new id is part of a move to another URL.
  const isIdHarmless = old.operationId === undefined || hasNewUrl === true;
  if (old.operationId !== now.operationId)
    noteEdit('breaking-operation-id', isIdHarmless ? 'compatible' : 'warning', 'operationId');
  if (now.deprecated === true && old.deprecated !== true)
    note({
      rule: 'breaking-lifecycle',
      level: 'compatible',
      what: `${is.label} was deprecated`,
      node: markAt('deprecated'),
    });
  // Either of these would let the next pull request break the operation unseen.
  if (isUnstable(is.node) && !isUnstable(was.node)) noteEdit('breaking-lifecycle', 'error', 'x-stability-level');
  const sunset = sunsetOf([is.node]);
  if (sunset !== undefined && sunset < (sunsetOf([was.node]) ?? schemas.today))
    noteEdit('breaking-lifecycle', 'warning', 'x-sunset');
  else if (old['x-sunset'] !== undefined && old['x-sunset'] !== now['x-sunset'])
    noteEdit('breaking-lifecycle', 'compatible', 'x-sunset');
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
