import { percentDecode, splitRef } from '../openapi/resolver.js';
import type { SourceFile } from '../source/file.js';
import type { Files } from '../source/files.js';
import { isDataFile } from '../source/tree.js';
import type { Base } from './base.js';

const KEY = /(\$ref|\$dynamicRef|operationRef|[mM]apping)["']?\s*:[ \t]*/g;
/** A key with an escape for an ASCII character, an explicit key and an alias as a key may each stand for `$ref`. */
const HIDDEN_KEYS = [
  /\\(?:x|u00|U000000)[2-7][^"\n]{1,20}"\s*:/,
  /\?(?<=(?:^|[{,])[ -]*\?)\s/m,
  /\*(?<=(?:^|[{,])[ -]*\*)[^\s*]+ +:/m,
];
/** An `$id` or a `$self` that is no absolute URI may move the folder from which the refs lead. */
const RELATIVE_BASE = /\$(id|self)["']?\s*:(?!\s*["']?(https?|urn):)/;
const MAPPED_REF = /:\s*["']?([^\s"',]*[./][^\s"',]*)/g;
const SCALAR = /"([^"\\\n]*)"|'([^'\n]*)'|([^\s"'&*!|>{[#][^\s,}\]]*)/y;

/** The text of a discriminator's mapping: up to its closing brace, or up to the next line that is no deeper. */
function mappingText(text: string, key: number, value: number): string | undefined {
  if (text[value] === '{') return text.slice(value, text.indexOf('}', value));
  if (!/[\r\n]/.test(text.charAt(value))) return undefined;
  const end = new RegExp(`[\\r\\n] {0,${key - text.lastIndexOf('\n', key) - 1}}[^\\s#]`, 'g');
  end.lastIndex = value;
  return text.slice(value, end.exec(text)?.index);
}

/** Everything in a file's text that could be a ref. Undefined if only a parser can tell where one leads. */
function refsIn({ text }: SourceFile): Set<string> | undefined {
  if (HIDDEN_KEYS.some((key) => key.test(text))) return undefined;
  const refs = new Set<string>();
  for (const { 0: whole, 1: key = '', index } of text.matchAll(KEY)) {
    const at = index + whole.length;
    const mapping = key === 'mapping' ? mappingText(text, index, at) : undefined;
    if (mapping !== undefined) {
      // What is left of a path once the plain ones are read had a space or a comma in it.
      if (/[*\\|>]/.test(mapping) || /\/|\.(ya?ml|json)/i.test(mapping.replace(MAPPED_REF, ''))) return undefined;
      for (const [, value = ''] of mapping.matchAll(MAPPED_REF)) refs.add(value);
      continue;
    }
    // However it goes on, such a ref stays in its file.
    if (text.startsWith('"#', at)) continue;
    SCALAR.lastIndex = at;
    const [, ...forms] = SCALAR.exec(text) ?? [];
    const ref = forms.find((form) => form !== undefined);
    if (ref === undefined) return undefined;
    if (!ref.startsWith('#')) refs.add(ref);
  }
  return refs.size > 0 && RELATIVE_BASE.test(text) ? undefined : refs;
}

/**
 * False only if the text of a root and of all that it names shows that no changed file is among them. This spares a
 * pull request that touches no spec the parsing of every spec. In any doubt it says true, and the real walk decides.
 */
export function mayReachChange(files: Files, root: SourceFile, base: Base): boolean {
  // From 3.2 on, the key of a security requirement may be a ref too.
  if (/openapi["']?\s*:\s*["']?3\.2/.test(root.text) && root.text.includes('security')) return true;
  const reached = new Set([root]);
  for (const file of reached) {
    const refs = base.differs(file.path) ? undefined : refsIn(file);
    if (!refs) return true;
    for (const ref of refs) {
      const [address] = splitRef(ref);
      if (address === '' || /^https?:/i.test(address)) continue;
      const path = files.resolve(file, percentDecode(address));
      const target = files.open(path);
      if (typeof target !== 'string') reached.add(target);
      // Without its ending, the path may be only the start of what is written.
      else if (base.differs(path) || !isDataFile(path)) return true;
    }
  }
  return false;
}
