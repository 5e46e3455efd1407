import { memoize } from '../../base/collections.js';
import { didYouMean, speller } from '../../base/near-miss.js';
import { quote } from '../../base/phrase.js';
import type { ObjectType } from '../../openapi/grammar/index.js';
import type { Spec } from '../../openapi/spec.js';
import { setKey } from '../../source/edit/edit.js';
import { type Node, children } from '../../source/node.js';
import { own } from '../../source/value.js';
import { type Cause, fixOf } from '../rule.js';

const spellerFor = memoize((type: ObjectType) => speller([...type.fields.keys(), ...(type.ref ? ['$ref'] : [])]));

/** The field that an unknown key is a misspelling of, unless the object has that field too. */
export function intendedField(node: Node, type: ObjectType): string | undefined {
  const name = spellerFor(type)(String(node.key))?.name;
  return name !== undefined && own(node.parent?.value, name) === undefined ? name : undefined;
}

export function typoOf(node: Node, type: ObjectType): Cause | undefined {
  const name = intendedField(node, type);
  if (name === undefined) return undefined;
  return {
    hint: didYouMean(spellerFor(type)(String(node.key))),
    fix: fixOf(`rename ${quote(node.key)} to ${quote(name)}`, 'unsafe', setKey(node, name), true),
  };
}

function typeOf(spec: Spec, node: Node | undefined): ObjectType | undefined {
  const name = spec.walked.types.get(node?.value as object);
  return typeof name === 'string' ? spec.grammar.get(name) : undefined;
}

function lacksField(spec: Spec, node: Node, key: string): boolean {
  const type = typeOf(spec, node);
  return !!(type?.fields.has(key) || type?.patterned?.key?.test(key)) && own(node.value, key) === undefined;
}

/** The sibling object that an unknown key may belong in, because its type has that field and it is not set. */
export function innerOwner(spec: Spec, unknownKey: Node): Node | undefined {
  return children(unknownKey.parent).findLast((other) => lacksField(spec, other, String(unknownKey.key)));
}

/**
 * The enclosing object, one level out, that an unknown key may belong in, because its type has that field and it is not
 * set.
 */
export function outerOwner(spec: Spec, unknownKey: Node): Node | undefined {
  const holder = unknownKey.parent;
  const outer = [holder?.parent, holder?.parent?.parent].find((node) => typeOf(spec, node));
  return outer && lacksField(spec, outer, String(unknownKey.key)) ? outer : undefined;
}
