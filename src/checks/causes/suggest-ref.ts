import { quote } from '../../base/phrase.js';
import type { Resolution } from '../../openapi/resolver.js';
import { refNode } from '../../openapi/spec.js';
import type { RefSite } from '../../openapi/walk.js';
import { setString } from '../../source/edit/edit.js';
import { type Node, descend, toPointer } from '../../source/node.js';
import type { Path } from '../../source/parse/parsed.js';
import { type Cause, fixOf } from '../rule.js';

export type Unresolved<K extends Resolution['kind']> = Extract<Resolution, { kind: K }>;

export const encodeRef = (text: string): string => text.replace(/[ %{}#]/g, encodeURIComponent);
export const toFragment = (path: Path): string => `#${encodeRef(toPointer(path))}`;

export const hasPath = (from: Node, path: Path): boolean => descend(from, path).found === path.length;

/** Proposes `ref` in place of a broken one. A discriminator's mapping that gave a schema's name gets a name again. */
export function suggestRef(site: RefSite, ref: string, reason: string, kind: 'safe' | 'unsafe'): Cause {
  const byName = site.kind === 'mapping' && site.holder.value !== site.ref;
  const text = byName ? ref.slice(ref.lastIndexOf('/') + 1) : ref;
  return {
    hint: `did you mean ${quote(text)}?${reason && ` ${reason}`}`,
    fix: fixOf(`change the ref to ${quote(text)}`, kind, setString(refNode(site), text), true),
  };
}
