import { memoize } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import type { Node } from '../source/node.js';
import type { Reporter, Rule } from './rule.js';
import { sectionLink } from './sections.js';
import { anchorRangeOf, mayHaveAnchors } from './shared/aliases.js';

const visitedNodes = memoize((spec: Spec) => new Set<Node>([...spec.walked.objects.values()].flat()));

/**
 * Completes a rule's findings with their link to the specification. A finding at a node that the walk has visited is
 * about that object and not about its key, so behind a YAML alias it is marked at the anchor.
 */
export function reporterOf(rule: Rule, spec: Spec, report: Reporter): Reporter {
  return {
    atKey(node, message, hint, details) {
      const isObject = (): boolean => spec.walked.types.has(node.value as object) && visitedNodes(spec).has(node);
      const range = mayHaveAnchors(node.file) && isObject() ? anchorRangeOf(node) : undefined;
      const link = () => sectionLink(rule, spec, rule.linksToObject && !isObject() ? (node.parent ?? node) : node);
      report.atKey(node, message, hint, { link, ...(range && { range }), ...details });
    },
    atValue(node, message, hint, details) {
      report.atValue(node, message, hint, { link: () => sectionLink(rule, spec, node), ...details });
    },
  };
}
