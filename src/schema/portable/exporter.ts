import { getOrInsert } from '../../base/collections.js';
import { UniqueNames } from '../../base/unique-names.js';
import { grammarOf } from '../../openapi/grammar/index.js';
import type { Spec } from '../../openapi/spec.js';
import { isModern } from '../../openapi/version.js';
import { type Node, type ObjectNode, child, holdsObject } from '../../source/node.js';
import { type Fields, isList, strings } from '../../source/value.js';
import { conjunction } from '../conjunction.js';
import { branchTagsOf } from '../discriminators/branch-tags.js';
import { wordsForSchema } from '../discriminators/names.js';
import { countsRefSiblings } from '../draft.js';
import { isNullBranch, overridesWithNull } from '../keywords/null.js';
import { flaggedNames, isFlaggedFromOutside, requires } from '../one-way.js';
import { schemaTargetOf } from '../targets.js';
import { type Entries, type KeywordOptions, ownKeywords, portablePattern } from './own-keywords.js';
import type { Schema, SchemaObject } from './schema.js';

/** The keywords whose schema is for a part of the value. */
const OF_A_PART = ['additionalProperties', 'unevaluatedProperties', 'propertyNames', 'unevaluatedItems', 'contains'];

export interface ExportOptions extends KeywordOptions {
  /** The keywords to add to a schema that say nothing about validity, such as its description. */
  readonly annotate?: (schema: Fields) => Fields;
}

const unlessEmpty = <T>(list: readonly T[]): readonly T[] | undefined => (list.length > 0 ? list : undefined);
const mapOf = (entries: Entries): object | undefined => (entries.length > 0 ? Object.fromEntries(entries) : undefined);

/** Writes a spec's schemas of any version as JSON Schema 2020-12, as they hold for a request. */
export class SchemaExporter {
  private readonly uniqueNames = new UniqueNames(['__proto__']);
  private readonly names = new Map<unknown, string>();
  private readonly targets = new Map<string, Node>();
  private readonly made = new Map<string, Schema>();
  private readonly inlined = new Set<unknown>();

  constructor(
    private readonly spec: Spec,
    private readonly options: ExportOptions,
  ) {}

  /** `readOnly` has the properties that the schemas around this one flag. */
  schemaOf(node: Node | undefined, readOnly: readonly string[] = []): Schema {
    const { spec } = this;
    if (!holdsObject(node)) return node?.value !== false;
    const annotations = this.options.annotate?.(node.value);
    if (node.value.$ref !== undefined && !countsRefSiblings(spec, node))
      return { ...this.refTo(node, readOnly), ...annotations };
    const flagged = [...readOnly, ...flaggedNames(spec, conjunction(spec, [node]).parts, 'readOnly')];
    const { $ref, allOf: inlined = [] } = this.refTo(node, flagged);
    const entries: Entries = [
      ['$ref', $ref],
      ...ownKeywords(spec, node, this.options),
      ...this.objectEntries(node, flagged),
      ...this.arrayEntries(node),
      ...this.compositionEntries(node, flagged, inlined),
    ];
    const schema: SchemaObject = Object.fromEntries(
      entries.filter(([key, value]) => value !== undefined && this.counts(node, key)),
    );
    const addsNull = overridesWithNull(spec, node.value) && Object.keys(schema).length > 0;
    return { ...(addsNull ? { anyOf: [schema, { type: 'null' }] } : schema), ...annotations };
  }

  /** The schema that the ref `#/$defs/NAME` means. */
  definition(name: string): Schema {
    return getOrInsert(this.made, name, () => this.schemaOf(this.targets.get(name)));
  }

  /** The definitions that the schemas so far refer to, however indirectly. */
  definitions(): Record<string, Schema> {
    // Iterating over a map also visits what is added meanwhile.
    return Object.fromEntries(Array.from(this.targets.keys(), (name) => [name, this.definition(name)]));
  }

  /** Before 3.1 a schema has fewer keywords. Those that are written here in place of others always count. */
  private counts({ value }: ObjectNode, keyword: string): boolean {
    const version = this.spec.versionOf(value);
    if (
      isModern(version) ||
      value[keyword] === undefined ||
      /^(\$ref|const|anyOf|oneOf|patternProperties)$/.test(keyword)
    )
      return true;
    return grammarOf(version).get('Schema')?.fields.has(keyword) ?? true;
  }

  private refTo(node: ObjectNode, readOnly: readonly string[]): SchemaObject {
    const target = schemaTargetOf(this.spec, node);
    if (!holdsObject(target)) return target?.value === false ? { allOf: [false] } : {};
    if (!this.inlined.has(target.value) && isFlaggedFromOutside(this.spec, target, readOnly, 'readOnly')) {
      this.inlined.add(target.value);
      const schema = this.schemaOf(target, readOnly);
      this.inlined.delete(target.value);
      return { allOf: [schema] };
    }
    const name = getOrInsert(this.names, target.value, () =>
      this.uniqueNames.claim(
        wordsForSchema(target, this.spec.root)
          .join('_')
          .replace(/[^\w.-]+/g, '_') || 'Schema',
      ),
    );
    this.targets.set(name, target);
    return { $ref: `#/$defs/${name}` };
  }

  private objectEntries(node: ObjectNode, readOnly: readonly string[]): Entries {
    const members = (keyword: string): [string, Node][] => [...this.spec.members(child(node, keyword))];
    const exported = (list: [string, Node][]): object | undefined =>
      mapOf(list.map(([key, one]) => [key, this.schemaOf(one)]));
    const isSent = (name: string): boolean => !readOnly.includes(name);
    const patterns = members('patternProperties').map(([key, one]): [string, Node] => {
      const pattern = portablePattern(key, this.options);
      // A pattern that cannot be applied lets every name through.
      return pattern === undefined ? ['', { ...one, value: true }] : [pattern, one];
    });
    const dependencies = [...members('dependencies'), ...members('dependentRequired'), ...members('dependentSchemas')];
    return [
      ['properties', exported(members('properties').filter(([name]) => !this.options.isForOthers || isSent(name)))],
      [
        'required',
        unlessEmpty([...new Set(strings(this.spec.items(node, 'required').map(({ value }) => value)))].filter(isSent)),
      ],
      ['patternProperties', exported(patterns)],
      [
        'dependentRequired',
        mapOf(dependencies.filter(([, one]) => isList(one.value)).map(([key, one]) => [key, strings(one.value)])),
      ],
      ['dependentSchemas', exported(dependencies.filter(([, one]) => !isList(one.value)))],
      ...this.subschemas(node, OF_A_PART, []),
    ];
  }

  private arrayEntries(node: ObjectNode): Entries {
    const isOldTuple = isList(node.value.items);
    const tuple = this.spec.items(node, isOldTuple ? 'items' : 'prefixItems');
    const rest = child(node, isOldTuple ? 'additionalItems' : 'items');
    return [
      ['prefixItems', unlessEmpty(tuple.map((item) => this.schemaOf(item)))],
      ['items', rest.value === undefined ? undefined : this.schemaOf(rest)],
    ];
  }

  private compositionEntries(node: ObjectNode, readOnly: readonly string[], inlined: readonly Schema[]): Entries {
    const members = [...inlined, ...this.spec.items(node, 'allOf').map((member) => this.schemaOf(member, readOnly))];
    const [oneOf, anyOf] = [this.branches(node, 'oneOf', readOnly), this.branches(node, 'anyOf', readOnly)];
    // Several branches may fit if a discriminator picks one, or if what tells them apart is not sent.
    const isPicked = oneOf && (node.value.discriminator !== undefined || this.needsReadOnly(node, readOnly));
    return [
      ['allOf', unlessEmpty(isPicked && anyOf ? [...members, { anyOf }] : members)],
      ['anyOf', isPicked ? oneOf : anyOf],
      ['oneOf', isPicked ? undefined : oneOf],
      ...this.subschemas(node, ['not', 'if'], []),
      ...this.subschemas(node, ['then', 'else'], readOnly),
    ];
  }

  /** Whether a branch of a `oneOf` requires a property that is left out of a request. */
  private needsReadOnly(node: ObjectNode, readOnly: readonly string[]): boolean {
    const { parts } = conjunction(this.spec, this.spec.items(node, 'oneOf'));
    const names = [...readOnly, ...flaggedNames(this.spec, parts, 'readOnly')];
    return parts.some((part) => names.some((name) => requires(part, name)));
  }

  private branches(node: ObjectNode, keyword: string, readOnly: readonly string[]): readonly Schema[] | undefined {
    const pins = node.value[keyword] === undefined ? [] : branchTagsOf(this.spec, node, keyword);
    const branches = this.spec.items(node, keyword).map((branch, index): Schema => {
      const [schema, pin] = [isNullBranch(branch) ? { type: 'null' } : this.schemaOf(branch, readOnly), pins[index]];
      return pin ? { allOf: [schema], properties: { [pin.property]: { enum: [...pin.tags] } } } : schema;
    });
    return unlessEmpty(branches);
  }

  private subschemas(node: ObjectNode, keywords: readonly string[], readOnly: readonly string[]): Entries {
    return keywords
      .filter((key) => node.value[key] !== undefined)
      .map((key) => [key, this.schemaOf(child(node, key), readOnly)]);
  }
}
