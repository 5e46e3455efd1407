// Fails if a package has code in dist/ and no notice in dist/licenses.txt. It shares nothing with the build that writes
// the notices: it reads the module paths in the bundles' own comments, and takes the versions from the lockfile.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const [dist = 'dist'] = process.argv.slice(2);
const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

/** The comment that our build puts above a package's code, and those that ncc does. */
const MODULE_COMMENT = /\/\/(?:! From | (?:CONCATENATED|EXTERNAL) MODULE: \.\/)(node_modules\/\S+)/g;

const folders = readdirSync(dist, { recursive: true })
  .filter((file) => /\.[cm]?js$/.test(file))
  .flatMap((file) => [...readFileSync(join(dist, file), 'utf8').matchAll(MODULE_COMMENT)])
  .map(([, path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)[0]);
const bundled = new Set(
  folders.map((folder) => `${folder.split('node_modules/').at(-1)}@${packages[folder]?.version}`),
);

// After the introduction, the parts alternate between a heading and a licence's text.
const parts = readFileSync(join(dist, 'licenses.txt'), 'utf8').split(/^={80}\n(\S+) .*\n={80}$/m);
const hasNotice = (name) => parts.includes(name) && /permission|redistribution/i.test(parts[parts.indexOf(name) + 1]);
const faults = [...bundled].filter((name) => !hasNotice(name)).map((name) => `${name} is bundled without its notice.`);
if (bundled.size === 0) faults.push('The bundles name no package, so their notices could not be checked.');

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
