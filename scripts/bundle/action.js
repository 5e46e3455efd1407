import { relative, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { chunkName } from './chunk-names.js';

const TOOLKIT_MODULE = /^src[\\/](transform|generate|builder|serve|query)[\\/]/;
/** How ncc's output finds a chunk. ncc numbers its chunks, and has no option to name them. */
const NUMBERED_CHUNK = 'return "" + chunkId + ".index.js";';

function moduleIdsOf(chunk, { chunkGraph }) {
  const modules = chunkGraph.getChunkModules(chunk).flatMap((module) => module.modules ?? [module]);
  return modules.flatMap(({ resource }) => resource?.replace(/\?.*/, '') ?? []);
}

const OPTIONS = { cache: false, quiet: true };

/** Does what `ncc build src/main.ts` does. Resolves to the files by their paths in dist/, and the modules in them. */
export async function bundleAction() {
  const { code, assets, stats } = await ncc(resolve('src/main.ts'), OPTIONS).catch((error) => {
    // Node would print the line that threw, which in ncc's own bundle is megabytes long.
    throw new Error(`ncc failed: ${error.message}`);
  });
  const { compilation } = stats;
  const chunks = [...compilation.chunks];

  const moduleIds = chunks.flatMap((chunk) => moduleIdsOf(chunk, compilation));
  const stray = moduleIds.find((id) => TOOLKIT_MODULE.test(relative('.', id)));
  if (stray) throw new Error(`The action must hold nothing of the toolkit, but it imports ${stray}`);

  const files = new Map();
  const paths = {};
  for (const chunk of chunks.filter((one) => !one.canBeInitial())) {
    const path = `action/${chunkName(moduleIdsOf(chunk, compilation))}.js`;
    if (files.has(path)) throw new Error(`Two chunks of the action are named ${path}. See chunk-names.js.`);
    paths[chunk.id] = path;
    files.set(path, assets[`${chunk.id}.index.js`].source);
  }
  if (!code.includes(NUMBERED_CHUNK)) throw new Error('ncc now finds its chunks in another way. See NUMBERED_CHUNK.');
  files.set('index.js', code.replace(NUMBERED_CHUNK, `return ${JSON.stringify(paths)}[chunkId];`));
  return { files, moduleIds };
}
