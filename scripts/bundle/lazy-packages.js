import { createRequire, isBuiltin } from 'node:module';
import { posix } from 'node:path';

const PREFIX = '\0lazy:';
/** Marks a path from the project's root, until it is known which chunk holds the code that requires it. */
const FROM_ROOT = 'from-root:';

/** The source of a function that passes a call, or a `new`, on to the expression `target`. */
const forwarder = (target) =>
  `function (...args) { return new.target ? new (${target})(...args) : ${target}(...args); }`;

/** A module that has the package's functions and classes, each of which loads the package and forwards to it. */
function forwardingModule(name, location) {
  const exported = createRequire(import.meta.url)(name);
  const keys = Object.keys(exported).filter((key) => key !== 'default' && typeof exported[key] === 'function');
  const main = typeof exported === 'function' ? forwarder('load()') : '{}';
  return [
    `let loaded; const load = () => (loaded ??= require('${location}'));`,
    ...keys.map((key) => `export const ${key} = ${forwarder(`load().${key}`)};`),
    `export default /* @__PURE__ */ Object.assign(${main}, { ${keys.join(', ')} });`,
  ].join('\n');
}

/**
 * A bundler plugin that defers loading the named packages, or modules of Node, until one of their functions is called. Source code imports
 * them as usual, but gets only their functions and classes: a named import of anything else fails the build, the
 * default import lacks such members, and `instanceof` does not work.
 */
export function lazyPackages(names, fileOf) {
  return {
    name: 'lazy-packages',
    resolveId(id, importer) {
      if (importer?.startsWith(PREFIX)) return { id, external: true };
      return names.includes(id) ? PREFIX + id : null;
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const name = id.slice(PREFIX.length);
      return forwardingModule(name, isBuiltin(name) ? name : FROM_ROOT + fileOf(name));
    },
    renderChunk(code, { fileName }) {
      const folder = posix.dirname(`dist/${fileName}`);
      return code.replace(new RegExp(`${FROM_ROOT}([^"']+)`, 'g'), (_, file) => `./${posix.relative(folder, file)}`);
    },
  };
}
