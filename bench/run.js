// npm run bench -- CORPUS [section ...]    docs/performance.md describes the corpus and the method.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { breaks } from './breaks.js';
import { generate } from './generating.js';
import { cleanUp, installPeers } from './measure.js';
import { peers, ruleset } from './peers.js';
import { pullRequest, untouched } from './pull-request.js';
import { bundle, convert } from './rewriting.js';
import { scaling } from './scaling.js';
import { gateway, mcp, serve } from './serving.js';
import { indentation } from './indentation.js';

const SECTIONS = {
  peers,
  ruleset,
  'pull-request': pullRequest,
  breaks,
  untouched,
  scaling,
  indentation,
  bundle,
  convert,
  generate,
  mcp,
  serve,
  gateway,
};
const [corpus, ...wanted] = process.argv.slice(2);

if (!corpus || !existsSync(resolve(corpus, 'specs')) || wanted.some((name) => !Object.hasOwn(SECTIONS, name))) {
  console.error(
    `Usage: npm run bench -- CORPUS [${Object.keys(SECTIONS).join(' | ')}]\nCORPUS is a folder with specs/, swagger/ and rulesets/; see docs/performance.md.`,
  );
  process.exit(2);
}
if (Number.parseInt(process.versions.node) < 24) {
  console.error(
    `Every tool is run with this Node, which is ${process.version}. Use Node 24 or later, as the action does.`,
  );
  process.exit(2);
}
installPeers();
console.log(`Node ${process.version}`);
try {
  for (const name of wanted.length > 0 ? wanted : Object.keys(SECTIONS)) await SECTIONS[name](resolve(corpus));
} finally {
  cleanUp();
}
