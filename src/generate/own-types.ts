import { isBinary } from '../schema/keywords/binary.js';
import { isComposed, omitsNullFromEnum } from '../schema/keywords/null.js';
import { declaredTypes, hasType } from '../schema/keywords/types.js';
import { type ObjectNode, child, exactValue } from '../source/node.js';
import { type Fields, isList } from '../source/value.js';
import type { Context, Scope } from './context.js';
import { typeOfObjects } from './object-types.js';
import { BLOB, NEVER, STRING, type Type, UNKNOWN, literalType, named, operand, union } from './type.js';

/** A short list of one length, such as a pair of coordinates, is a tuple. */
const MAX_FIXED_LENGTH = 8;

const describesObjects = (value: Fields): boolean =>
  (value.properties ?? value.additionalProperties ?? value.unevaluatedProperties ?? value.patternProperties) !==
    undefined || isList(value.required);

const describesArrays = (value: Fields): boolean => (value.items ?? value.prefixItems) !== undefined;

/** Whether a schema says no more than that its value is an object or an array. */
export const isBareContainer = (value: Fields): boolean =>
  [value.type].flat().some((type) => type === 'object' || type === 'array') &&
  !describesObjects(value) &&
  !describesArrays(value) &&
  (value.enum ?? value.const ?? value.not ?? value.then ?? value.else) === undefined;

/** The keyword that describes the items after those of a tuple. */
function restKeyword({ value }: ObjectNode): string {
  if (isList(value.items)) return 'additionalItems';
  const isEvaluatedElsewhere = (value.contains ?? value.$ref) !== undefined || isComposed(value);
  return value.items === undefined && !isEvaluatedElsewhere ? 'unevaluatedItems' : 'items';
}

/** Only `minItems` makes a position of a tuple required. */
function typeOfArrays(context: Context, schema: ObjectNode): Type {
  const { items, minItems, maxItems } = schema.value;
  const tuple = context.spec.items(schema, isList(items) ? 'items' : 'prefixItems');
  const isFull = typeof maxItems === 'number' && maxItems <= tuple.length;
  const rest = isFull ? NEVER : context.typeOf(child(schema, restKeyword(schema)));
  const isFixed =
    typeof minItems === 'number' && minItems === maxItems && minItems <= MAX_FIXED_LENGTH && !rest.text.includes('\n');
  if (tuple.length === 0 && isFixed) return named(`[${Array.from({ length: minItems }, () => rest.text).join(', ')}]`);
  if (tuple.length === 0) return named(`${operand(rest)}[]`);
  const positions = tuple.slice(0, isFull ? maxItems : undefined).map((item, index) => {
    const type = context.typeOf(item);
    return index < Number(minItems) ? type.text : `${operand(type)}?`;
  });
  return named(`[${[...positions, ...(rest === NEVER ? [] : [`...${operand(rest)}[]`])].join(', ')}]`);
}

function typeFor(context: Context, schema: ObjectNode, scope: Scope, type: string): Type {
  if (type === 'object') return typeOfObjects(context, schema, scope);
  if (type === 'array') return typeOfArrays(context, schema);
  if (type === 'string') return context.uploads.has(schema.value) ? BLOB : STRING;
  if (type !== 'integer') return named(type);
  return context.bigint && schema.value.format !== 'int32'
    ? union([named('number'), named('bigint')])
    : named('number');
}

/** Undefined if the schema lists no values, or only such as its own type refuses. */
function typeOfValues(
  { spec, bigint }: Context,
  schema: ObjectNode,
  types: readonly string[] | undefined,
): Type | undefined {
  const { value } = schema;
  if (value.const === undefined && (value.enum === undefined || !isList(spec.get(schema, 'enum')?.value)))
    return undefined;
  const listed = value.const === undefined ? spec.items(schema, 'enum') : [child(schema, 'const')];
  const values = listed
    .filter((item) => !types || hasType(types, item.value))
    .map((item) => (bigint ? exactValue(item) : item.value));
  if (values.length === 0 && listed.length > 0) return undefined;
  return union([...values, ...(omitsNullFromEnum(spec, value) ? [null] : [])].map(literalType));
}

/** A schema without `type` has the types of those around it, or else is meant for what its keywords describe. */
function impliedTypes({ spec }: Context, { value }: ObjectNode, { parts }: Scope): readonly string[] | undefined {
  const meant = [...(describesObjects(value) ? ['object'] : []), ...(describesArrays(value) ? ['array'] : [])];
  return meant.length > 0 ? (declaredTypes(spec, parts) ?? meant) : undefined;
}

/** The type that a schema's own keywords give, apart from the schemas that it is combined with. */
export function ownType(context: Context, schema: ObjectNode, scope: Scope): Type {
  const declared = declaredTypes(context.spec, [schema]);
  if (!declared && isBinary(schema.value) && context.uploads.has(schema.value)) return BLOB;
  const listed = typeOfValues(context, schema, declared);
  if (listed) return listed;
  const types = declared ?? impliedTypes(context, schema, scope);
  return types ? union(types.map((type) => typeFor(context, schema, scope, type))) : UNKNOWN;
}
