import { quote } from '../base/phrase.js';
import { UniqueNames } from '../base/unique-names.js';
import { legalName } from '../bundle/components.js';
import { GuardError } from '../errors.js';
import { type Fields, dig, isObject } from '../source/value.js';
import { NamedSchemas, refTo } from './named.js';
import {
  type Reading,
  type Side,
  fingerprintOf,
  isStandard,
  isZod,
  localTarget,
  mapSubschemas,
  unwrapped,
} from './reading.js';

/** The keys that libraries make up for the recursive parts of a schema. */
const MADE_UP = /^(__schema|intersection|union|morph)?\d+$/;

export const repeatedName = (name: string): GuardError =>
  new GuardError(`two schemas are named ${quote(name)}. Rename one of them, or define it once and use it twice`);

/** Zod keeps a schema that has an `id` under that key. */
const idIn = ({ source }: Reading, key: string | undefined): string | undefined =>
  isZod(source) && key !== undefined && !MADE_UP.test(key) ? key : undefined;

/** The schemas of one document. A component holds the input side of its schema, wherever it is used. */
export class Components {
  readonly schemas = new Map<string, unknown>();
  readonly named: NamedSchemas;
  private readonly names: UniqueNames;
  /** The component that a part of a reading has become, by the part itself and by its fingerprint. */
  private readonly parts = new Map<unknown, string>();
  private readonly byId = new Map<string, { readonly name: string; readonly fingerprint: string }>();

  constructor(sources: ReadonlyMap<string, unknown>) {
    this.names = new UniqueNames(sources.keys());
    this.named = new NamedSchemas(sources);
    for (const [name, reading] of this.named.readings) {
      const { schema, key } = unwrapped(reading.root, reading);
      const id = idIn(reading, key);
      if (id !== undefined) this.byId.set(id, { name, fingerprint: fingerprintOf(schema, reading) });
      if (isObject(schema)) this.parts.set(schema, name);
    }
    for (const [name, reading] of this.named.readings)
      this.define(name, unwrapped(reading.root, reading).schema, reading);
  }

  /** A schema as it stands in the document. `owner` names the component that it becomes if it is recursive. */
  use(source: unknown, side: Side, owner: string): unknown {
    const name = this.named.nameOf(source);
    if (name !== undefined) return refTo(name);
    const reading = this.named.read(source, side);
    const schema = this.rewritten(reading.root, reading, owner);
    // A root that refers to itself has become a component meanwhile.
    const own = this.parts.get(reading.root);
    return own === undefined ? schema : refTo(own);
  }

  /** A part of a reading as it stands in the document. */
  rewritten(schema: unknown, reading: Reading, owner: string): unknown {
    if (isStandard(schema)) return this.use(schema, reading.side, owner);
    const name = this.named.nameOf(schema);
    return name === undefined
      ? (this.named.refFor(schema, reading) ?? this.writtenOut(schema, reading, owner))
      : refTo(name);
  }

  private define(name: string, schema: unknown, reading: Reading): void {
    // This keeps its place before the components that it brings with it.
    this.schemas.set(name, true);
    this.schemas.set(name, this.writtenOut(schema, reading, `${name}Part`));
  }

  private writtenOut(schema: unknown, reading: Reading, owner: string): unknown {
    if (!isObject(schema)) return schema;
    const keywords = mapSubschemas(schema, (inner) => this.rewritten(inner, reading, owner));
    const target = localTarget(schema, reading);
    if (!target) return keywords;
    const id = idIn(reading, target.key);
    const wanted = target.key === undefined || MADE_UP.test(target.key) ? owner : target.key;
    return {
      ...keywords,
      ...(id === undefined ? this.refToPart(target.schema, reading, wanted) : refTo(this.nameForId(id, reading))),
    };
  }

  private refToPart(schema: unknown, reading: Reading, wanted: string): Fields {
    const own = this.parts.get(schema);
    const known = own === undefined ? this.named.refFor(schema, reading) : refTo(own);
    if (known) return known;
    const fingerprint = fingerprintOf(schema, reading);
    const twin = this.parts.get(fingerprint);
    const name = twin ?? this.names.claim(legalName(wanted));
    this.parts.set(fingerprint, name).set(schema, name);
    if (twin === undefined) this.define(name, schema, reading);
    return refTo(name);
  }

  private nameForId(id: string, found: Reading): string {
    const input = found.side === 'input' ? found : this.named.read(found.source, 'input');
    const reading = dig(input.root, '$defs', id) === undefined ? found : input;
    const schema = dig(reading.root, '$defs', id);
    const [fingerprint, known] = [fingerprintOf(schema, reading), this.byId.get(id)];
    if (known?.fingerprint === fingerprint) return known.name;
    const namesake = this.named.readings.get(id);
    if (namesake && fingerprintOf(namesake.root, namesake) === fingerprint) return id;
    if (known || namesake) throw repeatedName(id);
    const name = this.names.claim(legalName(id));
    this.byId.set(id, { name, fingerprint });
    this.define(name, schema, reading);
    return name;
  }
}
