import { quote } from '../../../base/phrase.js';
import { MEDIA_TYPE } from '../../../openapi/grammar/formats.js';
import { child, children } from '../../../source/node.js';
import { strings } from '../../../source/value.js';
import type { EditableNode, ConversionStep } from '../step.js';

export const isMediaType = (text: string): boolean => MEDIA_TYPE.test(text);

/** The media types that hold for an operation or, without one, for the document. */
export function mediaTypesOf(
  { spec }: ConversionStep,
  operation: EditableNode | undefined,
  key: 'consumes' | 'produces',
): string[] {
  const holder = operation?.value[key] === undefined ? spec.root : operation;
  const types = strings(spec.resolve(child(holder, key))?.value).filter(isMediaType);
  return types.length > 0 ? [...new Set(types)] : ['application/json'];
}

/** Swagger 2.0 takes any text as a media type, and OpenAPI 3 does not. */
export function noteFalseMediaTypes(step: ConversionStep): void {
  for (const holder of [step.spec.root, ...step.spec.all('Operation')]) {
    for (const { parent, key, value } of ['consumes', 'produces'].flatMap((name) => children(child(holder, name)))) {
      if (typeof value !== 'string' || isMediaType(value)) continue;
      step.note(parent?.value, key, {
        severity: 'warning',
        message: `${quote(value)} is no media type, so it was left out`,
        hint: "write one such as 'application/json' in the input, or remove it",
        announces: 'breaking-media-type',
      });
    }
  }
}
