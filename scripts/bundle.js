// Builds everything that is generated: dist/, package.json's exports, the rule reference and the settings schema.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { build } from 'rolldown';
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
 * Each is built into a file of its own in the given folder of dist/, which is read at the first call.
 */
const LAZY_PACKAGES = {
  yaml: 'engine',
  'fast-glob': 'engine',
  picomatch: 'engine',
  randexp: 'engine',
  sucrase: 'engine',
  '@eslint-community/regexpp': 'engine',
  undici: 'action',
};

/** Modules of Node that take some milliseconds to load, and that a check without findings never calls. */
const LAZY_BUILT_INS = ['node:crypto', 'node:child_process', 'node:os'];

/** Without the flag --experimental-vm-modules, jest can load only CommonJS, and no `import()` within it. */
const COMMON_JS = { format: 'cjs', dynamicImportInCjs: false };

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const writeJson = (path, value) => write(path, `${JSON.stringify(value, undefined, 2)}\n`);
const lazyFile = (name) => `dist/${LAZY_PACKAGES[name]}/${basename(name)}.cjs`;
const lazy = (builtIns = []) => lazyPackages([...Object.keys(LAZY_PACKAGES), ...builtIns], lazyFile);

/** A chunk that is a package's entry point takes the package's name, since its file is often just `index.js`. */
const chunkName = ({ name, facadeModuleId }) => /.*node_modules[\\/]([\w-]+)/.exec(facadeModuleId ?? '')?.[1] ?? name;

/** Writes one bundle, split at each `import()`, and resolves to its chunks. */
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

/** Points the toolkit's imports of undici at bundle/undici.js, which says why. */
const builtInFetch = {
  name: 'built-in-fetch',
  resolveId: (id, importer) =>
    id === 'undici' && importer.includes('@actions') ? resolve('scripts/bundle/undici.js') : null,
};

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

const TOOLKIT_MODULE = /[\\/]build[\\/](transform|generate|builder|serve|query)[\\/]/;

/** A chunk that several others share would take the name of any one module in it. */
const actionChunkName = (chunk) => (chunk.isDynamicEntry ? chunkName(chunk) : 'shared');

async function bundleAction() {
  const chunks = await bundle({
    input: { index: 'build/main.js' },
    plugins: [builtInFetch, lazy()],
    output: { format: 'esm', dir: 'dist', chunkFileNames: (chunk) => `action/${actionChunkName(chunk)}.js` },
  });
  const stray = chunks
    .flatMap(({ moduleIds }) => moduleIds)
    .find((id) => TOOLKIT_MODULE.test(id.replace(resolve(), '')));
  if (stray) throw new Error(`The action must hold nothing of the toolkit, but it imports ${stray}`);
  return chunks;
}

/** The command line and the entry points are one build, so they share their modules, and with them one `GuardError`. */
function bundleEngine() {
  const entries = ENTRY_POINTS.map(({ name, source }) => [name, `build/${source}.js`]);
  return bundle({
    input: {
      cli: 'build/cli/bin.js',
      'engine/worker': 'build/serve/service/worker.js',
      ...Object.fromEntries(entries),
    },
    plugins: [embeddedRuntime, lazy(LAZY_BUILT_INS), plainExports],
    output: {
      ...COMMON_JS,
      dir: 'dist',
      entryFileNames: '[name].cjs',
      chunkFileNames: (chunk) => `engine/${chunkName(chunk)}.cjs`,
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

const builds = [bundleAction(), bundleEngine(), ...Object.keys(LAZY_PACKAGES).map(bundlePackage)];
const chunks = (await Promise.all(builds)).flat();
chmodSync('dist/cli.cjs', 0o755);
// The action also runs from a copy of dist/ alone.
writeJson('dist/package.json', { type: 'module' });
write('dist/licenses.txt', licenceNotices(chunks.flatMap(({ moduleIds }) => moduleIds)));

for (const { name } of ENTRY_POINTS) {
  const names = chunks.find(({ fileName }) => fileName === `${name}.cjs`).exports.join(', ');
  write(`dist/${name}.mjs`, `import entry from './${name}.cjs';\n\nexport const { ${names} } = entry;\n`);
}
for (const [path, text] of declarations(ENTRY_POINTS.map(({ source }) => source))) write(`dist/types/${path}`, text);
writeExports();

const { BUILT_IN_RULES, SETTINGS_SCHEMA } = await import('../build/config/schema.js');
const { rulesAsMarkdown } = await import('../build/report/rule-text.js');
write('docs/rules.md', rulesAsMarkdown(BUILT_IN_RULES));
writeJson('settings.schema.json', SETTINGS_SCHEMA);
