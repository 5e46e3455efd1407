import { type Operation, allPathsOf, operationsIn } from '../../model/operations.js';
import { type Editable, cloneMember, fresh, memberAt, setMember } from '../../source/edit/editable.js';
import { canonical, isList } from '../../source/value.js';
import type { Work } from '../work.js';

/** What the root of a document says for all its operations, and what holds where it says nothing. */
const INHERITED: Readonly<Record<string, () => unknown>> = {
  security: () => [],
  servers: () => [{ url: '/' }],
  schemes: () => [],
  consumes: () => [],
  produces: () => [],
};

const isEmpty = (value: unknown): boolean => value === undefined || (isList(value) && value.length === 0);

function overrides({ node, route }: Operation, key: string): boolean {
  if (key !== 'servers') return node?.value[key] !== undefined;
  return !isEmpty(node?.value.servers) || !isEmpty(route.fields.get(key)?.value);
}

/** Writes into each operation what it inherits from its own document's root, where the root of `joined` differs. */
export function keepInherited(work: Work, joined: Editable): void {
  const { document } = work;
  const spec = work.spec();
  const operations = allPathsOf(spec).flatMap((route) => operationsIn(spec, route));
  for (const [key, fallback] of Object.entries(INHERITED)) {
    const valueIn = (root: Editable): string => canonical(isEmpty(root[key]) ? fallback() : root[key]);
    if (valueIn(document) === valueIn(joined)) continue;
    for (const operation of operations) {
      if (!operation.node || overrides(operation, key)) continue;
      const inherited = isEmpty(document[key]) ? fresh(fallback()) : cloneMember(memberAt(document, key));
      setMember(operation.node.value, key, inherited);
    }
  }
}
