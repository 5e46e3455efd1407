import { parameterKey } from '../../../model/parameters/lists.js';
import {
  type Editable,
  clone,
  fresh,
  keepItems,
  removeMember,
  renameMember,
  setBefore,
  setMember,
  standingFor,
} from '../../../source/edit/editable.js';
import { type Node, child } from '../../../source/node.js';
import type { EditableNode, ConversionStep } from '../step.js';
import { convertBody, convertResponse, formBody, noteNonFormTypes } from './bodies.js';
import { mediaTypesOf } from './media-types.js';
import { convertParameter } from './parameters.js';
import { serversFor } from './root.js';

/** An entry of a `parameters` list, and the parameter that it comes to. */
interface Entry {
  readonly at: Node;
  readonly node: EditableNode;
}

const isPayload = ({ value }: EditableNode): boolean => value.in === 'body' || value.in === 'formData';
const isSameList = (a: readonly string[], b: readonly string[]): boolean => a.toSorted().join() === b.toSorted().join();
const isComponent = ({ parent }: Node): boolean => parent?.parent !== undefined && !parent.parent.parent;

function payloadIn(step: ConversionStep, holder: Node | undefined): Entry[] {
  return step.spec.items(holder, 'parameters').flatMap((at) => {
    const node = step.follow(at);
    return node && isPayload(node) ? [{ at, node }] : [];
  });
}

/** The body or the form fields of an operation, with those of its path item that it does not override. */
function payloadOf(step: ConversionStep, operation: EditableNode): Entry[] {
  const own = payloadIn(step, operation);
  const isOverridden = ({ node }: Entry): boolean =>
    own.some((entry) => entry.node.value.in === 'body' || parameterKey(entry.node) === parameterKey(node));
  return [...payloadIn(step, operation.parent).filter((entry) => !isOverridden(entry)), ...own];
}

function requestBodyFor(step: ConversionStep, operation: EditableNode, payload: readonly Entry[]): unknown {
  const consumes = mediaTypesOf(step, operation, 'consumes');
  const body = payload.find(({ node }) => node.value.in === 'body');
  for (const { node } of body ? payload.filter((entry) => entry !== body) : [])
    step.note(node.value, undefined, {
      severity: 'error',
      message: 'an operation has one body, so this parameter was left out',
      hint: "describe it in the body's schema",
    });
  if (!body) {
    const fields = payload.map(({ node }) => node.value);
    noteNonFormTypes(step, operation, fields, consumes);
    return formBody(step, fields, consumes);
  }
  const { at, node } = body;
  if (isComponent(node) && isSameList(consumes, mediaTypesOf(step, undefined, 'consumes'))) return clone(at.value);
  const copy = clone(node.value);
  // Where the parameter is written out, the body takes its schema, and with that any refs into it.
  if (at === node && node.parent?.parent?.value === operation.value) copy.schema = node.value.schema;
  return convertBody(copy, consumes);
}

/** A shared response has the document's media types. An operation with others gets a copy. */
function convertResponsesOf(
  step: ConversionStep,
  operation: EditableNode,
  converted: Map<Editable, readonly string[]>,
): void {
  const produces = mediaTypesOf(step, operation, 'produces');
  for (const at of step.spec.members(child(operation, 'responses')).values()) {
    const node = step.spec.resolve(at);
    if (!step.spec.is(node, 'Response')) continue;
    if (node === at) converted.set(node.value, produces);
    else if (node.value.schema !== undefined) {
      const home = isComponent(node) ? undefined : (node.parent?.parent as EditableNode | undefined);
      if (!isSameList(produces, mediaTypesOf(step, home, 'produces')))
        setMember(at.parent?.value as Editable, at.key, fresh(convertResponse(clone(node.value), produces)));
    }
  }
}

function dropPayload(holder: Editable, entries: readonly Entry[]): void {
  const { parameters } = holder;
  if (entries.length === 0 || !Array.isArray(parameters)) return;
  keepItems(parameters, (item) => !entries.some(({ at }) => at.value === item));
  if (parameters.length === 0) removeMember(holder, 'parameters');
}

export function convertOperations(step: ConversionStep): void {
  step.each('Header', (header) => convertParameter(step, header));
  const responses = new Map<Editable, readonly string[]>();
  const payloads = new Map<Editable, Entry[]>();
  step.each('PathItem', (item, node) => payloads.set(item, payloadIn(step, node)));
  step.each('Operation', (operation, node) => {
    const payload = payloadOf(step, node);
    payloads.set(operation, payloadIn(step, node));
    if (payload[0])
      setBefore(
        operation,
        'responses',
        'requestBody',
        standingFor(fresh(payload[0].at.value), requestBodyFor(step, node, payload)),
      );
    convertResponsesOf(step, node, responses);
  });
  step.each('Response', (response) =>
    convertResponse(response, responses.get(response) ?? mediaTypesOf(step, undefined, 'produces')),
  );
  step.each('Parameter', (parameter, node) => (isPayload(node) ? undefined : convertParameter(step, parameter)));
  for (const [holder, entries] of payloads) dropPayload(holder, entries);
  step.each('Operation', (operation) => {
    for (const key of ['consumes', 'produces']) removeMember(operation, key);
    const servers = operation.schemes === undefined ? undefined : serversFor(step, operation);
    if (servers) renameMember(operation, 'schemes', 'servers', servers);
    else removeMember(operation, 'schemes');
  });
}
