import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../../source/node.js';
import { asText } from '../../source/value.js';
import type { Operation } from '../operations.js';

export interface ParameterList {
  readonly list: readonly { readonly at: Node; readonly node: ObjectNode }[];
  /** The entries that are malformed, or that a broken or remote ref hides. */
  readonly unknown: readonly Node[];
}

/** Equal for two parameters that the specification calls the same. */
export function parameterKey({ value }: ObjectNode): string {
  return `${asText(value.in)} ${value.in === 'header' ? asText(value.name).toLowerCase() : asText(value.name)}`;
}

export function parametersIn(spec: Spec, written: Node | undefined): ParameterList {
  const list: { at: Node; node: ObjectNode }[] = [];
  if (written?.value === undefined) return { list, unknown: [] };
  const items = spec.resolve(written);
  if (!items || !Array.isArray(items.value)) return { list, unknown: [written] };
  const unknown: Node[] = [];
  for (let index = 0; index < items.value.length; index++) {
    const at = child(items, index);
    const node = spec.resolve(at);
    if (holdsObject(node) && typeof node.value.name === 'string' && typeof node.value.in === 'string')
      list.push({ at, node });
    else unknown.push(at);
  }
  return { list, unknown };
}

/** An operation's own parameters, after those of its path item that it does not override. */
export function parametersOf(spec: Spec, { route, node }: Operation): ParameterList {
  const own = parametersIn(spec, node && child(node, 'parameters'));
  const shared = parametersIn(spec, route.fields.get('parameters'));
  const overridden = new Set(shared.list.length > 0 ? own.list.map((parameter) => parameterKey(parameter.node)) : []);
  return {
    list: [...shared.list.filter((parameter) => !overridden.has(parameterKey(parameter.node))), ...own.list],
    unknown: [...own.unknown, ...shared.unknown, ...(route.known ? [] : [route.at])],
  };
}
