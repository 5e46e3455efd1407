import { join } from 'node:path';
import { CLI, cost, measure, peer, row, scratch, SPECS, table, times } from './measure.js';

export async function generate(corpus) {
  table('Spec', 'oas-guard', 'openapi-typescript', 'Faster', 'With client and server');
  for (const name of ['openai', 'github']) {
    const ours = [CLI, 'generate', SPECS[name], '--output'];
    const commands = [
      [...ours, scratch()],
      [peer('openapi-typescript/bin/cli.js'), SPECS[name], '--output', join(scratch(), 'types.ts')],
      [...ours, scratch(), '--client', '--server'],
    ];
    const [types, theirs, all] = await measure(
      commands.map((args) => ({ args, cwd: join(corpus, 'specs'), statuses: [0] })),
    );
    row(name, cost(types), cost(theirs), times(theirs, types), cost(all));
  }
}
