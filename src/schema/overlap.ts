import { memoize } from '../base/collections.js';
import type { Node } from '../source/node.js';
import { isObject } from '../source/value.js';
import { admits } from './keywords/constraints.js';
import { fallbackFor, isClosed, propertiesIn } from './keywords/properties.js';
import { commonTypes } from './keywords/types.js';
import { type MergedSchema, meantTypes, mergeSchemas } from './merged.js';

function forbids(schema: MergedSchema, name: string): boolean {
  return !propertiesIn(schema).get(name)?.schemas[0] && isClosed(fallbackFor(schema, name));
}

/** The properties that allow few values, which is how branches are usually told apart. */
export const tagsIn = memoize((schema: MergedSchema) => {
  const tags = new Map<string, { values: ReadonlyMap<string, Node>; required: boolean }>();
  for (const [name, { schemas, required }] of propertiesIn(schema)) {
    const mayList = schemas.some(
      ({ value }) => isObject(value) && ['enum', 'const', '$ref', 'allOf'].some((key) => value[key] !== undefined),
    );
    const values = mayList ? mergeSchemas(schema.spec, schemas, schema.at).values : undefined;
    if (values) tags.set(name, { values, required: !!required });
  }
  return tags;
});

/** Whether the two have a property for which they list no value in common. */
export function tagsClash(a: MergedSchema, b: MergedSchema, requiredOnly: boolean): boolean {
  const others = tagsIn(b);
  for (const [name, tag] of tagsIn(a)) {
    const other = others.get(name);
    if (!other || (requiredOnly && !tag.required && !other.required)) continue;
    if (![...tag.values.keys()].some((value) => other.values.has(value))) return true;
  }
  return false;
}

/** True only where no value can fit both. */
export function areDisjoint(a: MergedSchema, b: MergedSchema): boolean {
  const common = commonTypes(a.types, b.types);
  const oneWay = (x: MergedSchema, y: MergedSchema): boolean =>
    (!!x.values && ![...x.values.values()].some((node) => admits(y, node))) ||
    (common.includes('object') && [...propertiesIn(x)].some(([name, { required }]) => required && forbids(y, name)));
  return common.length === 0 || (common.includes('object') && tagsClash(a, b, true)) || oneWay(a, b) || oneWay(b, a);
}

/** Whether a schema gives a meaning to a property of this name. One that names no property takes any. */
function describes(schema: MergedSchema, name: string): boolean {
  const properties = propertiesIn(schema);
  const others = fallbackFor(schema, name);
  return properties.has(name) || (others.length > 0 ? !isClosed(others) : properties.size === 0);
}

/** Whether each object of `source` has a property whose value `other` refuses. */
function differInProperty(source: MergedSchema, other: MergedSchema): boolean {
  return [...propertiesIn(other)].some(([name, { schemas, required }]) => {
    const own = propertiesIn(source).get(name);
    if (!own || !(required ?? own.required)) return false;
    return areDisjoint(mergeSchemas(source.spec, own.schemas, source.at), mergeSchemas(other.spec, schemas, other.at));
  });
}

/** Whether an ordinary value of `source` may fit `other` too. An ordinary object has only the properties that its schema describes. */
export function mayOrdinarilyFit(source: MergedSchema, other: MergedSchema): boolean {
  if (areDisjoint(source, other)) return false;
  if (commonTypes(meantTypes(source), other.types).some((type) => type !== 'object')) return true;
  const lacksRequired = [...propertiesIn(other)].some(([name, { required }]) => required && !describes(source, name));
  return !lacksRequired && !differInProperty(source, other);
}
