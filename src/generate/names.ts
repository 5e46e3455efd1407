import { compareText } from '../base/collections.js';
import { UniqueNames } from '../base/unique-names.js';
import { type Call, wordsForCall } from '../model/calls.js';
import { isPlainName } from './text.js';

const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

const wordsIn = (text: string): string[] => text.split(/[^\p{ID_Continue}]|[_\u200c\u200d]/u).filter(Boolean);

const asIdentifier = (text: string): string => (/^\p{ID_Start}/u.test(text) ? text : `_${text}`);

/** The name of a type. It starts with a capital, which no keyword does. */
export function typeName(words: readonly string[]): string {
  const text = words.join(' ');
  return /^[A-Z]\w*$/.test(text) ? text : asIdentifier(wordsIn(text).map(capitalised).join('') || 'Schema');
}

function methodName(call: Call): string {
  const { operationId } = call.operation.node.value;
  const id = typeof operationId === 'string' || typeof operationId === 'number' ? String(operationId) : '';
  const [first = '', ...rest] = wordsIn(id).length > 0 ? wordsIn(id) : wordsForCall(call).flatMap(wordsIn);
  const start =
    first === first.toUpperCase() ? first.toLowerCase() : first.replace(/^./u, (char) => char.toLowerCase());
  const name = isPlainName(id) ? id : asIdentifier(start + rest.map(capitalised).join(''));
  // With a method `then`, a client could not be the result of a promise.
  return name === 'then' || name in Object.prototype ? `${name}Operation` : name;
}

/** The name of each operation's method: its id, in camel case if it is no identifier, or else its method and its path. */
export function methodNames(calls: readonly Call[]): Map<Call, string> {
  const ownName = ({ operation: { node, label } }: Call): string =>
    typeof node.value.operationId === 'string' ? node.value.operationId : label;
  const inFixedOrder = calls.toSorted((a, b) => compareText(a.operation.label, b.operation.label));
  const names = new UniqueNames().claimAll(inFixedOrder, ownName, methodName);
  return new Map(calls.map((call) => [call, names.get(call) ?? '']));
}
