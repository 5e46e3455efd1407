import { getOrInsert } from '../../base/collections.js';
import { suggest } from '../../base/near-miss.js';
import { oneOf, quote } from '../../base/phrase.js';
import type { Example } from '../../model/examples.js';
import { type Wire, wireItems, wireReadings } from '../../model/parameters/wire-readings.js';
import type { Spec } from '../../openapi/spec.js';
import type { SchemaError } from '../../schema/validation/frame.js';
import { unsoundSchemas } from '../../schema/validation/soundness.js';
import { type Verdict, validate } from '../../schema/validation/validator.js';
import { type Node, child, exactValue, holdsObject, holdsString, placeOf } from '../../source/node.js';
import { isContainer, strings } from '../../source/value.js';
import type { Reporter } from '../rule.js';
import { anchorRangeOf } from './aliases.js';

type Noun = 'example' | 'default';

/** The keywords whose failure concerns a property or an object as a whole, and is marked at its key. */
const MARKED_AT_KEY = new Set(['required', 'not', 'false', 'readOnly', 'writeOnly', 'propertyNames']);

/** The keywords that refuse a property whatever its value is. */
const ABOUT_THE_KEY = new Set(['false', 'readOnly', 'writeOnly', 'propertyNames', 'additionalProperties']);

/** An error in a value that was read from a string is marked at the string, so it names its subject itself. */
interface FitError extends SchemaError {
  readonly subject?: string;
}

interface Fit extends Verdict {
  readonly errors: readonly FitError[];
}

const FITS: Fit = { errors: [], undecidedPatterns: [], isComplete: true };

const fits = ({ errors }: Fit): boolean => errors.length === 0;

function subjectOf(node: Node, example: Node): string {
  if (node === example || !node.parent) return 'it';
  if (typeof node.key !== 'number') return quote(node.key);
  return node.parent === example ? 'an item' : `an item of ${subjectOf(node.parent, example)}`;
}

/** A text fits if any of its readings does. Else the reading that has the right type says why not. */
function fitOfText(spec: Spec, { value, schema, direction }: Example, text: string, wire: Wire): Fit | undefined {
  const results = wireReadings(value, text, wire).map((reading): Fit => {
    const verdict = validate(spec, schema, reading, direction);
    const subject = ({ node }: SchemaError): string => (wire.form === 'list' ? 'an item' : subjectOf(node, reading));
    return { ...verdict, errors: verdict.errors.map((error) => ({ ...error, node: value, subject: subject(error) })) };
  });
  const hasRightType = ({ errors }: Fit): boolean => errors.every(({ keyword }) => keyword !== 'type');
  return results.find(fits) ?? results.find(hasRightType) ?? results[0];
}

/** A list fits if all its items do, in any way of cutting it. Else the first item that does not fit says why. */
function fitOfList(spec: Spec, example: Example, text: string, wire: Wire): Fit {
  const known = new Map<string, Fit | undefined>();
  const fitOfItem = (item: string): Fit => getOrInsert(known, item, () => fitOfText(spec, example, item, wire)) ?? FITS;
  const failures = wireItems(text, wire).map((items) => items.find((item) => !fits(fitOfItem(item))));
  const [failure] = failures;
  return failure === undefined || failures.includes(undefined) ? FITS : fitOfItem(failure);
}

function fitOf(spec: Spec, example: Example): Fit {
  const { value, schema, direction, wire } = example;
  if (!wire || !holdsString(value)) return validate(spec, schema, value, direction);
  if (wire.form === 'list') return fitOfList(spec, example, value.value, wire);
  const literal = validate(spec, schema, value, direction);
  return fits(literal) ? literal : (fitOfText(spec, example, value.value, wire) ?? literal);
}

function reportSchemaError({ value, schema }: Example, error: FitError, noun: Noun, report: Reporter): void {
  const { node, keyword, allowed } = error;
  const hint = (): string => {
    const remedy = `correct the ${noun}, or the schema on ${placeOf(schema, node)}`;
    const values = allowed?.map(exactValue);
    return values
      ? suggest(strings([node.value]).join(), strings(values), `the values are ${oneOf(values, 8)}; ${remedy}`)
      : remedy;
  };
  const isCollection = isContainer(node.value);
  const mark = MARKED_AT_KEY.has(keyword) || (isCollection && keyword !== 'type') ? report.atKey : report.atValue;
  const range = isCollection && !ABOUT_THE_KEY.has(keyword) ? anchorRangeOf(node) : undefined;
  mark(
    node,
    `the ${noun} does not fit its schema: ${error.subject ?? subjectOf(node, value)} ${error.predicate()}`,
    hint,
    { severity: 'warning', ...(range && { range }) },
  );
}

/** The `$ref` that stands alone in place of the part of the value where the error is. */
function literalRefAt({ node }: SchemaError, value: Node): Node<string> | undefined {
  const holder = node.key === '$ref' && node !== value ? node.parent : node;
  const ref = holdsObject(holder) && Object.keys(holder.value).length === 1 ? child(holder, '$ref') : undefined;
  return holdsString(ref) ? ref : undefined;
}

function reportLiteralRef(ref: Node<string>, noun: Noun, report: Reporter): void {
  const message = `the ${noun} does not fit its schema: it is literal data, so its '$ref' to ${quote(ref.value)} is not followed`;
  const remedy =
    noun === 'example' ? ", or refer to an Example Object from the 'examples' of a media type or a parameter" : '';
  report.atKey(ref, message, `write the value here${remedy}`, { severity: 'warning' });
}

function reportUndecided(pattern: Node, noun: Noun, report: Reporter): void {
  const message = `the pattern was not applied to every ${noun}, because it could backtrack without end`;
  report.atKey(pattern, message, 'rewrite it without backreferences, or without nested repetition such as (a+)+', {
    severity: 'warning',
  });
}

/** Validates each value against its schema. A schema with a broken part is skipped. */
export function checkFit(spec: Spec, examples: readonly Example[], noun: Noun, report: Reporter): void {
  if (examples.length === 0) return;
  const unsound = unsoundSchemas(spec);
  for (const example of examples) {
    if (unsound.has(example.schema.value)) continue;
    const { errors, undecidedPatterns, isComplete } = fitOf(spec, example);
    // What is reported several times in one place is shown once.
    for (const pattern of undecidedPatterns) reportUndecided(pattern, noun, report);
    for (const error of errors) {
      const ref = literalRefAt(error, example.value);
      if (ref) reportLiteralRef(ref, noun, report);
      else reportSchemaError(example, error, noun, report);
    }
    if (!isComplete)
      report.atKey(
        example.value,
        `the ${noun} was not checked, because the choices in its schema multiply`,
        "nest fewer 'oneOf' and 'anyOf', or give them a 'discriminator'",
        { severity: 'warning' },
      );
  }
}
