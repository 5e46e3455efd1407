import type { Spec } from '../openapi/spec.js';
import { BRANCHES, conjunction, propertiesOf } from '../schema/conjunction.js';
import { type Node, type ObjectNode, child } from '../source/node.js';
import { type Rule, type Visitor, oas } from './rule.js';

const showsValue = ({ value }: ObjectNode): boolean =>
  (value.example ?? value.examples ?? value.const ?? value.enum) !== undefined || value.format === 'binary';

/** Whether a schema has an example of its own, or one for each of its properties or for its items. */
function hasExample(spec: Spec, schema: Node, depth = 0): boolean {
  const { parts, unknown } = conjunction(spec, [schema], BRANCHES);
  if (unknown.length > 0 || parts.some(showsValue)) return true;
  const inner = [
    ...propertiesOf(spec, parts).values(),
    ...parts.filter(({ value }) => value.items).map((part) => child(part, 'items')),
  ];
  return depth < 3 && inner.length > 0 && inner.every((part) => hasExample(spec, part, depth + 1));
}

const visitor: Visitor<'MediaType' | 'Response' | 'Parameter'> = (node, report, spec) => {
  if (node.value.schema === undefined || showsValue(node) || hasExample(spec, child(node, 'schema'))) return;
  report.atKey(node, 'the body has no example', 'add one with realistic values, here or in the schema');
};

const inSwagger: Visitor<'Response' | 'Parameter'> = (node, report, spec) => {
  if (spec.version === '2.0') visitor(node, report, spec);
};

export const bodyExample: Rule = {
  id: 'body-example',
  severity: 'warning',
  presets: ['agents'],
  summary: 'Each request and response body has an example, of its own or in its schema.',
  link: oas('working-with-examples'),
  bad: `
components:
  responses:
    Name:
      description: A name
      content:
        application/json: { schema: { type: string } }`,
  good: `
components:
  responses:
    Name:
      description: A name
      content:
        application/json: { schema: { type: string }, example: Rex }`,
  visit: { MediaType: visitor, Response: inSwagger, Parameter: inSwagger },
};
