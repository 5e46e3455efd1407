import { quote } from '../base/phrase.js';
import { type Spec, refNode } from '../openapi/spec.js';
import type { RefSite } from '../openapi/walk.js';
import type { Root } from '../review/lint.js';
import type { RawFinding } from '../review/raw-finding.js';
import { findingsIn } from '../transform/faults.js';

const REF_RULES = ['broken-internal-refs', 'broken-external-refs', 'circular-refs', 'ref-target-kind'];

/** No code follows from an example, a link, a callback or an extension. */
function bearsOnCode({ kind, expected }: RefSite): boolean {
  if ((kind !== 'ref' && kind !== 'dynamic') || expected === undefined) return false;
  return !/^(Example|Link|Callback|Header|Tag|Info)$/.test(expected.type ?? '');
}

const isLost = (spec: Spec, { holder, resolution, kind }: RefSite): boolean =>
  resolution.kind !== 'found' || (kind === 'ref' && spec.resolve(holder) === undefined);

/** A note for each ref that leads nowhere, in the guard's own words. The guard runs only if there is one. */
export async function notesOnRefs(root: Root, spec: Spec): Promise<RawFinding[]> {
  const lost = spec.walked.refs.filter((site) => isLost(spec, site) && bearsOnCode(site));
  if (lost.length === 0) return [];
  const holders = new Set(lost.map(({ holder }) => holder.value));
  const broken = (await findingsIn(root, REF_RULES)).filter(({ node }) => holders.has(node.parent?.value));
  const remote = lost
    .filter(({ resolution }) => resolution.kind === 'remote')
    .map((site): RawFinding => ({
      rule: 'remote-refs',
      severity: 'warning',
      node: refNode(site),
      part: 'value',
      message: `${quote(site.ref)} is not fetched`,
      hint: "keep a copy of it in the repository with 'oas-guard vendor'",
    }));
  return [...broken, ...remote].map((note) => ({
    ...note,
    message: `${note.message}, so the code knows nothing of what it leads to`,
  }));
}
