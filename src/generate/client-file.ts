import { groupBy } from '../base/collections.js';
import { operationPlanOf, schemePlansOf, securityPlanOf } from '../model/call-plans.js';
import { defaultUrlOf } from '../model/servers.js';
import type { Api } from './api.js';
import { methodsType } from './methods.js';
import { runtimeText } from './runtime-text.js';
import { HEADER, braced, literal } from './text.js';
import { member, named, objectType } from './type.js';

function mostFrequent(texts: readonly string[]): string {
  return [...groupBy(texts, (text) => text).values()].sort((a, b) => b.length - a.length)[0]?.[0] ?? '';
}

function optionsType(schemes: readonly string[], needsBaseUrl: boolean): string {
  const secrets = schemes.map((name) => member(name, named('Secret'), false));
  const members = [
    ...(needsBaseUrl ? ['/** The spec names no server with a whole URL. */\nreadonly baseUrl: string | URL;'] : []),
    ...(secrets.length > 0
      ? [
          `/** By security scheme. Each is sent only where an operation asks for it. */\nreadonly auth?: ${objectType(secrets).text};`,
        ]
      : []),
  ];
  return `export type ClientOptions = ConnectionOptions${members.length > 0 ? ` & ${braced(members)}` : ''};`;
}

export function clientFile(api: Api): string {
  const { spec, operations, bigint } = api;
  const urls = [...operations.keys()].map(({ operation }) => defaultUrlOf(spec, operation));
  const [server, schemes] = [mostFrequent(urls), schemePlansOf(spec)];
  const plans = [...operations].map(([call, name], index) => {
    const security = securityPlanOf(spec, call);
    return [
      name,
      {
        ...operationPlanOf(call),
        ...(urls[index] !== server && { server: urls[index] }),
        ...(security.length > 0 && { security }),
      },
    ];
  });
  const needsBaseUrl = !/^https?:\/\/[^{}]+$/i.test(server);
  return `${HEADER}
${methodsType(api, 'Client', (name) => `: Method<${name}>`)}

${optionsType(Object.keys(schemes), needsBaseUrl)}

export function createClient(options: ClientOptions${needsBaseUrl ? '' : ' = {}'}): Client {
  return connect(API, options) as Client;
}

const API: ClientPlan = ${literal({ server, useBigInt: bigint, schemes, operations: Object.fromEntries(plans) })};

// What follows is the same for every spec.

${runtimeText('client')}
`;
}
