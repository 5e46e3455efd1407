import { lazy, memoize } from '../../../base/collections.js';
import { operationPlanOf } from '../../../model/call-plans.js';
import { GROUPS, type OperationPlan } from '../../../model/wire/plan.js';
import type { CallInput } from '../../../model/wire/write-request.js';
import { SchemaExporter } from '../../../schema/portable/exporter.js';
import { type Shape, shapeOf } from '../../../schema/portable/shape.js';
import { type Fields, isList, isObject, own } from '../../../source/value.js';
import { type ArgumentError, argumentErrors, contextWith } from '../../protocol/argument-errors.js';
import { argumentsSchema } from '../catalogue/argument-schemas.js';
import { type Catalogue, type ServedOperation, holdsFiles } from '../catalogue/catalogue.js';
import { BODY } from '../catalogue/names.js';

const MAX_DEPTH = 200;

function blobOf(text: string): Blob | undefined {
  const [, type = '', parameters = '', data = text] = /^data:([^;,]*)((?:;[^;,]*)*);base64,(.*)$/s.exec(text) ?? [];
  if (!/^[\w+/\s-]*={0,2}\s*$/.test(data)) return undefined;
  const [bytes, name] = [Buffer.from(data, 'base64'), /;name=([^;]+)/.exec(parameters)?.[1]];
  return name === undefined ? new Blob([bytes], { type }) : new File([bytes], name, { type });
}

/** JSON has no bytes, and a client would round an integer above 2^53, so both come as strings. */
class Decoding {
  readonly errors: ArgumentError[] = [];

  constructor(private readonly holdsFiles: boolean) {}

  decoded(value: unknown, shape: Shape, path: readonly string[]): unknown {
    if (shape.parts.length === 0 || path.length > MAX_DEPTH) return value;
    if (typeof value === 'string') return this.decodedText(value, shape, path);
    if (isList(value))
      return value.map((item, index) => this.decoded(item, shape.item(index), [...path, String(index)]));
    if (!isObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, this.decoded(item, shape.property(key), [...path, key])]),
    );
  }

  private decodedText(text: string, { types, parts }: Shape, path: readonly string[]): unknown {
    const has = (wanted: string): boolean => parts.some(({ format }) => format === wanted);
    if (this.holdsFiles && has('binary')) {
      const mayBeText = parts.some(({ type, format }) => type === 'string' && format !== 'binary');
      const blob = mayBeText && !text.startsWith('data:') ? text : blobOf(text);
      if (blob === undefined)
        this.errors.push({ field: path.join('.'), reason: 'must be bytes in base64', suggestion: 'encode it first' });
      return blob ?? text;
    }
    if (types.has('string') || !(types.has('integer') || types.has('number')) || !/^-?\d{1,400}$/.test(text))
      return text;
    if (!Number.isSafeInteger(Number(text))) return BigInt(text);
    return has('int64') ? Number(text) : text;
  }
}

/** Turns the arguments of a call into the values of a request. */
export class ArgumentReader {
  private readonly exporter = lazy(
    () => new SchemaExporter(this.catalogue.spec, { bigint: true, uploads: this.catalogue.uploads }),
  );

  /** Made at an operation's first call. */
  private readonly schemaOf = memoize((operation: ServedOperation) => {
    const schema = argumentsSchema(this.exporter(), operation);
    return { schema, context: contextWith(this.exporter().definitions()) };
  });

  readonly planOf = memoize(({ call }: ServedOperation): OperationPlan => operationPlanOf(call));

  constructor(private readonly catalogue: Catalogue) {}

  read(operation: ServedOperation, args: Fields): { input: CallInput; errors: ArgumentError[] } {
    const { schema, context } = this.schemaOf(operation);
    const shape = shapeOf([schema], context);
    // Some models give null for each optional argument that they do not use.
    const given = Object.entries(args).filter(
      ([name, value]) => value !== null || !own(schema.properties, name) || shape.property(name).accepts(null),
    );
    const decoding = new Decoding(holdsFiles(operation));
    const values = decoding.decoded(Object.fromEntries(given), shape, []);
    const group = (key: string): Fields =>
      Object.fromEntries(
        [...operation.arguments]
          .filter(([, { plan }]) => GROUPS[plan.in] === key)
          .map(([name, { plan }]) => [plan.name, own(values, name)]),
      );
    const input = {
      path: group('path'),
      query: group('query'),
      headers: group('headers'),
      cookies: group('cookies'),
      body: own(values, BODY),
    };
    return { input, errors: [...decoding.errors, ...argumentErrors(schema, values, context)] };
  }
}
