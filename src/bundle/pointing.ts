import { memoize } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { percentDecode, splitRef } from '../openapi/resolver.js';
import { refNode } from '../openapi/spec.js';
import type { RefSite } from '../openapi/walk.js';
import { type Editable, renameMember } from '../source/edit/editable.js';
import { toPointer } from '../source/node.js';
import type { Note } from '../source/note.js';
import type { Path } from '../source/parse/parsed.js';
import { put } from '../source/value.js';
import { localRef } from './components.js';

/** Many refs share the path of their target. */
const refTo = memoize(localRef);

/** Whether a ref, as it is written, means the same in the one document. A mapping may hold a schema's name. */
function leadsTo(written: string, path: Path, kind: RefSite['kind']): boolean {
  if (kind === 'mapping' && path.length === 3 && path[2] === written) return true;
  return written.startsWith('#') && percentDecode(written.slice(1)) === toPointer(path);
}

function warning(site: RefSite, predicate: string, hint: string): Note {
  return { rule: 'bundle', severity: 'warning', node: refNode(site), message: `${quote(site.ref)} ${predicate}`, hint };
}

function keepDynamic(holder: Editable, site: RefSite): Note {
  renameMember(holder, '$dynamicRef', '$dynamicRef', `#${splitRef(site.ref)[1]}`);
  const hint = "make sure that no other schema has a '$dynamicAnchor' of this name";
  return warning(site, 'now looks for its anchor in the whole document', hint);
}

/** Points a ref at the place that its target has in the document, if any. Gives a warning where its meaning changes. */
export function pointAt(holder: Editable, site: RefSite, path: Path | undefined): Note | undefined {
  const { kind, ref } = site;
  if (!path) {
    const hint = 'keep that file beside the result, or refer to it by its URL';
    return warning(site, 'leads to an operation that is not part of this spec', hint);
  }
  if (kind === 'dynamic' && !splitRef(ref)[1].startsWith('/') && ref.includes('#')) return keepDynamic(holder, site);
  const key = site.key ?? String(site.holder.key);
  if (kind === 'security') renameMember(holder, key, String(path.at(-1)));
  else if (!leadsTo(String(holder[key]), path, kind)) put(holder, key, refTo(path));
  return undefined;
}
