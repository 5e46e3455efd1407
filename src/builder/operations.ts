import { STATUS_CODES } from 'node:http';
import { describe } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { type Fields, isObject, own, strings } from '../source/value.js';
import type { Components } from './components.js';
import { type Side, isStandard, unwrapped } from './conversion.js';

/** An OpenAPI object with its key: a parameter's name, or a response's status. */
type NamedObject = [key: string, object: Fields];

const PLACES = { path: 'path', query: 'query', headers: 'header', cookies: 'cookie' };

function entriesOf(value: unknown, what: string): [string, unknown][] {
  if (value === undefined || (isObject(value) && !isStandard(value))) return Object.entries(value ?? {});
  throw new GuardError(
    `${what} must be an object; found ${isStandard(value) ? 'a schema. Write it as { schema }' : describe(value)}`,
  );
}

/** No schema has the keyword `schema`, `content` or `mediaType`, so with one of them it is the options around a schema. */
function optionsOf(value: unknown): Fields {
  const isOptions =
    isObject(value) && !isStandard(value) && (value.schema ?? value.content ?? value.mediaType) !== undefined;
  return isOptions ? value : { schema: value };
}

/** Writes the parts of one operation. */
export class OperationWriter {
  constructor(
    private readonly components: Components,
    /** The schema behind a ref that the builder has given out. */
    private readonly sourceOf: (schema: unknown) => unknown,
    /** The name for a recursive schema that has none. */
    private readonly owner: string,
  ) {}

  async operation({ path, query, headers, cookies, body, responses, ...fields }: Fields): Promise<Fields> {
    const parameters: Fields[] = [];
    for (const [group, given] of Object.entries({ path, query, headers, cookies })) {
      const place = own(PLACES, group);
      for (const [name, one] of await this.parameters(given, group, 'input'))
        parameters.push({ name, in: place, ...one, ...(place === 'path' && { required: true }) });
    }
    const written: NamedObject[] = [];
    for (const [status, options] of entriesOf(responses, "'responses'"))
      written.push([status, await this.response(status, options)]);
    return {
      ...fields,
      ...(parameters.length > 0 && { parameters: [...parameters, ...[fields.parameters ?? []].flat()] }),
      ...(body !== undefined && { requestBody: { required: true, ...this.withContent(optionsOf(body), 'input') } }),
      responses: Object.fromEntries(written),
    };
  }

  private async response(status: string, options: unknown): Promise<Fields> {
    const { headers, ...fields } = Object.fromEntries(entriesOf(options, `the response ${status}`));
    if (fields.$ref !== undefined)
      throw new GuardError(`the response ${status} must be an object; found a schema. Write it as { schema }`);
    return {
      description: STATUS_CODES[status] ?? 'Another status',
      ...this.withContent(fields, 'output'),
      ...(headers !== undefined && {
        headers: Object.fromEntries(await this.parameters(headers, 'headers', 'output')),
      }),
    };
  }

  private withContent(
    { schema, mediaType, content, encoding, example, examples, ...fields }: Fields,
    side: Side,
  ): Fields {
    const single = { [String(mediaType ?? 'application/json')]: { schema, encoding, example, examples } };
    if ((content ?? schema ?? mediaType) === undefined) return fields;
    const media = entriesOf(content ?? single, "'content'").map(([type, one]) => [
      type,
      this.withSchema(Object.fromEntries(entriesOf(one, `the content ${type}`)), side),
    ]);
    return { ...fields, content: Object.fromEntries(media) };
  }

  private withSchema(fields: Fields, side: Side): Fields {
    const keys = ['schema', 'itemSchema'].filter((key) => fields[key] !== undefined);
    return {
      ...fields,
      ...Object.fromEntries(keys.map((key) => [key, this.components.use(fields[key], side, this.owner)])),
    };
  }

  private async parameters(given: unknown, group: string, side: Side): Promise<NamedObject[]> {
    const whole = this.sourceOf(given);
    if (isStandard(whole) || whole !== given || own(given, 'type') === 'object')
      return this.propertiesAsParameters(whole, group, side);
    const parameters: NamedObject[] = [];
    for (const [name, one] of entriesOf(given, `'${group}'`)) {
      const options = optionsOf(one);
      const written =
        (options.content ?? options.mediaType) ? this.withContent(options, side) : this.withSchema(options, side);
      const required = options.required ?? (await isNeeded(this.sourceOf(options.schema)));
      parameters.push([name, { ...describedBy(written.schema), ...(required === true && { required }), ...written }]);
    }
    return parameters;
  }

  private propertiesAsParameters(whole: unknown, group: string, side: Side): NamedObject[] {
    const conversion = this.components.named.convert(whole, side);
    const { schema: object } = unwrapped(conversion.root, conversion);
    const properties = own(object, 'properties');
    if (!isObject(properties))
      throw new GuardError(`the schema for '${group}' must be that of an object, whose properties are the parameters`);
    return Object.entries(properties).map(([name, property]) => {
      const schema = this.components.rewritten(property, conversion, this.owner);
      const required = strings(own(object, 'required')).includes(name);
      return [name, { ...describedBy(schema), ...(required && { required }), schema }];
    });
  }
}

const describedBy = (schema: unknown): Fields => ({ description: own(schema, 'description') });

/** A library's schema is asked whether it takes a missing value. One that turns it into the text `undefined` does not. */
async function isNeeded(schema: unknown): Promise<boolean> {
  const result = isStandard(schema) ? await schema['~standard'].validate?.(undefined) : undefined;
  if (typeof result !== 'object' || result === null) return false;
  return Reflect.get(result, 'issues') !== undefined || own(result, 'value') === 'undefined';
}
