import type { Spec } from '../openapi/spec.js';
import { child } from '../source/node.js';
import { Sameness } from './sameness.js';

/** The keys of a document that only describe it, or hold what counts where it is referred to. */
const OUTSIDE_CONTRACT =
  /^(info|tags|externalDocs|components|definitions|securityDefinitions|parameters|responses|x-(?!ms-).*)$/;

/** Whether all that makes up a contract is written alike. If so, a comparison would find no change. */
export function isSameContract(before: Spec, after: Spec): boolean {
  const sameness = new Sameness(before, after);
  const keys = Object.keys({ ...before.root.value, ...after.root.value }).filter((key) => !OUTSIDE_CONTRACT.test(key));
  return sameness.sameSchemes() && keys.every((key) => sameness.same(child(before.root, key), child(after.root, key)));
}
