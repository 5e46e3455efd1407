import { tryRegExp } from '../../base/pattern.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child, exactValue } from '../../source/node.js';
import { strings } from '../../source/value.js';
import { isBinary } from '../keywords/binary.js';
import { EXCLUSIVE, SIDES, boundsOf } from '../keywords/bounds.js';
import { omitsNullFromEnum } from '../keywords/null.js';
import { regexOf } from '../keywords/patterns.js';
import { declaredTypes } from '../keywords/types.js';

/** Keywords with their values. One whose value is undefined is left out. */
export type Entries = [keyword: string, value: unknown][];

export interface KeywordOptions {
  /** The schemas are for another program, which is not told of `readOnly` properties and reads patterns with the flag `u`. */
  readonly isForOthers?: boolean;
  /** An integer above 2^53 is a bigint. */
  readonly bigint?: boolean;
  /** The schemas of bytes that do not say so themselves. */
  readonly uploads?: ReadonlySet<unknown>;
}

const COUNTS = ['Length', 'Items', 'Contains', 'Properties'].flatMap((what) => [`min${what}`, `max${what}`]);

/** A pattern as it is written, unless it has to be rewritten for the flag `u`. Undefined if it cannot be applied. */
export function portablePattern(pattern: unknown, { isForOthers }: KeywordOptions): string | undefined {
  const regex = typeof pattern === 'string' ? regexOf(pattern) : undefined;
  if (!regex || typeof pattern !== 'string') return undefined;
  if (tryRegExp(pattern, 'u')) return pattern;
  if (!isForOthers && !/\\[pu]\{/i.test(pattern)) return pattern;
  return regex.unicode ? regex.source : undefined;
}

/** The keywords of a schema that hold no further schema. */
export function ownKeywords(spec: Spec, schema: ObjectNode, options: KeywordOptions): Entries {
  const { value } = schema;
  const valueOf = (node: Node): unknown => (options.bigint ? exactValue(node) : node.value);
  const types = declaredTypes(spec, [schema]);
  const listed = value.enum === undefined ? [] : spec.items(schema, 'enum').map(valueOf);
  const bounds = SIDES.flatMap((side) =>
    boundsOf(schema, side)
      .filter(({ node }) => Number.isFinite(node.value))
      .map(({ node, exclusive }): Entries[number] => [exclusive ? EXCLUSIVE[side] : side, valueOf(node)]),
  );
  const counts = COUNTS.filter((key) => Number.isInteger(value[key]) && Number(value[key]) >= 0);
  return [
    ['type', types?.length === 1 ? types[0] : types && [...new Set(types)]],
    [
      'enum',
      listed.length > 0 ? [...new Set([...listed, ...(omitsNullFromEnum(spec, value) ? [null] : [])])] : undefined,
    ],
    ['const', valueOf(child(schema, 'const'))],
    ['format', isBinary(value) || options.uploads?.has(value) ? 'binary' : strings(value.format)[0]],
    ['pattern', portablePattern(value.pattern, options)],
    ['multipleOf', typeof value.multipleOf === 'number' && value.multipleOf > 0 ? value.multipleOf : undefined],
    ['uniqueItems', value.uniqueItems === true || undefined],
    ...bounds,
    ...counts.map((key): Entries[number] => [key, value[key]]),
  ];
}
