import { memoize } from '../../base/collections.js';
import { type Operation, type Route, operationsIn, operationsOf, routesIn } from '../../model/operations.js';
import type { Spec } from '../../openapi/spec.js';

export const callbackRoutesOf = (spec: Spec): Route[] =>
  spec.all('Callback').flatMap((callback) => routesIn(spec, callback, 'callback'));

/** The operations of paths and webhooks, and after them those of callbacks. */
export const allOperationsOf = memoize((spec: Spec): readonly Operation[] => [
  ...operationsOf(spec),
  ...callbackRoutesOf(spec).flatMap((route) => operationsIn(spec, route)),
]);
