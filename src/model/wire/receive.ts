import type { Schema } from '../../schema/portable/schema.js';
import { type Shape, shapeOf } from '../../schema/portable/shape.js';
import { type SchemaContext, fieldName, mismatchesOf } from '../../schema/portable/validate.js';
import { contentFor } from './media.js';
import { GROUPS, type OperationPlan, type ParameterPlan } from './plan.js';
import { readBody } from './read-body.js';
import { type ReceivedTexts, readParameter } from './read-parameters.js';
import { Malformed, claims } from './read-styles.js';

/** One thing that is wrong with a request. */
interface FieldError {
  readonly in: string;
  readonly field: string;
  readonly reason: string;
}

/** A request that no handler is asked about. */
export class Refusal extends Error {
  readonly status: number;
  readonly errors: readonly FieldError[];

  constructor(status: number, message: string, errors: readonly FieldError[] = []) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

export interface Reception extends SchemaContext {
  readonly useBigInt: boolean;
  /** The names under which API keys travel, which are no part of an exploded object. */
  readonly keyNames: readonly string[];
  readonly maxBodyBytes: number;
}

/** A parameter or a body, to be read and validated. */
interface Expected {
  readonly in: string;
  readonly path: readonly string[];
  readonly required: boolean | undefined;
  readonly schema: Schema | undefined;
  read(shape: Shape): unknown;
}

async function readValid(
  expected: Expected,
  context: SchemaContext,
): Promise<{ value?: unknown; errors: FieldError[] }> {
  const { schema = true, required } = expected;
  const error = (reason: string, path: readonly (string | number)[] = []): FieldError => ({
    in: expected.in,
    field: fieldName([...expected.path, ...path]),
    reason,
  });
  try {
    const value = await expected.read(shapeOf([schema], context));
    if (value === undefined) return { errors: required ? [error('is required')] : [] };
    return { value, errors: mismatchesOf(schema, value, context).map(({ reason, path }) => error(reason, path)) };
  } catch (thrown) {
    if (thrown instanceof Malformed) return { errors: [error(thrown.message)] };
    throw thrown;
  }
}

/** Stops reading at the limit, whatever length the request claims. */
async function bytesOf({ body, headers }: Request, most: number): Promise<Blob> {
  const tooLarge = (): Refusal => new Refusal(413, `The body must not be larger than ${most} bytes`);
  if (Number(headers.get('Content-Length')) > most) throw tooLarge();
  if (!body) return new Blob([]);
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, next) => ((size += chunk.length) > most ? next.error(tooLarge()) : next.enqueue(chunk)),
  });
  return new Response(body.pipeThrough(counter)).blob().catch(() => {
    throw size > most ? tooLarge() : new Refusal(400, 'The body broke off');
  });
}

async function expectedBody(
  plan: OperationPlan,
  request: Request,
  reception: Reception,
): Promise<Expected & { type?: string }> {
  const { bodies = [], requiresBody: required } = plan;
  const absent = { in: 'body', path: [], required, schema: true, read: () => undefined };
  if (bodies.length === 0) return absent;
  const bytes = await bytesOf(request, reception.maxBodyBytes);
  const mediaType = request.headers.get('Content-Type') ?? 'application/octet-stream';
  const content = contentFor(bodies, mediaType);
  const mayBeEmpty = request.headers.has('Content-Type') && content && !['json', 'multipart'].includes(content.kind);
  if (bytes.size === 0 && !mayBeEmpty) return absent;
  if (!content) throw new Refusal(415, `The body must be of type ${bodies.map(({ type }) => type).join(' or ')}`);
  if (!/^(identity)?$/i.test(request.headers.get('Content-Encoding') ?? ''))
    throw new Refusal(415, 'The body must not be compressed');
  const read = (shape: Shape): unknown => readBody(content, bytes, mediaType, shape, reception.useBigInt);
  return { ...absent, schema: content.schema, read, type: content.type.includes('*') ? mediaType : content.type };
}

function expectedParameters(plans: readonly ParameterPlan[], texts: ReceivedTexts, reception: Reception): Expected[] {
  const { useBigInt, keyNames } = reception;
  return plans.map((plan) => {
    const others = plans.filter((other) => other !== plan && other.in === plan.in);
    const isTaken = (key: string): boolean =>
      keyNames.includes(key) || others.some((other) => claims(other, shapeOf([other.schema ?? true], reception), key));
    const read = (shape: Shape): unknown => readParameter({ plan, shape, isTaken, useBigInt }, texts);
    return { in: plan.in, path: [plan.name], required: plan.required, schema: plan.schema, read };
  });
}

function refuseErrors(errors: readonly FieldError[]): void {
  const sentences = errors.map(({ in: place, field, reason }) =>
    field === '' ? `The ${place} ${reason}` : `'${field}' in the ${place} ${reason}`,
  );
  if (errors.length > 0) throw new Refusal(400, [...new Set(sentences)].slice(0, 5).join('. '), errors);
}

/** The argument of a handler. Throws a `Refusal` if the request is not as the spec describes it. */
export async function receive(
  plan: OperationPlan,
  request: Request,
  texts: ReceivedTexts,
  reception: Reception,
): Promise<object> {
  const { parameters = [] } = plan;
  const body = await expectedBody(plan, request, reception);
  const expected = [...expectedParameters(parameters, texts, reception), body];
  const results = await Promise.all(expected.map((one) => readValid(one, reception)));
  refuseErrors(results.flatMap(({ errors }) => errors));
  const group = (key: string): object => {
    const entries = parameters.map(({ name, in: place }, index) => [
      name,
      GROUPS[place] === key ? results[index]?.value : undefined,
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  };
  const groups = Object.fromEntries(Object.values(GROUPS).map((key) => [key, group(key)]));
  return { ...groups, body: results.at(-1)?.value, contentType: body.type, request };
}
