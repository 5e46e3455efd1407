import type { ChangeRecord, ChangeTarget } from '../../finding.js';
import type { SecurityRequirement } from '../../model/security.js';
import { exactAt } from '../../source/exact.js';
import { isContainer, isList } from '../../source/value.js';
import { type Node, exactValue } from '../../source/node.js';
import {
  type BranchName,
  type ByKind,
  type Edit,
  type Gain,
  type Kind,
  type Limit,
  type Presence,
  type Statement,
  type Style,
  byKind,
} from './kinds.js';
import type { SchemaSubject, Subject } from './subject.js';
import { credentialName } from './wording.js';

/** The `change` of the report, without what depends on the whole comparison and on the settings. */
export type Facts = Omit<ChangeRecord, 'id' | 'impact'>;

/** What a kind says of itself. Its subject gives the target and the name, unless the kind has its own. */
type OwnFacts = Pick<Facts, 'action'> & Partial<Facts>;

const TARGETS: Readonly<Partial<Record<Subject['type'] | SchemaSubject['holder'], ChangeTarget>>> = {
  'form-field': 'property',
  part: 'property',
  'security-scheme': 'security',
  file: 'schema',
};

/** A schema in a file of its own goes by the file's name, whichever notation that has. */
function schemaNameOf({ holder, name, steps }: SchemaSubject): string {
  if (holder === 'file') return name.replace(/\.(ya?ml|json)$/i, '') + steps;
  if (holder !== 'request-body' && holder !== 'response') return name + steps;
  return steps.includes('.') ? steps.replace(/^\./, '') : (name || 'request body') + steps;
}

function nameOf(subject: Subject): string {
  if (subject.type === 'schema') return schemaNameOf(subject);
  return subject.type === 'request-body' ? 'request body' : subject.name;
}

function targetOf(subject: Subject): ChangeTarget {
  if (subject.type === 'schema' && subject.steps.includes('.')) return 'property';
  if (subject.type === 'component' && subject.location === 'schema') return 'schema';
  const type = subject.type === 'schema' ? subject.holder : subject.type;
  return TARGETS[type] ?? (type as ChangeTarget);
}

/** JSON has no integers above 2^53, so those are given as the text of their digits. */
function forJson(value: unknown): unknown {
  if (!isContainer(value)) return typeof value === 'bigint' ? String(value) : value;
  const inner = (key: string | number, member: unknown): unknown => forJson(exactAt(value, key, member));
  if (isList(value)) return value.map((item, index) => inner(index, item));
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, inner(key, member)]));
}

const valueOf = (node: Node | undefined): unknown => node && forJson(exactValue(node));

const changed = (keyword: string, before?: unknown, after?: unknown): OwnFacts => ({
  action: 'changed',
  keyword,
  before,
  after,
});
const asWritten = ({ keyword, before, after }: Pick<Edit<'keyword'>, 'keyword' | 'before' | 'after'>): OwnFacts =>
  changed(keyword, valueOf(before), valueOf(after));
const flag = (keyword: string, isNow: boolean): OwnFacts => changed(keyword, !isNow, isNow);
const members = (keyword: string, gain: Gain, values: readonly unknown[]): OwnFacts =>
  gain === 'lost' ? changed(keyword, values) : changed(keyword, undefined, values);
const renamed = ({
  before,
  after,
}: Edit<'parameter-renamed' | 'parameter-respelt' | 'operation-renamed' | 'name-changed'>): OwnFacts => ({
  action: 'renamed',
  name: after,
  before,
  after,
});

function presence({ before, after }: { readonly before: Presence; readonly after: Presence }): OwnFacts {
  if (before === 'absent')
    return after === 'required' ? { action: 'added', keyword: 'required', after: true } : { action: 'added' };
  if (after === 'absent')
    return before === 'required' ? { action: 'removed', keyword: 'required', before: true } : { action: 'removed' };
  return flag('required', after === 'required');
}

/** A property of a body that has no name goes by its own name alone. */
function ofProperty({ name }: { readonly name: string }, subject: Subject, facts: OwnFacts): OwnFacts {
  const named = subject.type === 'schema' ? nameOf({ ...subject, steps: `${subject.steps}.${name}` }) : name;
  return { ...facts, target: 'property', name: named };
}

/** A bound that is exclusive wherever it stands goes by that keyword. Otherwise an exclusive one names its own. */
function limit({ keyword, before, after }: Edit<'limit'>): OwnFacts {
  const areExclusive = [...before, ...after].every(({ isExclusive }) => isExclusive);
  const exclusiveKeyword = keyword.replace('m', 'exclusiveM');
  const one = ({ value, isExclusive }: Limit): unknown =>
    isExclusive && !areExclusive ? { [exclusiveKeyword]: forJson(value) } : forJson(value);
  const all = (limits: readonly Limit[]): unknown => {
    const values = [...new Set(limits.map(one))];
    return values.length > 1 ? values : values[0];
  };
  return changed(areExclusive ? exclusiveKeyword : keyword, all(before), all(after));
}

const styleOf = ({ style, explode }: Style): Style => ({ style, explode });
const types = (names: readonly string[] | undefined): unknown => (names?.length === 1 ? names[0] : names);
const requirements = (list: readonly SecurityRequirement[]): unknown => list.map((one) => Object.fromEntries(one));
const security = ({ before, after }: Edit<'requirements' | 'now-public'>): OwnFacts =>
  changed('security', requirements(before), requirements(after));

function anyValue({ effect, types: names, values }: Edit<'any-value'>): OwnFacts {
  const [keyword, limited] = values ? ['enum', values.map(valueOf)] : ['type', types(names)];
  return effect === 'narrows' ? changed(keyword, undefined, limited) : changed(keyword, limited);
}

function branch(name: BranchName): unknown {
  if (name.by === 'type') return { type: types(name.types) ?? 'any' };
  if (name.by === 'tag') return { [name.name]: name.values.map(valueOf) };
  return name.by === 'name' ? name.name : { required: [name.name] };
}

function renamedValues({ before, after }: Edit<'values-renamed'>): OwnFacts {
  const values = (nodes: readonly Node[]): unknown => (nodes.length > 1 ? nodes.map(valueOf) : valueOf(nodes[0]));
  return { action: 'renamed', keyword: 'enum', before: values(before), after: values(after) };
}

function servers({ lost, gained }: Edit<'servers'>): OwnFacts {
  const [before, after] = [lost, gained].map((urls) => (urls.length > 0 ? urls.map((url) => url || '/') : undefined));
  const name = (after ?? before ?? []).toSorted().join(', ');
  if (before && after) return { ...changed('url', before, after), name };
  return { action: after ? 'added' : 'removed', name };
}

function remapped({ entries }: Edit<'remapped'>): OwnFacts {
  const mapping = (side: 'before' | 'after'): unknown =>
    Object.fromEntries(entries.map((entry) => [entry.tag, nameOf(entry[side])]));
  return changed('mapping', mapping('before'), mapping('after'));
}

const FACTS: ByKind<Kind, Subject, OwnFacts> = {
  'spec-removed': () => ({ action: 'removed' }),
  'operation-added': () => ({ action: 'added' }),
  'operation-removed': () => ({ action: 'removed' }),
  'operation-renamed': renamed,
  prefix: ({ before, after }) => ({ action: 'renamed', name: `${after}/…`, keyword: 'prefix', before, after }),
  'operation-id': asWritten,
  'stability-lowered': asWritten,
  'stability-changed': asWritten,
  sunset: asWritten,
  deprecated: () => ({ action: 'deprecated' }),
  undeprecated: () => flag('deprecated', false),
  presence,
  'needed-with-others': ({ isNow }) => flag('dependentRequired', isNow),
  'flag-dropped': ({ keyword }) => flag(keyword, false),
  'parameter-moved': ({ before, after }) => changed('in', before, after),
  'parameter-respelt': renamed,
  'parameter-renamed': renamed,
  style: ({ before, after }) => changed('style', styleOf(before), styleOf(after)),
  'collection-format': asWritten,
  charset: ({ before, after }) => changed('charset', before, after),
  'media-type': ({ gain, mediaType }) => ({
    action: gain === 'lost' ? 'removed' : 'added',
    target: 'media-type',
    name: mediaType,
  }),
  'part-types': ({ before, after }) => changed('contentType', before, after),
  'response-added': () => ({ action: 'added' }),
  'response-removed': () => ({ action: 'removed' }),
  'response-replaced': ({ before, after }) => ({ ...changed('status', before, after), name: after }),
  'security-url': asWritten,
  scopes: ({ gain, scopes }) => members('scopes', gain, scopes),
  'oauth-flow': ({ gain, flow }) => members('flows', gain, [flow]),
  'scheme-replaced': ({ before, after }) => changed('type', credentialName(before), credentialName(after)),
  requirements: security,
  'now-public': security,
  servers,
  unreadable: ({ side, ref }) => (side === 'old' ? changed('$ref', ref) : changed('$ref', undefined, ref)),
  'now-too-many-branches': () => changed('oneOf'),

  'any-value': anyValue,
  type: ({ before, after }) => changed('type', types(before), types(after)),
  'union-type': ({ before, after }) => changed('type', types(before), types(after)),
  nullable: ({ isNow }) => flag('nullable', isNow),
  keyword: asWritten,
  limit,
  'schema-deprecated': ({ isNow }) => (isNow ? { action: 'deprecated' } : flag('deprecated', false)),
  listing: ({ values, isNow }) =>
    isNow ? changed('enum', null, values.map(valueOf)) : changed('enum', values.map(valueOf), null),
  'null-unlisted': () => changed('enum', [null]),
  'only-value': ({ before, after }) => changed('const', valueOf(before), valueOf(after)),
  enum: ({ keyword, gain, values }) => members(keyword, gain, values.map(valueOf)),
  'values-renamed': renamedValues,
  condition: asWritten,
  'dependent-schema': ({ name, before, after }) =>
    changed('dependentSchemas', before && { [name]: before.value }, after && { [name]: after.value }),
  'additional-properties': ({ keyword, isClosed }) => flag(keyword, !isClosed),
  refusal: ({ names }) => changed('properties', names),
  retagged: ({ schema, before, after }) => ({
    ...changed('discriminator', before, after),
    target: 'schema',
    name: nameOf(schema),
  }),
  remapped,
  mapping: ({ gain, tags }) => members('mapping', gain, tags),
  branches: ({ keyword, gain, names, values }) =>
    members(keyword, gain, [...names.map(branch), ...values.map(valueOf)]),
  overlap: () => changed('oneOf'),
  'too-many-branches': () => changed('oneOf'),
  list: ({ isNow }) => (isNow ? changed('type', undefined, 'array') : changed('type', 'array')),
  xml: ({ keyword, before, after }) => changed(`xml.${keyword}`, before, after),

  property: (edit, subject) => ofProperty(edit, subject, presence(edit)),
  'property-renamed': ({ name, newName }, subject) =>
    ofProperty({ name: newName }, subject, { action: 'renamed', before: name, after: newName }),
  'property-hidden': (edit, subject) => ofProperty(edit, subject, flag(edit.keyword, true)),
  'property-revealed': (edit, subject) => ofProperty(edit, subject, flag(edit.keyword, false)),
  'property-undefined': (edit, subject) => ofProperty(edit, subject, changed('properties')),
  'property-unrequired': (edit, subject) => ofProperty(edit, subject, flag('required', false)),
  'property-repaired': (edit, subject) =>
    ofProperty(edit, subject, changed('required', true, edit.after === 'required')),

  text: asWritten,
  'operation-tags': ({ before, after }) => changed('tags', before, after),
  name: ({ gain }) => ({ action: gain === 'lost' ? 'removed' : 'added' }),
  'name-changed': renamed,
};

export function factsOf({ edit, subject }: Statement): Facts {
  const {
    action,
    target = targetOf(subject),
    name = nameOf(subject),
    keyword,
    before,
    after,
  } = byKind(FACTS, edit, subject);
  return {
    action,
    target,
    name,
    ...(keyword === undefined ? {} : { keyword }),
    ...(before === undefined ? {} : { before }),
    ...(after === undefined ? {} : { after }),
  };
}
