import { quote } from '../../../base/phrase.js';
import { GuardError, messageOf } from '../../../errors.js';
import { defaultUrlOf } from '../../../model/servers.js';
import { type CallInput, type Credential, urlOf, writeRequest } from '../../../model/wire/write-request.js';
import type { Fields } from '../../../source/value.js';
import { askPerson } from '../../protocol/asking.js';
import type { CallContext, CallToolResult, InputRequiredResult } from '../../protocol/tools.js';
import type { Catalogue, ServedOperation } from '../catalogue/catalogue.js';
import { CONFIRMED } from '../catalogue/names.js';
import type { GatewayOptions } from '../options.js';
import { ArgumentReader } from './arguments.js';
import { consentOf, questionFor } from './confirmation.js';
import { Keyring } from './credentials.js';
import { CallFailure } from './failure.js';
import { shown } from './responses.js';
import { type CallResult, answered, confirmationRequest, failed, invalidArguments, toolResult } from './results.js';
import { Secrets } from './secrets.js';
import { type Outgoing, type Received, send } from './sending.js';

/** The URL itself is not shown if it is wrong, since it may hold a password. */
function requireBaseUrl(url: string, isGiven: boolean): void {
  const parsed = URL.canParse(url) && !/[{}]/.test(url) ? new URL(url) : undefined;
  if (parsed?.username || parsed?.password)
    throw new GuardError('the base URL must not hold a user or a password. Give them with --basic-auth');
  if (parsed && /^https?:$/.test(parsed.protocol)) return;
  const fromSpec = url === '' ? 'the spec names no server, so the base URL' : `the spec's server ${quote(url)}`;
  const what = isGiven ? 'the base URL' : fromSpec;
  throw new GuardError(
    `${what} is no whole http or https URL. Give one with --base-url, such as https://api.example.com/v1`,
  );
}

/** Makes the calls of one gateway. */
export class Caller {
  readonly keyring: Keyring;
  private readonly reader: ArgumentReader;
  private readonly seconds: number;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly options: GatewayOptions,
  ) {
    this.seconds = options.timeout ?? 30;
    this.keyring = new Keyring(catalogue.spec, options, this.seconds * 1000);
    this.reader = new ArgumentReader(catalogue);
  }

  /** Throws unless each operation has a URL to be sent to. */
  requireServers(): void {
    for (const url of new Set(this.catalogue.operations.map((one) => this.baseUrlOf(one))))
      requireBaseUrl(url, this.options.baseUrl !== undefined);
  }

  async call(
    operation: ServedOperation,
    args: Fields,
    context: CallContext,
  ): Promise<CallToolResult | InputRequiredResult> {
    const secrets = new Secrets();
    secrets.add(...this.keyring.secretsFor(context.headers));
    const outcome = await this.outcomeOf(operation, args, context, secrets).catch((error: unknown) =>
      failed(
        error instanceof CallFailure
          ? error
          : new CallFailure('tool_failed', `The gateway failed: ${messageOf(error)}`, ['Please report it.']),
      ),
    );
    if ('question' in outcome) return askPerson(secrets.maskedText(outcome.question));
    return toolResult(outcome, this.options.extended === true, (value) => secrets.masked(value));
  }

  private async outcomeOf(
    operation: ServedOperation,
    { [CONFIRMED]: confirmed, ...args }: Fields,
    context: CallContext,
    secrets: Secrets,
  ): Promise<CallResult | { question: string }> {
    const { input, errors } = this.reader.read(operation, args);
    if (errors.length > 0) throw invalidArguments(errors);
    const action = `${operation.method} ${this.written(operation, input, []).url}`;
    const consent =
      operation.isSafe || this.options.confirmDangerous === false ? 'given' : consentOf(confirmed, context);
    const question = (): string => questionFor(this.catalogue.title, action, operation, args);
    if (consent === 'ask-person') return { question: question() };
    if (consent === 'ask-model') return confirmationRequest(action, question());
    if (consent === 'declined')
      throw new CallFailure('not_confirmed', `The user declined ${action}, so nothing was sent.`, [
        'Do not try again unless the user asks for it.',
      ]);
    return answered(
      action,
      shown(await this.exchange(operation, input, context, secrets), this.catalogue.spec, operation, secrets),
    );
  }

  /** A token that the API refuses is renewed. Only a safe request is then sent again. */
  private async exchange(
    operation: ServedOperation,
    input: CallInput,
    context: CallContext,
    secrets: Secrets,
    mayRepeat = operation.isSafe,
  ): Promise<Received> {
    const { credentials, renew } = await this.keyring.credentialsFor(
      operation,
      context.headers,
      this.baseUrlOf(operation),
      secrets,
    );
    const received = await send(this.written(operation, input, credentials), context.signal, this.seconds);
    if (received.status !== 401 || !renew) return received;
    renew();
    return mayRepeat ? this.exchange(operation, input, context, secrets, false) : received;
  }

  private written(operation: ServedOperation, input: CallInput, credentials: readonly Credential[]): Outgoing {
    try {
      const { target, ...request } = writeRequest(this.reader.planOf(operation), input, credentials);
      return {
        ...request,
        method: operation.method,
        isSafe: operation.isSafe,
        url: urlOf(this.baseUrlOf(operation), target),
      };
    } catch (error) {
      throw new CallFailure('invalid_arguments', `Nothing was sent. ${messageOf(error)}.`, ['Give another value.']);
    }
  }

  private baseUrlOf({ call }: ServedOperation): string {
    return this.options.baseUrl ?? defaultUrlOf(this.catalogue.spec, call.operation);
  }
}
