import { getOrInsert } from '../../base/collections.js';
import { series, withArticle } from '../../base/phrase.js';
import type { Path } from '../../source/parse/parsed.js';
import type { Version } from '../version.js';
import { OPENAPI_3_0 } from './openapi-3.0.js';
import { OPENAPI_3_1 } from './openapi-3.1.js';
import { OPENAPI_3_2 } from './openapi-3.2.js';
import { type Definition, type Shape, type TypeName, object } from './shape.js';
import { SWAGGER } from './swagger.js';

export interface ObjectType extends Omit<Definition, 'fields'> {
  readonly name: TypeName;
  readonly fields: ReadonlyMap<string, Shape>;
}

export type Grammar = ReadonlyMap<TypeName, ObjectType>;

export const ROOT = object('Root');

const DEFINITIONS = { '2.0': SWAGGER, '3.0': OPENAPI_3_0, '3.1': OPENAPI_3_1, '3.2': OPENAPI_3_2 };
const grammars = new Map<Version, Grammar>();

export function grammarOf(version: Version): Grammar {
  return getOrInsert(grammars, version, () => {
    const grammar = new Map<TypeName, ObjectType>();
    for (const [name, definition] of Object.entries(DEFINITIONS[version]) as [TypeName, Definition | undefined][]) {
      if (!definition) continue;
      const fields = new Map(Object.entries(definition.fields).filter((field): field is [string, Shape] => !!field[1]));
      const { label, patterned, required, someOf, exclusive, cases, ref } = definition;
      grammar.set(name, { name, label, fields, patterned, required, someOf, exclusive, cases, ref });
    }
    return grammar;
  });
}

/** The object type that a shape admits, if any. */
export function typeIn(shape: Shape | undefined): TypeName | undefined {
  return shape?.type ?? shape?.options?.find((option) => option.type)?.type;
}

/** What the grammar expects at a path from the root of a document. Undefined inside literal data and extensions. */
export function shapeAt(grammar: Grammar, path: Path): Shape | undefined {
  let shape: Shape | undefined = ROOT;
  for (const key of path) {
    const options: readonly Shape[] = shape.options ?? [shape];
    const holder = options.find(({ kind }) =>
      typeof key === 'number' ? kind === 'list' : kind === 'object' || kind === 'map',
    );
    const type = holder?.type && grammar.get(holder.type);
    const name = String(key);
    shape = type ? (type.fields.get(name) ?? (name.startsWith('x-') ? undefined : type.patterned?.shape)) : holder?.of;
    if (!shape || shape.kind === 'any') return undefined;
  }
  return shape;
}

/** A shape in words, such as "a list of parameters". */
export function describeShape(grammar: Grammar, shape: Shape): string {
  const label = (name: TypeName | undefined): string | undefined => name && grammar.get(name)?.label;
  if (shape.options)
    return series(
      shape.options.map((option) => describeShape(grammar, option)),
      'or',
    );
  if (shape.range) return shape.range === 'count' ? 'a whole number from 0 up' : 'a number above 0';
  if (shape.type) return withArticle(`${label(shape.type)?.replace(/ object$/, '')} object`);
  const item = label(typeIn(shape.of)) ?? (shape.of?.kind === 'string' ? 'string' : undefined);
  return withArticle(item ? `${shape.kind} of ${item.replace(/y$/, 'ie')}s` : shape.kind);
}
