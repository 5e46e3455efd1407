import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { CLI, cost, git, here, measure, OWASP, peer, row, scratch, SPECS, table, times, write } from './measure.js';

export const redocly = (spec) => [peer('@redocly/cli/bin/cli.js'), 'lint', spec, '--config', here('redocly.yaml')];
const spectral = (spec, rules) => [peer('@stoplight/spectral-cli/dist/index.js'), 'lint', spec, '--ruleset', rules];

const LAST_RELEASE = '012f07d';

/** The command line of the last release, whose committed bundle comes from this clone's history. */
function lastRelease() {
  const folder = scratch();
  git(here('..'), 'clone', '--quiet', '--shared', '--no-checkout', '.', folder);
  git(folder, 'checkout', LAST_RELEASE, '--', 'dist');
  return join(folder, 'dist/cli.cjs');
}

export async function peers(corpus) {
  const released = lastRelease();
  const tools = ['oas-guard', 'The last release', 'Only parsing', 'Redocly', 'Spectral'];
  table('Spec', ...tools, 'Faster than the last release', 'Faster than Redocly', 'Time against parsing');
  for (const [name, spec] of Object.entries(SPECS)) {
    const commands = [
      // These three differ little, so they are run more often.
      { args: [CLI, 'check', spec], rounds: 21 },
      { args: [released, 'check', spec], rounds: 21 },
      { args: [here('parse-only.cjs'), spec], rounds: 21 },
      { args: redocly(spec) },
      { args: spectral(spec, here('spectral.yaml')) },
    ];
    const costs = await measure(commands.map((command) => ({ ...command, cwd: join(corpus, 'specs') })));
    const [ours, before, floor, nearest] = costs;
    const gain = `${(before.seconds / ours.seconds).toFixed(2)}×`;
    row(name, ...costs.map(cost), gain, times(nearest, ours), times(ours, floor));
  }
}

/** DigitalOcean's ruleset, less the rules that need JavaScript functions. */
function digitalOceanRules(corpus) {
  const { functions, rules } = parse(readFileSync(join(corpus, 'rulesets/digitalocean.yml'), 'utf8'));
  const kept = Object.entries(rules).filter(
    ([, rule]) => ![rule.then].flat().some((then) => functions.includes(then.function)),
  );
  const path = join(scratch({ 'rules.yaml': stringify({ rules: Object.fromEntries(kept) }) }), 'rules.yaml');
  return [`DigitalOcean, ${kept.length} rules`, path];
}

export async function ruleset(corpus) {
  const owasp = ['OWASP', join(write(here('.peers'), { 'owasp.yaml': `extends: ['${OWASP}']` }), 'owasp.yaml')];
  const runs = [
    [...digitalOceanRules(corpus), 'DigitalOcean'],
    [...owasp, 'petstore'],
    [...owasp, 'DigitalOcean'],
  ];
  table('Ruleset', 'Spec', 'oas-guard, with its own rules too', 'Spectral', 'Faster');
  for (const [name, path, spec] of runs) {
    const commands = [[CLI, 'check', SPECS[spec], '--ruleset', path, '--allow-functions'], spectral(SPECS[spec], path)];
    const [ours, theirs] = await measure(commands.map((args) => ({ args, cwd: join(corpus, 'specs') })));
    row(name, spec, cost(ours), cost(theirs), times(theirs, ours));
  }
}
