import type { Spec } from '../../openapi/spec.js';
import type { RefSite } from '../../openapi/walk.js';
import type { Cause } from '../rule.js';
import { missingFile } from './missing-file.js';
import { missingAnchor, missingTarget } from './missing-target.js';

export function isBroken({ resolution }: RefSite): boolean {
  return resolution.kind === 'no-file' || resolution.kind === 'no-target' || resolution.kind === 'no-anchor';
}

export function whyBroken(spec: Spec, site: RefSite): Cause {
  const { resolution } = site;
  if (resolution.kind === 'no-target') return missingTarget(spec, site, resolution);
  if (resolution.kind === 'no-anchor') return missingAnchor(site, resolution);
  return resolution.kind === 'no-file' ? missingFile(spec, site, resolution) : { hint: undefined };
}

/** The ref of a link is judged by `link-operation`, and that of a security requirement by `security-defined`. */
export function hasOwnRule({ kind }: RefSite): boolean {
  return kind === 'operation' || kind === 'security';
}
