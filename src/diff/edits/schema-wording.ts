import { quote, series, show } from '../../base/phrase.js';
import { showValue } from '../../source/node.js';
import type { BranchName, ByKind, Edit, Limit, Presence, PropertyEdits, SchemaEdit, ValueEdits } from './kinds.js';
import {
  changeWords,
  keywordWords,
  presenceWords,
  quoteOrNone,
  quotedWords,
  subjectWords,
  sunsetWords,
  valueWords,
} from './phrases.js';

function anyValueWords({ effect, types, values }: Edit<'any-value'>, subject: string): string {
  const kinds = (values ? valueWords(values) : series(types, 'or')) || 'nothing';
  return `${subject} changed from ${effect === 'narrows' ? `any value to ${kinds}` : `${kinds} to any value`}`;
}

/** Null is left out if the other revision has it too, since it is then no part of the change. */
function typeWords({ before, after }: Edit<'type'>, subject: string): string {
  const words = (types: typeof before, others: typeof before): string => {
    if (!types) return 'any';
    const keepsNull = types.length > 1 && (others?.includes('null') ?? true);
    return (keepsNull ? types.filter((type) => type !== 'null') : types).join(' or ') || 'nothing';
  };
  return `the type of ${subject} changed from ${words(before, after)} to ${words(after, before)}`;
}

function unionTypeWords({ before, after }: Edit<'union-type'>, subject: string): string {
  const words = (types: readonly string[], others: readonly string[]): string =>
    series(
      types.filter((type) => type !== 'null' || !others.includes(type)),
      'or',
    ) || 'null';
  return `the type of ${subject} changed from ${words(before, after)} to ${words(after, before)}`;
}

function limitWords({ keyword, before, after }: Edit<'limit'>, subject: string): string {
  const isAsWritten = ['minimum', 'maximum', 'multipleOf'].includes(keyword);
  const one = ({ value, node, isExclusive }: Limit): string =>
    isAsWritten ? `${showValue(node)}${isExclusive ? ' (exclusive)' : ''}` : show(value);
  const all = (limits: readonly Limit[]): string => series([...new Set(limits.map(one))], 'and');
  return changeWords(keyword, subject, all(before), all(after));
}

function renamedValueWords({ before, after }: Edit<'values-renamed'>, subject: string): string {
  const [values, were] = before.length > 1 ? ['values', 'were'] : ['value', 'was'];
  return `the ${values} ${valueWords(before)} of ${subject} ${were} renamed to ${valueWords(after)}`;
}

function conditionWords({ keyword, before, after }: Edit<'condition'>, subject: string): string {
  if (!before || !after) return `'${keyword}' was ${after ? 'added to' : 'removed from'} ${subject}`;
  if (keyword !== 'not') return `the '${keyword}' condition of ${subject} changed`;
  return `what 'not' excludes from ${subject} changed from ${showValue(before)} to ${showValue(after)}`;
}

function remappedWords({ entries }: Edit<'remapped'>, subject: string): string {
  const words = entries.map(
    ({ tag, before, after }) => `${show(tag)} to ${subjectWords(after)} instead of ${subjectWords(before)}`,
  );
  return `the discriminator of ${subject} now maps ${series(words, 'and', 4)}`;
}

function branchWords(branch: BranchName): string {
  if (branch.by === 'type') return branch.types ? `of type ${branch.types.join()}` : 'without a type';
  if (branch.by === 'tag') return `whose ${quote(branch.name)} is ${series(branch.values.map(showValue), 'or', 3)}`;
  return branch.by === 'name' ? quote(branch.name) : `that requires ${quote(branch.name)}`;
}

/** Such as "'Fruit' lost the alternatives 'Pear' and 'Plum' and the value 'fig'". */
function branchesWords({ gain, names, values }: Edit<'branches'>, subject: string): string {
  const distinct = [...new Set(names.map(branchWords))];
  const parts = [
    distinct.length > 0 && `the alternative${distinct.length > 1 ? 's' : ''} ${series(distinct, 'and', 6)}`,
    values.length > 0 && `the value${values.length > 1 ? 's' : ''} ${valueWords(values)}`,
  ];
  return `${subject} ${gain} ${parts.filter(Boolean).join(' and ')}`;
}

const VALUE_WORDING: ByKind<keyof ValueEdits, string, string> = {
  'any-value': anyValueWords,
  type: typeWords,
  'union-type': unionTypeWords,
  nullable: ({ isNow }, subject) => `${subject} ${isNow ? 'became nullable' : 'is no longer nullable'}`,
  keyword: keywordWords,
  limit: limitWords,
  'schema-deprecated': ({ isNow }, subject) => `${subject} ${isNow ? 'was' : 'is no longer'} deprecated`,
  listing: ({ values, isNow }, subject) =>
    `${subject} is ${isNow ? 'now' : 'no longer'} limited to ${valueWords(values) || 'no value'}`,
  'null-unlisted': (_, subject) => `the enum of ${subject} no longer lists null, although it is nullable`,
  'only-value': ({ before, after }, subject) =>
    `the value of ${subject} changed from ${showValue(before)} to ${showValue(after)}`,
  enum: ({ keyword, gain, values }, subject) =>
    `the ${keyword === 'enum' ? 'enum' : 'extensible enum'} of ${subject} ${gain} ${valueWords(values)}`,
  'values-renamed': renamedValueWords,
  condition: conditionWords,
  'dependent-schema': ({ name, after }, subject) =>
    `a schema that depends on ${quote(name)} was ${after ? 'added to' : 'removed from'} ${subject}`,
  'additional-properties': ({ isClosed }, subject) =>
    `${subject} ${isClosed ? 'no longer allows' : 'now allows'} additional properties`,
  refusal: ({ keyword, names }, subject) =>
    `${subject} now refuses ${quotedWords(names, 6)}, since its '${keyword}: false' does not see what another part defines`,
  retagged: ({ schema, before, after }) =>
    `the discriminator value of ${subjectWords(schema)} changed from ${show(before)} to ${show(after)}`,
  remapped: remappedWords,
  mapping: ({ gain, tags }, subject) => `the discriminator of ${subject} ${gain} ${series(tags.map(show), 'and')}`,
  branches: branchesWords,
  overlap: ({ side }, subject) =>
    `the 'oneOf' of ${subject} changed, and a value may fit more than one of its ${side} branches`,
  'too-many-branches': (_, subject) => `${subject} changed, and has too many combinations of branches to compare`,
  list: ({ isNow }, subject) => `${subject} is ${isNow ? 'now' : 'no longer'} a list`,
  xml: ({ keyword, before, after }, subject) =>
    `the XML ${keyword === 'nodeType' ? 'node type' : keyword} of ${subject} changed from ${quoteOrNone(before)} to ${quoteOrNone(after)}`,
};

const property = ({ name }: { readonly name: string }, subject: string): string =>
  `the property ${quote(name)} of ${subject}`;

const REPAIRS: Readonly<Record<Presence, string>> = {
  required: 'is now defined',
  optional: 'is now defined as optional',
  absent: 'is no longer required',
};

export function propertyChangeWords({ before, after, sunset, isClosed }: Edit<'property'>): string {
  const closed = isClosed && before === 'absent' ? ', although the object was closed' : '';
  return presenceWords(before, after) + sunsetWords(sunset) + closed;
}

const PROPERTY_WORDING: ByKind<keyof PropertyEdits, string, string> = {
  property: (edit, subject) => `${property(edit, subject)} ${propertyChangeWords(edit)}`,
  'property-renamed': (edit, subject) =>
    `${property(edit, subject)} was renamed to ${quote(edit.newName)}${edit.before === edit.after ? '' : `, and is now ${edit.after}`}`,
  'property-hidden': (edit, subject) => `${property(edit, subject)} became ${edit.keyword}${sunsetWords(edit.sunset)}`,
  'property-revealed': (edit, subject) =>
    `${property(edit, subject)} is no longer ${edit.keyword}${edit.after === 'required' ? ', and is required' : ''}`,
  'property-undefined': (edit, subject) => `${property(edit, subject)} is no longer defined`,
  'property-unrequired': (edit, subject) => `${property(edit, subject)} is no longer required`,
  'property-repaired': (edit, subject) =>
    `${property(edit, subject)} was required without a definition, and ${REPAIRS[edit.after]}`,
};

/** Each is given the edit and what messages call its schema. */
export const SCHEMA_WORDING: ByKind<SchemaEdit['kind'], string, string> = { ...VALUE_WORDING, ...PROPERTY_WORDING };
