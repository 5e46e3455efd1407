import { quote } from '../base/phrase.js';
import type { ObjectType } from '../openapi/grammar/index.js';
import type { Spec } from '../openapi/spec.js';
import { isModern, nameOf } from '../openapi/version.js';
import { inOlderDialect } from '../schema/draft.js';
import { type Edit, add, remove, setValue } from '../source/edit/edit.js';
import { type Node, child } from '../source/node.js';
import { isList, own, strings } from '../source/value.js';
import { misplacedProperty } from './causes/misplaced-property.js';
import { otherVersionHint } from './causes/other-version.js';
import { intendedField, typoOf } from './causes/unknown-key.js';
import { type Cause, type Rule, because, fixOf, oas, together } from './rule.js';

const OLDER_KEYWORDS = ['additionalItems', 'id', '$recursiveRef', '$recursiveAnchor'];

function nullableAsType(nullable: Node, schema: Node): Edit[] | undefined {
  const type = child(schema, 'type');
  const types = strings(type.value);
  if (nullable.value === false || types.includes('null')) return remove(nullable);
  if (nullable.value !== true || types.length === 0) return undefined;
  return together([isList(type.value) ? add(type, ['null']) : setValue(type, [...types, 'null']), remove(nullable)]);
}

function whyUnknown(spec: Spec, node: Node, schema: Node, type: ObjectType): Cause {
  const key = String(node.key);
  const otherVersion = otherVersionHint('Schema', key, spec.version);
  const misspeltItems = intendedField(node, type) === 'items' && own(schema.value, 'type') === 'array';
  const misplaced = misspeltItems ? undefined : misplacedProperty(spec, schema, key);
  if (misplaced) return misplaced;
  if (!otherVersion)
    return typoOf(node, type) ?? { hint: `remove it, or keep it as the extension ${quote(`x-${key}`)}` };
  const edits = key === 'nullable' && isModern(spec.version) ? nullableAsType(node, schema) : undefined;
  return { hint: otherVersion, fix: fixOf("say 'nullable' with the type", 'unsafe', edits, true) };
}

export const unknownKeyword: Rule = {
  id: 'unknown-keyword',
  severity: 'error',
  summary:
    "Each key of a schema is a keyword of the document's version, or an `x-` extension. From 3.1 on this is a warning.",
  link: oas('schema-object'),
  fixes: 'safe and unsafe',
  bad: `
components:
  schemas:
    Pet:
      properties:
        name:
          type: string
          age:
            type: integer`,
  good: `
components:
  schemas:
    Pet:
      properties:
        name:
          type: string
        age:
          type: integer`,
  check(spec, report) {
    const severity = isModern(spec.version) ? 'warning' : undefined;
    for (const { node, type } of spec.walked.unknownKeys) {
      const schema = node.parent;
      if (
        type.name !== 'Schema' ||
        !schema ||
        (OLDER_KEYWORDS.includes(String(node.key)) && inOlderDialect(spec, schema))
      )
        continue;
      const message = `${quote(node.key)} is not a schema keyword in ${nameOf(spec.version)}`;
      report.atKey(node, message, ...because(() => whyUnknown(spec, node, schema, type), { severity }));
    }
  },
};
