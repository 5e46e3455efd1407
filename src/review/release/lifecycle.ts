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
import { operationsUsing } from '../../model/usage.js';
import { type Node, child, holdsObject } from '../../source/node.js';
import { own } from '../../source/value.js';
import type { Collector } from '../lint.js';
import { type Mark, isMarkablePart, markOfOperation, markOn, wasStable } from './unstable.js';

/** One step of a spec, and what of it clients rely on. */
export interface Step {
  readonly comparison: SpecComparison;
  readonly unstable: Unstable;
  /** Whether clients hold the operation of this label. */
  readonly isReleased: (label: string) => boolean;
}

function promisedUsers({ is }: EditedPart, { comparison, unstable, isReleased }: Step): string[] {
  return operationsUsing(comparison.after, is).filter(
    (label) => isReleased(label) && wasStable(label, comparison, unstable),
  );
}

/** The marks that stable parts have gained. Each would let the next change break its part unseen. */
export function newMarks(step: Step): SpecComparison {
  const { comparison, unstable, isReleased } = step;
  const { before, after, kept, edited } = comparison;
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
    const wasPromised = isReleased(was.label) && !isDraft(was.node) && !markOfOperation(before, was, unstable);
    if (mark && mark.key !== 'paths' && wasPromised) note(mark, operationSubject(is), [is.label]);
  }
  for (const part of unstable.extensions.length > 0 ? edited.values() : []) {
    const mark = isMarkablePart(after, part.is) && !markOn(part.was, unstable) ? markOn(part.is, unstable) : undefined;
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
  if (deprecationOf(is) === undefined) return false;
  return deprecationOf(was) === undefined || (after !== undefined && (before === undefined || after < before));
}

/** Reports what is deprecated with less than `days` of notice. */
export function reportShortNotice(step: Step, days: number, today: string, collector: Collector): void {
  const earliest = new Date(Date.parse(today) + days * DAY).toISOString().slice(0, 10);
  for (const part of step.comparison.edited.values()) {
    const { is, was, subject } = part;
    const sunset = sunsetAt(is);
    const isShort = announcesAnew(part) && (sunset === undefined || sunset < earliest);
    if (!isShort || markOn(was, step.unstable) || promisedUsers(part, step).length === 0) continue;
    const fault = sunset === undefined ? "without a date in 'x-sunset'" : `with its sunset on ${sunset}`;
    collector.add(DEPRECATION_NOTICE, {
      node: child(is, sunset === undefined ? (deprecationOf(is) ?? '') : 'x-sunset'),
      part: 'key',
      message: `${subjectWords(subject)} is deprecated ${fault}, but clients are due ${count(days, 'day')} of notice`,
      hint: `write ${quote(`x-sunset: ${earliest}`)} beside it, or a later day, since the days count from each run`,
    });
  }
}
