import { percentDecode } from '../openapi/resolver.js';
import { SourceFile } from '../source/file.js';
import { type Node, children, rootOf } from '../source/node.js';

const JSON_SCALAR = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?)$/i;

/** The text as it is, and without the name or the mark that the styles `form`, `matrix` and `label` put before a value. */
function bareTexts(text: string, name: string): string[] {
  const prefix = [`${name}=`, `?${name}=`, `;${name}=`, '.'].find((one) => text.startsWith(one));
  const texts = prefix === undefined ? [text] : [text, text.slice(prefix.length)];
  return [...new Set(texts.flatMap((one) => [one, percentDecode(one)]))];
}

/** Each value that a string may stand for, if it is a single value of the named parameter as it goes on the wire. */
export function wireReadings(node: Node<string>, name: string): Node[] {
  return bareTexts(node.value, name).flatMap((text) => {
    // Reading it from a list keeps every digit of a large integer.
    const list = JSON_SCALAR.test(text) ? rootOf(SourceFile.fromText('value.json', `[${text}]`)) : undefined;
    return [{ ...node, value: text }, ...children(list)];
  });
}
