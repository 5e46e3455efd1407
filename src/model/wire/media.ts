import { entryOf } from '../../base/records.js';
import type { ContentPlan, OperationPlan } from './plan.js';

/** A media type without its parameters, in lower case. */
export const essenceOf = (mediaType: string): string => mediaType.replace(/;.*/s, '').trim().toLowerCase();

export const isJsonType = (mediaType: string): boolean => /[/+]json$/.test(essenceOf(mediaType));

/** The content that describes a media type: the very one, else one with other parameters, else a range around it. */
export function contentFor(contents: readonly ContentPlan[], mediaType: string): ContentPlan | undefined {
  const essence = essenceOf(mediaType);
  const ranges = [essence, essence.replace(/\/.*/, '/*'), '*/*'];
  const [nearest] = ranges.flatMap((range) => contents.filter(({ type }) => essenceOf(type) === range));
  return contents.find(({ type }) => type === mediaType) ?? nearest;
}

/** The contents of the response with a status: by the status itself, else by its range, else by `default`. */
export function responseContents({ responses }: OperationPlan, status: number): readonly ContentPlan[] {
  const keys = [String(status), `${Math.floor(status / 100)}XX`, 'default'];
  return keys.map((key) => entryOf(responses, key)).find((contents) => contents !== undefined) ?? [];
}
