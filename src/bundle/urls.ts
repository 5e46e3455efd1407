import { posix } from 'node:path';
import type { TypeName } from '../openapi/grammar/shape.js';
import type { Spec } from '../openapi/spec.js';
import type { SourceFile } from '../source/file.js';

/** The fields whose URL starts from their own file. Those of servers and OAuth flows start from where the API is served. */
export const URL_FIELDS: Readonly<Partial<Record<TypeName, string>>> = {
  Example: 'externalValue',
  ExternalDocs: 'url',
  Info: 'termsOfService',
  Contact: 'url',
  License: 'url',
};

/** A placeholder for a whole address, or a host that lacks its scheme. */
const MEANT_AS_ABSOLUTE = /^(\$?\{|www\.)/i;

/** A URL that is written in `file`, as the spec's root file has to spell it. */
export function rebased(url: string, file: SourceFile, { root, files }: Spec): string {
  const [, path, rest = ''] = /^(?![a-z][a-z\d+.-]*:|\/)([^?#]+)(.*)$/is.exec(url) ?? [];
  const base = file === root.file ? undefined : files.remotes.baseOf(file);
  if (path !== undefined && base !== undefined && !MEANT_AS_ABSOLUTE.test(path) && URL.canParse(url, base))
    return new URL(url, base).href;
  const way = posix.relative(files.absoluteFolderOf(root.file), files.absoluteFolderOf(file));
  if (path === undefined || way === '' || MEANT_AS_ABSOLUTE.test(path)) return url;
  const joined = posix.join(way.split('/').map(encodeURIComponent).join('/'), path);
  // A colon in the first segment would read as the end of a scheme.
  return (/^[^/]*:/.test(joined) ? './' : '') + joined + rest;
}
