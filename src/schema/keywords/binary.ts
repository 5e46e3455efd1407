import type { Fields } from '../../source/value.js';

/** Whether a schema says that its value is bytes. Each version has its own way. */
export function isBinary({ type, format, contentMediaType, contentEncoding }: Fields): boolean {
  if (type === 'file' || format === 'binary') return true;
  const isRaw = typeof contentMediaType === 'string' && contentEncoding === undefined && format !== 'byte';
  return isRaw && !/^text\/|[/+](json|xml|yaml|jwt)\b/i.test(contentMediaType);
}
