import type { Call } from '../../../model/calls.js';
import { type Operation, allPathsOf, operationsIn } from '../../../model/operations.js';
import type { Spec } from '../../../openapi/spec.js';
import { printable } from '../../../report/escape.js';
import type { Root } from '../../../review/lint.js';
import { hintText } from '../../../review/raw-finding.js';
import { type Node, addressOf, children, lineOf } from '../../../source/node.js';
import { isList, isObject, isRef } from '../../../source/value.js';
import { ERROR_RULES, findingsIn } from '../../../transform/faults.js';

/** An operation that cannot become a tool. */
export interface Fault {
  readonly label: string;
  /** Where the guard's finding is expected. */
  readonly node: Node;
  /** What to say if it has none. */
  readonly cause: string;
}

const UNREADABLE =
  "this part cannot be read. Correct it or, if it is a remote ref, keep a copy of its target with 'oas-guard vendor'";

/** The first ref that leads nowhere among these nodes and all that they reach. */
function lostRefUnder(spec: Spec, starts: readonly Node[]): Node | undefined {
  const seen = new Set<unknown>();
  const queue = [...starts];
  for (const node of queue) {
    if ((!isObject(node.value) && !isList(node.value)) || seen.has(node.value)) continue;
    seen.add(node.value);
    const site = isRef(node.value) ? spec.walked.refByHolder.get(node.value) : undefined;
    const target = site && spec.target(node);
    if (site?.expected && site.expected.type !== 'Example' && (!target || target.value === node.value)) return node;
    for (const next of [target ?? [], children(node)].flat()) queue.push(next);
  }
  return undefined;
}

function faultOf(spec: Spec, call: Call, hasLostRefs: boolean): Omit<Fault, 'label'> | undefined {
  const { method, at } = call.operation;
  if (/^(TRACE|TRACK|CONNECT)$/i.test(method) || !/^[\w!#$%&'*+.^`|~-]+$/.test(method))
    return { node: at, cause: 'this method cannot be sent' };
  if (call.requiresBody && /^(GET|HEAD)$/.test(method))
    return { node: at, cause: `a body cannot be sent with ${method}. Describe it as parameters` };
  const schemas = [...call.parameters, ...call.bodies].flatMap(({ schema }) => schema ?? []);
  const node = call.unknown[0] ?? (hasLostRefs ? lostRefUnder(spec, schemas) : undefined);
  return node && { node, cause: UNREADABLE };
}

/** The calls whose request cannot be made as the spec means it. A fault in a response stops no call. */
export function faultsOf(spec: Spec, calls: readonly Call[]): Map<Call, Fault> {
  const hasLostRefs = spec.walked.refs.some(
    ({ resolution, wrongKind }) => resolution.kind !== 'found' || wrongKind !== undefined,
  );
  const faults = new Map<Call, Fault>();
  for (const call of calls) {
    const fault = faultOf(spec, call, hasLostRefs);
    if (fault) faults.set(call, { ...fault, label: call.operation.label });
  }
  return faults;
}

/** The paths and the operations of which nothing is known. */
export function unknownOperations(spec: Spec): Fault[] {
  const routes = allPathsOf(spec);
  const isUnknown = ({ node }: Operation): boolean => node === undefined;
  return [
    ...routes
      .filter(({ known, fields }) => !known && fields.size === 0)
      .map(({ name, at }) => ({ label: name, node: at })),
    ...routes
      .flatMap((route) => operationsIn(spec, route).filter(isUnknown))
      .map(({ label, at }) => ({ label, node: at })),
  ].map((fault) => ({ ...fault, cause: UNREADABLE }));
}

/** A line for each fault, in the guard's words. The guard runs only if there is one. */
export async function linesFor(root: Root, faults: readonly Fault[]): Promise<string[]> {
  const findings = faults.some(({ cause }) => cause === UNREADABLE) ? await findingsIn(root, ERROR_RULES) : [];
  return faults.map(({ label, node, cause }) => {
    const finding =
      cause === UNREADABLE ? findings.find((one) => addressOf(one.node).startsWith(addressOf(node))) : undefined;
    const hint = finding && hintText(finding);
    const words = finding ? `${finding.message}${hint ? `; ${hint}` : ''} (${finding.rule})` : cause;
    return printable(`${label} is left out: ${node.file.path}:${lineOf(finding?.node ?? node)}: ${words}`);
  });
}
