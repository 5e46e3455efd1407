import { append, memoize, getOrInsert } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child } from '../../source/node.js';
import { isList } from '../../source/value.js';
import { conjunction, propertiesOf } from '../conjunction.js';

export interface Tags {
  readonly property: string;
  /** The schemas that each value of the property selects. */
  readonly branches: ReadonlyMap<unknown, readonly Node[]>;
  /** Every branch has a value and there is no default, so any other value selects nothing. */
  readonly complete: boolean;
}

const mappingTargets = memoize((spec: Spec) => {
  const targets = new Map<unknown, Map<unknown, Node>>();
  for (const { kind, holder, resolution } of spec.walked.refs) {
    if (kind !== 'mapping' || resolution.kind !== 'found') continue;
    getOrInsert(targets, holder.parent?.value, () => new Map<unknown, Node>()).set(holder.key, resolution.node);
  }
  return targets;
});

/** A discriminator's explicit mapping, resolved. */
export function mappingOf(spec: Spec, schema: Node): ReadonlyMap<unknown, Node> {
  return (
    mappingTargets(spec).get(spec.get(child(schema, 'discriminator'), 'mapping')?.value) ?? new Map<unknown, Node>()
  );
}

/** The schema that a discriminator's `defaultMapping` selects. */
export function defaultMappingOf(spec: Spec, schema: Node): Node | undefined {
  return mappingTargets(spec)
    .get(spec.resolve(child(schema, 'discriminator'))?.value)
    ?.get('defaultMapping');
}

/** The values that a branch's own `const` or `enum` gives the property. */
export function declaredTags(spec: Spec, branch: Node, property: string): readonly unknown[] {
  const { parts } = conjunction(spec, [branch]);
  const declared = parts.flatMap((part) => {
    const schema = propertiesOf(spec, [part]).get(property);
    return (schema ? conjunction(spec, [schema]).parts : []).map(({ value }) =>
      value.const === undefined ? value.enum : [value.const],
    );
  });
  return declared.filter(isList).sort((a, b) => a.length - b.length)[0] ?? [];
}

/** The name of a component, or that of a file which holds one schema, without its ending. */
export function implicitTag({ parent, key, file }: Node): unknown {
  return parent ? key : /([^/]+?)(\.\w+)?$/.exec(file.path)?.[1];
}

/** Which value selects which branch: by mapping, else by the branch's own values, else by its name. */
export function tagsOf(spec: Spec, schema: ObjectNode, keyword: string): Tags | undefined {
  const discriminator = spec.resolve(child(schema, 'discriminator'));
  const property = discriminator && child(discriminator, 'propertyName').value;
  const listed = spec.items(schema, keyword);
  if (!discriminator || typeof property !== 'string' || listed.length === 0) return undefined;
  const mapping = mappingOf(spec, schema);
  const mapped = new Set([...mapping.values()].map((target) => spec.resolve(target)?.value));
  const branches = new Map<unknown, Node[]>([...mapping].map(([tag, target]) => [tag, [target]]));
  let complete = child(discriminator, 'defaultMapping').value === undefined;
  for (const branch of listed) {
    const declared = declaredTags(spec, branch, property);
    const target = spec.target(branch);
    const isMapped = mapped.has(spec.resolve(branch)?.value);
    const tags = declared.length > 0 || !target ? declared : [implicitTag(target)];
    if (tags.length === 0 && !isMapped) complete = false;
    for (const tag of tags) if (!mapping.has(tag)) append(branches, tag, branch);
  }
  return { property, branches, complete };
}
