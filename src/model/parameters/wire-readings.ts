import { percentDecode } from '../../openapi/resolver.js';
import { SourceFile } from '../../source/file.js';
import { type Node, children, rootOf } from '../../source/node.js';

/** How a string may stand for the value of a parameter or a header. */
export interface Wire {
  readonly name: string;
  /** A single value, JSON text, or single values with a delimiter between them. */
  readonly form: 'single' | 'json' | 'list';
}

const DELIMITERS = [',', '&', ';', '|', ' ', '\t'];
const JSON_SCALAR = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?)$/i;

/** The text as it is, and without the name or the mark that the styles `form`, `matrix` and `label` put before a value. */
function bareTexts(text: string, name: string): string[] {
  const prefix = [`${name}=`, `?${name}=`, `;${name}=`, '.'].find((one) => text.startsWith(one));
  const texts = prefix === undefined ? [text] : [text, text.slice(prefix.length)];
  return [...new Set(texts.flatMap((one) => [one, percentDecode(one)]))];
}

function parsed(json: string): Node[] {
  const root = rootOf(SourceFile.fromText('value.json', json));
  return root.value === undefined ? [] : [root];
}

/** Each value that a text may stand for. Under the form `list`, the text is that of one item. */
export function wireReadings(node: Node, text: string, { name, form }: Wire): Node[] {
  const texts = bareTexts(text, name);
  if (form === 'json') return texts.flatMap(parsed);
  return texts.flatMap((one) => {
    // Reading it from a list keeps every digit of a large integer.
    const scalars = JSON_SCALAR.test(one) ? parsed(`[${one}]`).flatMap(children) : [];
    return [{ ...node, value: one }, ...scalars];
  });
}

/** An item without the key before it and the spaces and quotes around it. */
function bareItem(text: string, name: string): string {
  const keyed = text.startsWith(`${name}[`) ? text.replace(/^[^=]*=/, '') : text;
  return keyed.trim().replace(/^(["'])(.*)\1$/s, '$2');
}

/**
 * Each way to cut a list's wire form into its items, the finest first. Authors often write another style than they
 * declare, or brackets as in JSON, so all of those count.
 */
export function wireItems(text: string, { name }: Wire): string[][] {
  const delimiters = text.startsWith('.') ? [...DELIMITERS, '.'] : DELIMITERS;
  const lists = bareTexts(text, name).flatMap((one) => [one, one.replace(/^\[(.*)\]$/s, '$1')]);
  const cuts = lists.flatMap((list) => delimiters.map((delimiter) => list.split(delimiter)));
  return [...cuts.flatMap((cut) => [cut.map((item) => bareItem(item, name)), cut]), [text]]
    .map((items) => items.filter((item) => item !== ''))
    .sort((a, b) => b.length - a.length);
}
