import { quote } from '../base/phrase.js';
import type { Adjustment, Place } from '../config/policy.js';
import { versionOf } from '../openapi/version.js';
import { type Node, pathOf } from '../source/node.js';
import { asText, own } from '../source/value.js';

/** One of our rules, or the part of it, that does the work of a rule in `spectral:oas`. */
interface Counterpart {
  readonly id: string;
  readonly where?: (node: Node) => boolean;
}

/** Whether a node is in the example of a schema, as opposed to that of a media type, a parameter or a header. */
function inSchemaExample(node: Node): boolean {
  let outermost: Node | undefined;
  for (let at: Node | undefined = node; at; at = at.parent) {
    if (/^examples?$/.test(String(at.key)) && at.parent?.key !== 'properties') outermost = at;
  }
  const holder = outermost?.parent;
  return (
    !!holder &&
    holder.key !== 'components' &&
    own(holder.value, 'schema') === undefined &&
    own(holder.value, 'content') === undefined
  );
}

const keyIs =
  (...keys: string[]) =>
  (node: Node): boolean =>
    keys.includes(String(node.key));
const holds =
  (pattern: RegExp) =>
  (node: Node): boolean =>
    pattern.test(asText(node.value));
const inMediaExample = (node: Node): boolean => !inSchemaExample(node);
const grammar = [{ id: 'structure' }, { id: 'unknown-keyword' }];

/** The rules whose names differ from ours. A name that starts with `oas2` or `oas3` holds for that version alone. */
const RENAMED: Readonly<Record<string, string | readonly Counterpart[]>> = {
  'path-params': [{ id: 'path-params' }, { id: 'no-identical-paths' }],
  'no-eval-in-markdown': [{ id: 'no-unsafe-markdown', where: holds(/eval\(/) }],
  'no-script-tags-in-markdown': [{ id: 'no-unsafe-markdown', where: holds(/<script/i) }],
  'oas2-schema': grammar,
  'oas3-schema': grammar,
  'oas2-anyOf': [{ id: 'unknown-keyword', where: keyIs('anyOf') }],
  'oas2-oneOf': [{ id: 'unknown-keyword', where: keyIs('oneOf') }],
  'oas3-examples-value-or-externalValue': [{ id: 'structure', where: keyIs('value', 'externalValue') }],
  'oas2-valid-schema-example': [{ id: 'valid-example', where: inSchemaExample }],
  'oas3-valid-schema-example': [{ id: 'valid-example', where: inSchemaExample }],
  'oas2-valid-media-example': [{ id: 'valid-example', where: inMediaExample }],
  'oas3-valid-media-example': [{ id: 'valid-example', where: inMediaExample }],
  'oas2-api-host': 'api-servers',
  'oas2-api-schemes': 'api-servers',
  'oas3-api-servers': 'api-servers',
  'oas2-discriminator': 'discriminator-property',
  'oas2-host-not-example': 'server-not-example',
  'oas3-server-not-example.com': 'server-not-example',
  'oas2-host-trailing-slash': 'server-trailing-slash',
  'oas3-server-trailing-slash': 'server-trailing-slash',
  'oas2-parameter-description': 'parameter-description',
  'oas3-parameter-description': 'parameter-description',
  'oas2-operation-security-defined': 'security-defined',
  'oas3-operation-security-defined': 'security-defined',
  'oas2-operation-formData-consume-check': 'form-data-consumes',
  'oas2-unused-definition': 'no-unused-components',
  'oas3-unused-component': 'no-unused-components',
  'oas3-server-variables': 'server-variables',
  'oas3-callbacks-in-callbacks': [
    { id: 'no-nested-callbacks', where: (node) => node.key === 'callbacks' && pathOf(node)[0] !== 'webhooks' },
  ],
  'oas3_1-callbacks-in-webhook': [
    { id: 'no-nested-callbacks', where: (node) => node.key === 'callbacks' && pathOf(node)[0] === 'webhooks' },
  ],
  'oas3_1-servers-in-webhook': [{ id: 'no-nested-callbacks', where: keyIs('servers') }],
  'oas3_2-no-deprecated-xml-attribute': 'no-deprecated-xml',
};

const SAME_NAME =
  `array-items contact-properties duplicated-entry-in-enum info-contact info-description info-license license-url
  no-$ref-siblings openapi-tags openapi-tags-alphabetical openapi-tags-uniqueness operation-description operation-operationId
  operation-operationId-unique operation-operationId-valid-in-url operation-parameters operation-singular-tag
  operation-success-response operation-tag-defined operation-tags path-declarations-must-exist path-keys-no-trailing-slash
  path-not-include-query tag-description typed-enum`.split(/\s+/);

const NOT_RECOMMENDED =
  /^(contact-properties|info-license|license-url|openapi-tags(-alphabetical)?|operation-singular-tag|tag-description|.*-not-example.*|.*-parameter-description)$/;

export const SPECTRAL_OAS: ReadonlyMap<string, readonly Counterpart[]> = new Map([
  ...SAME_NAME.map((id): [string, Counterpart[]] => [id, [{ id }]]),
  ...Object.entries(RENAMED).map(([name, ours]): [string, readonly Counterpart[]] => [
    name,
    typeof ours === 'string' ? [{ id: ours }] : ours,
  ]),
]);

export const isRecommended = (name: string): boolean => !NOT_RECOMMENDED.test(name);

/** Spectral still takes the names that its rules for examples once had. */
export function currentName(name: string): string {
  const [, major, what = ''] = /^oas([23])-valid-([a-z-]+)-example$/.exec(name) ?? [];
  const isMedia = what === 'response' || what.startsWith('oas-');
  const isFormer = isMedia || /^(parameter|definition|(response|header|parameter)-schema)$/.test(what);
  return isFormer ? `oas${major}-valid-${isMedia ? 'media' : 'schema'}-example` : name;
}

/** Translates a severity that is given to one of Spectral's rules into adjustments of our rules. */
export function adjustmentsFor(name: string, level: Adjustment['level']): Adjustment[] {
  const major = /^oas([23])/.exec(name)?.[1];
  return (SPECTRAL_OAS.get(name) ?? []).map(({ id, where }) => {
    if (!major && !where) return { id, level };
    const applies = ({ node, root }: Place): boolean =>
      (!major || !!versionOf(root.value)?.startsWith(major)) && (where?.(node) ?? true);
    return { id, level, limit: { applies, names: [`as ${quote(name)}`] } };
  });
}
