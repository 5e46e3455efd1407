import { allPathsOf, operationsIn } from '../../model/operations.js';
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

/** Writes into each operation what it has from its own document's root, where the root of `joined` says otherwise. */
export function keepInherited(work: Work, joined: Editable): void {
  const { document } = work;
  const spec = work.spec();
  const operations = allPathsOf(spec).flatMap((route) => operationsIn(spec, route));
  for (const [key, fallback] of Object.entries(INHERITED)) {
    const [own, other] = [document, joined].map((root) => canonical(isEmpty(root[key]) ? fallback() : root[key]));
    for (const { node, route } of own === other ? [] : operations) {
      const hasOwn =
        key === 'servers'
          ? !isEmpty(node?.value.servers) || !isEmpty(route.fields.get(key)?.value)
          : node?.value[key] !== undefined;
      if (node && !hasOwn)
        setMember(node.value, key, isEmpty(document[key]) ? fresh(fallback()) : cloneMember(memberAt(document, key)));
    }
  }
}
