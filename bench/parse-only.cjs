// The floor: start Node, read the files, and parse them with the fastest parsers.
const { readdirSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

const [root] = process.argv.slice(2);
const folder = dirname(root);
const names =
  folder === '.' ? [root] : readdirSync(folder, { recursive: true }).filter((name) => /\.ya?ml$/.test(name));
for (const name of names) {
  const text = readFileSync(join(folder, name), 'utf8');
  try {
    (name.endsWith('.json') ? JSON.parse : require('js-yaml').load)(text);
  } catch {
    // js-yaml refuses a few legal files, and the floor need not read those.
  }
}
