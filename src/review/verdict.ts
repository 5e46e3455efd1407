import type { Settings } from '../config/settings.js';
import { type PassedBy, type Severity, atLeast } from '../finding.js';

/** What the verdict needs to know of a finding, before or after it has a position. */
interface Weighed {
  readonly severity: Severity;
  /** What lets it pass whatever its severity. */
  readonly passed?: { readonly by: PassedBy } | undefined;
}

/** Which of the items make a run fail under these settings. This is the one place where that is decided. */
export function failingUnder(
  { failOn, maxWarnings = Infinity }: Settings,
  items: readonly Weighed[],
): (item: Weighed) => boolean {
  const tooMany = items.filter(({ severity }) => severity === 'warning').length > maxWarnings;
  return ({ severity, passed }) =>
    !passed && ((failOn !== 'never' && atLeast(severity, failOn)) || (tooMany && severity === 'warning'));
}
