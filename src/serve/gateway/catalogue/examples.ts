import { exampleValuesIn } from '../../../model/examples.js';
import type { Spec } from '../../../openapi/spec.js';
import { mergeSchemas } from '../../../schema/merged.js';
import { Sampler } from '../../../schema/samples/sampler.js';
import { type Node, holdsObject } from '../../../source/node.js';
import { type Fields, isList, isObject } from '../../../source/value.js';
import type { ServedOperation } from './catalogue.js';
import { BODY } from './names.js';

const MAX_STEPS = 5000;
const MAX_LENGTH = 600;
/** The text `example`, in base64. */
const BYTES = 'ZXhhbXBsZQ==';

/** Makes the arguments of an example call. The guard's validator confirms each value. */
export class ExampleMaker {
  private readonly samplers = [new Sampler('request'), new Sampler('request', 'ignored')];

  constructor(private readonly spec: Spec) {}

  /** It has what is required, and the body. Undefined if no value was found for one of those. */
  argumentsFor(
    { arguments: parameters, body, call }: ServedOperation,
    isFile: (key: string) => boolean,
  ): Fields | undefined {
    const required = [...parameters].filter(([, { plan }]) => plan.required);
    const entries = required.map(([name, { plan, node, schema }]) => {
      const value = this.valueFor(schema, node);
      return [name, plan.in === 'path' && /^\.{0,2}$/.test(String(value)) ? 'example' : value];
    });
    const sample = body && (body.plan.kind === 'binary' ? BYTES : this.valueFor(body.schema, body.schema?.parent));
    if (sample !== undefined || (body && call.requiresBody)) entries.push([BODY, withBytes(sample, isFile)]);
    return entries.every(([, value]) => value !== undefined) ? (Object.fromEntries(entries) as Fields) : undefined;
  }

  private valueFor(schema: Node | undefined, holder: Node | undefined): unknown {
    if (!schema) return 'example';
    const merged = mergeSchemas(this.spec, [schema], schema);
    const [given] = holdsObject(holder) ? exampleValuesIn(this.spec, holder) : [];
    for (const [index, sampler] of this.samplers.entries()) {
      const { found } = sampler.within(MAX_STEPS, () =>
        sampler.sampleOf(merged, index === 0 ? given?.value : undefined),
      );
      if (found !== undefined && JSON.stringify(found).length <= MAX_LENGTH) return found;
    }
    return undefined;
  }
}

function withBytes(body: unknown, isFile: (key: string) => boolean): unknown {
  if (!isObject(body)) return body;
  const bytesLike = (value: unknown): unknown => {
    if (isList(value)) return value.map(bytesLike);
    return typeof value === 'string' ? BYTES : value;
  };
  return Object.fromEntries(Object.entries(body).map(([key, value]) => [key, isFile(key) ? bytesLike(value) : value]));
}
