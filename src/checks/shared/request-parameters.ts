import type { Operation } from '../../model/operations.js';
import { parametersOf } from '../../model/parameters/lists.js';
import type { Spec } from '../../openapi/spec.js';
import { asText } from '../../source/value.js';
import { IGNORED_PARAMETERS } from '../no-ignored-headers.js';

/** A parameter by its location, such as `query`, and its name. */
export interface ParameterName {
  readonly location: string;
  readonly name: string;
}

/** The parameters that an operation declares. Undefined if a ref hides some of them. */
export function declaredParameters(spec: Spec, operation: Operation): ParameterName[] | undefined {
  const { list, unknown } = parametersOf(spec, operation);
  if (!operation.node || unknown.length > 0) return undefined;
  return list.map(({ node: { value } }) => ({ location: asText(value.in), name: asText(value.name) }));
}

/** What a request carries without a Parameter Object: API keys, and the headers that cannot be parameters. */
export function impliedParameters(spec: Spec): ParameterName[] {
  const apiKeys = spec.all('SecurityScheme').filter(({ value }) => value.type === 'apiKey');
  return [
    ...apiKeys.map(({ value }) => ({ location: asText(value.in), name: asText(value.name) })),
    ...[...IGNORED_PARAMETERS.keys()].map((name) => ({ location: 'header', name })),
  ];
}

/** Letter case counts in every name but that of a header. */
export function isNamed({ location, name }: ParameterName, text: string): boolean {
  return location === 'header' ? name.toLowerCase() === text.toLowerCase() : name === text;
}
