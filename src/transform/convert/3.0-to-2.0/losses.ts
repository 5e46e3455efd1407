import { quote } from '../../../base/phrase.js';
import type { Property } from '../../../schema/keywords/properties.js';
import { type MergedSchema, keyword } from '../../../schema/merged.js';
import { type Node, child, children } from '../../../source/node.js';
import { own } from '../../../source/value.js';
import type { ConversionStep } from '../step.js';
import { merged } from './values.js';

// Swagger 2.0 has a parameter for each property of a form or of an object in a query, and no place for the whole.

/** Notes each of these keys that an object has. They only document, and are not carried over. */
export function noteProse(step: ConversionStep, holder: unknown, keys: readonly string[], owner: string): void {
  for (const key of keys.filter((one) => own(holder, one) !== undefined))
    step.info(holder, key, `${step.target} has no place for the ${quote(key)} of ${owner}, so it was left out`);
}

/** Notes what an object's schema says beyond its properties. */
export function noteObjectKeywords(step: ConversionStep, object: MergedSchema, owner: string): void {
  for (const { parent, key } of keyword(object, 'additionalProperties').filter(({ value }) => value !== false))
    step.note(parent?.value, key, {
      severity: 'error',
      message: `${step.target} has no parameters with free names, so the further keys of ${owner} are no longer described`,
      hint: "name them under 'properties', or describe them in words",
    });
  for (const { parent, key } of ['minProperties', 'maxProperties'].flatMap((name) => keyword(object, name)))
    step.warn(
      parent?.value,
      String(key),
      `${step.target} cannot count the keys of ${owner}, so ${quote(key)} was left out`,
    );
}

/** The properties that a request can have. Each of the others gets a note. */
export function withoutReadOnly(
  step: ConversionStep,
  properties: Iterable<[string, Property]>,
  at: Node,
): [string, Property][] {
  return [...properties].filter(([name, { schemas }]) => {
    const flag = keyword(merged(step, schemas, at), 'readOnly').find(({ value }) => value === true);
    if (flag)
      step.info(flag.parent?.value, 'readOnly', `${quote(name)} is never sent in a request, so it is no parameter`);
    return !flag;
  });
}

/** Notes what the Encoding Objects of a form say beyond a style. `files` are the fields that are files. */
export function noteEncodings(step: ConversionStep, media: Node, files: readonly unknown[]): void {
  for (const { key, value } of children(child(media, 'encoding'))) {
    const [field, contentType] = [`the field ${quote(key)}`, own(value, 'contentType')];
    const implied = files.includes(key) ? 'application/octet-stream' : 'text/plain';
    if (contentType !== undefined && contentType !== implied)
      step.warn(
        value,
        'contentType',
        `${step.target} has no media type for ${field}, so ${quote(String(contentType))} was left out`,
      );
    if (own(value, 'allowReserved') === true)
      step.warn(
        value,
        'allowReserved',
        `${step.target} has no 'allowReserved', so reserved characters in ${field} are now percent-encoded`,
      );
    if (Object.keys(own(value, 'headers') ?? {}).length > 0)
      step.note(value, 'headers', {
        severity: 'error',
        message: `${step.target} has no headers for ${field}, so they are no longer described`,
      });
  }
}
