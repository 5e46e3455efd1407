import { repeats } from '../../../base/collections.js';
import { quote } from '../../../base/phrase.js';
import { METHODS } from '../../../model/operations.js';
import { pathPattern } from '../../../model/templates.js';
import { type Editable, isEditable, keysIn, moveMember, removeMember } from '../../../source/edit/editable.js';
import { PathItems, fieldChanges } from '../../path-items.js';
import type { ConversionStep } from '../step.js';

/**
 * Swagger 2.0 allows two paths that differ only in the names of their parameters. They become one, unless they have a
 * method in common. The proof then names the pair.
 */
export function mergeIdenticalPaths(step: ConversionStep): void {
  const { paths } = step.document;
  if (!isEditable(paths)) return;
  const items = new PathItems([step.document]);
  const names = keysIn(paths)
    .map(String)
    .filter((name) => name.startsWith('/') && isEditable(paths[name]));
  for (const [path, twin] of repeats(names, pathPattern)) {
    const [item, twinItem] = [paths[path], paths[twin]] as [Editable, Editable];
    if (METHODS.some((method) => item[method] && twinItem[method]) || (item.$ref ?? twinItem.$ref)) continue;
    const message = `in OpenAPI 3 ${quote(path)} is the same path as ${quote(twin)}, so its operations have moved there`;
    step.info(paths, path, message, 'their path parameters have the names of that path now');
    items.renameParameters(item, path, twin);
    items.align(twinItem, item);
    for (const { holder, key, ...words } of fieldChanges(twinItem, item, twin)) step.note(holder, key, words);
    for (const key of keysIn(item).map(String)) if (twinItem[key] === undefined) moveMember(item, key, twinItem);
    removeMember(paths, path);
  }
}
