import { quote } from '../base/phrase.js';
import { UniqueNames } from '../base/unique-names.js';
import { GuardError } from '../errors.js';
import { legalName } from '../query/assembly/components.js';
import { dig, isObject } from '../source/value.js';
import {
  type Reading,
  type Side,
  fingerprintOf,
  isStandard,
  localTarget,
  mapSubschemas,
  readSchema,
  unwrapped,
} from './reading.js';
import type { SchemaRef } from './types.js';

/** The keys that libraries make up for the recursive parts of a schema. */
const MADE_UP = /^(__schema|intersection|union|morph)?\d+$/;

export const refTo = (name: string): SchemaRef => ({ $ref: `#/components/schemas/${name}` });

export const repeatedName = (name: string): GuardError =>
  new GuardError(`two schemas are named ${quote(name)}. Rename one of them, or define it once and use it twice`);

/** A string that is named `Email` is no reason to take every other string for one. */
const isDistinctive = (schema: unknown): boolean =>
  isObject(schema) && (schema.properties ?? schema.enum ?? schema.oneOf ?? schema.anyOf ?? schema.allOf) !== undefined;

/** Zod keeps a schema that has an `id` under that key. */
const idIn = ({ source }: Reading, key: string | undefined): string | undefined =>
  isStandard(source) && source['~standard'].vendor === 'zod' && key !== undefined && !MADE_UP.test(key)
    ? key
    : undefined;

function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof GuardError ? new GuardError(`${place}: ${error.message}`) : error;
  }
}

function outputReading(source: unknown): Reading | undefined {
  try {
    return readSchema(source, 'output');
  } catch {
    // It has no such side, and so is no part of an output side either.
    return undefined;
  }
}

/** The schemas of one document. A component holds the input side of its schema, wherever it is used. */
export class Components {
  readonly schemas = new Map<string, unknown>();
  private readonly names: UniqueNames;
  private readonly bySource = new Map<unknown, string>();
  private readonly byFingerprint = new Map<string, string>();
  private readonly byId = new Map<string, { readonly name: string; readonly fingerprint: string }>();

  constructor(private readonly named: ReadonlyMap<string, unknown>) {
    this.names = new UniqueNames(named.keys());
    const readings = [...named].map(([name, source]) => [name, this.register(name, source)] as const);
    for (const [name, reading] of readings) this.define(name, unwrapped(reading.root, reading).schema, reading);
  }

  /** A schema as it stands in the document. `owner` names the component that it becomes if it is recursive. */
  use(source: unknown, side: Side, owner: string): unknown {
    const name = typeof source === 'boolean' ? undefined : this.bySource.get(source);
    if (name !== undefined) return refTo(name);
    const reading = readSchema(source, side);
    const schema = this.rewritten(reading.root, reading, owner);
    // A root that refers to itself has become a component meanwhile.
    return isDistinctive(reading.root) ? (this.knownRef(reading.root, reading) ?? schema) : schema;
  }

  /** A part of a reading as it stands in the document. */
  rewritten(schema: unknown, reading: Reading, owner: string): unknown {
    if (isStandard(schema)) return this.use(schema, reading.side, owner);
    if (!isObject(schema)) return schema;
    const name = this.bySource.get(schema);
    if (name !== undefined) return refTo(name);
    return (isDistinctive(schema) && this.knownRef(schema, reading)) || this.writtenOut(schema, reading, owner);
  }

  /** A library writes a named schema out again wherever it is used, so it is recognised by what it says. */
  private knownRef(schema: unknown, reading: Reading): SchemaRef | undefined {
    const name = this.byFingerprint.size > 0 ? this.byFingerprint.get(fingerprintOf(schema, reading)) : undefined;
    return name === undefined ? undefined : refTo(name);
  }

  private register(name: string, source: unknown): Reading {
    const reading = within(`the schema ${quote(name)}`, () => readSchema(source, 'input'));
    const id = idIn(reading, unwrapped(reading.root, reading).key);
    const fingerprints = [reading, outputReading(source) ?? reading].map((one) => fingerprintOf(one.root, one));
    if (!this.bySource.has(source)) this.bySource.set(source, name);
    for (const one of fingerprints) if (!this.byFingerprint.has(one)) this.byFingerprint.set(one, name);
    if (id !== undefined) this.byId.set(id, { name, fingerprint: fingerprints[0] ?? '' });
    this.schemas.set(name, true);
    return reading;
  }

  private define(name: string, schema: unknown, reading: Reading): void {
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
      ...refTo(id === undefined ? this.nameForPart(target.schema, reading, wanted) : this.nameForId(id, reading)),
    };
  }

  private nameForPart(schema: unknown, reading: Reading, wanted: string): string {
    const fingerprint = fingerprintOf(schema, reading);
    const known = this.byFingerprint.get(fingerprint);
    if (known !== undefined) return known;
    const name = this.names.claim(legalName(wanted));
    this.byFingerprint.set(fingerprint, name);
    this.define(name, schema, reading);
    return name;
  }

  private nameForId(id: string, found: Reading): string {
    const input = found.side === 'input' ? found : readSchema(found.source, 'input');
    const reading = dig(input.root, '$defs', id) === undefined ? found : input;
    const schema = dig(reading.root, '$defs', id);
    const [fingerprint, known] = [fingerprintOf(schema, reading), this.byId.get(id)];
    if (known?.fingerprint === fingerprint || (this.named.has(id) && this.byFingerprint.get(fingerprint) === id))
      return known?.name ?? id;
    if (known || this.named.has(id)) throw repeatedName(id);
    const name = this.names.claim(legalName(id));
    this.byId.set(id, { name, fingerprint });
    this.define(name, schema, reading);
    return name;
  }
}
