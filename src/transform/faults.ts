import { CHECKS } from '../checks/index.js';
import { Policy } from '../config/policy.js';
import { settingsFrom } from '../config/settings.js';
import { type Root, lint } from '../review/lint.js';
import type { RawFinding } from '../review/raw-finding.js';

/** The rules of the default preset that can report an error. A team's settings have no say in a rewrite. */
export const ERROR_RULES: readonly string[] = CHECKS.filter(
  ({ severity, presets }) => severity === 'error' && !presets,
).map(({ id }) => id);

/** A policy with these rules alone, under which nothing fails. */
export function policyWith(ids: readonly string[]): Policy {
  const rules = CHECKS.filter(({ id }) => !ids.includes(id)).map(({ id }) => ({
    id,
    level: 'off' as const,
    origin: () => id,
  }));
  return new Policy({ ...settingsFrom({ values: {}, nameOf: String }), rules, failOn: 'never' });
}

/** What some rules find in a spec. A rewrite takes in the vendored copies, so their findings stay where they are. */
export async function findingsIn(root: Root, ids: readonly string[]): Promise<RawFinding[]> {
  return (await lint(root, policyWith(ids))).findings.map((finding) => finding.inCopy ?? finding);
}
