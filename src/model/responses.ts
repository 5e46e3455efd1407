import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { type Parameter, readParameter } from './parameters/parameters.js';

/** The responses of an operation, by status, without extensions. */
export function responsesOf(spec: Spec, operation: Node): [status: string, at: Node][] {
  return [...spec.members(child(operation, 'responses'))].filter(([status]) => !status.startsWith('x-'));
}

/** The range that holds a status, such as `4XX` for `404`. */
export const statusRange = (status: string): string => `${status.charAt(0)}XX`;

/** Redirects count too, since a client acts on them. */
export const isSuccess = (status: string): boolean => /^[23]/.test(status);

export interface ResponseHeader {
  /** Where it is listed, which may be a ref. */
  readonly at: Node;
  /** Undefined if it is unknown. */
  readonly header: Parameter | undefined;
}

/** The headers of a response, by their names in lower case. */
export function headersOf(spec: Spec, response: ObjectNode): Map<string, ResponseHeader> {
  return new Map(
    [...spec.members(child(response, 'headers'))].map(([name, at]) => {
      const node = spec.resolve(at);
      return [
        name.toLowerCase(),
        { at, header: holdsObject(node) ? readParameter(spec, node, at, name, 'header') : undefined },
      ];
    }),
  );
}
