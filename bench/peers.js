import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { CLI, cost, here, measure, OWASP, peer, row, scratch, SPECS, table, times, write } from './measure.js';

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
