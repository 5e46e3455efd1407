import picomatch from 'picomatch';
import { memoize } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { type Unstable, marksOf } from '../../config/unstable.js';
import type { ContractChange } from '../../diff/change-log.js';
import type { SpecComparison } from '../../diff/compare.js';
import { isUnstable as isDraft } from '../../model/lifecycle.js';
import type { Operation } from '../../model/operations.js';
import { servedOperationsOf } from '../../model/usage.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, child, children } from '../../source/node.js';
import { asText, own, strings } from '../../source/value.js';
import { isPart } from './parts.js';

/** What makes a part unstable: an extension, a tag or its path. */
export interface Mark {
  readonly key: 'extensions' | 'tags' | 'paths';
  readonly node: Node;
}

const pathMatchers = memoize(({ paths }: Unstable) =>
  // The braces of a path template are no alternatives.
  paths.map((glob) => picomatch(glob, { dot: true, nobrace: true })),
);

/** The extension that marks an object. */
export function markOn(node: Node | undefined, { extensions }: Unstable): Mark | undefined {
  const has = ([name, value]: readonly [string, string]): boolean => {
    const found = own(node?.value, name);
    return found !== undefined && asText(found) === value;
  };
  const [name] = extensions.find(has) ?? [];
  return node && name !== undefined ? { key: 'extensions', node: child(node, name) } : undefined;
}

export function markOfOperation(spec: Spec, { node, route }: Operation, unstable: Unstable): Mark | undefined {
  const tag = node && children(child(node, 'tags')).find(({ value }) => unstable.tags.includes(asText(value)));
  if (tag) return { key: 'tags', node: tag };
  if (route.kind === 'path' && pathMatchers(unstable).some((matches) => matches(route.name)))
    return { key: 'paths', node: route.at };
  return markOn(node, unstable) ?? markOn(spec.resolve(route.at), unstable);
}

/** The operations of the old revision, by the label that each has in either. */
const formerOperations = memoize(({ before, kept }: SpecComparison): ReadonlyMap<string, Operation> => {
  const byOldLabel = servedOperationsOf(before).map((one) => [one.label, one] as const);
  return new Map([...kept.map(({ was, is }) => [is.label, was] as const), ...byOldLabel]);
});

/** Whether the old revision had an operation of this label, and promised something with it. */
export function wasStable(label: string, comparison: SpecComparison, unstable: Unstable): boolean {
  const was = formerOperations(comparison).get(label);
  return was !== undefined && !isDraft(was.node) && !markOfOperation(comparison.before, was, unstable);
}

export function ancestry(node: Node | undefined): Node[] {
  return node ? [node, ...ancestry(node.parent)] : [];
}

/** The values that a spec's refs lead to or into. */
const referredTo = memoize(
  ({ walked }: Spec) =>
    new Set(
      walked.refs
        .flatMap(({ resolution }) => (resolution.kind === 'found' ? ancestry(resolution.node) : []))
        .map(({ value }) => value),
    ),
);

/** The first mark on a parameter or a property among some nodes. A property that a ref leads into is in use elsewhere too. */
export function markAmong(spec: Spec, nodes: readonly Node[], unstable: Unstable): Mark | undefined {
  const isOwnPart = (node: Node): boolean =>
    isPart(spec, node) && (spec.is(node, 'Parameter') || !referredTo(spec).has(node.value));
  return markOn(
    nodes.find((node) => markOn(node, unstable) && isOwnPart(node)),
    unstable,
  );
}

/** The mark of the parameter or the property that an edit lies in. */
function markOfPart(
  { edit, node, old }: ContractChange,
  comparison: SpecComparison,
  unstable: Unstable,
): Mark | undefined {
  // What must now be sent breaks the clients that have kept away from it.
  if ('after' in edit && edit.after === 'required') return undefined;
  const olds = old ? ancestry(old) : ancestry(node).flatMap(({ value }) => comparison.edited.get(value)?.was ?? []);
  return markAmong(comparison.before, olds, unstable);
}

/** The marks by which all that a change reaches was unstable in the old revision. Empty if anything was stable. */
export function marksBehind(change: ContractChange, comparison: SpecComparison, unstable: Unstable): Mark[] {
  if (marksOf(unstable).length === 0) return [];
  const ofPart = markOfPart(change, comparison, unstable);
  if (ofPart) return [ofPart];
  const marks = change.operations.map((label) => {
    const was = formerOperations(comparison).get(label);
    return was && markOfOperation(comparison.before, was, unstable);
  });
  return marks.every((mark) => mark !== undefined) ? marks : [];
}

const UNSTABLE_WORDS = ['unstable', 'experimental', 'internal', 'preview', 'alpha', 'beta'];

/** What many teams mark an unstable part with. */
const LOOKS_UNSTABLE: Unstable = {
  paths: UNSTABLE_WORDS.map((word) => `/**/${word}/**`),
  tags: UNSTABLE_WORDS.flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]),
  extensions: UNSTABLE_WORDS.flatMap((word) => [
    [`x-${word}`, 'true'] as const,
    ...['x-stability-level', 'x-stability', 'x-status'].map((name) => [name, word] as const),
  ]),
};

function settingFor({ key, node }: Mark): string {
  if (key === 'tags') return `tags: [${asText(node.value)}]`;
  if (key === 'extensions') return `extensions: { ${node.key}: ${asText(node.value)} }`;
  const steps = strings(node.key).join().split('/');
  const prefix = steps.slice(0, steps.findIndex((step) => UNSTABLE_WORDS.includes(step)) + 1);
  return `paths: ["${prefix.join('/')}/**"]`;
}

/** The setting to write, if all that a break reaches looks unstable. */
export function unstableAdvice(change: ContractChange, comparison: SpecComparison): string | undefined {
  const [mark] = marksBehind(change, comparison, LOOKS_UNSTABLE);
  return (
    mark &&
    `It looks unstable: if it promises nothing, merge ${quote(`unstable: { ${settingFor(mark)} }`)} into the settings first`
  );
}
