import { memoize } from '../base/collections.js';
import { series } from '../base/phrase.js';
import type { ContractChange } from '../diff/change-log.js';
import { compareContracts } from '../diff/compare.js';
import { isSameContract } from '../diff/same-contract.js';
import type { Spec } from '../openapi/spec.js';
import { type Root, specOf } from '../review/lint.js';
import type { RawFinding } from '../review/raw-finding.js';
import { conjunction } from '../schema/conjunction.js';
import { originAlong } from '../source/edit/editable.js';
import { type Node, pathOf, toPointer } from '../source/node.js';
import type { Note } from '../source/note.js';
import { isContainer } from '../source/value.js';
import { ERROR_RULES, findingsIn } from './faults.js';

/** A part of a rewrite, whose two ends are compared. */
export interface Stage {
  readonly before: Spec;
  /** Without it, the stage ends in the result. */
  readonly after?: Spec;
  /** An overlay may be meant to take something away, so its breaks are only `info`. */
  readonly isOverlay?: boolean;
}

/** A result, with the changed copy that it was written from. The text was read back, and holds the root's value. */
export interface Result {
  readonly root: Root;
  readonly document: object;
}

/** No sunset has passed by this day, so nothing that goes missing is excused. */
const LONG_AGO = '1970-01-01';

const placeOf = memoize((node: Node) => `${node.file.realPath}#${toPointer(pathOf(node))}/`);
const isWithin = (inner: Node, outer: Node): boolean => placeOf(inner).startsWith(placeOf(outer));

/** The place in an input that a node of the result, or of a snapshot, comes from. */
function sourceOf(node: Node, { root, document }: Result): Node {
  const from = node.file === root.file ? document : (node.file.value as object);
  return originAlong(from, pathOf(node)) ?? node;
}

/** Whether two nodes are one value that YAML aliases put in several places. Only one of those has its finding. */
function areAliases(a: Node, b: Node): boolean {
  if (isContainer(a.value) && a.value === b.value) return true;
  return !!a.parent && a.parent.value === b.parent?.value && a.key === b.key;
}

function isCarriedOver(finding: RawFinding, source: Node, inputFindings: readonly RawFinding[]): boolean {
  const isNear = (node: Node): boolean => isWithin(node, source) || isWithin(source, node) || areAliases(node, source);
  const isSame = ({ node, message, range }: RawFinding): boolean =>
    placeOf(node) === placeOf(source) || (message === finding.message && (!!range || isNear(node)));
  return inputFindings.some((old) => old.severity === 'error' && isSame(old));
}

/** The errors of the result that no input had. An input is checked only by the rules that could explain one. */
async function newErrors(result: Result, inputs: readonly Root[]): Promise<Note[]> {
  const without = async (findings: readonly RawFinding[], ids: readonly string[]): Promise<readonly RawFinding[]> => {
    if (findings.length === 0) return findings;
    const inputFindings = (await Promise.all(inputs.map((root) => findingsIn(root, ids)))).flat();
    return findings.filter((finding) => !isCarriedOver(finding, sourceOf(finding.node, result), inputFindings));
  };
  const errors = (await findingsIn(result.root, ERROR_RULES)).filter(({ severity }) => severity === 'error');
  const reporting = errors.map(({ rule }) => rule);
  // Most old errors are found by the rule that reports them now, which spares running the others.
  const unexplained = await without(errors, reporting);
  const added = await without(unexplained, ERROR_RULES);
  return added.map(({ rule, node, message }) => ({
    rule,
    severity: 'error',
    node: sourceOf(node, result),
    message: `the result has a new error: ${message}`,
    hint: `it is at ${node.parent ? `'${toPointer(pathOf(node))}'` : 'the root'} there. Correct that place in the result, or this one in the input`,
  }));
}

function isAnnounced(change: ContractChange, source: Node, losses: readonly Note[]): boolean {
  const rule = change.edit.kind === 'now-public' ? 'breaking-security' : change.rule;
  // A removal is marked on what survives around it. That says too little if it is the root or all of the paths.
  const isNarrow = !!source.parent && source.key !== 'paths';
  const covers = (node: Node | undefined): boolean =>
    !!node && ((!!node.parent && isWithin(source, node)) || (isNarrow && isWithin(node, source)));
  return losses.some(({ node, also, announces }) => announces === rule || covers(node) || covers(also));
}

function breaksIn({ before, after, isOverlay }: Stage, result: Result, notes: readonly Note[]): Note[] {
  const end = after ?? specOf(result.root).spec;
  if (!end || isSameContract(before, end)) return [];
  const changes = compareContracts(before, end, LONG_AGO);
  const losses = isOverlay ? [] : notes.filter(({ severity }) => severity !== 'info');
  const withdrawn = new Set(
    losses.filter(({ node }) => before.resolver.parsed.has(node.file)).map((one) => one.withdraws),
  );
  return changes.flatMap((change): Note[] => {
    const { rule = '', level, what, operations } = change;
    const node = sourceOf(change.node, result);
    if (level !== 'error' && level !== 'warning') return [];
    if (operations.length > 0 && operations.every((label) => withdrawn.has(label))) return [];
    // A change is marked where a schema is used, and its loss where the schema is defined.
    const parts = end.is(change.node, 'Schema') || end.target(change.node) ? conjunction(end, [change.node]).parts : [];
    if ([change.node, ...parts].some((place) => isAnnounced(change, sourceOf(place, result), losses))) return [];
    const reach = operations.length > 0 ? `it reaches ${series(operations, 'and', 3)}` : undefined;
    const message = `for a client of the input, ${what}`;
    return [{ rule, severity: isOverlay ? 'info' : level, node, message, hint: reach }];
  });
}

/** Checks a result, and compares it with what it was made from. Gives a note for whatever `notes` have not announced. */
export async function prove(
  result: Result,
  inputs: readonly Root[],
  stages: readonly Stage[],
  notes: readonly Note[],
): Promise<Note[]> {
  return [...(await newErrors(result, inputs)), ...stages.flatMap((stage) => breaksIn(stage, result, notes))];
}
