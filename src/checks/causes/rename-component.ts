import { memoize } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { extensionUsesOf } from '../../openapi/extension-refs.js';
import { type Resolution, splitRef } from '../../openapi/resolver.js';
import { type Spec, refNode } from '../../openapi/spec.js';
import { ownSelection, selectionsOf } from '../../schema/discriminators/selections.js';
import { type Edit, setKey, setString } from '../../source/edit/edit.js';
import { type Node, children, pathOf } from '../../source/node.js';
import { own } from '../../source/value.js';
import { type Cause, type Fix, fixOf, ofKind, together } from '../rule.js';
import { toFragment } from './suggest-ref.js';

interface WrittenRef {
  readonly node: Node;
  readonly ref: string;
  readonly resolution: Resolution;
}

/** The names of schemas that a discriminator sends as its value, for want of an entry in its mapping. */
const sentNames = memoize((spec: Spec): ReadonlySet<unknown> => {
  const selections = spec
    .schemasWith('discriminator')
    .flatMap((holder) => [...selectionsOf(spec, holder).values(), ownSelection(spec, holder)]);
  return new Set(selections.flatMap((selection) => (selection?.by === 'name' ? [selection.tag] : [])));
});

/** No edit is needed for a ref that leads elsewhere, or that leads to the component by an identifier. */
function redirect({ node, ref, resolution }: WrittenRef, component: Node, name: string): Edit[] | undefined {
  if (resolution.kind !== 'found' || resolution.node.file !== component.file) return [];
  const prefix = pathOf(component);
  const path = pathOf(resolution.node);
  if (!prefix.every((key, depth) => path[depth] === key)) return [];
  // A discriminator's mapping may give the bare name.
  if (node.value !== ref) return setString(node, name);
  const [address, fragment] = splitRef(ref);
  return fragment.startsWith('/') ? setString(node, address + toFragment(path.with(prefix.length - 1, name))) : [];
}

function renameWithUses(spec: Spec, component: Node, name: string): Fix | undefined {
  if (own(component.parent?.value, name) !== undefined) return undefined;
  const inExtensions = extensionUsesOf(spec);
  const refs = [...spec.walked.refs.map((site) => ({ ...site, node: refNode(site) })), ...inExtensions.refs];
  const schemes =
    component.parent?.key === 'securitySchemes'
      ? [...spec.all('SecurityRequirement').flatMap(children), ...inExtensions.schemes]
      : [];
  const edits = together([
    setKey(component, name),
    ...refs.map((ref) => redirect(ref, component, name)),
    ...schemes.filter(({ key }) => key === component.key).map((use) => setKey(use, name)),
  ]);
  return fixOf(`rename ${quote(component.key)} to ${quote(name)}, with its refs`, 'unsafe', edits, true);
}

/** Proposes a valid name for a component. */
export function renameComponent(spec: Spec, component: Node): Cause {
  const key = String(component.key);
  const name = key.replace(/[^\w.-]+/g, '_').replace(/^_|_$/g, '') || 'Component';
  const hint = `rename it, for example to ${quote(name)}`;
  const isSchema = spec.is(spec.resolve(component), 'Schema');
  if (isSchema && sentNames(spec).has(key))
    return { hint: `${hint}. A discriminator sends this name, so keep ${quote(key)} as a key of its 'mapping'` };
  return { hint, fix: ofKind('rename-component', renameWithUses(spec, component, name)) };
}
