import { resolve } from 'node:path';
import { groupBy } from '../../base/collections.js';
import { count, quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { toJson } from '../../report/escape.js';
import { type Catalogue, listed } from '../../serve/gateway/catalogue/catalogue.js';
import { documentation, filteredBy } from '../../serve/gateway/documentation.js';
import { type Gateway, gatewayOf, hasCredentials } from '../../serve/gateway/index.js';
import { manualEntry } from '../../serve/gateway/manual.js';
import type { GatewayOptions } from '../../serve/gateway/options.js';
import { addressIn, listen } from '../../serve/listening.js';
import { serveOnStdio } from '../../serve/protocol/stdio.js';
import { isDataFile } from '../../source/fs/tree.js';
import { writeAtomically } from '../../source/fs/write.js';
import { choiceIn, countIn } from '../arguments.js';
import { type FlagTable, type FlagValues, type Terminal, defineCommand } from '../command.js';
import { sameFileAmong } from '../overwriting.js';

const FLAGS = {
  'base-url': { value: 'URL', help: "In place of the spec's servers" },
  'api-key': { value: 'K', help: 'The key for an apiKey scheme' },
  'bearer-token': { value: 'T', help: 'The token for a bearer scheme' },
  'basic-auth': { value: 'USER:PASSWORD', help: 'The login for a basic scheme' },
  tag: { value: 'TAG', repeats: true, help: 'Only the operations with this tag' },
  'include-desc-regex': { value: 'R', help: 'Only those whose summary or description matches' },
  'exclude-desc-regex': { value: 'R', help: 'All but those' },
  compact: { help: 'Three tools: search, describe and call', more: 'Use it above some dozens of operations.' },
  'no-confirm-dangerous': {
    help: 'Do not ask before a method that is not safe',
    more: 'See [Confirmation](gateway.md#confirmation).',
  },
  timeout: { value: 'SECONDS', help: 'For one call (default: 30)' },
  extended: { help: 'Add a text for people to each result' },
  http: { value: '[HOST]:PORT', help: 'Serve over HTTP, not on stdio' },
  'http-transport': { value: 'sse', help: 'With the older transport' },
  'allowed-host': { value: 'NAME', repeats: true, help: 'Also answer under this name' },
  'share-credentials': { help: 'Off loopback, let every caller use the credentials' },
  'dry-run': {
    help: 'Print the tools, and exit',
    more: 'They are printed as JSON, as are the counts and the operations.',
  },
  summary: { help: 'Print their counts, and exit' },
  list: { help: 'Print the operations, and exit' },
  doc: { value: 'FILE', help: "Write the tools' documentation, and exit" },
  'doc-format': { value: 'F', help: "markdown or html (default: by FILE's ending)" },
  'post-hook-cmd': {
    value: 'COMMAND',
    help: 'Pass the tools through a shell command first',
    more: 'Before `--doc` writes, the command reads `{ "tools": [...] }` and prints it changed.',
  },
} as const satisfies FlagTable;

type Flags = FlagValues<typeof FLAGS>;

const MODES = ['dry-run', 'summary', 'list', 'doc'] as const;

/** The flags that mean nothing without another. */
const DEPENDENT_FLAGS = [
  { flag: 'doc-format', needs: 'doc' },
  { flag: 'post-hook-cmd', needs: 'doc' },
  { flag: 'http-transport', needs: 'http' },
  { flag: 'allowed-host', needs: 'http' },
] as const;

function requireCompatibleFlags(flags: Flags): void {
  const [first, second] = MODES.filter((mode) => flags[mode] !== undefined);
  if (second) throw new GuardError(`--${first} and --${second} do not go together. Give one of them`);
  for (const { flag, needs } of DEPENDENT_FLAGS)
    if (flags[flag] !== undefined && flags[needs] === undefined) throw new GuardError(`--${flag} needs --${needs}`);
}

/** A flag wins over its variable. An empty variable is not set. */
function optionsFrom(flags: Flags, { cwd, err }: Terminal): GatewayOptions {
  const variable = (name: string): string | undefined => process.env[name] || undefined;
  return {
    cwd,
    baseUrl: flags['base-url'] ?? variable('OPENAPI_BASE_URL'),
    apiKey: flags['api-key'] ?? variable('API_KEY'),
    bearerToken: flags['bearer-token'] ?? variable('BEARER_TOKEN'),
    basicAuth: flags['basic-auth'] ?? variable('BASIC_AUTH'),
    oauthClientId: variable('OAUTH_CLIENT_ID'),
    oauthClientSecret: variable('OAUTH_CLIENT_SECRET'),
    tags: flags.tag ?? variable('OPENAPI_TAG')?.split(/\s*,\s*/),
    includeDescRegex: flags['include-desc-regex'] ?? variable('INCLUDE_DESC_REGEX'),
    excludeDescRegex: flags['exclude-desc-regex'] ?? variable('EXCLUDE_DESC_REGEX'),
    confirmDangerous: !flags['no-confirm-dangerous'],
    compact: flags.compact,
    extended: flags.extended,
    timeout: countIn(flags, 'timeout', 1),
    log: (line) => err(`oas-guard: ${line}\n`),
  };
}

function summaryOf({ operations, dropped }: Catalogue): object {
  const tally = (keys: readonly string[]): object =>
    Object.fromEntries([...groupBy(keys, (key) => key)].map(([key, { length }]) => [key, length]));
  const methods = operations.map(({ method }) => method);
  const tags = operations.flatMap((operation) => operation.tags);
  return { total: operations.length, left_out: dropped, methods: tally(methods), tags: tally(tags) };
}

function writeDocumentation(
  { catalogue, definitions }: Gateway,
  path: string,
  flags: Flags,
  { cwd, err }: Terminal,
): void {
  const byEnding = /\.html?$/i.test(path) ? 'html' : 'markdown';
  const format = choiceIn('--doc-format', flags['doc-format'] ?? byEnding, ['markdown', 'html']);
  if (isDataFile(path))
    throw new GuardError(
      `--doc takes the file to write, and ${quote(path)} may be a spec. Give it the ending .md or .html`,
    );
  const taken = sameFileAmong(cwd, catalogue.spec.resolver.reached, path);
  if (taken !== undefined)
    throw new GuardError(`--doc would overwrite ${quote(taken)}, which the spec is read from. Name another file`);
  const entries = catalogue.operations.map((operation) => manualEntry(definitions, operation));
  const tools = flags['post-hook-cmd'] === undefined ? entries : filteredBy(flags['post-hook-cmd'], entries, cwd);
  writeAtomically(new Map([[resolve(cwd, path), documentation(catalogue.title, tools, format)]]));
  err(`Wrote ${count(tools.length, 'tool')} to ${quote(path)}.\n`);
}

async function serveOverHttp(
  gateway: Gateway,
  text: string,
  flags: Flags,
  options: GatewayOptions,
  { err }: Terminal,
): Promise<void> {
  const { httpServerFor, isLoopback } = await import('../../serve/protocol/http.js');
  const address = addressIn(text);
  const transport = choiceIn('--http-transport', flags['http-transport'] ?? 'streamable', ['streamable', 'sse']);
  if (!isLoopback(address.host) && hasCredentials(options) && !flags['share-credentials'])
    throw new GuardError(
      `whoever reaches ${quote(text)} would act with the credentials that are set, since the gateway authenticates nobody. Let each caller send its own, listen on loopback, or give --share-credentials`,
    );
  const { server, close } = httpServerFor(gateway.factory(), {
    address,
    transport,
    allowedHosts: flags['allowed-host'] ?? [],
  });
  await listen(server, address, err, close);
}

export const command = defineCommand({
  usage: ['SPEC'],
  details: 'Credentials are safer in API_KEY, BEARER_TOKEN or BASIC_AUTH than in a flag.',
  flags: FLAGS,
  example: 'openapi.yaml --base-url http://127.0.0.1:4010 --summary',
  doc: 'gateway',
  keepsRunning: true,
  async run([spec, ...rest], flags, terminal) {
    if (spec === undefined || rest.length > 0)
      throw new GuardError("'gateway' takes one spec: oas-guard gateway SPEC --base-url URL");
    requireCompatibleFlags(flags);
    const options = optionsFrom(flags, terminal);
    const gateway = await gatewayOf(spec, options, terminal.fetched);
    if (flags['dry-run']) terminal.out(toJson({ tools: gateway.tools.map((tool) => tool.definition()) }));
    else if (flags.summary) terminal.out(toJson(summaryOf(gateway.catalogue)));
    else if (flags.list) terminal.out(toJson(gateway.catalogue.operations.map(listed)));
    else if (flags.doc !== undefined) writeDocumentation(gateway, flags.doc, flags, terminal);
    else if (flags.http !== undefined) await serveOverHttp(gateway, flags.http, flags, options, terminal);
    else serveOnStdio(gateway.factory(), terminal.err);
    return 0;
  },
});
