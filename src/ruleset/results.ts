import { clip, show } from '../base/phrase.js';
import type { Reporter } from '../checks/rule.js';
import type { Cursor } from '../query/view.js';
import { pathOf, toPointer } from '../source/node.js';
import type { Path } from '../source/parsed.js';
import { asText, isList, own } from '../source/value.js';
import type { Call } from './calls.js';
import type { FunctionResult } from './core-functions.js';

/** Reports a function's `error` in the words of the rule's message template. */
function report(call: Call, at: Cursor, missing: Path, error: string, reporter: Reporter): void {
  const { rule, then, isKey } = call;
  const node = isKey && at === call.cursor ? at.written : at.node;
  const value = isKey ? node.key : node.value;
  const absent = missing.filter((key) => key !== '');
  const values = new Map([
    ['error', () => error],
    ['description', () => rule.description ?? ''],
    ['path', () => `#${toPointer(pathOf(node))}`],
    ['property', () => [...(node.parent ? [node.key] : []), ...absent].join('.')],
    ['value', () => (typeof value === 'string' ? clip(value, 200) : show(value))],
  ]);
  const fill = (template: string): string =>
    template.replace(
      /#?\{\{\s*(?:print\(["'])?(\w+)(?:["']\))?\s*\}\}/g,
      (whole, name: string) => values.get(name)?.() ?? whole,
    );
  const message = fill(rule.message ?? rule.description ?? error).trim();
  const hint = message.includes(error) ? undefined : error;
  // A message may hold a list index or a whole object, which would make an old finding look new.
  const identity = `${pathOf(then.node).at(-1)} ${absent.join('.')} ${error.replace(/^'\d+'/, '')}`;
  const mark =
    isKey || absent.length > 0 || (typeof node.value === 'object' && node.value !== null)
      ? reporter.atKey
      : reporter.atValue;
  mark(node, message, hint, { severity: rule.info.severity, identity });
}

/** A core function's result has a path from the value that it was called on. */
export function reportCoreResult(call: Call, { message, path = [] }: FunctionResult, reporter: Reporter): void {
  const { cursor, rest } = call.cursor.view.descend(call.cursor, path);
  if (call.isKey || !cursor.view.isUnknown(cursor)) report(call, cursor, [...call.missing, ...rest], message, reporter);
}

/** A JavaScript function's result has a path from the root of the document, or none. */
export function reportJsResult(call: Call, result: unknown, reporter: Reporter): void {
  const message = asText(own(result, 'message'));
  const path = own(result, 'path');
  if (!isList(path)) return report(call, call.cursor, call.missing, message, reporter);
  const { view, written } = call.cursor;
  const { cursor, rest } = view.descend(view.root, path as Path);
  const isCalledValue = cursor.written.parent?.value === written.parent?.value && cursor.written.key === written.key;
  report(call, isCalledValue ? call.cursor : cursor, rest, message, reporter);
}
