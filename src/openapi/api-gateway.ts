import { memoize } from '../base/collections.js';
import { type Node, children, holdsObject, holdsString } from '../source/node.js';
import { tagOf } from '../source/yaml-tag.js';
import type { Spec } from './spec.js';

const FUNCTION_TAG =
  /^!(Ref|Sub|GetAtt|Join|If|Select|Split|FindInMap|ImportValue|GetAZs|Base64|Cidr|Transform|ToJsonString|Length)$/;

/** Whether a spec is written for Amazon's API Gateway, which reads more than OpenAPI has. */
export const isForApiGateway = memoize((spec: Spec): boolean =>
  [...spec.resolver.parsed].some(({ text }) => text.includes('x-amazon-apigateway-')),
);

function isCloudFormationFunction(node: Node): boolean {
  if (String(node.key).startsWith('Fn::') || FUNCTION_TAG.test(tagOf(node) ?? '')) return true;
  const [only, second] = holdsObject(node) ? children(node) : [];
  if (!only || second) return false;
  // A `Ref` that holds a pointer is a misspelt `$ref`.
  return (
    String(only.key).startsWith('Fn::') || (only.key === 'Ref' && holdsString(only) && /^[\w:]+$/.test(only.value))
  );
}

/** Whether a node is a CloudFormation function or a part of one, so that its value is unknown until it is deployed. */
export function isFilledInAtDeployment(spec: Spec, node: Node): boolean {
  if (!isForApiGateway(spec)) return false;
  for (let at: Node | undefined = node; at; at = at.parent) if (isCloudFormationFunction(at)) return true;
  return false;
}
