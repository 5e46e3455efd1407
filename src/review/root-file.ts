import { quote } from '../base/phrase.js';
import { declaredVersion, versionKey } from '../openapi/version.js';
import type { SourceFile } from '../source/file.js';
import { type Files, cannotRead } from '../source/files.js';
import { isLfsPointer } from '../source/lfs-pointer.js';
import { isObject } from '../source/value.js';

const KEEP_BELOW = 16_384;
const SPEC_NAME = /openapi|swagger/i;
const VERSION_KEY = /(openapi|swagger)["']?\s*:/;
const YAML_KEY = String.raw`^["']?(openapi|swagger)["']?[ \t]*:[ \t]*`;
const TOP_LEVEL_YAML_KEY = new RegExp(String.raw`${YAML_KEY}\S`, 'm');
const YAML_VERSION = new RegExp(String.raw`${YAML_KEY}["']?\d`, 'm');
const JSON_KEY = /^\s*(\/[/*][^]*?)?\{[^]*"(openapi|swagger)"\s*:\s*"?\d/;

/** For a file whose content is not at hand. JSON in Git LFS is mostly data, and YAML rarely is. */
export function mayBeSpecByName(path: string): boolean {
  return /api|swagger|spec|\.ya?ml$/i.test(path);
}

/** Whether a text declares a version of OpenAPI, as far as can be told without parsing it. */
export function readsLikeRoot(text: string): boolean {
  return YAML_VERSION.test(text) || (JSON_KEY.test(text) && /"(info|paths)"/.test(text));
}

/** Settings files of other tools have an `openapi` key too, but with a path or a map under it. */
export function looksLikeRoot(file: SourceFile): boolean {
  if (isLfsPointer(file.text)) return SPEC_NAME.test(file.path);
  if (!VERSION_KEY.test(file.text)) return false;
  const { value, text } = file;
  if (value === undefined) return TOP_LEVEL_YAML_KEY.test(text) || readsLikeRoot(text);
  if (!isObject(value) || !versionKey(value)) return false;
  return (
    /^v?\d/.test(declaredVersion(value) ?? '') ||
    (value.info !== undefined && (value.paths ?? value.components ?? value.webhooks) !== undefined)
  );
}

/** The file, if it may be a root. Most files are no spec, which their bytes show without being parsed. */
export function candidateAt(files: Files, path: string, notes?: string[]): SourceFile | undefined {
  const known = files.peek(path);
  if (known) return isLfsPointer(known.text) || VERSION_KEY.test(known.text) ? known : undefined;
  const content = files.tree.read(path);
  if (content === 'unreadable') throw cannotRead(path, 'file', content);
  if (content === 'too-large' || content === 'outside') {
    if (SPEC_NAME.test(path)) throw cannotRead(path, 'spec', content, files.tree);
    if (content === 'too-large')
      notes?.push(`${quote(path)} is larger than the limit of 200 MB, so it was not searched for a spec.`);
  }
  if (typeof content === 'string') return undefined;
  const { bytes } = content;
  const isPointer = isLfsPointer(bytes);
  // Opening a pointer downloads its content.
  if (isPointer && !mayBeSpecByName(path)) return undefined;
  const isUtf16 = bytes.subarray(0, 8).includes(0);
  const isCandidate = isUtf16 || isPointer || bytes.includes('openapi') || bytes.includes('swagger');
  // A small file may be a fragment, and is cheaper to keep than to read again.
  if (!isCandidate && bytes.length > KEEP_BELOW) return undefined;
  const file = files.open(path, content);
  return isCandidate && typeof file !== 'string' ? file : undefined;
}
