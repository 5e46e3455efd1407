import { BRANCHES, conjunction, definitionOf, hasFlag, propertiesOf } from '../schema/conjunction.js';
import { subtypesOf } from '../schema/discriminators/selections.js';
import { isComposed } from '../schema/keywords/null.js';
import { requires } from '../schema/one-way.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { isObject, strings } from '../source/value.js';
import { type Context, type Scope, inlined } from './context.js';
import { docOf } from './text.js';
import { NEVER, type Type, UNDEFINED, UNKNOWN, indexSignature, member, objectType, union } from './type.js';

interface Property {
  readonly name: string;
  readonly type: Type;
  readonly isRequired: boolean;
  readonly doc?: string;
}

/** A pattern that a template literal type can say. */
const PREFIX = /^\^([\w-]+)(?:\.\*\$?)?$/;

const typeOfCopy = (context: Context, schema: Node): Type =>
  inlined(context, schema, () => context.typeOf(schema)) ?? UNKNOWN;

function definedProperties(context: Context, schema: ObjectNode, { parts, omitted }: Scope): Property[] {
  return [...context.spec.members(child(schema, 'properties'))].map(([name, node]) => {
    for (const flag of ['readOnly', 'writeOnly'] as const)
      if (hasFlag(context.spec, node, flag)) context.recordFlag(flag);
    if (omitted.includes(name)) return { name, type: NEVER, isRequired: false };
    const isRequired = parts.some((part) => requires(part, name));
    return { name, type: context.typeOf(node), isRequired, doc: docOf([holdsObject(node) ? node.value : undefined]) };
  });
}

/** A name may be required far from its definition. Its type is said again, or a reader would find it optional. */
function requiredProperties(context: Context, schema: ObjectNode, { parts, omitted }: Scope): Property[] {
  const { spec } = context;
  const names = new Set(strings(spec.items(schema, 'required').map(({ value }) => value)));
  return [...names]
    .filter((name) => !omitted.includes(name) && !definitionOf(spec, schema, name))
    .map((name) => {
      const definition = parts.map((part) => definitionOf(spec, part, name)).find((one) => one !== undefined);
      const isAdditional = isObject(schema.value.additionalProperties) && !schema.value.patternProperties;
      const source = definition ?? (isAdditional ? child(schema, 'additionalProperties') : undefined);
      return { name, type: source ? typeOfCopy(context, source) : UNKNOWN, isRequired: true };
    });
}

/** The one name that a schema requires, if it says nothing else. */
export function onlyRequiredName(schema: Node): string | undefined {
  if (!holdsObject(schema) || !Object.keys(schema.value).every((key) => /^(required|title|description)$/.test(key)))
    return undefined;
  const names = strings(schema.value.required);
  return names.length === 1 ? names[0] : undefined;
}

/** Whether a literal must be able to hold properties that the schema does not name, although it does not say so. */
function expectsOthers({ spec }: Context, schema: ObjectNode, { parts }: Scope): boolean {
  const { value } = schema;
  if (
    (value.then ?? value.else ?? value.dependentSchemas ?? value.dependencies ?? value.patternProperties) !== undefined
  )
    return true;
  if (value.discriminator !== undefined && !(value.oneOf ?? value.anyOf) && subtypesOf(spec, schema).length > 0)
    return true;
  if (Object.keys(isObject(value.properties) ? value.properties : {}).length > 0) return false;
  return (value.required === undefined && !isComposed(value)) || propertiesOf(spec, parts).size === 0;
}

/** The type of the properties that the schema does not name. Undefined if a literal need have none. */
function typeOfOthers(context: Context, schema: ObjectNode, scope: Scope): Type | undefined {
  const stated = child(
    schema,
    schema.value.additionalProperties === undefined ? 'unevaluatedProperties' : 'additionalProperties',
  );
  if (stated.value === undefined) return expectsOthers(context, schema, scope) ? UNKNOWN : undefined;
  if (stated.value === false)
    return (schema.value.then ?? schema.value.else ?? schema.value.dependentSchemas) ? UNKNOWN : undefined;
  const type = context.typeOf(stated);
  if (type === UNKNOWN || !(isComposed(schema.value) || schema.value.$ref)) return type;
  // An index signature also holds for the properties of what it is intersected with.
  const beside = conjunction(context.spec, [schema], BRANCHES).parts.slice(1);
  if (beside.some(({ value }) => value.additionalProperties || value.patternProperties)) return UNKNOWN;
  const definitions = beside.flatMap((part) => [...context.spec.members(child(part, 'properties')).values()]);
  return union([
    type,
    ...definitions.map((one) => typeOfCopy(context, one)),
    ...(definitions.length > 0 ? [UNDEFINED] : []),
  ]);
}

/** An index signature must cover the named properties too. */
function indexSignatures(
  context: Context,
  schema: ObjectNode,
  scope: Scope,
  properties: readonly Property[],
): string[] {
  const covering = (types: readonly Type[], prefix = ''): Type => {
    const covered = properties.filter(({ name }) => name.startsWith(prefix));
    return union([...types, ...covered.flatMap(({ type, isRequired }) => (isRequired ? [type] : [type, UNDEFINED]))]);
  };
  const patterns = [...context.spec.members(child(schema, 'patternProperties'))].map(([pattern, node]) => ({
    prefix: PREFIX.exec(pattern)?.[1],
    type: context.typeOf(node),
  }));
  const prefixes = patterns.map(({ prefix }) => prefix ?? '');
  const areDistinct = prefixes.every(
    (one, index) => one && !prefixes.some((other, at) => at !== index && other.startsWith(one)),
  );
  const prefixed = (areDistinct ? patterns : []).map(({ prefix, type }) =>
    indexSignature(covering([type], prefix), `\`${prefix}\${string}\``),
  );
  const others = typeOfOthers(context, schema, scope);
  if (!others && areDistinct) return prefixed;
  return [...prefixed, indexSignature(covering([others ?? NEVER, ...patterns.map(({ type }) => type)]))];
}

/** The type of the objects that a schema's own keywords allow. */
export function typeOfObjects(context: Context, schema: ObjectNode, scope: Scope): Type {
  const forbidden = onlyRequiredName(child(schema, 'not'));
  const all = [...definedProperties(context, schema, scope), ...requiredProperties(context, schema, scope)]
    .filter(({ name }) => name !== forbidden)
    .concat(forbidden === undefined ? [] : [{ name: forbidden, type: NEVER, isRequired: false }]);
  const sent = all.filter(({ name }) => !scope.omitted.includes(name));
  const signatures = indexSignatures(context, schema, scope, all);
  // An index signature would allow an omitted property again, so it is declared as `never`.
  const shown = signatures.length > 0 || sent.length === 0 ? all : sent;
  const members = [
    ...shown.map(({ name, type, isRequired, doc }) => member(name, type, isRequired, doc)),
    ...signatures,
  ];
  if (members.length > 0) return objectType(members);
  const isPart = scope.parts.length > 1 || isComposed(schema.value);
  return isPart ? UNKNOWN : objectType([indexSignature(NEVER)]);
}
