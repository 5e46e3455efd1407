import { eachInTime } from '../base/deadline.js';
import { suggest } from '../base/near-miss.js';
import { oneOf, quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { descend, lineOf, type Node, placeOf } from '../source/node.js';
import { Dialect } from '../validation/dialect.js';
import { type Example, examplesOf, unsoundSchemas } from '../validation/examples.js';
import { type Violation, violations } from '../validation/violations.js';
import { oas, type Reporter, type Rule } from './rule.js';

/** Each costs two seconds, so a file full of them ends the run instead. */
const MAX_OVERDUE = 3;

function subjectOf(node: Node, example: Node): string {
  if (node === example || !node.parent) return 'it';
  return typeof node.key === 'number'
    ? `an item${node.parent === example ? '' : ` of ${subjectOf(node.parent, example)}`}`
    : quote(node.key);
}

function reportViolation(
  { value, schema }: Example,
  { path, keyword, predicate, wanted = [] }: Violation,
  report: Reporter,
): void {
  const { node } = descend(value, path);
  const hint = (): string => {
    const remedy = `correct the example, or the schema on ${placeOf(schema, node)}`;
    return keyword === 'enum'
      ? suggest(String(node.value), wanted, `the values are ${oneOf(wanted, 8)}; ${remedy}`)
      : remedy;
  };
  const atKey =
    keyword === 'required' ||
    keyword === 'not' ||
    (typeof node.value === 'object' && node.value !== null && keyword !== 'type');
  (atKey ? report.atKey : report.atValue)(
    node,
    `the example does not fit its schema: ${subjectOf(node, value)} ${predicate}`,
    hint,
  );
}

export const validExample: Rule = {
  id: 'valid-example',
  severity: 'warning',
  summary: 'Each example of a schema, media type, parameter or header fits its schema.',
  link: oas('working-with-examples'),
  bad: `
components:
  schemas:
    Age: { type: integer, minimum: 0, example: -1 }`,
  good: `
components:
  schemas:
    Age: { type: integer, minimum: 0, example: 3 }`,
  check(spec, report) {
    const unsound = unsoundSchemas(spec);
    const dialects = {
      request: new Dialect(spec, 'request'),
      response: new Dialect(spec, 'response'),
      either: new Dialect(spec, 'either'),
    };
    const failures = new Map<Example, Violation[]>();
    let overdue = 0;
    eachInTime(
      examplesOf(spec).filter(({ schema }) => !unsound.has(schema.value)),
      (example) => {
        const dialect = dialects[example.direction];
        try {
          const found = violations(example.value.value, dialect.convert(example.schema), dialect.lookup);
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
          throw new GuardError(
            `${value.file.path}:${lineOf(value)}: checking examples was stopped: ${cause}; ${remedy}`,
          );
        }
        report.atKey(value, `checking the example was stopped: ${cause}`, remedy);
      },
    );
    for (const [example, found] of failures) for (const violation of found) reportViolation(example, violation, report);
  },
};
