// Builds everything that is generated: dist/, the rule reference and the settings schema.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);
const run = (script, ...args) =>
  execFileSync(process.execPath, [require.resolve(script), ...args], { stdio: 'inherit' });

function write(path, text, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
run('typescript/lib/tsc.js');
const ncc = (entry, out) =>
  run(
    '@vercel/ncc/dist/ncc/cli.js',
    'build',
    entry,
    '--out',
    out,
    '--license',
    'licenses.txt',
    '--no-cache',
    '--quiet',
  );
ncc('build/main.js', 'dist');
// CommonJS, so that jest can load it without its experimental flag.
ncc('scripts/engine.cjs', 'dist/engine');

write('dist/engine/package.json', '{ "type": "commonjs" }\n');
write('dist/cli.cjs', "#!/usr/bin/env node\nrequire('./engine/index.cjs').cli();\n", 0o755);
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
