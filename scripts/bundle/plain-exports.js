const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s*enumerable: true,\s*get: function\(\) \{\s*return ([\w$]+);\s*\}\s*\}\);$/gm;
const CONSTANT = /^(?:const|(?:async )?function\*?|var(?= [\w$]+ = class\b)) ([\w$]+)/gm;

function withPlainExports(code) {
  const constants = new Set(Array.from(code.matchAll(CONSTANT), ([, name]) => name));
  return code.replace(GETTER, (getter, name, local) => (constants.has(local) ? `exports.${name} = ${local};` : getter));
}

/**
 * A bundler plugin for CommonJS output. The bundler exports all that chunks share through getters, in case it is
 * assigned again, so each call of a function in another chunk is two. Constants, functions and classes need no getter.
 */
export const plainExports = {
  name: 'plain-exports',
  generateBundle(_options, files) {
    for (const file of Object.values(files)) if (file.type === 'chunk') file.code = withPlainExports(file.code);
  },
};
