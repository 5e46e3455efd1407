import { getOrInsert } from '../../base/collections.js';
import { oneOf, quote, series, show, withArticle } from '../../base/phrase.js';
import type { ObjectType } from '../../openapi/grammar/index.js';
import type { Case } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { isModern } from '../../openapi/version.js';
import { add, setValue } from '../../source/edit/edit.js';
import { type ObjectNode, child } from '../../source/node.js';
import { type Fields, asText } from '../../source/value.js';
import { innerOwner, intendedField, outerOwner } from '../causes/unknown-key.js';
import { wrongChoice } from '../causes/wrong-value.js';
import { type Cause, type Details, type Reporter, because, fixOf } from '../rule.js';

/** For each object, the fields that must not be reported because another finding explains their absence or value. */
function explainedFields(spec: Spec): Map<unknown, Set<string>> {
  const explained = new Map<unknown, Set<string>>();
  const note = (object: unknown, field: string | number): unknown =>
    getOrInsert(explained, object, () => new Set()).add(String(field));
  for (const { node } of spec.walked.invalidValues) note(node.parent?.value, node.key);
  for (const { node } of spec.walked.badKeys) note(outerOwner(spec, node)?.value, node.key);
  for (const { node, type } of spec.walked.unknownKeys) {
    if (type.name === 'Schema') continue;
    note(node.parent?.value, intendedField(node, type) ?? '');
    note(outerOwner(spec, node)?.value, node.key);
    note(innerOwner(spec, node)?.value, node.key);
    // A Swagger 2.0 `type` stands where `schema` should.
    if (node.key === 'type') note(node.parent?.value, 'schema');
  }
  return explained;
}

function applies({ when }: Case, value: Fields): boolean {
  for (const key in when) {
    const wanted = when[key];
    if (wanted === 'present' ? value[key] === undefined : !wanted?.includes(value[key] as string)) return false;
  }
  return true;
}

/** The official schemas from 3.1 on only demand `required: true` of a path parameter that has a `schema`. */
function pathSeverity(spec: Spec, node: ObjectNode): Details['severity'] {
  return isModern(spec.version) && node.value.content !== undefined ? 'warning' : undefined;
}

/** An object whose fields are being checked. */
interface Checked {
  readonly node: ObjectNode;
  readonly type: ObjectType;
  /** Whether another finding explains the field's absence or value. */
  readonly isExplained: (field: string) => boolean;
}

const MARK_REQUIRED = 'mark the path parameter as required';

function lacks({ node, isExplained }: Checked, field: string): boolean {
  return node.value[field] === undefined && !isExplained(field);
}

/** Names an object by the condition that it meets, such as "a parameter with 'in: path'". */
function describeCase({ node, type }: Checked, { when }: Case): string {
  const [key = ''] = Object.keys(when);
  return `${withArticle(type.label)} with '${key}: ${asText(node.value[key])}'`;
}

function checkRequired(checked: Checked, report: Reporter): void {
  const { node, type } = checked;
  for (const field of type.required ?? []) {
    if (lacks(checked, field)) report.atKey(node, `the ${type.label} needs ${quote(field)}`, `add ${quote(field)}`);
  }
  if (type.someOf?.every((field) => lacks(checked, field)))
    report.atKey(node, `the ${type.label} needs ${series(type.someOf.map(quote), 'or')}`, 'add one of them');
}

/**
 * The official schemas refuse the fields that are for use with `schema` beside `content`. The text forbids only
 * `schema` itself there, and from 3.2 on the others too for a parameter that is the whole query string.
 */
function isOnlyUnused({ value }: ObjectNode, [first]: readonly string[]): boolean {
  return first === 'content' && value.in !== 'querystring';
}

function unusedFieldHint(field: string): string {
  return field.startsWith('example')
    ? `move ${quote(field)} into the media type under 'content'`
    : `remove ${quote(field)}: the media type under 'content' says how the value is written`;
}

function checkExclusive({ node, type }: Checked, report: Reporter): void {
  for (const pair of type.exclusive ?? []) {
    if (node.value[pair[0]] === undefined || node.value[pair[1]] === undefined) continue;
    const later = Object.keys(node.value).findLast((key) => pair.includes(key)) ?? pair[1];
    const message = `${quote(pair[0])} and ${quote(pair[1])} exclude each other`;
    const at = child(node, later);
    if (isOnlyUnused(node, pair))
      report.atKey(at, message, unusedFieldHint(pair[1]), { anchor: node, severity: 'warning' });
    else report.atKey(at, message, 'keep one of the two', { anchor: node });
  }
}

/** Checks the fields that a case requires or forbids. */
function checkCasePresence(spec: Spec, checked: Checked, rule: Case, report: Reporter): void {
  const { node, isExplained } = checked;
  for (const field of rule.required ?? []) {
    if (!lacks(checked, field)) continue;
    const subject = describeCase(checked, rule);
    if (field === 'required') {
      report.atKey(node, `${subject} needs 'required: true'`, "add 'required: true'", {
        fix: () => fixOf(MARK_REQUIRED, 'safe', add(node, { required: true })),
        severity: pathSeverity(spec, node),
      });
    } else report.atKey(node, `${subject} needs ${quote(field)}`, `add ${quote(field)}`);
  }
  for (const field of rule.forbidden ?? []) {
    if (node.value[field] === undefined || isExplained(field)) continue;
    report.atKey(child(node, field), `${quote(field)} is not allowed in ${describeCase(checked, rule)}`, 'remove it');
  }
}

/** Checks the fields whose values a case restricts. */
function checkCaseValues(checked: Checked, rule: Case, report: Reporter): void {
  const { node, isExplained } = checked;
  for (const field in rule.values) {
    const allowed = rule.values[field] ?? [];
    const value = node.value[field];
    if (value === undefined || allowed.includes(value) || isExplained(field)) continue;
    const at = child(node, field);
    const cause = (): Cause =>
      field === 'required'
        ? { hint: 'a path cannot lack a part', fix: fixOf(MARK_REQUIRED, 'safe', setValue(at, true)) }
        : wrongChoice(at, allowed);
    const message = `${quote(field)} must be ${oneOf(allowed)} in ${describeCase(checked, rule)}; found ${show(value)}`;
    report.atValue(at, message, ...because(cause));
  }
  for (const field in rule.formats) {
    const format = rule.formats[field];
    const value = node.value[field];
    if (typeof value !== 'string' || !format || format.test(value)) continue;
    const message = `${quote(field)} must be ${format.expected}; found ${show(value)}`;
    report.atValue(child(node, field), message, 'correct the value');
  }
}

function checkObject(spec: Spec, checked: Checked, report: Reporter): void {
  const { node, type, isExplained } = checked;
  // What a parameter needs depends on its location, so nothing can be said while that is wrong.
  if (type.name === 'Parameter' && node.value.in !== undefined && isExplained('in')) return;
  checkRequired(checked, report);
  checkExclusive(checked, report);
  for (const rule of type.cases ?? []) {
    if (!applies(rule, node.value)) continue;
    checkCasePresence(spec, checked, rule, report);
    checkCaseValues(checked, rule, report);
  }
}

function checkEmptyResponses(spec: Spec, report: Reporter): void {
  for (const node of spec.all('Responses')) {
    if (Object.keys(node.value).every((key) => key.startsWith('x-')))
      report.atKey(node, "'responses' needs at least one response", "add one, such as '200'");
  }
}

/** Swagger 2.0 allows `type: file` in a response's own schema, but not in a nested schema or a request body. */
function checkFileSchemas(spec: Spec, report: Reporter): void {
  for (const node of spec.all('Schema')) {
    if (node.value.type !== 'file') continue;
    const holder = spec.walked.types.get(node.parent?.value as object);
    if (holder !== 'Schema' && holder !== 'Parameter' && node.parent?.key !== 'properties') continue;
    report.atValue(
      child(node, 'type'),
      "'type: file' is only for a whole response or a form parameter",
      "write 'type: string' with 'format: binary'",
    );
  }
}

/** Reports fields that are missing, that exclude each other, or that do not suit another's value. */
export function checkFields(spec: Spec, report: Reporter): void {
  const explained = explainedFields(spec);
  for (const type of spec.grammar.values()) {
    if (!type.required && !type.someOf && !type.exclusive && !type.cases) continue;
    for (const node of spec.all(type.name)) {
      const isExplained = (field: string): boolean => explained.get(node.value)?.has(field) ?? false;
      checkObject(spec, { node, type, isExplained }, report);
    }
  }
  checkEmptyResponses(spec, report);
  if (spec.version === '2.0') checkFileSchemas(spec, report);
}
