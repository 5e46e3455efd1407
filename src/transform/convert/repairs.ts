import { quote } from '../../base/phrase.js';
import { localRef } from '../../bundle/components.js';
import { arrayItems } from '../../checks/array-items.js';
import { discriminatorProperty } from '../../checks/discriminator-property.js';
import type { Reporter, Rule } from '../../checks/rule.js';
import { undefinedRequiredProperties } from '../../checks/undefined-required-properties.js';
import { validDefault } from '../../checks/valid-default.js';
import type { TypeName } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { conjunction } from '../../schema/conjunction.js';
import { type Editable, fresh, objectAt, setMember } from '../../source/edit/editable.js';
import { type Node, child, pathOf } from '../../source/node.js';
import { own, strings } from '../../source/value.js';
import type { ConversionStep } from './step.js';

// Some things are legal in one version and an error in the next. The guard's own rules say where.

/** Mends an error that a rule reports at a node of the converted document. */
type Repair = (step: ConversionStep, node: Node, spec: Spec) => void;

/** The places at which a rule reports an error. */
function errorsOf(rule: Rule, spec: Spec): Node[] {
  const found: Node[] = [];
  if (rule.versions && !rule.versions.includes(spec.version)) return found;
  const mark: Reporter['atKey'] = (node, _message, _hint, details) => {
    if ((details?.severity ?? rule.severity) === 'error') found.push(node);
  };
  const reporter = { atKey: mark, atValue: mark };
  for (const [type, visit] of Object.entries(rule.visit ?? {}))
    for (const node of spec.all(type as TypeName)) visit(node, reporter, spec);
  rule.check?.(spec, reporter, new Set());
  return found;
}

const addItems: Repair = (_, { value }) => setMember(value as Editable, 'items', fresh({}));

const parkDefault: Repair = (step, { parent, key }) => {
  if (key === 'default')
    step.demote(parent?.value as Editable, key, ['warning'], "'default' of another type than its schema");
};

/** The schema that defined the property has become an extension. One that admits any value keeps the name known. */
const defineRequired: Repair = (_, { value, parent }) => {
  if (parent?.key === 'required')
    setMember(objectAt(parent.parent?.value as Editable, 'properties'), String(value), fresh({}));
};

/** The schema for a value without the property: the first branch that does not require it, or else the schema itself. */
function defaultSchemaOf(spec: Spec, schema: Node, property: unknown): Node {
  const lacks = (branch: Node): boolean =>
    conjunction(spec, [branch]).parts.every(({ value }) => !strings(value.required).includes(String(property)));
  const branch = [...spec.items(schema, 'oneOf'), ...spec.items(schema, 'anyOf')].find(lacks);
  return branch ? (spec.target(branch) ?? branch) : schema;
}

const settleDiscriminator: Repair = (step, node, spec) => {
  const schema = spec.version === '2.0' ? node.parent : node.parent?.parent;
  if (!schema) return;
  const discriminator = child(schema, 'discriminator').value as Editable;
  if (spec.version === '2.0')
    return step.demote(
      schema.value as Editable,
      'discriminator',
      ['warning'],
      'discriminator whose property is optional, or left to its subtypes',
    );
  if (spec.version !== '3.2' || own(discriminator, 'defaultMapping') !== undefined) return;
  const ref = localRef(pathOf(defaultSchemaOf(spec, schema, node.value)));
  setMember(discriminator, 'defaultMapping', fresh(ref));
  const message = `OpenAPI 3.2 needs a 'defaultMapping' where ${quote(String(node.value))} is optional; it is ${quote(ref)}`;
  step.info(discriminator, 'propertyName', message, 'make the property required, if it always is there');
};

const REPAIRS = {
  items: [arrayItems, addItems],
  default: [validDefault, parkDefault],
  required: [undefinedRequiredProperties, defineRequired],
  discriminator: [discriminatorProperty, settleDiscriminator],
} satisfies Record<string, readonly [rule: Rule, repair: Repair]>;

/** Mends the errors of these kinds that the input did not have. */
export function repair(step: ConversionStep, kinds: readonly (keyof typeof REPAIRS)[]): void {
  const { work } = step;
  const spec = work.spec();
  const placeOf = (node: Node): string => `${node.file.path}#${pathOf(node).join('/')}`;
  for (const [rule, mend] of kinds.map((kind) => REPAIRS[kind])) {
    const errors = errorsOf(rule, spec);
    const olds = new Set((errors.length > 0 ? errorsOf(rule, work.source) : []).map(placeOf));
    for (const node of errors) {
      const origin = work.originAt(node.parent?.value, node.key);
      if (!olds.has(placeOf(origin))) mend(step, node, spec);
    }
  }
}
