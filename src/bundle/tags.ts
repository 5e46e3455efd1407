import type { Spec } from '../openapi/spec.js';
import { selectionsOf } from '../schema/discriminators/selections.js';
import { type Editable, fresh, isEditable, objectAt, makeEditable, setMember } from '../source/edit/editable.js';
import type { Node, ObjectNode } from '../source/node.js';
import type { Path } from '../source/parse/parsed.js';
import { localRef } from './components.js';

/** A schema that a discriminator selects by its name alone, or by that of its file. */
export interface NamedSelection {
  readonly holder: ObjectNode;
  readonly tag: string;
  /** The component, which may be a ref to the schema. */
  readonly named: Node;
}

export function namedSelections(spec: Spec): NamedSelection[] {
  return spec
    .all('Schema')
    .filter(({ value }) => value.discriminator !== undefined)
    .flatMap((holder) =>
      [...selectionsOf(spec, holder).values()]
        .filter(({ by }) => by === 'name' || by === 'file')
        .map(({ tag, at }) => ({ holder, tag: String(tag), named: at })),
    );
}

/** Keeps a value on the wire for a schema that has another name now. Swagger 2.0 has only an extension for that. */
export function pinTag(holder: Editable, tag: string, schema: unknown, path: Path): void {
  const discriminator = makeEditable(holder, 'discriminator');
  if (isEditable(discriminator)) setMember(objectAt(discriminator, 'mapping'), tag, fresh(localRef(path)));
  else if (isEditable(schema)) setMember(schema, 'x-discriminator-value', fresh(tag));
}
