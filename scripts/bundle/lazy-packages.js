import { createRequire } from 'node:module';
import { posix } from 'node:path';

const PREFIX = '\0lazy:';
/** Marks a path from the project's root, until it is known which chunk holds the code that requires it. */
const FROM_ROOT = 'from-root:';

/** A module that has the package's functions and classes, each of which loads the package and forwards to it. */
function forwardingModule(name, file) {
  const exported = createRequire(import.meta.url)(name);
  const targets = Object.keys(exported)
    .filter((key) => typeof exported[key] === 'function')
    .map((key) => [key, `load().${key}`]);
  if (typeof exported === 'function') targets.push(['default', 'load()']);
  const forwarders = targets.map(
    ([key, target]) => `
      function lazy_${key}(...args) { return new.target ? new (${target})(...args) : ${target}(...args); }
      export { lazy_${key} as ${key} };`,
  );
  return `let loaded; const load = () => (loaded ??= require('${FROM_ROOT}${file}'));${forwarders.join('')}`;
}

/**
 * A bundler plugin that defers loading the named packages until one of their functions is called. Source code imports
 * them as usual. Importing anything but a function or a class fails the build; `instanceof` and static members are
 * not forwarded.
 */
export function lazyPackages(names, fileOf) {
  return {
    name: 'lazy-packages',
    resolveId(id) {
      if (id.startsWith(FROM_ROOT)) return { id, external: true };
      return names.includes(id) ? PREFIX + id : null;
    },
    load(id) {
      const name = id.slice(PREFIX.length);
      return id.startsWith(PREFIX) ? forwardingModule(name, fileOf(name)) : null;
    },
    renderChunk(code, { fileName }) {
      const folder = posix.dirname(`dist/${fileName}`);
      return code.replace(new RegExp(`${FROM_ROOT}([^"']+)`, 'g'), (_, file) => `./${posix.relative(folder, file)}`);
    },
  };
}
