import { extname, join } from 'node:path';
import { CLI, cost, measure, peer, row, scratch, SPECS, table, times } from './measure.js';

const SWAGGER_SPECS = { Kratos: 'kratos/swagger.json', Netlify: 'netlify/swagger.yml', moby: 'moby/swagger.yaml' };

const outputLike = (spec) => join(scratch(), `result${extname(spec)}`);

export async function bundle(corpus) {
  const spec = SPECS.DigitalOcean;
  const commands = [CLI, peer('@redocly/cli/bin/cli.js')].map((tool) => ({
    args: [tool, 'bundle', spec, '--output', outputLike(spec)],
    cwd: join(corpus, 'specs'),
    statuses: [0],
  }));
  const [ours, theirs] = await measure(commands);
  table('Spec', 'oas-guard, with its proof', 'redocly bundle', 'Faster');
  row('DigitalOcean', cost(ours), cost(theirs), times(theirs, ours));
}

export async function convert(corpus) {
  table('Spec', 'oas-guard, with its proof', 'swagger2openapi', 'Speed against it');
  for (const [name, spec] of Object.entries(SWAGGER_SPECS)) {
    const commands = [
      [CLI, 'convert', spec, '--to', '3.0', '--output', outputLike(spec)],
      [peer('swagger2openapi/swagger2openapi.js'), spec, '--patch', '--outfile', outputLike(spec)],
    ];
    const [ours, theirs] = await measure(
      commands.map((args) => ({ args, cwd: join(corpus, 'swagger'), statuses: [0] })),
    );
    row(name, cost(ours), cost(theirs), `${(theirs.seconds / ours.seconds).toFixed(2)}×`);
  }
}
