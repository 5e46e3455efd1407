import { join } from 'node:path';
import { CLI, cost, git, here, measure, row, scratch, SPECS, table } from './measure.js';

const LAST_RELEASE = '62b6eb7';

/** The present build beside the last release, whose committed bundle comes from this clone's history. */
export async function release(corpus) {
  const folder = scratch();
  git(here('..'), 'clone', '--quiet', '--shared', '--no-checkout', '.', folder);
  git(folder, 'checkout', LAST_RELEASE, '--', 'dist');
  table('Spec', 'This build', 'The last release', 'Time against it');
  for (const [name, spec] of Object.entries(SPECS)) {
    const commands = [CLI, join(folder, 'dist/cli.cjs')].map((cli) => ({
      args: [cli, 'check', spec],
      cwd: join(corpus, 'specs'),
    }));
    const [now, then] = await measure(commands);
    row(name, cost(now), cost(then), `${(now.seconds / then.seconds).toFixed(2)}×`);
  }
}
