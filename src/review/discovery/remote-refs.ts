import { extensionUsesOf } from '../../openapi/extension-refs.js';
import type { Spec } from '../../openapi/spec.js';

/** The URLs that a spec refers to and has no document for. A link to another API's operation needs none. */
export function missingUrlsOf(spec: Spec): string[] {
  const sites = spec.withExtensionRoutes().walked.refs.filter(({ kind }) => kind !== 'operation');
  const inExtensions = extensionUsesOf(spec).refs.filter(({ node }) => node.key === '$ref');
  return [...sites, ...inExtensions].flatMap(({ resolution }) =>
    resolution.kind === 'remote' ? (resolution.url ?? []) : [],
  );
}
