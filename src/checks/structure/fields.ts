import { remember } from '../../base/collections.js';
import { oneOf, quote, series, show, withArticle } from '../../base/phrase.js';
import type { ObjectType } from '../../openapi/grammar/index.js';
import type { Case } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { isModern } from '../../openapi/version.js';
import { add, setValue } from '../../source/edit.js';
import { type ObjectNode, child } from '../../source/node.js';
import { type Fields, asText } from '../../source/value.js';
import { innerOwner, intendedField, outerOwner } from '../causes/unknown-key.js';
import { type Cause, type Details, type Reporter, because, fixOf } from '../rule.js';
import { wrongChoice } from './values.js';

/** By object, the fields whose absence or value another finding already accounts for. */
function explainedFields(spec: Spec): Map<unknown, Set<string>> {
  const explained = new Map<unknown, Set<string>>();
  const note = (object: unknown, field: string | number): unknown =>
    remember(explained, object, () => new Set()).add(String(field));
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

function checkCase(
  spec: Spec,
  node: ObjectNode,
  type: ObjectType,
  rule: Case,
  isExplained: (field: string) => boolean,
  report: Reporter,
): void {
  const { value } = node;
  const subject = (): string => {
    const [key = ''] = Object.keys(rule.when);
    return `${withArticle(type.label)} with '${key}: ${asText(value[key])}'`;
  };
  const title = 'mark the path parameter as required';
  for (const field of rule.required ?? []) {
    if (value[field] !== undefined || isExplained(field)) continue;
    if (field !== 'required') report.atKey(node, `${subject()} needs ${quote(field)}`, `add ${quote(field)}`);
    else {
      const fix = () => fixOf(title, 'safe', add(node, { required: true }));
      report.atKey(node, `${subject()} needs 'required: true'`, "add 'required: true'", {
        fix,
        severity: pathSeverity(spec, node),
      });
    }
  }
  for (const field of rule.forbidden ?? []) {
    if (value[field] === undefined || isExplained(field)) continue;
    report.atKey(child(node, field), `${quote(field)} is not allowed in ${subject()}`, 'remove it');
  }
  for (const field in rule.values) {
    const allowed = rule.values[field] ?? [];
    if (value[field] === undefined || allowed.includes(value[field]) || isExplained(field)) continue;
    const at = child(node, field);
    const cause = (): Cause =>
      field === 'required'
        ? { hint: 'a path cannot lack a part', fix: fixOf(title, 'safe', setValue(at, true)) }
        : wrongChoice(at, allowed);
    report.atValue(
      at,
      `${quote(field)} must be ${oneOf(allowed)} in ${subject()}; found ${show(at.value)}`,
      ...because(cause),
    );
  }
  for (const field in rule.formats) {
    const [format, text] = [rule.formats[field], value[field]];
    if (typeof text !== 'string' || !format || format.test(text)) continue;
    report.atValue(
      child(node, field),
      `${quote(field)} must be ${format.expected}; found ${show(text)}`,
      'correct the value',
    );
  }
}

/** Fields that are missing, that exclude each other, or that depend on another's value. */
export function checkFields(spec: Spec, report: Reporter): void {
  const explained = explainedFields(spec);
  for (const type of spec.grammar.values()) {
    const { label, required = [], someOf, exclusive = [], cases = [] } = type;
    if (required.length + exclusive.length + cases.length === 0 && !someOf) continue;
    for (const node of spec.all(type.name)) {
      const { value } = node;
      const isExplained = (field: string): boolean => explained.get(value)?.has(field) ?? false;
      // What a parameter needs depends on where it goes.
      if (type.name === 'Parameter' && value.in !== undefined && isExplained('in')) continue;
      for (const field of required) {
        if (value[field] === undefined && !isExplained(field))
          report.atKey(node, `the ${label} needs ${quote(field)}`, `add ${quote(field)}`);
      }
      if (someOf?.every((field) => value[field] === undefined && !isExplained(field))) {
        report.atKey(node, `the ${label} needs ${series(someOf.map(quote), 'or')}`, 'add one of them');
      }
      for (const pair of exclusive) {
        if (value[pair[0]] === undefined || value[pair[1]] === undefined) continue;
        const later = Object.keys(value).findLast((key) => pair.includes(key)) ?? pair[1];
        report.atKey(
          child(node, later),
          `${quote(pair[0])} and ${quote(pair[1])} exclude each other`,
          'keep one of the two',
          { anchor: node },
        );
      }
      for (const rule of cases) if (applies(rule, value)) checkCase(spec, node, type, rule, isExplained, report);
    }
  }
  for (const node of spec.all('Responses')) {
    if (!Object.keys(node.value).every((key) => key.startsWith('x-'))) continue;
    report.atKey(node, "'responses' needs at least one response", "add one, such as '200'");
  }
  for (const node of spec.version === '2.0' ? spec.all('Schema') : []) {
    const holder = spec.walked.types.get(node.parent?.value as object);
    if (
      node.value.type !== 'file' ||
      (holder !== 'Schema' && holder !== 'Parameter' && node.parent?.key !== 'properties')
    )
      continue;
    report.atValue(
      child(node, 'type'),
      "'type: file' is only for a whole response or a form parameter",
      "write 'type: string' with 'format: binary'",
    );
  }
}
