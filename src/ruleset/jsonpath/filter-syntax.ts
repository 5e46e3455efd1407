import jsepRegex from '@jsep-plugin/regex';
import jsep from 'jsep';
import { lazy } from '../../base/collections.js';
import { GuardError, messageOf } from '../../errors.js';

export type Expression =
  | { type: 'Literal'; value: unknown }
  | { type: 'Identifier'; name: string }
  | { type: 'ArrayExpression'; elements: Expression[] }
  | { type: 'MemberExpression'; object: Expression; property: Expression; computed: boolean }
  | { type: 'CallExpression'; callee: Expression; arguments: Expression[] }
  | { type: 'UnaryExpression'; operator: string; argument: Expression }
  | { type: 'BinaryExpression'; operator: string; left: Expression; right: Expression }
  | { type: 'ConditionalExpression'; test: Expression; consequent: Expression; alternate: Expression };

/** Both of Spectral's engines parse a filter with jsep. The precedences are nimma's. */
const parser = lazy(() => {
  jsep.addIdentifierChar('@');
  jsep.addUnaryOp('void');
  jsep.addUnaryOp('typeof');
  jsep.addBinaryOp('in', 12);
  jsep.addBinaryOp('~=', 20);
  jsep.plugins.register(jsepRegex);
  return jsep;
});

export function parseFilter(source: string): Expression {
  try {
    return parser()(source) as Expression;
  } catch (error) {
    throw new GuardError(`its filter does not parse: ${messageOf(error)}`);
  }
}
