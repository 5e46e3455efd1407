import { ANY_METHOD, type Operation } from '../../model/operations.js';

/** The methods that API Gateway's any-method stands for. OPTIONS is left out, since teams add that to answer CORS. */
const GATEWAY_METHODS = ['GET', 'PUT', 'POST', 'DELETE', 'HEAD', 'PATCH'];

/** The operations of the new route that answer what an old one did, and whether some of its requests find none. */
export function successorsOf(
  was: Operation,
  olds: readonly Operation[],
  news: readonly Operation[],
): { successors: Operation[]; isGone: boolean } {
  const answering = (method: string): Operation | undefined =>
    news.find((is) => is.method === method) ?? news.find((is) => is.method === ANY_METHOD);
  const methods =
    was.method === ANY_METHOD
      ? GATEWAY_METHODS.filter((method) => !olds.some((old) => old.method === method))
      : [was.method];
  const found = methods.map(answering);
  return { successors: [...new Set(found)].filter((is) => is !== undefined), isGone: found.includes(undefined) };
}
