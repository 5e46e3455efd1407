import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { CLI, cost, here, measure, peer, row, scratch, SPECS, table, times } from './measure.js';

export const redocly = (spec) => [peer('@redocly/cli/bin/cli.js'), 'lint', spec, '--config', here('redocly.yaml')];
const spectral = (spec, rules) => [peer('@stoplight/spectral-cli/dist/index.js'), 'lint', spec, '--ruleset', rules];

export async function peers(corpus) {
  table('Spec', 'oas-guard', 'Redocly', 'Spectral', 'Only parsing', 'Faster than Redocly', 'Time against parsing');
  for (const [name, spec] of Object.entries(SPECS)) {
    const commands = [
      [CLI, 'check', spec],
      redocly(spec),
      spectral(spec, here('spectral.yaml')),
      [here('parse-only.cjs'), spec],
    ];
    const [ours, nearest, theirs, floor] = await measure(
      commands.map((args) => ({ args, cwd: join(corpus, 'specs') })),
    );
    row(name, cost(ours), cost(nearest), cost(theirs), cost(floor), times(nearest, ours), times(ours, floor));
  }
}

/** DigitalOcean's ruleset on its own spec, less the rules that need JavaScript functions. */
export async function ruleset(corpus) {
  const { functions, rules } = parse(readFileSync(join(corpus, 'rulesets/digitalocean.yml'), 'utf8'));
  const kept = Object.entries(rules).filter(
    ([, rule]) => ![rule.then].flat().some((then) => functions.includes(then.function)),
  );
  const path = join(scratch({ 'rules.yaml': stringify({ rules: Object.fromEntries(kept) }) }), 'rules.yaml');
  const commands = [[CLI, 'check', SPECS.DigitalOcean, '--ruleset', path], spectral(SPECS.DigitalOcean, path)];
  const [ours, theirs] = await measure(commands.map((args) => ({ args, cwd: join(corpus, 'specs') })));
  table('Ruleset', 'oas-guard, with its own rules too', 'Spectral', 'Faster');
  row(`DigitalOcean, ${kept.length} rules`, cost(ours), cost(theirs), times(theirs, ours));
}
