import { quote } from '../base/phrase.js';
import { splitRef } from '../openapi/resolver.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, canonicalOf, child, placeOf } from '../source/node.js';
import { type Reporter, type Rule, oas } from './rule.js';

/** The values that a ref leads to by an identifier, and not by a pointer. */
function identifiedTargets(spec: Spec): Set<unknown> {
  return new Set(
    spec.walked.refs.flatMap(({ ref, resolution }) =>
      resolution.kind === 'found' && !splitRef(ref)[1].startsWith('/') ? [resolution.node.value] : [],
    ),
  );
}

/** The keyword with which a schema gives itself a name. */
function declarationOf(schema: Node, anchor: string | undefined): Node {
  const keywords = anchor === undefined ? [] : [child(schema, '$anchor'), child(schema, '$dynamicAnchor')];
  return keywords.find(({ value }) => value === anchor) ?? child(schema, '$id');
}

function checkIdentifiers(spec: Spec, report: Reporter): void {
  const shared = spec.resolver.sharedIdentifiers();
  const targets = shared.length > 0 ? identifiedTargets(spec) : new Set();
  for (const { anchor, nodes } of shared) {
    const [first, ...others] = nodes.filter((node) => spec.is(node, 'Schema'));
    if (!first) continue;
    const severity = nodes.some(({ value }) => targets.has(value)) ? undefined : 'warning';
    // A bundler may copy one schema to several places, and then a ref means the same wherever it leads.
    const content = canonicalOf(first);
    for (const schema of others.filter((other) => canonicalOf(other) !== content)) {
      const at = declarationOf(schema, anchor);
      if (typeof at.value !== 'string') continue;
      const message = `two different schemas have the ${anchor === undefined ? "'$id'" : 'anchor'} ${quote(at.value)}`;
      const hint = () => `the other is on ${placeOf(first, at)}, and a ref could mean either: rename one of them`;
      report.atValue(at, message, hint, { severity, subject: at.value });
    }
  }
}

export const schemaIdentifiersUnique: Rule = {
  id: 'schema-identifiers-unique',
  severity: 'error',
  versions: ['3.1', '3.2'],
  summary:
    'Different schemas do not share an `$id`, or an anchor within one resource. It is a warning while no ref uses the name.',
  link: oas('schema-object'),
  bad: `
components:
  schemas:
    Cat: { $id: 'urn:pets:cat', type: object }
    Cats: { $id: 'urn:pets:cat', type: array }`,
  good: `
components:
  schemas:
    Cat: { $id: 'urn:pets:cat', type: object }
    Cats: { $id: 'urn:pets:cats', type: array }`,
  check: checkIdentifiers,
};
