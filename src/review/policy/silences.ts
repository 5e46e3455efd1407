import { getOrInsert } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { type Ignore, NEW_SILENCE, ignoresFor, ignoresIn } from '../../checks/ignore.js';
import type { Policy } from '../../config/policy.js';
import { isBreaking } from '../../finding.js';
import { operationsUsing, servedOperationsOf } from '../../model/usage.js';
import type { Spec } from '../../openapi/spec.js';
import { IGNORE_KEY } from '../../openapi/walk.js';
import { type Node, children, lineOf, rootOf } from '../../source/node.js';
import { isCopy } from '../../source/vendor/folder.js';
import { type Renames, identityOf, stablePath } from '../identity.js';
import { type Root, reachOf, specOf } from '../lint.js';
import { type OverlayPaths, overlaysOf } from '../overlays/overlays.js';
import type { RawFinding } from '../raw-finding.js';

/** A silence that a change adds, with the findings that would be reported without it. */
export interface AddedSilence {
  readonly ignore: Ignore;
  readonly hides: RawFinding[];
}

/** A spec that the change touches, with what it was in the base and the findings that are silenced in it now. */
export interface SilencedRoot {
  readonly root: Root;
  readonly was: Root | undefined;
  readonly silenced: readonly RawFinding[];
  /** Its overlays, which may have silences too. */
  readonly overlays?: OverlayPaths;
}

function directivesBelow(node: Node, seen: Set<unknown>): Node[] {
  if (typeof node.value !== 'object' || seen.has(node.value)) return [];
  seen.add(node.value);
  return children(node).flatMap((inner) => (inner.key === IGNORE_KEY ? [inner] : directivesBelow(inner, seen)));
}

/** An ignore also acts where the walk does not come, such as at the top of a file of which only a part is used. */
function ignoresOf(root: Root | undefined, overlays: readonly string[] = []): Ignore[] {
  const spec = root && specOf(root).spec;
  if (!spec) return [];
  const written = [...spec.resolver.parsed, ...overlays.map((path) => root.files.open(path))]
    .filter((file) => typeof file !== 'string')
    .filter(({ text }) => text.includes(IGNORE_KEY))
    .flatMap((file) => directivesBelow(rootOf(file), new Set()));
  // A silence in a vendored copy hides nothing, since the copy's findings are judged at the team's ref.
  return [...spec.walked.ignores, ...written]
    .flatMap(ignoresIn)
    .filter(({ reason, node }) => reason && !isCopy(node.file.path));
}

/** The rule and the object that it is switched off in, however the directive is written. */
function placeOf({ node, rule }: Ignore): string {
  let directive = node;
  while (directive.parent && directive.key !== IGNORE_KEY) directive = directive.parent;
  return `${stablePath(directive)}\0${rule}`;
}

/** The silences that the roots have and their former selves lack. */
export function addedSilences(roots: readonly SilencedRoot[], renames: Renames): AddedSilence[] {
  const added = new Map<string, AddedSilence>();
  const entryFor = (ignore: Ignore): AddedSilence =>
    getOrInsert(added, ignore.node.file.path + placeOf(ignore), () => ({ ignore, hides: [] }));
  const keyOf = (ignore: Ignore, path: string): string => (renames.isLoose(path) ? '' : path) + placeOf(ignore);
  for (const { root, was, silenced, overlays } of roots) {
    const old = new Set(
      ignoresOf(was, overlays?.before).map((ignore) => keyOf(ignore, renames.now(ignore.node.file.path))),
    );
    const isNew = (ignore: Ignore): boolean => !old.has(keyOf(ignore, ignore.node.file.path));
    ignoresOf(root, overlays?.now).filter(isNew).forEach(entryFor);
    for (const finding of silenced) {
      const ignores = ignoresFor({ id: finding.rule, partOf: finding.partOf }, finding.node);
      if (ignores[0] && ignores.every(isNew)) entryFor(ignores[0]).hides.push(finding);
    }
  }
  return [...added.values()];
}

/** A finding for each new silence in a root, for settings that ask for their approval. No silence can hide these. */
export function silenceFindings(silences: readonly AddedSilence[], root: Root, policy: Policy): RawFinding[] {
  return silences.flatMap(({ ignore: { node, rule }, hides }): RawFinding[] => {
    const severity = policy.levelAt(NEW_SILENCE, NEW_SILENCE.severity, node, root.file);
    const isOwn = reachOf(root).has(node.file.path) || overlaysOf(policy.settings, root).includes(node.file.path);
    if (severity === 'off' || !isOwn) return [];
    const message = `the change silences ${quote(rule)}, which needs an approval because 'new-silences' is 'label'`;
    // An approval of the silence is one of what it hid then.
    const identity = [message, ...hides.map((finding) => identityOf(finding)).sort()].join('\0');
    const hint = hides.length > 0 ? 'fix what it hides, and remove it' : 'it hides nothing yet, so remove it';
    return [{ rule: NEW_SILENCE.id, severity, node, part: 'key', message, identity, hint, waivable: true }];
  });
}

/** How many operations lie in the object that a silence stands in, or use it. */
function operationsUnder({ node }: Ignore, spec: Spec): number {
  let holder = node;
  while (holder.parent && holder.key !== IGNORE_KEY) holder = holder.parent;
  const { parent = holder } = holder;
  const isAbove = (inner: Node | undefined): boolean =>
    inner !== undefined && (inner.value === parent.value || isAbove(inner.parent));
  const below = servedOperationsOf(spec)
    .filter(({ at }) => isAbove(at))
    .map(({ label }) => label);
  return new Set([...below, ...operationsUsing(spec, parent)]).size;
}

/** A silence of a breaking rule stays for ever, so a new one that covers several operations is advised against. */
export function broadSilenceNotes(roots: readonly SilencedRoot[], silences: readonly AddedSilence[]): string[] {
  const specs = roots.flatMap(({ root }) => specOf(root).spec ?? []);
  return silences.flatMap(({ ignore }) => {
    const { rule, node } = ignore;
    const amount = isBreaking({ rule }) ? Math.max(0, ...specs.map((spec) => operationsUnder(ignore, spec))) : 0;
    if (amount < 2) return [];
    return `The silence of ${quote(rule)} at ${node.file.path}:${lineOf(node)} covers ${amount} operations, and will hide their later breaks too. To let one break pass, run 'oas-guard accept' instead.`;
  });
}
