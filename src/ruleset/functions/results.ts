import { addIfNew, getOrInsert } from '../../base/collections.js';
import { clip, quote, show } from '../../base/phrase.js';
import type { Reporter } from '../../checks/rule.js';
import { pathOf, toPointer } from '../../source/node.js';
import type { Path } from '../../source/parse/parsed.js';
import { asText, isContainer, isList, own } from '../../source/value.js';
import type { Cursor } from '../jsonpath/view.js';
import type { Call } from './calls.js';
import type { FunctionResult } from './core-functions.js';

/** Several paths may lead a rule to one fault. */
export function withoutRepeats(reporter: Reporter): Reporter {
  const seen = new Map<unknown, Set<string>>();
  const once =
    (mark: Reporter['atKey']): Reporter['atKey'] =>
    (node, message, hint, details) => {
      const marks = getOrInsert(seen, node.parent?.value ?? node.file, () => new Set<string>());
      const id = [node.key, message, hint].join('\0');
      if (addIfNew(marks, id)) mark(node, message, hint, details);
    };
  return { atKey: once(reporter.atKey), atValue: once(reporter.atValue) };
}

/** An error without the list indexes in it: that of the item it is about, and those in a path that a script prints. */
const withoutIndexes = (error: string): string => error.replace(/^'\d+'|(?<=[./,[])\d+(?=[./,\])\s'"]|$)/g, '');

type Placeholders = ReadonlyMap<string, () => string>;

/** Fills in `{{name}}`, and `#{{print("name")}}`, which for `property` is the start of a sentence. */
function fill(template: string, values: Placeholders): string {
  return template.replace(/#?\{\{\s*(print\(["'])?(\w+)(?:["']\))?\s*\}\}/g, (whole, print: unknown, name: string) => {
    const value = values.get(name)?.() ?? whole;
    if (!print || name !== 'property') return value;
    return value === '' ? 'the document ' : `${quote(value)} `;
  });
}

/** Reports a function's `error` in the words of the rule's message template. A script's error is a template too. */
function report(call: Call, at: Cursor, missing: Path, given: string, reporter: Reporter): void {
  const { rule, then, isKey } = call;
  const node = isKey && at === call.cursor ? at.written : at.node;
  const value = isKey ? node.key : node.value;
  const absent = missing.filter((key) => key !== '');
  const values = new Map([
    ['description', () => rule.description ?? ''],
    ['path', () => `#${toPointer(pathOf(node))}`],
    ['property', () => [...(node.parent ? [node.key] : []), ...absent].join('.')],
    ['value', () => (typeof value === 'string' ? clip(value, 200) : show(value))],
  ]);
  const error = then.callee.kind === 'core' ? given : fill(given, values);
  values.set('error', () => error);
  const message = fill(rule.message ?? rule.description ?? '{{error}}', values).trim();
  const hint = message.includes(error.trim()) ? undefined : error;
  // A message may hold a list index or a whole object, which would make an old finding look new.
  const identity = `${pathOf(then.node).at(-1)} ${absent.join('.')} ${withoutIndexes(error)}`;
  const mark = isKey || absent.length > 0 || isContainer(node.value) ? reporter.atKey : reporter.atValue;
  mark(node, message, hint, { severity: rule.info.severity, identity });
}

/** A core function's result has a path from the value that it was called on. */
export function reportCoreResult(call: Call, { message, path = [] }: FunctionResult, reporter: Reporter): void {
  const { cursor, rest } = call.cursor.view.descend(call.cursor, path);
  if (call.isKey || !cursor.view.isUnknown(cursor)) report(call, cursor, [...call.missing, ...rest], message, reporter);
}

/** Spectral also takes a key in the form that it has in a pointer. */
const unescaped = (key: unknown): string | number =>
  typeof key === 'number' ? key : asText(key).replaceAll('~1', '/').replaceAll('~0', '~');

/** A JavaScript function's result has a path from the root of the document, or none. */
export function reportJsResult(call: Call, result: unknown, reporter: Reporter): void {
  const message = asText(own(result, 'message') ?? '');
  const path = own(result, 'path');
  if (!isList(path)) return report(call, call.cursor, call.missing, message, reporter);
  const { view, written } = call.cursor;
  const { cursor, rest } = view.descend(view.root, path.map(unescaped));
  const isCalledValue = cursor.written.parent?.value === written.parent?.value && cursor.written.key === written.key;
  report(call, isCalledValue ? call.cursor : cursor, rest, message, reporter);
}
