import { type Ignore, ignoresIn } from '../checks/ignore.js';
import type { Silence } from '../finding.js';
import { lineOf } from '../source/node.js';
import { type Renames, stablePath } from './identity.js';
import { type Root, specOf } from './lint.js';

function silencesOf(root: Root | undefined): { key: string; ignore: Ignore }[] {
  const directives = (root && specOf(root).spec?.walked.ignores) ?? [];
  return directives.flatMap((directive) =>
    ignoresIn(directive).flatMap((ignore) =>
      ignore.reason ? [{ key: `${stablePath(directive)}\0${ignore.rule}`, ignore }] : [],
    ),
  );
}

/** The silences that the roots have and their former selves lack. */
export function addedSilences(roots: readonly Root[], former: ReadonlyMap<Root, Root>, renames: Renames): Silence[] {
  const added = new Map<string, Silence>();
  const fileKey = (path: string): string => (renames.isLoose(path) ? '' : path);
  for (const root of roots) {
    const old = new Set(
      silencesOf(former.get(root)).map(({ key, ignore }) => fileKey(renames.now(ignore.node.file.path)) + key),
    );
    for (const { key, ignore } of silencesOf(root)) {
      const { rule, reason = '', node } = ignore;
      if (!old.has(fileKey(node.file.path) + key))
        added.set(node.file.path + key, { rule, reason, file: node.file.path, line: lineOf(node) });
    }
  }
  return [...added.values()];
}
