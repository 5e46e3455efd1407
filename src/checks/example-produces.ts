import { quote } from '../base/phrase.js';
import { isWithinRange } from '../model/bodies/media-types.js';
import { operationsOf } from '../model/operations.js';
import { essenceOf } from '../model/wire/media.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child } from '../source/node.js';
import { strings } from '../source/value.js';
import { type Rule, oas } from './rule.js';

function responseExamplesOf(spec: Spec, operation: ObjectNode): [mediaType: string, at: Node][] {
  return [...spec.members(child(operation, 'responses')).values()]
    .map((response) => spec.resolve(response))
    .flatMap((response) => (spec.is(response, 'Response') ? [...spec.members(child(response, 'examples'))] : []));
}

export const exampleProduces: Rule = {
  id: 'example-produces',
  severity: 'warning',
  versions: ['2.0'],
  summary: "Each key of a response's `examples` is a media type that the operation `produces`.",
  link: oas('example-object', '2.0'),
  bad: `
paths:
  /pets:
    get:
      operationId: listPets
      produces: [application/json]
      responses:
        '200': { description: The pets, examples: { text/csv: Tom } }`,
  good: `
paths:
  /pets:
    get:
      operationId: listPets
      produces: [application/json, text/csv]
      responses:
        '200': { description: The pets, examples: { text/csv: Tom } }`,
  check(spec, report) {
    for (const { node, label } of operationsOf(spec)) {
      const produces = strings(node?.value.produces ?? spec.root.value.produces).map(essenceOf);
      if (!node || produces.length === 0) continue;
      for (const [key, at] of responseExamplesOf(spec, node)) {
        // A key that is no media type has its finding from the rule `structure`.
        if (!key.includes('/') || produces.some((range) => isWithinRange(essenceOf(key), range))) continue;
        const hint = `add it to the 'produces' of ${label}, or correct the key`;
        report.atKey(at, `the example is for ${quote(key)}, which the operation does not produce`, hint);
      }
    }
  },
};
