import { lazy } from '../../base/collections.js';
import { operationIds } from '../../model/operations.js';
import type { Spec } from '../../openapi/spec.js';

/** Hands out ids that no operation has yet, each as close as possible to the one that is asked for. */
export function idMaker(spec: Spec): (wanted: string) => string {
  const taken = lazy(() => operationIds(spec));
  const lastNumber = new Map<string, number>();
  return (wanted) => {
    let id = wanted;
    while (taken().has(id)) {
      const number = (lastNumber.get(wanted) ?? 1) + 1;
      lastNumber.set(wanted, number);
      id = `${wanted}${number}`;
    }
    taken().add(id);
    return id;
  };
}
