import { append, compareText, groupBy } from '../../base/collections.js';
import { namedSelections } from '../../bundle/tags.js';
import { type Component, equalityClasses } from './equality.js';

/** The names of the schemas that several specs define differently. */
function contestedNames(classes: ReadonlyMap<Component, number>): Set<string> {
  const schemas = [...classes.keys()].filter(({ section }) => section === 'schemas');
  const differ = (namesakes: readonly Component[]): boolean =>
    new Set(namesakes.map((one) => classes.get(one))).size > 1;
  return new Set([...groupBy(schemas, ({ name }) => name)].flatMap(([name, all]) => (differ(all) ? [name] : [])));
}

/** For each schema with a discriminator, those among `names` that it selects by their name alone. */
function subtypesAmong(components: readonly Component[], names: ReadonlySet<string>): Map<unknown, Component[]> {
  const contested = components.filter(({ section, name }) => section === 'schemas' && names.has(name));
  const byName = new Map(contested.map((one) => [one.name, one]));
  const byParent = new Map<unknown, Component[]>();
  const selections = contested[0] ? namedSelections(contested[0].spec) : [];
  for (const { holder, tag } of selections.toSorted((a, b) => compareText(a.tag, b.tag))) {
    const subtype = byName.get(tag);
    if (subtype) append(byParent, holder.value, subtype);
  }
  return byParent;
}

/**
 * Numbers the components of several specs, with one number for those that define the same. Two parents that are written
 * alike still differ if one value of their discriminator selects different subtypes.
 */
export function definitionsOf(bySpec: readonly (readonly Component[])[]): Map<Component, number> {
  let classes = equalityClasses(bySpec);
  for (let known = 0, names = contestedNames(classes); names.size > known; names = contestedNames(classes)) {
    known = names.size;
    const subtypes = new Map(bySpec.flatMap((components) => [...subtypesAmong(components, names)]));
    if (subtypes.size === 0) break;
    classes = equalityClasses(bySpec, { impliedBy: ({ holder, name }) => subtypes.get(holder[name]) ?? [] });
  }
  return classes;
}
