import { getOrInsert } from '../base/collections.js';
import { UniqueNames } from '../base/unique-names.js';
import type { Spec } from '../openapi/spec.js';
import { wordsForSchema } from '../schema/discriminators/names.js';
import type { OneWayFlag } from '../schema/one-way.js';
import { schemaTargetOf } from '../schema/targets.js';
import { type Node, type ObjectNode, holdsObject } from '../source/node.js';
import type { Context } from './context.js';
import { typeName } from './names.js';
import { schemaType } from './schema-types.js';
import { docOf } from './text.js';
import { type Type, named, spaced } from './type.js';

/** The names that `types.ts` has for itself. */
const RESERVED = ['Schemas', 'Operations', 'Webhooks'];

const SUFFIXES = { readOnly: 'Request', writeOnly: 'Response' };

interface Alias {
  readonly name: string;
  readonly schema: Node;
  /** The aliases that its definition uses, and the flags that its own properties have. */
  readonly uses: Set<Alias>;
  readonly flags: Set<OneWayFlag>;
  type?: Type;
  /** `PetRequest` is `Pet` without its `readOnly` properties. Where it has none, the variant's name is `Pet` too. */
  readonly variants: Map<OneWayFlag, { readonly name: string; type?: Type }>;
}

export type TypeOptions = Pick<Context, 'bigint' | 'uploads'>;

/** The named types of a spec: one for each component, and for each other schema that a ref leads to. */
export class Aliases {
  /** The alias of each component, by the component's name. */
  readonly components = new Map<string, string>();
  private readonly names = new UniqueNames(RESERVED);
  private readonly all: Alias[] = [];
  private readonly bySchema = new Map<unknown, Alias>();
  private readonly unwritten: (() => void)[] = [];

  constructor(
    private readonly spec: Spec,
    private readonly options: TypeOptions,
  ) {
    const components = [...spec.members(spec.section('schemas'))];
    const isComponent = new Set(components.map(([, { value }]) => value));
    const claimed = this.names.claimAll(
      components,
      ([name]) => name,
      ([name]) => typeName([name]),
    );
    for (const [[name, schema], alias] of claimed) {
      // A component that only refers to a file gives that file its name.
      const target =
        holdsObject(schema) && Object.keys(schema.value).length === 1 ? schemaTargetOf(spec, schema) : undefined;
      const isOwner = holdsObject(target) && !isComponent.has(target.value) && !this.bySchema.has(target.value);
      this.components.set(name, this.add(alias, isOwner ? target : schema).name);
    }
  }

  /** The type of a schema in place, without the properties that have the flag. */
  typeOf(schema: Node | undefined, omits: OneWayFlag): Type {
    return this.contextFor(omits).typeOf(schema);
  }

  /** The declaration of each alias. Call it last, since types may add aliases. */
  declarations(): string[] {
    for (const write of this.unwritten) write();
    return this.all.flatMap((alias) => {
      const doc = docOf([holdsObject(alias.schema) ? alias.schema.value : undefined]);
      const variants = [...alias.variants].filter(([, { name }]) => name !== alias.name);
      const declare = (name: string, type: Type | undefined): string =>
        type ? `export type ${name} =${spaced(type)};` : '';
      return [
        doc + declare(alias.name, alias.type),
        ...variants.map(
          ([flag, { name, type }]) =>
            `/** {@link ${alias.name}} without what is \`${flag}\`. */\n${declare(name, type)}`,
        ),
      ];
    });
  }

  private add(name: string, schema: Node): Alias {
    const alias: Alias = { name, schema, uses: new Set(), flags: new Set(), variants: new Map() };
    this.all.push(alias);
    if (!this.bySchema.has(schema.value)) this.bySchema.set(schema.value, alias);
    this.unwritten.push(() => this.write(alias));
    return alias;
  }

  private write(alias: Alias): void {
    alias.type ??= schemaType(this.contextFor(undefined, alias), alias.schema, true);
  }

  private aliasFor(target: ObjectNode): Alias {
    return (
      this.bySchema.get(target.value) ??
      this.add(this.names.claim(typeName(wordsForSchema(target, this.spec.root))), target)
    );
  }

  /** Whether an alias, or one that it uses however indirectly, has a property with the flag. */
  private hasFlag(alias: Alias, flag: OneWayFlag): boolean {
    const reached = new Set([alias]);
    for (const one of reached) {
      const known = one.variants.get(flag);
      if (known?.name === one.name) continue;
      this.write(one);
      if (known || one.flags.has(flag)) return true;
      for (const used of one.uses) reached.add(used);
    }
    for (const one of reached) one.variants.set(flag, { name: one.name });
    return false;
  }

  private variantName(alias: Alias, flag: OneWayFlag): string {
    return getOrInsert(alias.variants, flag, () => {
      if (!this.hasFlag(alias, flag)) return { name: alias.name };
      const variant: { name: string; type?: Type } = { name: this.names.claim(alias.name + SUFFIXES[flag]) };
      this.unwritten.push(() => (variant.type = schemaType(this.contextFor(flag), alias.schema, true)));
      return variant;
    }).name;
  }

  private contextFor(omits: OneWayFlag | undefined, user?: Alias): Context {
    const context: Context = {
      ...this.options,
      spec: this.spec,
      omits,
      inlining: new Set(),
      typeOf: (schema) => schemaType(context, schema),
      recordFlag: (flag) => user?.flags.add(flag),
      aliasOf: (target) => {
        const alias = this.aliasFor(target);
        user?.uses.add(alias);
        return named(omits ? this.variantName(alias, omits) : alias.name);
      },
    };
    return context;
  }
}
