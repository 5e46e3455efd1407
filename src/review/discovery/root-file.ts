import { declaredVersion, versionKey } from '../../openapi/version.js';
import type { SourceFile } from '../../source/file.js';
import { type Files, cannotRead } from '../../source/files.js';
import type { Absence } from '../../source/fs/tree.js';
import { isLfsPointer } from '../../source/git/lfs-pointer.js';
import { withPlainCharacters } from '../../source/parse/look-alikes.js';
import { isObject } from '../../source/value.js';

const KEEP_BELOW = 16_384;
const SPEC_NAME = /openapi|swagger/i;
const VERSION_KEY = /(openapi|swagger)["'\u2019\u201d\u200b-\u200d\u2060\s]*[:\uff1a]/;
const YAML_KEY = String.raw`["']?(openapi|swagger)["']?[ \t]*:[ \t]*`;
const TOP_LEVEL_YAML_KEY = new RegExp(String.raw`^${YAML_KEY}\S`, 'm');
const FIRST_KEY = /^([ \t]*)["']?[\w$-]+["']?[ \t]*:/m;
/** A brace that opens the text, behind comments or a Markdown fence, or that stands below a line of other output. */
const OPENING_BRACE = /^\s*(\/[/*][^]*?)?\{|(```|~~~)\w*\s*\{|[\r\n]\{\s*["']/;
const JSON_VERSION = /["'](openapi|swagger)["']\s*:\s*["']?\d/;

/** For a file whose content is not at hand. JSON in Git LFS is mostly data, and YAML rarely is. */
export function mayBeSpecByName(path: string): boolean {
  return /api|swagger|spec|\.ya?ml$/i.test(path);
}

/** Whether a text that does not parse declares a version of OpenAPI at its top level. */
function readsLikeRoot(saved: string): boolean {
  const text = withPlainCharacters(saved);
  if (TOP_LEVEL_YAML_KEY.test(text)) return true;
  // A pasted document may be indented as a whole.
  const indentation = FIRST_KEY.exec(text)?.[1] ?? '';
  const isYaml = !/^\s*[[{]/.test(text) && new RegExp(String.raw`^${indentation}${YAML_KEY}["']?\d`, 'm').test(text);
  if (isYaml && /^\s*["']?(info|paths)["']?\s*:/m.test(text)) return true;
  return OPENING_BRACE.test(text) && JSON_VERSION.test(text) && /["'](info|paths)["']/.test(text);
}

/** Settings files of other tools have an `openapi` key too, but with a path or a map under it. */
export function looksLikeRoot(file: SourceFile): boolean {
  if (isLfsPointer(file.text)) return SPEC_NAME.test(file.path);
  if (!VERSION_KEY.test(file.text)) return false;
  const { value, text } = file;
  // Without a space after any colon, YAML reads a whole document as one text.
  if (value === undefined || typeof value === 'string') return readsLikeRoot(text);
  if (!isObject(value) || !versionKey(value)) return false;
  return (
    /^[\s"']*v?\d/.test(withPlainCharacters(declaredVersion(value) ?? '')) ||
    (value.info !== undefined && (value.paths ?? value.components ?? value.webhooks) !== undefined)
  );
}

/** Throws if a file that cannot be read may well be a spec. */
export function requireSearchable(files: Files, path: string, absence: Absence): void {
  if (absence === 'unreadable') throw cannotRead(path, 'file', absence);
  if ((absence === 'too-large' || absence === 'outside') && SPEC_NAME.test(path))
    throw cannotRead(path, 'spec', absence, files.tree);
}

/** The file, if it may be a root. Most files are no spec, which their bytes show without being parsed. */
export function candidateAt(files: Files, path: string): SourceFile | 'too-large' | undefined {
  const known = files.peek(path);
  if (known) return isLfsPointer(known.text) || VERSION_KEY.test(known.text) ? known : undefined;
  const content = files.tree.read(path);
  if (typeof content === 'string') {
    requireSearchable(files, path, content);
    return content === 'too-large' ? content : undefined;
  }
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
