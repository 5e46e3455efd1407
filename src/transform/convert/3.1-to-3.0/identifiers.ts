import { quote } from '../../../base/phrase.js';
import { freeName, legalName, localRef, sectionIn } from '../../../bundle/components.js';
import { refNode } from '../../../openapi/spec.js';
import {
  type Editable,
  isEditable,
  keysIn,
  moveMember,
  removeMember,
  renameMember,
  setMember,
  standingFor,
  memberAt,
} from '../../../source/edit/editable.js';
import { pathOf } from '../../../source/node.js';
import { isList, own } from '../../../source/value.js';
import { pathIn } from '../../refs.js';
import { alsoRequire } from '../schema-edits.js';
import type { ConversionStep } from '../step.js';

/** Has every ref be a pointer from the root, since 3.0 has no `$id` and no anchors. */
function pointRefs(step: ConversionStep): void {
  for (const site of step.spec.walked.refs) {
    const { resolution, kind, ref } = site;
    const node = refNode(site);
    const [holder, key] = [node.parent?.value as Editable, String(node.key)];
    if (resolution.kind !== 'found' || kind === 'security') continue;
    const path = pathOf(resolution.node);
    if (!ref.startsWith('#/') || pathIn(ref).join('\0') !== path.join('\0'))
      renameMember(holder, key, key, localRef(path));
    if (kind !== 'dynamic') continue;
    step.warn(
      holder,
      key,
      `${step.target} has no '$dynamicRef', so ${quote(ref)} always leads to the nearest schema of that name`,
    );
    const member = removeMember(holder, key);
    alsoRequire(holder, standingFor(member, { $ref: member.value }));
  }
}

const SCHEMA_KEYS = /^(not|items|if|then|else|contains|propertyNames|contentSchema)$/;
const SCHEMA_COLLECTIONS =
  /^(allOf|anyOf|oneOf|prefixItems|properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

function spellOut(holder: unknown, key: string | number): void {
  const value = own(holder, key);
  if (typeof value === 'boolean')
    setMember(holder as object, key, standingFor(memberAt(holder as object, key), value ? {} : { not: {} }));
}

/** `true` and `false` are no schemas in 3.0, but for `additionalProperties`. After a tuple, `false` limits the length. */
function spellOutBooleans(step: ConversionStep): void {
  const spellAll = (holder: unknown): void => keysIn(holder).forEach((key) => spellOut(holder, key));
  step.each('Schema', (schema) => {
    for (const key of Object.keys(schema)) {
      if (SCHEMA_COLLECTIONS.test(key)) spellAll(schema[key]);
      else if (SCHEMA_KEYS.test(key) && !(key === 'items' && isList(schema.prefixItems))) spellOut(schema, key);
    }
  });
  for (const type of ['Parameter', 'Header', 'MediaType'] as const)
    step.each(type, (object) => spellOut(object, 'schema'));
  spellAll(step.spec.section('schemas')?.value);
}

/** The first half of the step, which leaves a document of 3.1 whose refs and schemas have forms that 3.0 has too. */
export function simplifyRefs(step: ConversionStep): void {
  pointRefs(step);
  spellOutBooleans(step);
  step.each('Schema', (schema) => {
    for (const key of ['$anchor', '$dynamicAnchor', '$schema', '$vocabulary']) removeMember(schema, key);
    if (schema.$id !== undefined) step.keepAsExtension(schema, '$id');
  });
}

/** Makes a component of each schema under `$defs`. */
export function hoistDefinitions(step: ConversionStep): void {
  step.each('Schema', (schema) => {
    for (const key of ['$defs', 'definitions']) {
      const definitions = schema[key];
      if (!isEditable(definitions)) continue;
      for (const name of keysIn(definitions).map(String)) {
        const schemas = sectionIn(step.document, 'schemas', '3.0');
        moveMember(
          definitions,
          name,
          schemas,
          freeName([legalName(name)], (one) => Object.hasOwn(schemas, one)),
        );
      }
      removeMember(schema, key);
    }
  });
}
