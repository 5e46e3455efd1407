// Builds everything that is generated: dist/, package.json's exports, the reference pages and the settings schema.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { build } from 'rolldown';
import { bundleAction } from './bundle/action.js';
import { chunkName } from './bundle/chunk-names.js';
import { declarations } from './bundle/declarations.js';
import { lazyPackages } from './bundle/lazy-packages.js';
import { labelPackageCode, licenceNotices } from './bundle/notices.js';
import { plainExports } from './bundle/plain-exports.js';

/** The library's entry points. Each is `src/<source>.ts`, built to `dist/<name>.cjs` and `dist/<name>.mjs`. */
const ENTRY_POINTS = [
  { subpath: '.', source: 'library/index', name: 'library' },
  { subpath: './testing', source: 'library/testing', name: 'testing' },
  { subpath: './transform', source: 'library/transform', name: 'transform' },
  { subpath: './generate', source: 'library/generate', name: 'generate' },
  { subpath: './builder', source: 'library/builder', name: 'builder' },
  { subpath: './gateway', source: 'library/gateway', name: 'gateway' },
];

/**
 * Large packages that most runs do not need, and whose callers are synchronous and so cannot use `import()`.
 * Each is built into a file of its own in dist/engine/, which is read at the first call.
 */
const LAZY_PACKAGES = ['yaml', 'fast-glob', 'picomatch', 'randexp', 'sucrase', '@eslint-community/regexpp'];

/** Modules of Node that take some milliseconds to load, and that a check without findings never calls. */
const LAZY_BUILT_INS = ['node:crypto', 'node:child_process', 'node:os'];

/** Without the flag --experimental-vm-modules, jest can load only CommonJS, and no `import()` within it. */
const COMMON_JS = { format: 'cjs', dynamicImportInCjs: false };

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const writeJson = (path, value) => write(path, `${JSON.stringify(value, undefined, 2)}\n`);
const lazyFile = (name) => `dist/engine/${basename(name)}.cjs`;

/** Writes one bundle with rolldown, split at each `import()`, and resolves to its chunks. */
async function bundle(options) {
  const { output } = await build({
    platform: 'node',
    tsconfig: false,
    // The output names each module by its path, which must not depend on where a linked node_modules really is.
    resolve: { symlinks: false, mainFields: ['module', 'main'] },
    // No chunk may import an entry point, which would run it.
    preserveEntrySignatures: 'strict',
    checks: { pluginTimings: false },
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    ...options,
    plugins: [labelPackageCode, options.plugins],
    output: { comments: { legal: true, annotation: false, jsdoc: false }, ...options.output },
  });
  return output;
}

/** Puts the code that generated clients and servers run on into the bundle, as text. */
const embeddedRuntime = {
  name: 'embedded-runtime',
  async load(id) {
    if (basename(id) !== 'runtime-text.js') return null;
    const { runtimeText } = await import('../build/generate/runtime-text.js');
    const lines = (name) => JSON.stringify(runtimeText(name).split('\n'));
    return `const LINES = { client: ${lines('client')}, server: ${lines('server')} };
      export const runtimeText = (name) => LINES[name].join('\\n');`;
  },
};

/** The command line and the entry points are one build, so they share their modules, and with them one `GuardError`. */
function bundleEngine() {
  const entries = ENTRY_POINTS.map(({ name, source }) => [name, `build/${source}.js`]);
  return bundle({
    input: {
      cli: 'build/cli/bin.js',
      'engine/worker': 'build/serve/service/worker.js',
      ...Object.fromEntries(entries),
    },
    plugins: [embeddedRuntime, lazyPackages([...LAZY_PACKAGES, ...LAZY_BUILT_INS], lazyFile), plainExports],
    output: {
      ...COMMON_JS,
      dir: 'dist',
      entryFileNames: '[name].cjs',
      chunkFileNames: ({ moduleIds, facadeModuleId }) => `engine/${chunkName(moduleIds, facadeModuleId)}.cjs`,
    },
  });
}

function bundlePackage(name) {
  return bundle({ input: name, output: { ...COMMON_JS, file: lazyFile(name) } });
}

function writeExports() {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = ENTRY_POINTS.map(({ subpath, source, name }) => [
    subpath,
    {
      import: { types: `./dist/types/${source}.d.ts`, default: `./dist/${name}.mjs` },
      require: { types: `./dist/types/${source}.d.cts`, default: `./dist/${name}.cjs` },
    },
  ]);
  const dataFiles = Object.entries(manifest.exports).filter(([subpath]) => subpath.endsWith('.json'));
  writeJson('package.json', { ...manifest, exports: Object.fromEntries([...entries, ...dataFiles]) });
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/lib/tsc.js')], { stdio: 'inherit' });

const chunks = (await Promise.all([bundleEngine(), ...LAZY_PACKAGES.map(bundlePackage)])).flat();
chmodSync('dist/cli.cjs', 0o755);

const action = await bundleAction();
for (const [path, text] of action.files) write(`dist/${path}`, text);
// The action also runs from a copy of dist/ alone.
writeJson('dist/package.json', { type: 'module' });
write('dist/licenses.txt', licenceNotices([action, ...chunks].flatMap(({ moduleIds }) => moduleIds)));

for (const { name } of ENTRY_POINTS) {
  const names = chunks.find(({ fileName }) => fileName === `${name}.cjs`).exports.join(', ');
  write(`dist/${name}.mjs`, `import entry from './${name}.cjs';\n\nexport const { ${names} } = entry;\n`);
}
for (const [path, text] of declarations(ENTRY_POINTS.map(({ source }) => source))) write(`dist/types/${path}`, text);
writeExports();

const { BUILT_IN_RULES, SETTINGS_SCHEMA } = await import('../build/config/schema.js');
const { rulesAsMarkdown } = await import('../build/report/rule-text.js');
const { commandsAsMarkdown } = await import('../build/cli/help.js');
write('docs/commands.md', await commandsAsMarkdown());
write('docs/rules.md', rulesAsMarkdown(BUILT_IN_RULES));
writeJson('settings.schema.json', SETTINGS_SCHEMA);
