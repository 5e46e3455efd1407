import { parametersOf } from '../model/parameters/lists.js';
import type { Spec } from '../openapi/spec.js';
import { conjunction, propertiesOf } from '../schema/conjunction.js';
import { type Node, child } from '../source/node.js';
import { asText, own, strings } from '../source/value.js';
import { type Rule, oas } from './rule.js';
import { callable } from './shared/presence.js';

const PAGING = /page|limit|offset|cursor|after|before|skip|top$|size|count|start|since|token|marker|max|range|first/i;
const ENVELOPES = /^(data|items|results|records|entries|values?|elements|content)$/;

/** Looks for a list of unbounded length: the body itself, or a property with a usual name or named after the path. */
function isUnboundedList(spec: Spec, schema: Node, collection: string): boolean {
  const isOpen = (node: Node): boolean =>
    conjunction(spec, [node]).parts.some(
      ({ value }) => strings(value.type).includes('array') && value.maxItems === undefined,
    );
  const properties = [...propertiesOf(spec, conjunction(spec, [schema]).parts)];
  return (
    isOpen(schema) ||
    properties.some(([name, property]) => (ENVELOPES.test(name) || name === collection) && isOpen(property))
  );
}

export const listPaging: Rule = {
  id: 'list-paging',
  severity: 'warning',
  presets: ['agents'],
  summary: 'An operation that returns a list has paging parameters, or says that the list is whole.',
  link: oas('parameter-object'),
  bad: `
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200':
          description: The pets
          content:
            application/json: { schema: { type: array, items: { type: string } } }`,
  good: `
paths:
  /pets:
    get:
      operationId: listPets
      parameters: [{ name: cursor, in: query, schema: { type: string } }]
      responses:
        '200':
          description: The pets
          content:
            application/json: { schema: { type: array, items: { type: string } } }`,
  check(spec, report) {
    for (const operation of callable(spec)) {
      const { node, method, route, at, label } = operation;
      const response = method === 'GET' ? spec.get(node, 'responses', '200') : undefined;
      if (!response) continue;
      const bodies = [response, ...spec.members(child(response, 'content')).values()];
      if (!bodies.some((body) => isUnboundedList(spec, child(body, 'schema'), route.name.split('/').at(-1) ?? '')))
        continue;
      const { list, unknown } = parametersOf(spec, operation);
      const paged = list.some(({ node: { value } }) => value.in !== 'path' && PAGING.test(asText(value.name)));
      if (
        unknown.length > 0 ||
        paged ||
        /pagina|paging|paged/i.test(
          strings([node.value.description, response && own(response.value, 'description')]).join(),
        )
      )
        continue;
      report.atKey(
        at,
        `${label} returns a list but does not document its paging`,
        "add parameters such as 'limit' and 'cursor', bound the list with 'maxItems', or say in the description that it is not paginated",
      );
    }
  },
};
