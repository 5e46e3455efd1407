import { format as FORMATS, type Schema } from '@cfworker/json-schema';
import { perObject, remember } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { isModern } from '../../openapi/version.js';
import { type Node, type ObjectNode, child, holdsObject } from '../../source/node.js';
import { isList, put, strings } from '../../source/value.js';
import { EXCLUSIVE, SIDES, boundsOf } from '../bounds.js';
import { conjunction, hasFlag, propertiesOf } from '../conjunction.js';
import { tagsOf } from '../discriminator.js';
import { omitsNullFromEnum, overridesWithNull } from '../null.js';
import { typesOf } from '../types.js';

/** Who writes the value. `readOnly` properties are not for requests, nor `writeOnly` ones for responses. */
export type Direction = 'request' | 'response' | 'either';

type Draft = Record<string, unknown>;

/** Has every keyword that the validator reads, since it runs faster when all schemas have one shape. */
function draftOf(keywords?: Draft): Draft {
  const _ = undefined;
  // prettier-ignore
  const blank = {
    $ref: _, $recursiveRef: _, $recursiveAnchor: _, __absolute_ref__: _, __absolute_recursive_ref__: _, type: _,
    const: _, enum: _, required: _, not: _, anyOf: _, allOf: _,
    oneOf: _, if: _, then: _, else: _, format: _, properties: _,
    patternProperties: _, additionalProperties: _, unevaluatedProperties: _, minProperties: _, maxProperties: _, propertyNames: _,
    dependentRequired: _, dependentSchemas: _, dependencies: _, prefixItems: _, items: _, additionalItems: _,
    unevaluatedItems: _, contains: _, minContains: _, maxContains: _, minItems: _, maxItems: _,
    uniqueItems: _, minimum: _, maximum: _, exclusiveMinimum: _, exclusiveMaximum: _, multipleOf: _,
    minLength: _, maxLength: _, pattern: _, title: _,
  };
  return Object.assign(blank, keywords);
}

const ANYTHING = draftOf();

/** A schema that admits nothing. Unlike `false`, its failure says where it is, and `title` says why. */
const forbidden = (title: string): Schema => draftOf({ not: ANYTHING, title });
const NOTHING = forbidden('is not allowed');

const NUMBERS = 'multipleOf minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties';
const SCHEMAS =
  'not if then else items additionalItems contains propertyNames additionalProperties unevaluatedItems unevaluatedProperties';
const kinds = (kind: string, keywords: string) => keywords.split(' ').map((keyword) => [keyword, kind] as const);
const KINDS = new Map([
  ...kinds('number', NUMBERS),
  ...kinds('schema', SCHEMAS),
  ...kinds('list', 'allOf anyOf oneOf prefixItems'),
  ...kinds('map', 'properties patternProperties dependentSchemas'),
  ...kinds('data', 'const enum uniqueItems dependentRequired required'),
]);

const RANGES = new Map([
  ['int32', 2 ** 31],
  ['int64', 2 ** 63],
]);
const BASE64 = '^[\\w+/\\s-]*={0,2}\\s*$';

/** The validator compiles in Unicode mode, which refuses needless escapes. Undefined leaves the pattern unchecked. */
export function unicodePattern(pattern: string): string | undefined {
  const unescaped = pattern.replace(/\\([^])/g, (escape, char: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(char) ? `\\x${char.charCodeAt(0).toString(16)}` : escape,
  );
  return [pattern, unescaped].find((candidate) => {
    try {
      return !!new RegExp(candidate, 'u');
    } catch {
      return false;
    }
  });
}

const usesDirections = perObject((spec: Spec) =>
  spec.all('Schema').some(({ value }) => value.readOnly === true || value.writeOnly === true),
);

/** Rewrites a spec's schemas as JSON Schema 2020-12, each when a value first reaches it. */
export class Dialect {
  /** What the validator looks a `$ref` up in. */
  readonly lookup: Record<string, Schema>;
  private readonly targets: Node[] = [];
  private readonly ids = new Map<unknown, string>();
  private readonly converted = new Map<unknown, Schema>();
  private readonly hiding: readonly string[];

  constructor(
    private readonly spec: Spec,
    private readonly direction: Direction,
  ) {
    this.hiding = { request: ['readOnly'], response: ['writeOnly'], either: ['readOnly', 'writeOnly'] }[direction];
    this.lookup = new Proxy({}, { get: (_, id) => this.convert(this.targets[Number(id)]) });
  }

  convert(node: Node | undefined): Schema {
    if (!holdsObject(node)) return node?.value === false ? NOTHING : ANYTHING;
    return remember(this.converted, node.value, () => this.rewrite(node) as Schema);
  }

  private rewrite(node: ObjectNode): Draft {
    const { spec } = this;
    const { value } = node;
    const draft = draftOf();
    if (value.$ref !== undefined) {
      const target = spec.resolve(node) && spec.target(node);
      if (target) draft.$ref = remember(this.ids, target.value, () => String(this.targets.push(target) - 1));
      if (!isModern(spec.version)) return draft;
    }
    const keywords = spec.grammar.get('Schema')?.fields;
    for (const key in value) {
      const kind = KINDS.get(key);
      if (kind && value[key] !== undefined && (keywords?.has(key) || isModern(spec.version)))
        this.copy(node, key, kind, draft);
    }
    if (value.type !== undefined) draft.type = typesOf(spec, value);
    if (typeof value.pattern === 'string') draft.pattern = unicodePattern(value.pattern);
    for (const side of SIDES)
      for (const bound of boundsOf(node, side)) draft[bound.exclusive ? EXCLUSIVE[side] : side] = bound.node.value;
    if (typeof value.format === 'string') this.format(value.format, draft);
    // Only OpenAPI 3.0 says that the enum must list null itself.
    if (spec.version === '2.0' && omitsNullFromEnum(spec, value)) draft.enum = [...(value.enum as unknown[]), null];
    if (draft.required || draft.properties) this.direct(node, draft);
    if (draft.allOf) this.inherit(node, draft);
    if (value.discriminator !== undefined) this.discriminate(node, draft);
    return overridesWithNull(spec, value) ? draftOf({ if: draftOf({ type: 'null' }), else: draft }) : draft;
  }

  private copy(node: ObjectNode, key: string, kind: string, draft: Draft): void {
    const { spec } = this;
    const value = node.value[key];
    if (kind === 'number') {
      if (typeof value === 'number') draft[key] = value;
    } else if (kind === 'data') {
      const data = key === 'const' ? value : spec.resolve(child(node, key))?.value;
      if ((key !== 'enum' && key !== 'required') || isList(data)) draft[key] = data;
    } else if (kind === 'map') {
      const map: Draft = {};
      for (const [name, member] of spec.members(child(node, key))) {
        put(map, key === 'patternProperties' ? (unicodePattern(name) ?? '') : name, this.convert(member));
      }
      draft[key] = map;
    } else if (kind === 'list' || isList(value)) draft[key] = spec.items(node, key).map((item) => this.convert(item));
    else draft[key] = this.convert(child(node, key));
  }

  private format(name: string, draft: Draft): void {
    const range = RANGES.get(name);
    if (range) {
      draft.minimum ??= -range;
      draft.maximum ??= range - 1;
    } else if (name === 'byte' && draft.pattern === undefined) Object.assign(draft, { pattern: BASE64, title: 'byte' });
    // `url` is no JSON Schema format, and the validator's reading of it refuses hosts such as localhost.
    else if (name !== 'url' && Object.hasOwn(FORMATS, name)) draft.format = name;
  }

  /** Takes the properties that belong to the other direction out of `required`, and forbids them. */
  private direct(node: ObjectNode, draft: Draft): void {
    const { spec } = this;
    const isHidden = (property: Node | undefined): boolean =>
      !!property && this.hiding.some((flag) => hasFlag(spec, property, flag));
    if (!usesDirections(spec)) return;
    const own = spec.members(child(node, 'properties'));
    if (draft.required) {
      const names = strings(draft.required);
      const outer = node.parent?.parent && /Of$/.test(String(node.parent.key)) ? [node.parent.parent] : [];
      const all = names.every((name) => own.has(name))
        ? own
        : propertiesOf(spec, conjunction(spec, [node, ...outer]).parts);
      draft.required = names.filter((name) => !isHidden(all.get(name)));
    }
    if (this.direction === 'either') return;
    for (const [name, property] of own) {
      if (!isHidden(property)) continue;
      put(
        draft.properties as Draft,
        name,
        forbidden(`is ${this.hiding[0]}, so it does not belong in a ${this.direction}`),
      );
    }
  }

  /** A child that extends a parent which lists it in `oneOf` must not be sent round again. */
  private inherit(node: ObjectNode, draft: Draft): void {
    const { spec } = this;
    draft.allOf = spec.items(node, 'allOf').map((member) => {
      const parent = spec.resolve(member);
      const listsChild = ['oneOf', 'anyOf'].some((key) =>
        spec.items(parent, key).some((branch) => spec.resolve(branch)?.value === node.value),
      );
      if (!listsChild || !holdsObject(parent)) return this.convert(member);
      return this.rewrite({
        ...parent,
        value: { ...parent.value, oneOf: undefined, anyOf: undefined, discriminator: undefined },
      });
    });
  }

  /** The discriminator picks the branch, so branches may overlap and a failure has one cause. */
  private discriminate(node: ObjectNode, draft: Draft): void {
    const keyword = draft.oneOf ? 'oneOf' : 'anyOf';
    const tags = tagsOf(this.spec, node, keyword);
    if (!tags) return;
    const tagged = (values: unknown[]): Draft => ({
      type: 'object',
      required: [tags.property],
      properties: { [tags.property]: { enum: values } },
    });
    const known = [...tags.branches.keys()];
    const cases: Draft[] = [...tags.branches].map(([tag, branches]) => ({
      if: tagged([tag]),
      then:
        branches.length === 1 ? this.convert(branches[0]) : { anyOf: branches.map((branch) => this.convert(branch)) },
    }));
    const unknownTag = { properties: { [tags.property]: { enum: known } } };
    const otherwise = { anyOf: draft[keyword] };
    cases.push({
      if: tagged(known),
      else: tags.complete ? { if: unknownTag, then: otherwise, else: unknownTag } : otherwise,
    });
    draft.allOf = [...(isList(draft.allOf) ? draft.allOf : []), ...cases];
    draft[keyword] = undefined;
  }
}
