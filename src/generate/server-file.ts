import { operationPlanOf, schemePlansOf } from '../model/call-plans.js';
import { pathOfUrl, serversOf } from '../model/servers.js';
import { SchemaExporter } from '../schema/portable/exporter.js';
import type { Api } from './api.js';
import { methodsType } from './methods.js';
import { runtimeText } from './runtime-text.js';
import { HEADER, literal } from './text.js';

/** The paths of the servers' URLs, the longest first, and last of all none. */
function basePathsOf({ spec, operations }: Api): string[] {
  const paths = [...operations.keys()].flatMap(({ operation }) => serversOf(spec, operation).urls.map(pathOfUrl));
  return [...new Set([...paths, ''])].sort((a, b) => b.length - a.length);
}

export function serverFile(api: Api): string {
  const { spec, operations, bigint, uploads } = api;
  const exporter = new SchemaExporter(spec, { bigint, uploads });
  const plans = [...operations].map(([call, name]) => [
    name,
    operationPlanOf(call, (schema) => exporter.schemaOf(schema)),
  ]);
  const keys = Object.values(schemePlansOf(spec)).filter((scheme) => scheme.in !== 'header');
  const plan = {
    basePaths: basePathsOf(api),
    useBigInt: bigint,
    keyNames: keys.map(({ name }) => name),
    operations: Object.fromEntries(plans),
    definitions: exporter.definitions(),
  };
  return `${HEADER}
${methodsType(api, 'Handlers', (name) => `?: Handler<${name}>`)}

/** Routes, decodes and validates each request. It checks no credentials: that is for the handlers. */
export function createHandler(handlers: Handlers, options: HandlerOptions = {}): (request: Request) => Promise<Response> {
  return serve(API, handlers, options);
}

const API: ServerPlan = ${literal(plan)};

// What follows is the same for every spec.

${runtimeText('server')}
`;
}
