import { quote } from '../../../base/phrase.js';
import {
  type Editable,
  type Member,
  cloneMember,
  fresh,
  keysIn,
  listOf,
  memberAt,
  membersOf,
  removeMember,
  renameMember,
  setBefore,
  setItems,
  standingFor,
} from '../../../source/edit/editable.js';
import { child } from '../../../source/node.js';
import type { EditableNode, ConversionStep } from '../step.js';
import { type RequestBody, convertRequestBody, convertResponse } from './bodies.js';

function addParameters(operation: Editable, members: readonly Member[]): void {
  const { parameters } = operation;
  if (Array.isArray(parameters)) setItems(parameters, [...membersOf(parameters), ...members]);
  else if (members.length > 0)
    setBefore(operation, 'requestBody', 'parameters', standingFor(memberAt(operation, 'requestBody'), listOf(members)));
}

function setMediaTypes(operation: Editable, key: string, types: Iterable<string>): void {
  const next = ['parameters', 'requestBody', 'responses'].find((one) => operation[one] !== undefined);
  const list = [...new Set(types)];
  if (list.length > 0) setBefore(operation, next, key, fresh(list));
}

function placeBody(step: ConversionStep, node: EditableNode, bodies: ReadonlyMap<unknown, RequestBody>): void {
  const operation = node.value;
  if (operation.requestBody === undefined) return;
  const body = bodies.get(step.follow(child(node, 'requestBody'))?.value);
  if (!body)
    return step.demote(
      operation,
      'requestBody',
      ['error', 'the body is no longer described'],
      'remote ref to a request body',
    );
  setMediaTypes(operation, 'consumes', body.types);
  addParameters(operation, body.fields?.map(cloneMember) ?? [memberAt(operation, 'requestBody')]);
  removeMember(operation, 'requestBody');
}

/** A range of statuses becomes `default` or, for success, its first status, if that is free. */
function convertRanges(step: ConversionStep, responses: Editable): void {
  for (const range of keysIn(responses)
    .map(String)
    .filter((status) => /^\dXX$/i.test(status))) {
    const status = /^[123]/.test(range) ? `${range.charAt(0)}00` : 'default';
    if (responses[status] !== undefined)
      step.demote(responses, range, ['error', 'this response is no longer described'], 'range of statuses');
    else {
      step.warn(
        responses,
        range,
        `${step.target} has no range of statuses, so ${quote(range)} is now ${quote(status)}`,
      );
      renameMember(responses, range, status);
    }
  }
}

/** Gives the request bodies that were forms. Those have no counterpart among the components. */
export function convertOperations(step: ConversionStep): ReadonlySet<unknown> {
  const bodies = new Map<unknown, RequestBody>();
  const produced = new Map<unknown, readonly string[]>();
  step.each('Responses', (responses) => convertRanges(step, responses));
  step.each('RequestBody', (body, node) => bodies.set(body, convertRequestBody(step, node)));
  step.each('Response', (response, node) => produced.set(response, convertResponse(step, node)));
  step.each('Operation', (operation, node) => {
    placeBody(step, node, bodies);
    const responses = [...step.spec.members(child(node, 'responses'))].filter(([status]) => !status.startsWith('x-'));
    setMediaTypes(
      operation,
      'produces',
      responses.flatMap(([, at]) => produced.get(step.follow(at)?.value) ?? []),
    );
  });
  return new Set([...bodies].filter(([, { fields }]) => fields).map(([body]) => body));
}
