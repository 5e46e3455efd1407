import { schemePlansOf } from '../../../model/call-plans.js';
import { requirementsIn, securityListOf, securitySchemeOf } from '../../../model/security.js';
import type { Credential, SchemePlan } from '../../../model/wire/write-request.js';
import type { Spec } from '../../../openapi/spec.js';
import { own, strings } from '../../../source/value.js';
import type { ServedOperation } from '../catalogue/catalogue.js';
import type { GatewayOptions } from '../options.js';
import { type Grant, TokenSource } from './oauth.js';
import type { Secrets } from './secrets.js';

/** The credentials of one party: the gateway, or a caller. */
interface CredentialSet {
  readonly apiKey: string | undefined;
  /** By the word before each in `Authorization`, in lower case. For `basic` it is `user:password`. */
  readonly byPrefix: ReadonlyMap<string, string>;
  /** A whole `Authorization` header, for a spec that describes it as an API key. */
  readonly authorization: string | undefined;
}

/** What one request is sent with. */
export interface RequestCredentials {
  readonly credentials: readonly Credential[];
  /** Drops the gateway's OAuth tokens, so that the next call gets new ones. Absent if none was used. */
  readonly renew?: () => void;
}

function callerCredentials(headers: Headers | undefined): CredentialSet {
  const authorization = headers?.get('Authorization') ?? undefined;
  const [, word = '', rest = ''] = /^(\S+) +(.+)$/.exec(authorization ?? '') ?? [];
  const prefix = word.toLowerCase();
  const byPrefix = new Map(
    word === '' ? [] : [[prefix, prefix === 'basic' ? Buffer.from(rest, 'base64').toString() : rest]],
  );
  return { apiKey: headers?.get('X-API-Key') ?? headers?.get('Api-Key') ?? undefined, byPrefix, authorization };
}

/** A value that is read from a file often ends in a line break. */
function gatewayCredentials(options: GatewayOptions): CredentialSet {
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

function valueFor(
  { prefix, name }: SchemePlan,
  { apiKey, byPrefix, authorization }: CredentialSet,
): string | undefined {
  if (prefix !== undefined) return byPrefix.get(prefix.toLowerCase());
  return (name.toLowerCase() === 'authorization' ? authorization : undefined) ?? apiKey;
}

const secretsIn = ({ apiKey, byPrefix, authorization }: CredentialSet): (string | undefined)[] => [
  apiKey,
  authorization?.replace(/^\S+ +/, ''),
  ...byPrefix.values(),
  // Some APIs take a key as the user, with no password.
  byPrefix.get('basic')?.replace(/^[^:]*:(?=.)|:$/, ''),
];

/** Chooses the credentials of each request. It keeps none of a caller's. */
export class Keyring {
  private readonly plans: Readonly<Record<string, SchemePlan>>;
  private readonly held: CredentialSet;
  private readonly tokens: TokenSource | undefined;

  constructor(
    private readonly spec: Spec,
    private readonly options: GatewayOptions,
    timeoutMs: number,
  ) {
    const { oauthClientId: id, oauthClientSecret: secret } = options;
    this.plans = schemePlansOf(spec);
    this.held = gatewayCredentials(options);
    this.tokens = id && secret ? new TokenSource(id, secret, timeoutMs) : undefined;
  }

  /** All that must be masked in the result of a caller's request. */
  secretsFor(headers: Headers | undefined): (string | undefined)[] {
    const { oauthClientId, oauthClientSecret } = this.options;
    const client = oauthClientSecret ? [oauthClientSecret, `${oauthClientId}:${oauthClientSecret}`] : [];
    return [...secretsIn(this.held), ...secretsIn(callerCredentials(headers)), ...client];
  }

  /** Whether the gateway's own credentials meet one of an operation's requirements. */
  canAuthenticate({ security }: ServedOperation): boolean {
    return security.some((names) => names.every((name) => this.hasOwn(name)));
  }

  /** Picks a security requirement: first one that the caller's credentials meet alone, then in part, then not at all. */
  async credentialsFor(
    operation: ServedOperation,
    headers: Headers | undefined,
    baseUrl: string,
    secrets: Secrets,
  ): Promise<RequestCredentials> {
    const caller = callerCredentials(headers);
    const isCallers = (name: string): boolean => this.valueOf(name, [caller]) !== undefined;
    // A caller whose own `Authorization` does not fit must not act as the gateway.
    const isTaken = (name: string): boolean =>
      caller.authorization !== undefined && this.plans[name]?.name.toLowerCase() === 'authorization';
    const met = operation.security.filter((all) =>
      all.every((name) => isCallers(name) || (!isTaken(name) && this.hasOwn(name))),
    );
    const names = met.find((all) => all.every(isCallers)) ?? met.find((all) => all.some(isCallers)) ?? met[0] ?? [];
    const credentials: Credential[] = [];
    const grants: Grant[] = [];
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

  private valueOf(name: string, parties: readonly CredentialSet[]): string | undefined {
    const plan = own(this.plans, name) as SchemePlan | undefined;
    return plan && parties.map((held) => valueFor(plan, held)).find((value) => value !== undefined);
  }

  private tokenUrlOf(name: string): string | undefined {
    const flow = this.tokens && securitySchemeOf(this.spec, name)?.flows?.get('clientCredentials');
    return flow && strings([this.spec.get(flow, 'tokenUrl')?.value])[0];
  }

  private grantFor({ call }: ServedOperation, name: string, baseUrl: string): Grant {
    const requirements = requirementsIn(this.spec, securityListOf(this.spec, call.operation, true));
    const [written = '', scopes = []] = [this.tokenUrlOf(name), requirements.find((one) => one.has(name))?.get(name)];
    return { tokenUrl: URL.canParse(written, baseUrl) ? new URL(written, baseUrl).href : written, scopes };
  }
}
