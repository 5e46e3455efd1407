import { memoize } from '../../base/collections.js';
import { count, quote } from '../../base/phrase.js';
import type { Unstable } from '../../config/unstable.js';
import { ChangeLog } from '../../diff/change-log.js';
import type { SpecComparison } from '../../diff/compare.js';
import { differenceAt } from '../../diff/difference.js';
import type { EditedPart } from '../../diff/documentation/texts.js';
import { subjectWords } from '../../diff/edits/phrases.js';
import type { Subject } from '../../diff/edits/subject.js';
import { operationSubject } from '../../diff/operations/operation-pair.js';
import { DEPRECATION_NOTICE } from '../../diff/rules.js';
import { isUnstable as isDraft, sunsetOf } from '../../model/lifecycle.js';
import { operationsUsing, servedOperationsOf } from '../../model/usage.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, child, holdsObject } from '../../source/node.js';
import { own } from '../../source/value.js';
import type { Collector } from '../lint.js';
import { isPart, namesakesIn, partsWith } from './parts.js';
import { type Mark, ancestry, markAmong, markOfOperation, markOn, wasStable } from './unstable.js';

/** One step of a spec, and what of it clients rely on. */
export interface Step {
  readonly comparison: SpecComparison;
  readonly unstable: Unstable;
  /** The revision that clients hold. */
  readonly released: Spec;
}

const labelsIn = memoize((spec: Spec) => new Set(servedOperationsOf(spec).map(({ label }) => label)));

function isReleased(label: string, { comparison, released }: Step): boolean {
  return released === comparison.before || labelsIn(released).has(label);
}

/** The operations through which clients were promised a part. */
function promisedUsers({ was, is }: EditedPart, step: Step): string[] {
  const { comparison, unstable, released } = step;
  const { before, after } = comparison;
  const isUnreleased = released !== before && isPart(before, was) && namesakesIn(released, before, was).length === 0;
  if (isUnreleased || markAmong(before, ancestry(was), unstable)) return [];
  return operationsUsing(after, is).filter(
    (label) => isReleased(label, step) && wasStable(label, comparison, unstable),
  );
}

/** The marks that stable parts have gained. Each would let the next change break its part unseen. */
export function newMarks(step: Step): SpecComparison {
  const { comparison, unstable } = step;
  const { before, after, kept } = comparison;
  const log = new ChangeLog(after.root.file);
  const note = ({ key, node }: Mark, subject: Subject, labels: readonly string[]): void => {
    const keyword = key === 'extensions' ? String(node.key) : 'tag';
    const difference = differenceAt(node, subject, {
      kind: 'stability-lowered',
      keyword,
      before: undefined,
      after: node,
    });
    for (const label of labels) log.add(difference, label);
  };
  for (const { was, is } of unstable.tags.length + unstable.extensions.length > 0 ? kept : []) {
    // A draft and a new path are breaks of their own.
    const mark = isDraft(is.node) ? undefined : markOfOperation(after, is, unstable);
    const wasPromised = isReleased(was.label, step) && !isDraft(was.node) && !markOfOperation(before, was, unstable);
    if (mark && mark.key !== 'paths' && wasPromised) note(mark, operationSubject(is), [is.label]);
  }
  for (const part of unstable.extensions.length > 0 ? partsWith((node) => !!markOn(node, unstable), comparison) : []) {
    const mark = isPart(after, part.is) && !markOn(part.was, unstable) ? markOn(part.is, unstable) : undefined;
    if (mark) note(mark, part.subject, promisedUsers(part, step));
  }
  return { ...comparison, changes: log.changes };
}

const DAY = 24 * 60 * 60 * 1000;
const DEPRECATIONS = ['deprecated', 'x-deprecated'];

const deprecationOf = (node: Node): string | undefined => DEPRECATIONS.find((key) => own(node.value, key) === true);
const sunsetAt = (node: Node): string | undefined => (holdsObject(node) ? sunsetOf([node]) : undefined);

/** Whether a part has become deprecated, or has a sunset that is new or earlier. */
function announcesAnew({ was, is }: EditedPart): boolean {
  const [before, after] = [sunsetAt(was), sunsetAt(is)];
  return deprecationOf(was) === undefined || (after !== undefined && (before === undefined || after < before));
}

/** Reports what is deprecated with less than `days` of notice. */
export function reportShortNotice(step: Step, days: number, today: string, collector: Collector): void {
  const earliest = new Date(Date.parse(today) + days * DAY).toISOString().slice(0, 10);
  for (const part of partsWith((node) => deprecationOf(node) !== undefined, step.comparison)) {
    const { is, subject } = part;
    const sunset = sunsetAt(is);
    const isShort = announcesAnew(part) && (sunset === undefined || sunset < earliest);
    if (!isShort || promisedUsers(part, step).length === 0) continue;
    const fault = sunset === undefined ? "without a date in 'x-sunset'" : `with its sunset on ${sunset}`;
    collector.add(DEPRECATION_NOTICE, {
      node: child(is, sunset === undefined ? (deprecationOf(is) ?? '') : 'x-sunset'),
      part: 'key',
      message: `${subjectWords(subject)} is deprecated ${fault}, but clients are due ${count(days, 'day')} of notice`,
      hint: `write ${quote(`x-sunset: ${earliest}`)} beside it, or a later day, since the days count from each run`,
    });
  }
}
