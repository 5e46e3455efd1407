import { existsSync, statSync } from 'node:fs';
import { relative } from 'node:path';

/** A folder or a package that is at least this share of a chunk is in its name. */
const LEAST_SHARE = 0.1;
const MOST_PARTS = 3;
/** With fewer modules of a folder than this, a chunk is named by the largest of them and not by the folder. */
const MANY_MODULES = 15;

/** A module of ours has its path as its name and its top folder as its group. A package's has the package as both. */
function describe(id) {
  if (id.startsWith('\0')) {
    const name = id.replace(/^\0|\.js$/g, '').replace(/\W+/g, '-');
    return { name, group: name, size: 1 };
  }
  const path = relative('.', id).replaceAll('\\', '/');
  const size = existsSync(id) ? statSync(id).size : 1;
  const packageName = /.*node_modules\/@?((?<=@)[^/]+\/[^/]+|[^/]+)/.exec(path)?.[1].replace('/', '-');
  if (packageName) return { name: packageName, group: packageName, size };
  const steps = path.replace(/^(src|build)\/|(\/index)?\.[jt]s$/g, '').split('/');
  return { name: steps.join('-'), group: steps[0], size };
}

const sizeOf = (modules) => modules.reduce((sum, { size }) => sum + size, 0);

/** A chunk's modules by folder or package, the largest first. */
function groupsOf(modules) {
  const bySize = modules.toSorted((a, b) => b.size - a.size);
  return [...new Set(bySize.map(({ group }) => group))]
    .map((group) => bySize.filter((module) => module.group === group))
    .sort((a, b) => sizeOf(b) - sizeOf(a));
}

/** Names a chunk by the module that `import()` asks for or, without one, by what it mostly holds. */
export function chunkName(moduleIds, importedId) {
  if (importedId) return describe(importedId).name;
  const modules = moduleIds.map(describe);
  const [first, ...others] = groupsOf(modules);
  const large = others.filter((group) => sizeOf(group) >= LEAST_SHARE * sizeOf(modules));
  // A package or a folder can be spread over several chunks, so its name alone would not tell them apart.
  const parts = [first, ...(large.length > 0 ? large : others.slice(0, 1))].slice(0, MOST_PARTS);
  const isWholeFolder = (group) => parts.length > 1 && group.length >= MANY_MODULES;
  return parts.map((group) => (isWholeFolder(group) ? group[0].group : group[0].name)).join('+');
}
