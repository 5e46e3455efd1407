import { suggest } from '../../../base/near-miss.js';
import { compilePattern, matches } from '../../../base/pattern.js';
import { oneOf, quote } from '../../../base/phrase.js';
import { GuardError } from '../../../errors.js';
import type { SpecInput } from '../../../input.js';
import type { Content } from '../../../model/bodies/contents.js';
import { uploadsIn } from '../../../model/bodies/uploads.js';
import { securityPlanOf } from '../../../model/call-plans.js';
import { type Call, type CallParameter, callsOf } from '../../../model/calls.js';
import { credentialKey } from '../../../model/credentials.js';
import { allPathsOf } from '../../../model/operations.js';
import { parameterKey } from '../../../model/parameters/lists.js';
import type { Spec } from '../../../openapi/spec.js';
import { locationOf } from '../../../review/revisions/location.js';
import type { Location } from '../../../review/revisions/revisions.js';
import { strings } from '../../../source/value.js';
import { Inputs } from '../../../transform/inputs.js';
import type { ListedOperation, Selection } from '../options.js';
import { faultsOf, linesFor, unknownOperations } from './faults.js';
import { argumentNames, operationIdOf, toolNames } from './names.js';

/** An operation that is served. */
export interface ServedOperation extends ListedOperation {
  readonly call: Call;
  readonly description: string | undefined;
  readonly arguments: ReadonlyMap<string, CallParameter>;
  /** The body in its preferred media type. */
  readonly body: Content | undefined;
  /** The security requirements, each as the names of its schemes. */
  readonly security: readonly (readonly string[])[];
  /** Its method only reads. */
  readonly isSafe: boolean;
}

export interface Catalogue {
  readonly spec: Spec;
  readonly title: string;
  readonly operations: readonly ServedOperation[];
  /** How many operations were left out for a fault. */
  readonly dropped: number;
  readonly uploads: ReadonlySet<unknown>;
}

/** These steer the connection, or carry credentials, so no argument may set them. */
const STEERING_HEADER =
  /^(host|connection|content-length|transfer-encoding|te|upgrade|keep-alive|expect|cookie|proxy-.*)$/i;

export const logToStandardError = (line: string): void => void process.stderr.write(`oas-guard: ${line}\n`);

const textIn = (value: unknown): string | undefined => strings([value])[0]?.trim() || undefined;

function served(spec: Spec, call: Call, name: string): ServedOperation {
  const { method, route, node } = call.operation;
  const security = securityPlanOf(spec, call);
  const credentials = security.flat().map((scheme) => credentialKey(spec, scheme));
  const isArgument = ({ plan, node: parameter }: CallParameter): boolean =>
    !(plan.in === 'header' && STEERING_HEADER.test(plan.name)) &&
    !(parameter && credentials.includes(parameterKey(parameter)));
  return {
    name,
    operationId: operationIdOf(call),
    method,
    path: route.name,
    summary: textIn(node.value.summary),
    tags: strings(spec.get(node, 'tags')?.value),
    call,
    description: textIn(node.value.description),
    arguments: argumentNames(call.parameters.filter(isArgument)),
    body: /^(GET|HEAD)$/.test(method) ? undefined : call.bodies[0],
    security,
    isSafe: /^(GET|HEAD|OPTIONS|QUERY)$/.test(method),
  };
}

function descriptionTest(pattern: string | undefined, otherwise: boolean): (operation: ServedOperation) => boolean {
  if (pattern === undefined) return () => otherwise;
  const regex = compilePattern(pattern);
  if (!regex) throw new GuardError(`${quote(pattern)} is no regular expression of JavaScript. Correct it`);
  return ({ summary, description }) => strings([summary, description]).some((text) => matches(regex, text));
}

function chosen(
  all: readonly ServedOperation[],
  { tags = [], includeDescRegex, excludeDescRegex }: Selection,
): ServedOperation[] {
  const [known, wanted] = [[...new Set(all.flatMap((one) => one.tags))], strings(tags)];
  const unknown = wanted.find((tag) => !known.includes(tag));
  if (unknown !== undefined)
    throw new GuardError(
      `no operation has the tag ${quote(unknown)}; ${suggest(unknown, known, known.length > 0 ? `use ${oneOf(known)}` : 'the spec has no tags')}`,
    );
  const [isIncluded, isExcluded] = [descriptionTest(includeDescRegex, true), descriptionTest(excludeDescRegex, false)];
  return all.filter(
    (one) =>
      (wanted.length === 0 || one.tags.some((tag) => wanted.includes(tag))) && isIncluded(one) && !isExcluded(one),
  );
}

/** Reads a spec, and chooses the operations to serve. */
export async function catalogueOf(
  input: SpecInput,
  selection: Selection,
  fetched?: Location['fetched'],
): Promise<Catalogue> {
  const { root, spec } = new Inputs({ ...locationOf(selection), fetched }).spec(input);
  const calls = callsOf(spec, allPathsOf(spec));
  const names = toolNames(calls);
  const wanted = chosen(
    calls.map((call) => served(spec, call, names.get(call) ?? '')),
    selection,
  );
  const faults = faultsOf(
    spec,
    wanted.map(({ call }) => call),
  );
  const lines = await linesFor(root, [...unknownOperations(spec), ...faults.values()]);
  for (const line of lines) (selection.log ?? logToStandardError)(line);
  const operations = wanted.filter(({ call }) => !faults.has(call));
  const title = textIn(spec.get(spec.root, 'info', 'title')?.value) ?? 'API';
  return { spec, title, operations, dropped: lines.length, uploads: uploadsIn(spec, calls) };
}

/** Whether an operation's body may hold bytes. */
export const holdsFiles = ({ body }: ServedOperation): boolean =>
  body?.plan.kind === 'multipart' || body?.plan.kind === 'binary';

export function listed({ name, operationId, method, path, summary, tags }: ServedOperation): ListedOperation {
  return { name, operationId, method, path, summary, tags };
}
