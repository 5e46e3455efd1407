import { schemePlansOf } from '../../../model/call-plans.js';
import { requirementsIn, securityListOf, securitySchemeOf } from '../../../model/security.js';
import type { Credential, SchemePlan } from '../../../model/wire/write-request.js';
import type { Spec } from '../../../openapi/spec.js';
import { own, strings } from '../../../source/value.js';
import type { Served } from '../catalogue/catalogue.js';
import type { GatewayOptions } from '../options.js';
import { type Grant, TokenSource } from './oauth.js';
import type { Secrets } from './secrets.js';

/** The credentials of one party: the gateway, or a caller. */
interface Held {
  readonly apiKey: string | undefined;
  /** By the word before each in `Authorization`, in lower case. For `basic` it is `user:password`. */
  readonly byPrefix: ReadonlyMap<string, string>;
  /** A whole `Authorization` header, for a spec that describes it as an API key. */
  readonly authorization: string | undefined;
}

/** What one request is sent with. */
export interface Admission {
  readonly credentials: readonly Credential[];
  /** Given if a token of the gateway's own is among them. It makes the next call get a new one. */
  readonly renew?: () => void;
}

function heldByCaller(headers: Headers | undefined): Held {
  const authorization = headers?.get('Authorization') ?? undefined;
  const [, word = '', rest = ''] = /^(\S+) +(.+)$/.exec(authorization ?? '') ?? [];
  const prefix = word.toLowerCase();
  const byPrefix = new Map(
    word === '' ? [] : [[prefix, prefix === 'basic' ? Buffer.from(rest, 'base64').toString() : rest]],
  );
  return { apiKey: headers?.get('X-API-Key') ?? headers?.get('Api-Key') ?? undefined, byPrefix, authorization };
}

/** A value that is read from a file often ends in a line break. */
function heldByGateway(options: GatewayOptions): Held {
  const [apiKey, bearerToken, basicAuth] = [
    options.apiKey?.trim(),
    options.bearerToken?.trim(),
    options.basicAuth?.replace(/[\r\n]+$/, ''),
  ];
  const entries = Object.entries({ bearer: bearerToken, basic: basicAuth }).filter(
    (entry): entry is [string, string] => !!entry[1],
  );
  return {
    apiKey: apiKey || undefined,
    byPrefix: new Map(entries),
    authorization: bearerToken && !apiKey ? `Bearer ${bearerToken}` : undefined,
  };
}

function valueFor({ prefix, name }: SchemePlan, { apiKey, byPrefix, authorization }: Held): string | undefined {
  if (prefix !== undefined) return byPrefix.get(prefix.toLowerCase());
  return (name.toLowerCase() === 'authorization' ? authorization : undefined) ?? apiKey;
}

const secretsIn = ({ apiKey, byPrefix, authorization }: Held): (string | undefined)[] => [
  apiKey,
  authorization?.replace(/^\S+ +/, ''),
  ...byPrefix.values(),
  // Some APIs take a key as the user, with no password.
  byPrefix.get('basic')?.replace(/^[^:]*:(?=.)|:$/, ''),
];

/** Chooses the credentials of each request. It keeps none of a caller's. */
export class Keyring {
  private readonly plans: Readonly<Record<string, SchemePlan>>;
  private readonly held: Held;
  private readonly tokens: TokenSource | undefined;

  constructor(
    private readonly spec: Spec,
    private readonly options: GatewayOptions,
    timeoutMs: number,
  ) {
    const { oauthClientId: id, oauthClientSecret: secret } = options;
    this.plans = schemePlansOf(spec);
    this.held = heldByGateway(options);
    this.tokens = id && secret ? new TokenSource(id, secret, timeoutMs) : undefined;
  }

  /** All that must be masked in the result of a caller's request. */
  secretsFor(headers: Headers | undefined): (string | undefined)[] {
    const { oauthClientId, oauthClientSecret } = this.options;
    const client = oauthClientSecret ? [oauthClientSecret, `${oauthClientId}:${oauthClientSecret}`] : [];
    return [...secretsIn(this.held), ...secretsIn(heldByCaller(headers)), ...client];
  }

  /** Whether the gateway's own credentials meet one of an operation's requirements. */
  admits({ security }: Served): boolean {
    return security.some((names) => names.every((name) => this.hasOwn(name)));
  }

  /** The first requirement that the caller meets alone, or else with the gateway's help, or else that the gateway does. */
  async admissionFor(
    operation: Served,
    headers: Headers | undefined,
    baseUrl: string,
    secrets: Secrets,
  ): Promise<Admission> {
    const caller = heldByCaller(headers);
    const isCallers = (name: string): boolean => this.valueOf(name, [caller]) !== undefined;
    // A caller whose own `Authorization` does not fit must not act as the gateway.
    const isTaken = (name: string): boolean =>
      caller.authorization !== undefined && this.plans[name]?.name.toLowerCase() === 'authorization';
    const met = operation.security.filter((all) =>
      all.every((name) => isCallers(name) || (!isTaken(name) && this.hasOwn(name))),
    );
    const names = met.find((all) => all.every(isCallers)) ?? met.find((all) => all.some(isCallers)) ?? met[0] ?? [];
    const [credentials, grants]: [Credential[], Grant[]] = [[], []];
    for (const name of names) {
      const given = this.valueOf(name, [caller, this.held]);
      const grant = given === undefined ? this.grantFor(operation, name, baseUrl) : undefined;
      const value = given ?? (grant && (await this.tokens?.tokenFor(grant))) ?? '';
      secrets.add(value);
      credentials.push({ scheme: this.plans[name] as SchemePlan, value });
      if (grant) grants.push(grant);
    }
    return {
      credentials,
      ...(grants.length > 0 && { renew: () => grants.forEach((grant) => this.tokens?.forget(grant)) }),
    };
  }

  private hasOwn(name: string): boolean {
    return (this.valueOf(name, [this.held]) ?? this.tokenUrlOf(name)) !== undefined;
  }

  private valueOf(name: string, parties: readonly Held[]): string | undefined {
    const plan = own(this.plans, name) as SchemePlan | undefined;
    return plan && parties.map((held) => valueFor(plan, held)).find((value) => value !== undefined);
  }

  private tokenUrlOf(name: string): string | undefined {
    const flow = this.tokens && securitySchemeOf(this.spec, name)?.flows?.get('clientCredentials');
    return flow && strings([this.spec.get(flow, 'tokenUrl')?.value])[0];
  }

  private grantFor({ call }: Served, name: string, baseUrl: string): Grant {
    const requirements = requirementsIn(this.spec, securityListOf(this.spec, call.operation, true));
    const [written = '', scopes = []] = [this.tokenUrlOf(name), requirements.find((one) => one.has(name))?.get(name)];
    return { tokenUrl: URL.canParse(written, baseUrl) ? new URL(written, baseUrl).href : written, scopes };
  }
}
