import { groupBy, memoize } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { extensionUsesOf } from '../openapi/extension-refs.js';
import type { Spec } from '../openapi/spec.js';
import type { RefSite } from '../openapi/walk.js';
import { conjunction } from '../schema/conjunction.js';
import { remove } from '../source/edit/edit.js';
import type { Node } from '../source/node.js';
import { isObject } from '../source/value.js';
import { isBroken } from './causes/broken-ref.js';
import { type Rule, fixOf, oas } from './rule.js';

/** The values that a ref leads to or into. A ref from inside a value does not count for that value. */
function usedValues(spec: Spec): Set<unknown> {
  const used = new Set<unknown>();
  const inExtensions = extensionUsesOf(spec).refs.map(({ node, resolution }) => ({ holder: node, resolution }));
  for (const { resolution, holder } of [...spec.walked.refs, ...inExtensions]) {
    if (resolution.kind !== 'found') continue;
    const around = new Set<unknown>();
    for (let at: Node | undefined = holder; at; at = at.parent) around.add(at.value);
    for (const target of [resolution.node, ...(resolution.through ?? [])])
      for (let at: Node | undefined = target; at && !around.has(at.value); at = at.parent) used.add(at.value);
  }
  return used;
}

function isExtensionTarget(spec: Spec, { value }: Node): boolean {
  return extensionUsesOf(spec).refs.some(
    ({ resolution }) => resolution.kind === 'found' && resolution.node.value === value,
  );
}

const refsByTarget = memoize((spec: Spec) => groupBy(spec.walked.refs, ({ holder }) => spec.target(holder)?.value));

/** A component that is only a ref to another file is in use when others refer to that file directly. */
function listsUsedFile(spec: Spec, component: Node): boolean {
  const target = spec.target(component);
  if (!target || target.file === component.file) return false;
  return (refsByTarget(spec).get(target.value)?.length ?? 0) > 1 || isExtensionTarget(spec, target);
}

/** A discriminator selects the schemas that extend its own without a ref to them. */
function isSubtype(spec: Spec, schema: Node): boolean {
  const { parts } = conjunction(spec, [schema]);
  return parts.some(({ value }) => value !== schema.value && value.discriminator !== undefined);
}

function usedSchemeNames(spec: Spec): Set<unknown> {
  return new Set([
    ...spec.all('SecurityRequirement').flatMap(({ value }) => Object.keys(value)),
    ...extensionUsesOf(spec).schemes.map(({ key }) => key),
  ]);
}

function sectionNamesOf(spec: Spec): string[] {
  if (spec.version === '2.0') return ['schemas', 'parameters', 'responses', 'securitySchemes'];
  return [...(spec.grammar.get('Components')?.fields.keys() ?? [])];
}

const hasUnknownTarget = (site: RefSite): boolean =>
  (isBroken(site) && site.kind !== 'security') || site.resolution.kind === 'unparsed';

export const noUnusedComponents: Rule = {
  id: 'no-unused-components',
  severity: 'warning',
  presets: ['strict'],
  summary: 'Each component is referred to from outside itself. A ref in an extension counts.',
  link: oas('components-object'),
  fixes: 'unsafe',
  bad: `
components:
  schemas:
    Pet: { type: object }`,
  good: `
components:
  schemas: {}`,
  check(spec, report) {
    // A broken ref may have meant any of them.
    if (spec.walked.refs.some(hasUnknownTarget)) return;
    const used = usedValues(spec);
    const usedSchemes = usedSchemeNames(spec);
    for (const section of sectionNamesOf(spec)) {
      for (const [name, node] of spec.members(spec.section(section))) {
        const isUsed =
          used.has(node.value) ||
          (section === 'securitySchemes' && usedSchemes.has(name)) ||
          (section === 'schemas' && isSubtype(spec, node)) ||
          listsUsedFile(spec, node);
        if (isUsed || !isObject(node.value)) continue;
        report.atKey(node, `the component ${quote(name)} is never used`, 'refer to it, or remove it', {
          fix: () => fixOf(`remove ${quote(name)}`, 'unsafe', remove(node)),
        });
      }
    }
  },
};
