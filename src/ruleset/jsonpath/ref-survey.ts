import { type Node, children } from '../../source/node.js';
import { isContainer } from '../../source/value.js';
import type { View } from './view.js';

export interface RefSurvey {
  /** Every ref that can be reached from the root and leads somewhere. */
  readonly refs: readonly { readonly holder: Node; readonly target: Node }[];
  /** The holders of the refs whose targets lead back to them. */
  readonly circular: ReadonlySet<unknown>;
}

interface Visit {
  readonly order: number;
  /** The earliest open visit that this one leads to. */
  earliest: number;
  /** Shared by the values that lead to each other. Undefined while the visit is open. */
  component: number | undefined;
  readonly pending: Node[];
}

/** Finds the circles with Tarjan's algorithm. It keeps its own stack, since refs can chain without bound. */
export function surveyRefs(view: View): RefSurvey {
  const refs: { holder: Node; target: Node }[] = [];
  const visits = new Map<unknown, Visit>();
  /** The visits whose component is not known yet. */
  const open: Visit[] = [];
  /** The visits on the way from the root to the current one. */
  const trail: Visit[] = [];

  const enter = (node: Node): void => {
    const target = view.targetOf(node);
    if (target) refs.push({ holder: node, target });
    const pending = (target ? [target] : children(node)).filter(({ value }) => isContainer(value));
    const visit = { order: visits.size, earliest: visits.size, component: undefined, pending };
    visits.set(node.value, visit);
    open.push(visit);
    trail.push(visit);
  };
  const leave = (visit: Visit): void => {
    trail.pop();
    const outer = trail.at(-1);
    if (outer) outer.earliest = Math.min(outer.earliest, visit.earliest);
    if (visit.earliest < visit.order) return;
    for (const member of open.splice(open.lastIndexOf(visit))) member.component = visit.order;
  };

  enter(view.root.node);
  for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
    const next = visit.pending.pop();
    const earlier = visits.get(next?.value);
    if (!next) leave(visit);
    else if (!earlier) enter(next);
    else if (earlier.component === undefined) visit.earliest = Math.min(visit.earliest, earlier.order);
  }
  const componentOf = ({ value }: Node): number | undefined => visits.get(value)?.component;
  const circular = refs.filter(({ holder, target }) => componentOf(holder) === componentOf(target));
  return { refs, circular: new Set(circular.map(({ holder }) => holder.value)) };
}
