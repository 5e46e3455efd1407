import { eachInTime } from '../../base/deadline.js';
import { suggest } from '../../base/near-miss.js';
import { oneOf, quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import type { Example } from '../../model/examples.js';
import type { Spec } from '../../openapi/spec.js';
import { Dialect } from '../../schema/validation/dialect.js';
import { type SchemaError, schemaErrors } from '../../schema/validation/schema-errors.js';
import { unsoundSchemas } from '../../schema/validation/soundness.js';
import { type Node, descend, lineOf, placeOf } from '../../source/node.js';
import { strings } from '../../source/value.js';
import type { Reporter } from '../rule.js';

/** Each costs two seconds, so a file full of them ends the run instead. */
const MAX_OVERDUE = 3;

function subjectOf(node: Node, example: Node): string {
  if (node === example || !node.parent) return 'it';
  return typeof node.key === 'number'
    ? `an item${node.parent === example ? '' : ` of ${subjectOf(node.parent, example)}`}`
    : quote(node.key);
}

function reportSchemaError(
  { value, schema }: Example,
  { path, keyword, predicate, wanted = [] }: SchemaError,
  noun: string,
  report: Reporter,
): void {
  const { node } = descend(value, path);
  const hint = (): string => {
    const remedy = `correct the ${noun}, or the schema on ${placeOf(schema, node)}`;
    return keyword === 'enum'
      ? suggest(strings([node.value]).join(), strings(wanted), `the values are ${oneOf(wanted, 8)}; ${remedy}`)
      : remedy;
  };
  const atKey =
    keyword === 'required' ||
    keyword === 'not' ||
    (typeof node.value === 'object' && node.value !== null && keyword !== 'type');
  (atKey ? report.atKey : report.atValue)(
    node,
    `the ${noun} does not fit its schema: ${subjectOf(node, value)} ${predicate}`,
    hint,
    { severity: 'warning' },
  );
}

/** Validates each value against its schema. A schema with a broken part has no say. */
export function checkFit(spec: Spec, values: readonly Example[], noun: 'example' | 'default', report: Reporter): void {
  if (values.length === 0) return;
  const unsound = unsoundSchemas(spec);
  const dialects = {
    request: new Dialect(spec, 'request'),
    response: new Dialect(spec, 'response'),
    either: new Dialect(spec, 'either'),
  };
  const failures = new Map<Example, SchemaError[]>();
  let overdue = 0;
  eachInTime(
    values.filter(({ schema }) => !unsound.has(schema.value)),
    (example) => {
      const dialect = dialects[example.direction];
      try {
        const found = schemaErrors(example.value.value, dialect.convert(example.schema), dialect.lookup);
        if (found.length > 0) failures.set(example, found);
      } catch (error) {
        // A schema that includes itself has no verdict, and nor has a key that is not well-formed Unicode.
        if (!(error instanceof RangeError || error instanceof URIError)) throw error;
      }
    },
    ({ value }) => {
      const cause = "a 'pattern' in its schema backtracks without end, or its choices multiply";
      const remedy = 'rewrite the pattern without nested repetition such as (a+)+';
      if (++overdue >= MAX_OVERDUE) {
        throw new GuardError(`${value.file.path}:${lineOf(value)}: checking ${noun}s was stopped: ${cause}; ${remedy}`);
      }
      report.atKey(value, `checking the ${noun} was stopped: ${cause}`, remedy, { severity: 'warning' });
    },
  );
  for (const [example, found] of failures) for (const error of found) reportSchemaError(example, error, noun, report);
}
