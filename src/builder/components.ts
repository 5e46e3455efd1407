import { quote } from '../base/phrase.js';
import { UniqueNames } from '../base/unique-names.js';
import { legalName } from '../bundle/components.js';
import { GuardError } from '../errors.js';
import { type Fields, dig, isObject } from '../source/value.js';
import {
  type Conversion,
  type Side,
  fingerprintOf,
  isStandard,
  isZod,
  localTarget,
  mapSubschemas,
  unwrapped,
} from './conversion.js';
import { NamedSchemas, refTo } from './named.js';

/** The keys that libraries make up for the recursive parts of a schema. */
const GENERATED_KEY = /^(__schema|intersection|union|morph)?\d+$/;

export const repeatedName = (name: string): GuardError =>
  new GuardError(`two schemas are named ${quote(name)}. Rename one of them, or define it once and use it twice`);

/** Zod keeps a schema that has an `id` under that key. */
const idIn = ({ source }: Conversion, key: string | undefined): string | undefined =>
  isZod(source) && key !== undefined && !GENERATED_KEY.test(key) ? key : undefined;

/** The schemas of one document. A component holds the input side of its schema, wherever it is used. */
export class Components {
  readonly schemas = new Map<string, unknown>();
  readonly named: NamedSchemas;
  private readonly names: UniqueNames;
  /** The component that a part of a conversion has become, by the part itself and by its fingerprint. */
  private readonly parts = new Map<unknown, string>();
  private readonly byId = new Map<string, { readonly name: string; readonly fingerprint: string }>();

  constructor(sources: ReadonlyMap<string, unknown>) {
    this.names = new UniqueNames(sources.keys());
    this.named = new NamedSchemas(sources);
    for (const [name, conversion] of this.named.conversions) {
      const { schema, key } = unwrapped(conversion.root, conversion);
      const id = idIn(conversion, key);
      if (id !== undefined) this.byId.set(id, { name, fingerprint: fingerprintOf(schema, conversion) });
      if (isObject(schema)) this.parts.set(schema, name);
    }
    for (const [name, conversion] of this.named.conversions)
      this.define(name, unwrapped(conversion.root, conversion).schema, conversion);
  }

  /** A schema as it stands in the document. `owner` names the component that it becomes if it is recursive. */
  use(source: unknown, side: Side, owner: string): unknown {
    const name = this.named.nameOf(source);
    if (name !== undefined) return refTo(name);
    const conversion = this.named.convert(source, side);
    const schema = this.rewritten(conversion.root, conversion, owner);
    // A root that refers to itself has become a component meanwhile.
    const own = this.parts.get(conversion.root);
    return own === undefined ? schema : refTo(own);
  }

  /** A part of a conversion as it stands in the document. */
  rewritten(schema: unknown, conversion: Conversion, owner: string): unknown {
    if (isStandard(schema)) return this.use(schema, conversion.side, owner);
    const name = this.named.nameOf(schema);
    return name === undefined
      ? (this.named.refFor(schema, conversion) ?? this.writtenOut(schema, conversion, owner))
      : refTo(name);
  }

  private define(name: string, schema: unknown, conversion: Conversion): void {
    // The placeholder puts this component before those that writing it adds.
    this.schemas.set(name, true);
    this.schemas.set(name, this.writtenOut(schema, conversion, `${name}Part`));
  }

  private writtenOut(schema: unknown, conversion: Conversion, owner: string): unknown {
    if (!isObject(schema)) return schema;
    const keywords = mapSubschemas(schema, (inner) => this.rewritten(inner, conversion, owner));
    const target = localTarget(schema, conversion);
    if (!target) return keywords;
    const id = idIn(conversion, target.key);
    const wanted = target.key === undefined || GENERATED_KEY.test(target.key) ? owner : target.key;
    return {
      ...keywords,
      ...(id === undefined ? this.refToPart(target.schema, conversion, wanted) : refTo(this.nameForId(id, conversion))),
    };
  }

  private refToPart(schema: unknown, conversion: Conversion, wanted: string): Fields {
    const own = this.parts.get(schema);
    const known = own === undefined ? this.named.refFor(schema, conversion) : refTo(own);
    if (known) return known;
    const fingerprint = fingerprintOf(schema, conversion);
    const twin = this.parts.get(fingerprint);
    const name = twin ?? this.names.claim(legalName(wanted));
    this.parts.set(fingerprint, name).set(schema, name);
    if (twin === undefined) this.define(name, schema, conversion);
    return refTo(name);
  }

  private nameForId(id: string, found: Conversion): string {
    const input = found.side === 'input' ? found : this.named.convert(found.source, 'input');
    const conversion = dig(input.root, '$defs', id) === undefined ? found : input;
    const schema = dig(conversion.root, '$defs', id);
    const fingerprint = fingerprintOf(schema, conversion);
    const known = this.byId.get(id);
    if (known?.fingerprint === fingerprint) return known.name;
    const namesake = this.named.conversions.get(id);
    if (namesake && fingerprintOf(namesake.root, namesake) === fingerprint) return id;
    if (known || namesake) throw repeatedName(id);
    const name = this.names.claim(legalName(id));
    this.byId.set(id, { name, fingerprint });
    this.define(name, schema, conversion);
    return name;
  }
}
