import { append, groupBy, memoize } from '../../base/collections.js';
import { quote, series } from '../../base/phrase.js';
import { type Operation, type Route, operationsOf } from '../../model/operations.js';
import { parametersOf } from '../../model/parameters/lists.js';
import { pathPattern } from '../../model/templates.js';
import type { Spec } from '../../openapi/spec.js';
import { add } from '../../source/edit/edit.js';
import { type Node, type ObjectNode, canonicalOf, child } from '../../source/node.js';
import { asText, canonical, isRef } from '../../source/value.js';
import { type Fix, fixOf } from '../rule.js';

interface Declaration {
  readonly route: Route;
  /** The item of the list, which may be a ref. */
  readonly at: Node;
  readonly node: ObjectNode;
}

/** The fields that say which values a path parameter has, and how they are written. */
const VALUE_FIELDS = ['schema', 'content', 'style', 'explode', 'type', 'format', 'items', 'enum', 'pattern'];

/** Equal for one parameter in paths that are alike up to it, as in `/boats/{id}` and `/boats/{id}/oars`. */
function placeInPath({ name: path }: Route, name: string): string {
  return `${pathPattern(path.split(`{${name}`)[0] ?? '')} ${name}`;
}

const declarationsByPlace = memoize((spec: Spec) => {
  const byPlace = new Map<string, Declaration[]>();
  for (const operation of operationsOf(spec)) {
    const { route } = operation;
    for (const { at, node } of parametersOf(spec, operation).list) {
      if (node.value.in === 'path') append(byPlace, placeInPath(route, asText(node.value.name)), { route, at, node });
    }
  }
  return byPlace;
});

const pathParametersByName = memoize((spec: Spec) =>
  groupBy(
    spec.all('Parameter').filter(({ value }) => value.in === 'path'),
    ({ value }) => value.name,
  ),
);

/** How the other operations of the path declare the parameter or, if none does, those of the paths that start alike. */
function neighboursOf(spec: Spec, route: Route, name: string): Declaration[] {
  const all = declarationsByPlace(spec).get(placeInPath(route, name)) ?? [];
  const ofRoute = all.filter((declaration) => declaration.route === route);
  return ofRoute.length > 0 ? ofRoute : all;
}

/** Whether a declaration means the same when it is written out again in the list of this operation. */
function canBeCopied({ at }: Declaration, operation: ObjectNode): boolean {
  const json = JSON.stringify(at.value);
  const keepsRefs = at.file === operation.file || !json.includes('"$ref"');
  const keepsDigits = canonical(JSON.parse(json)) === canonicalOf(at);
  return keepsRefs && keepsDigits && !/"\$(id|anchor|dynamicAnchor)"/.test(json);
}

/** The parameter to add. Undefined if the neighbours disagree, or if none of them can be copied. */
function parameterFor(spec: Spec, route: Route, operation: ObjectNode, name: string): unknown {
  const neighbours = neighboursOf(spec, route, name);
  if (neighbours.length === 0) {
    const type = spec.version === '2.0' ? { type: 'string' } : { schema: { type: 'string' } };
    return { name, in: 'path', required: true, ...type };
  }
  const forms = neighbours.map(({ node }) => VALUE_FIELDS.map((field) => canonicalOf(child(node, field))).join());
  if (new Set(forms).size > 1) return undefined;
  const copyable = neighbours.filter((neighbour) => canBeCopied(neighbour, operation));
  return (copyable.find(({ at }) => isRef(at.value)) ?? copyable[0])?.at.value;
}

/** Without a neighbour the type is `string`, which is a guess where a parameter of that name has another type. */
function isGuess(spec: Spec, route: Route, name: string): boolean {
  if (neighboursOf(spec, route, name).length > 0) return false;
  const typeOf = (node: ObjectNode): unknown => node.value.type ?? spec.get(node, 'schema', 'type')?.value;
  return (pathParametersByName(spec).get(name) ?? []).some((namesake) => typeOf(namesake) !== 'string');
}

/** Declares the path parameters that an operation lacks, as its neighbours declare them. */
export function declareParameters(spec: Spec, { route, node }: Operation, names: readonly string[]): Fix | undefined {
  if (!node) return undefined;
  const parameters = names.map((name) => parameterFor(spec, route, node, name));
  if (parameters.includes(undefined)) return undefined;
  const list = child(node, 'parameters');
  const edits = list.value === undefined ? add(node, { parameters }, true) : add(list, parameters);
  const kind = names.some((name) => isGuess(spec, route, name)) ? 'unsafe' : 'safe';
  return fixOf(`declare the path parameter ${series(names.map(quote), 'and')}`, kind, edits);
}
