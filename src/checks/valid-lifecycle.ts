import { suggest } from '../base/near-miss.js';
import { oneOf } from '../base/phrase.js';
import { type ObjectNode, child, showByValue } from '../source/node.js';
import { asText } from '../source/value.js';
import { type Reporter, type Rule, oas } from './rule.js';

const STABILITY_LEVELS = ['draft', 'alpha', 'beta', 'stable'];

/** Whether a value is a day of the calendar, as `YYYY-MM-DD`, with or without a time. */
function isDate(value: unknown): boolean {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d/.test(value) || Number.isNaN(Date.parse(value))) return false;
  const day = value.slice(0, 10);
  // JavaScript reads February 30 as a day in March.
  return new Date(day).getUTCDate() === Number(day.slice(8));
}

function checkLifecycle(node: ObjectNode, report: Reporter): void {
  const { 'x-sunset': sunset, 'x-stability-level': level } = node.value;
  if (sunset !== undefined && !isDate(sunset)) {
    const at = child(node, 'x-sunset');
    const hint = "write the day as YYYY-MM-DD, such as '2030-01-31'";
    report.atValue(at, `'x-sunset' must be a date; found ${showByValue(at)}`, hint);
  }
  if (level !== undefined && !STABILITY_LEVELS.includes(level as string)) {
    const at = child(node, 'x-stability-level');
    const message = `the 'x-stability-level' ${showByValue(at)} is unknown, so it counts as stable`;
    report.atValue(at, message, suggest(asText(level), STABILITY_LEVELS, `use ${oneOf(STABILITY_LEVELS)}`));
  }
}

export const validLifecycle: Rule = {
  id: 'valid-lifecycle',
  severity: 'warning',
  summary: 'An `x-sunset` is a date, and an `x-stability-level` is `draft`, `alpha`, `beta` or `stable`.',
  link: oas('specification-extensions'),
  isConvention: true,
  bad: `
components:
  schemas:
    Tag: { type: string, deprecated: true, x-sunset: next spring }`,
  good: `
components:
  schemas:
    Tag: { type: string, deprecated: true, x-sunset: '2030-03-21' }`,
  keywords: ['x-sunset', 'x-stability-level'],
  visit: {
    PathItem: checkLifecycle,
    Operation: checkLifecycle,
    Parameter: checkLifecycle,
    RequestBody: checkLifecycle,
    Response: checkLifecycle,
    Header: checkLifecycle,
    Schema: checkLifecycle,
  },
};
