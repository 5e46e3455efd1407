// Builds everything that is generated: dist/, the rule reference and the settings schema.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import ncc from '@vercel/ncc';

/** Most runs need none of these. Each gets a bundle of its own that loads on first use, which halves the start-up. */
const ON_DEMAND = ['yaml', 'fast-glob', 'picomatch', 'diff', 'jsonc-parser'];

function write(path, text, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

async function bundle(entry, out, externals = {}) {
  const { code, assets } = await ncc(resolve(entry), { cache: false, quiet: true, license: 'licenses.txt', externals });
  write(out, code);
  for (const [name, { source }] of Object.entries(assets)) write(`${dirname(out)}/${name}`, source);
}

const standIns = (names) => Object.fromEntries(names.map((name) => [name, `./${name}/on-demand.cjs`]));

async function bundlePackage(name, folder, standIn) {
  write(`build/${name}.cjs`, `module.exports = require('${name}');\n`);
  await bundle(`build/${name}.cjs`, `${folder}/index.cjs`);
  write(`${folder}/on-demand.cjs`, readFileSync(standIn));
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/lib/tsc.js')], { stdio: 'inherit' });

await bundle('build/main.js', 'dist/index.js', standIns(['undici']));
await bundlePackage('undici', 'dist/undici', 'scripts/undici.cjs');

// The rest is CommonJS, so that jest can load it without its experimental flag.
await bundle('scripts/engine.cjs', 'dist/engine/index.cjs', standIns(ON_DEMAND));
write('dist/engine/package.json', '{ "type": "commonjs" }\n');
for (const name of ON_DEMAND) await bundlePackage(name, `dist/engine/${name}`, 'scripts/on-demand.cjs');

write(
  'dist/cli.cjs',
  "#!/usr/bin/env node\nrequire('node:module').enableCompileCache?.();\nrequire('./engine/index.cjs').cli();\n",
  0o755,
);
for (const [name, source] of [
  ['library', 'index'],
  ['testing', 'testing'],
]) {
  const names = Object.keys(await import(`../build/${source}.js`)).join(', ');
  write(`dist/${name}.cjs`, `module.exports = { ...require('./engine/index.cjs').${name}() };\n`);
  write(`dist/${name}.mjs`, `import face from './${name}.cjs';\n\nexport const { ${names} } = face;\n`);
}
for (const name of ['index', 'testing', 'finding', 'errors']) {
  const types = readFileSync(`build/${name}.d.ts`, 'utf8');
  write(`dist/types/${name}.d.ts`, types);
  write(`dist/types/${name}.d.cts`, types.replaceAll(".js'", ".cjs'"));
}

const { BUILT_IN_RULES, SETTINGS_SCHEMA } = await import('../build/config/schema.js');
const { rulesAsMarkdown } = await import('../build/report/rule-text.js');
write('docs/rules.md', rulesAsMarkdown(BUILT_IN_RULES));
write('settings.schema.json', `${JSON.stringify(SETTINGS_SCHEMA, undefined, 2)}\n`);
