import { type Operation, operationsOf } from '../../model/operations.js';
import { responsesOf } from '../../model/responses.js';
import type { FieldName, NodeOf } from '../../openapi/grammar/fields.js';
import type { TypeName } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { type ObjectNode, child } from '../../source/node.js';
import { isList } from '../../source/value.js';
import type { Rule, Visitor } from '../rule.js';

function isBlank(value: unknown): boolean {
  return (
    value === undefined || (typeof value === 'string' && value.trim() === '') || (isList(value) && value.length === 0)
  );
}

/** A visitor for an object that should have a field. */
export function needs<T extends TypeName>(
  subject: string | ((node: NodeOf<T>) => string),
  field: NoInfer<FieldName<T>>,
  hint: string,
): Visitor<T> {
  return (node, report) => {
    if (isBlank(node.value[field]))
      report.atKey(node, `${typeof subject === 'string' ? subject : subject(node)} has no '${field}'`, hint);
  };
}

export function operationNeeds(field: FieldName<'Operation'>, hint: string): Rule['check'] {
  return (spec, report) => {
    for (const { node, at, label } of operationsOf(spec)) {
      if (node && isBlank(node.value[field])) report.atKey(at, `${label} has no '${field}'`, hint);
    }
  };
}

/** The operations that a client calls, as opposed to webhooks. */
export function callable(spec: Spec): (Operation & { readonly node: ObjectNode })[] {
  return operationsOf(spec).flatMap(({ node, ...operation }) =>
    node && operation.route.kind === 'path' ? [{ ...operation, node }] : [],
  );
}

export function needsStatus(status: RegExp, kind: string, hint: string): Rule['check'] {
  return (spec, report) => {
    for (const { node, at, label } of callable(spec)) {
      const responses = child(node, 'responses');
      if (!spec.resolve(responses) || responsesOf(spec, node).some(([code]) => status.test(code))) continue;
      report.atKey(responses.value === undefined ? at : responses, `${label} has no ${kind} response`, hint);
    }
  };
}
