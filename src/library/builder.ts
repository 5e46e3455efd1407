import { describe, quote, show } from '../base/phrase.js';
import { Components, repeatedName } from '../builder/components.js';
import { inVersion30, jsonOf, requireSound } from '../builder/guard.js';
import { refTo } from '../builder/named.js';
import { OperationWriter } from '../builder/operations.js';
import type {
  BuildOptions,
  OperationOptions,
  SchemaInput,
  SchemaRef,
  SecurityRequirement,
  SpecOptions,
} from '../builder/types.js';
import { GuardError } from '../errors.js';
import { pathPattern } from '../model/templates.js';
import { type Fields, isObject, own } from '../source/value.js';

export type * from '../builder/types.js';
export { GuardError } from '../errors.js';

type Section = 'paths' | 'webhooks';

interface Entry {
  readonly section: Section;
  readonly name: string;
  readonly method: string;
  readonly options: Fields;
}

const FULL_VERSIONS: Readonly<Record<string, string>> = { '3.0': '3.0.3', '3.1': '3.1.0', '3.2': '3.2.0' };
const METHODS_WITH_A_FIELD = /^(get|put|post|delete|options|head|patch|trace|query)$/;

const unlessEmpty = <T extends object>(value: T): T | undefined => (Object.keys(value).length > 0 ? value : undefined);

/** Makes an OpenAPI document from code. Each method but `schema` and `build` returns the builder. */
export class SpecBuilder {
  private readonly openapi: string;
  private readonly info: Fields;
  private readonly servers: Fields[] = [];
  private readonly tags: Fields[] = [];
  private readonly requirements: SecurityRequirement[] = [];
  private readonly securitySchemes = new Map<string, Fields>();
  private readonly schemas = new Map<string, SchemaInput>();
  private readonly entries = new Map<string, Entry>();

  /** All options but `openapi` are the document's `info`. */
  constructor(options: SpecOptions) {
    if (!isObject(options)) throw new GuardError(`expected { title, version }; found ${describe(options)}`);
    const { openapi = '3.1', ...info } = options;
    if (typeof openapi !== 'string' || !/^3\.[012](\.\d+)?$/.test(openapi))
      throw new GuardError(
        `'openapi' must be the string '3.0', '3.1' or '3.2', or a full version such as '3.0.3'; found ${show(openapi)}`,
      );
    this.openapi = FULL_VERSIONS[openapi] ?? openapi;
    this.info = info;
  }

  server(url: string, fields: Readonly<Record<string, unknown>> = {}): this {
    this.servers.push({ url, ...fields });
    return this;
  }

  tag(name: string, fields: Readonly<Record<string, unknown>> = {}): this {
    this.tags.push({ name, ...fields });
    return this;
  }

  securityScheme(name: string, scheme: { readonly type: string; readonly [field: string]: unknown }): this {
    if (this.securitySchemes.has(name))
      throw new GuardError(`two security schemes are named ${quote(name)}. Rename one of them`);
    this.securitySchemes.set(name, scheme);
    return this;
  }

  /** Adds ways to be let in, for each operation that has no `security` of its own. */
  security(...requirements: readonly SecurityRequirement[]): this {
    this.requirements.push(...requirements);
    return this;
  }

  /** Makes a schema a component, and gives the ref to it. The schema itself may be used in place of the ref. */
  schema(name: string, schema: SchemaInput): SchemaRef {
    if (this.schemas.has(name)) throw repeatedName(name);
    this.schemas.set(name, schema);
    return refTo(name);
  }

  operation(method: string, path: string, options: OperationOptions): this {
    return this.add('paths', method, path, options);
  }

  /** A request that the API sends. */
  webhook(method: string, name: string, options: OperationOptions): this {
    if (this.openapi.startsWith('3.0'))
      throw new GuardError(`OpenAPI 3.0 has no webhooks, such as ${quote(name)}. Build for '3.1'`);
    return this.add('webhooks', method, name, options);
  }

  /** Resolves to the document. Rejects with a `GuardError` that lists the errors which the guard finds in it. */
  async build({ onLoss = (message) => process.emitWarning(message) }: BuildOptions = {}): Promise<
    Record<string, unknown>
  > {
    const isOld = this.openapi.startsWith('3.0');
    let text = jsonOf(await this.document(isOld ? '3.1.0' : this.openapi));
    await requireSound(text);
    if (isOld) await requireSound((text = await inVersion30(text, this.openapi, onLoss)));
    return JSON.parse(text) as Record<string, unknown>;
  }

  private add(section: Section, method: string, name: string, options: OperationOptions): this {
    if (typeof method !== 'string' || typeof name !== 'string' || !isObject(options))
      throw new GuardError("expected a method, a path or a name, and options, as in ('get', '/trees', { responses })");
    const key = `${section} ${method.toUpperCase()} ${pathPattern(name)}`;
    if (this.entries.has(key))
      throw new GuardError(
        `${method.toUpperCase()} ${name} is defined twice. Remove one, or change its method or its path`,
      );
    this.entries.set(key, { section, name, method: method.toLowerCase(), options });
    return this;
  }

  private async written({ name, method, options }: Entry, components: Components): Promise<Fields> {
    const sourceOf = (schema: unknown): unknown =>
      this.schemas.get(String(own(schema, '$ref')).replace('#/components/schemas/', '')) ?? schema;
    const owner = String(options.operationId ?? method + name).replace(/(?:^|\W+)(\w?)/g, (_, letter: string) =>
      letter.toUpperCase(),
    );
    try {
      return await new OperationWriter(components, sourceOf, `${owner}Schema`).operation(options);
    } catch (error) {
      throw error instanceof GuardError ? new GuardError(`${method.toUpperCase()} ${name}: ${error.message}`) : error;
    }
  }

  private async routes(section: Section, components: Components): Promise<Fields> {
    const items = new Map<string, Fields>();
    for (const entry of [...this.entries.values()].filter((one) => one.section === section)) {
      const [item, operation] = [items.get(entry.name), await this.written(entry, components)];
      const others = { ...(item?.additionalOperations as Fields | undefined), [entry.method.toUpperCase()]: operation };
      const added = METHODS_WITH_A_FIELD.test(entry.method)
        ? { [entry.method]: operation }
        : { additionalOperations: others };
      items.set(entry.name, { ...item, ...added });
    }
    return Object.fromEntries(items);
  }

  private async document(openapi: string): Promise<Fields> {
    const components = new Components(this.schemas);
    const [paths, webhooks] = [await this.routes('paths', components), await this.routes('webhooks', components)];
    const sections = Object.entries({ schemas: components.schemas, securitySchemes: this.securitySchemes })
      .filter(([, entries]) => entries.size > 0)
      .map(([section, entries]) => [section, Object.fromEntries(entries)]);
    return {
      openapi,
      info: this.info,
      servers: unlessEmpty(this.servers),
      security: unlessEmpty(this.requirements),
      tags: unlessEmpty(this.tags),
      paths,
      webhooks: unlessEmpty(webhooks),
      components: unlessEmpty(Object.fromEntries(sections) as Fields),
    };
  }
}
