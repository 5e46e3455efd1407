import { groupBy } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { freeName } from '../../bundle/components.js';
import type { Spec } from '../../openapi/spec.js';
import { type Editable, renameMember } from '../../source/edit/editable.js';
import type { Node } from '../../source/node.js';
import type { Note } from '../../source/note.js';
import { collisionNote, placeWords } from './collisions.js';
import type { Source, Strategies } from './options.js';

interface Named {
  readonly operation: Editable;
  readonly id: string;
  readonly source: Source;
  readonly spec: Spec;
}

/** Which operation keeps an id that several have. Undefined if no strategy says. */
function keeperAmong(namesakes: readonly Named[], { schemas, paths }: Strategies): Named | undefined {
  if (schemas.startsWith('rename')) return namesakes.at(schemas === 'rename-left' ? -1 : 0);
  return paths === 'fail' ? undefined : namesakes.at(paths === 'accept-right' ? -1 : 0);
}

const originOf = ({ source, operation }: Named): Node => source.work.originAt(operation, 'operationId');

/**
 * Makes the ids of the joined operations unique. `specs` are the sources as they were before their paths were joined.
 * An id that one spec has twice is that spec's own fault, and is carried over.
 */
export function joinOperationIds(
  sources: readonly Source[],
  specs: readonly Spec[],
  joined: Spec,
  strategies: Strategies,
): Note[] {
  const all = sources.flatMap((source) => {
    const spec = specs[source.index] as Spec;
    const kept = spec
      .all('Operation')
      .filter(({ value }) => joined.walked.types.has(value) && typeof value.operationId === 'string');
    return kept.map(({ value }): Named => ({ operation: value, id: String(value.operationId), source, spec }));
  });
  const taken = new Set(all.map(({ id }) => id));
  const rename = (named: Named, keeper: Named): Note => {
    const { operation, id, source, spec } = named;
    const newId = freeName([strategies.rename(id, source)], (one) => taken.has(one));
    taken.add(newId);
    for (const holder of [operation, ...spec.all('Link').map(({ value }) => value)])
      if (holder.operationId === id) renameMember(holder, 'operationId', 'operationId', newId);
    const message = `the operation id ${quote(id)} is also at ${placeWords(originOf(keeper))}, so this one is now ${quote(newId)}`;
    return collisionNote(
      'warning',
      originOf(named),
      originOf(keeper),
      message,
      'a generated client gets another name for this method',
    );
  };
  const refuse = (named: Named, first: Named): Note =>
    collisionNote(
      'error',
      originOf(named),
      originOf(first),
      `the operation id ${quote(named.id)} is also at ${placeWords(originOf(first))}`,
      'have one renamed with --schema-strategy rename-left or rename-right',
    );
  return [...groupBy(all, ({ id }) => id).values()].flatMap((namesakes) => {
    const keeper = keeperAmong(namesakes, strategies);
    const kept = keeper ?? (namesakes[0] as Named);
    return namesakes
      .filter(({ source }) => source !== kept.source)
      .map((named) => (keeper ? rename(named, kept) : refuse(named, kept)));
  });
}
