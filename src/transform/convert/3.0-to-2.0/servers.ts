import { quote, series } from '../../../base/phrase.js';
import { templateNames } from '../../../model/templates.js';
import { fresh, memberAt, removeMember, setBefore, standingFor } from '../../../source/edit/editable.js';
import type { Node } from '../../../source/node.js';
import { asText } from '../../../source/value.js';
import type { EditableNode, ConversionStep } from '../step.js';
import { noteProse } from './losses.js';

interface Address {
  readonly url: string;
  readonly scheme: string | undefined;
  readonly host: string | undefined;
  readonly basePath: string;
  /** A variable has further values, which this address leaves out. */
  readonly hasChoices: boolean;
}

const SCHEMES = ['http', 'https', 'ws', 'wss'];

/** A server's address with the default of each variable, and once more for each other value of one that is its scheme. */
function addressesOf({ spec }: ConversionStep, server: Node): Address[] {
  const template = asText(spec.get(server, 'url')?.value ?? '');
  const valuesOf = (name: string): string[] =>
    spec.items(spec.get(server, 'variables', name), 'enum').map(({ value }) => asText(value));
  const url = template.replace(/\{([^{}]*)\}/g, (whole, name: string) =>
    asText(spec.get(server, 'variables', name, 'default')?.value ?? whole),
  );
  const [, scheme, host, path = ''] = /^(?:(?:([a-z][\w+.-]*):)?\/\/([^/]*))?(.*)$/i.exec(url) ?? [];
  const [, schemeVariable] = /^\{([^{}]*)\}:\/\//.exec(template) ?? [];
  const hasChoices = templateNames(template).some((name) => name !== schemeVariable && valuesOf(name).length > 1);
  const basePath = path.replace(/^\.?\/?/, '/').replace(/\/$/, '');
  const schemes = [scheme?.toLowerCase(), ...(schemeVariable === undefined ? [] : valuesOf(schemeVariable))];
  return schemes.map((one) => ({ url, scheme: one, host, basePath, hasChoices }));
}

const isAt = (a: Address, b: Address | undefined): boolean => a.host === b?.host && a.basePath === (b?.basePath ?? '');
const schemesOf = (addresses: readonly Address[]): string[] =>
  SCHEMES.filter((one) => addresses.some(({ scheme }) => scheme === one));

function addressesIn(step: ConversionStep, holder: Node | undefined): Address[] {
  return step.spec.items(holder, 'servers').flatMap((server) => addressesOf(step, server));
}

function noteDescriptions(step: ConversionStep, holder: Node): void {
  for (const server of step.spec.items(holder, 'servers')) {
    noteProse(step, server.value, ['description'], 'a server');
    for (const { value } of step.spec.members(step.spec.get(server, 'variables')).values())
      noteProse(step, value, ['description'], "a server's variable");
  }
}

/** Removes a `servers` list. It is kept as an extension if `main` does not say all that it says. */
function dropServers(step: ConversionStep, node: EditableNode, main: Address | undefined): void {
  const addresses = addressesIn(step, node);
  const lost = addresses.filter((address) => !isAt(address, main) || address.hasChoices);
  if (lost.length === 0) {
    noteDescriptions(step, node);
    return void removeMember(node.value, 'servers');
  }
  const isAnyKept = addresses.some((address) => isAt(address, main));
  const consequence = isAnyKept
    ? `only ${quote(main?.url ?? '/')} is left`
    : `${series(
        lost.map(({ url }) => quote(url)),
        'and',
        3,
      )} gave way to the document's own`;
  step.demote(
    node.value,
    'servers',
    [isAnyKept ? 'warning' : 'error', consequence, 'breaking-server'],
    'second host or base path',
  );
}

export function convertServers(step: ConversionStep): void {
  const { spec, document } = step;
  const root = spec.root as EditableNode;
  const [main] = addressesIn(step, root);
  const schemesAt = (holder: Node | undefined): string[] =>
    schemesOf(addressesIn(step, holder).filter((address) => isAt(address, main)));
  const written = memberAt(document, 'servers');
  const general = schemesAt(root);
  const fields = {
    host: main?.host,
    basePath: main?.basePath || undefined,
    schemes: general.length > 0 ? general : undefined,
  };
  for (const [key, value] of Object.entries(fields))
    if (value !== undefined) setBefore(document, 'servers', key, standingFor(written, value));
  step.each('Operation', (operation, node) => {
    const own = schemesAt(operation.servers === undefined ? node.parent : node);
    if (own.length > 0 && own.join() !== general.join()) setBefore(operation, 'servers', 'schemes', fresh(own));
  });
  dropServers(step, root, main);
  for (const type of ['PathItem', 'Operation'] as const) step.each(type, (_, node) => dropServers(step, node, main));
}
