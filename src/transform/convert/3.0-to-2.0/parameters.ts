import { quote } from '../../../base/phrase.js';
import { styleOf } from '../../../model/parameters/serialisation.js';
import { alternativesButNull } from '../../../schema/alternatives.js';
import { propertiesIn } from '../../../schema/keywords/properties.js';
import { type MergedSchema, keyword } from '../../../schema/merged.js';
import {
  type Editable,
  type Member,
  keysIn,
  memberAt,
  removeMember,
  setBefore,
  setMember,
} from '../../../source/edit/editable.js';
import { child } from '../../../source/node.js';
import { dropParameters, replaceParameters } from '../parameter-lists.js';
import type { EditableNode, ConversionStep } from '../step.js';
import { noteObjectKeywords, noteProse, withoutReadOnly } from './losses.js';
import { addCollectionFormat, memberOf, merged, simpleValue } from './values.js';

/** One parameter or field for a property of an object. */
export function parameterFor(
  step: ConversionStep,
  head: Editable,
  schema: MergedSchema,
  styled: Editable,
  isRequired: boolean,
): Member {
  const location = String(head.in);
  const [description] = keyword(schema, 'description');
  const parameter = { ...head };
  if (description) setMember(parameter, 'description', memberOf(description));
  noteProse(step, schema.roots[0]?.value, ['title', 'example'], `the parameter ${quote(String(head.name))}`);
  if (isRequired) parameter.required = true;
  const value = simpleValue(step, schema, location === 'formData');
  addCollectionFormat(step, value, styled, location);
  for (const key of keysIn(value)) setMember(parameter, key, memberAt(value, key));
  return { value: parameter, origin: step.work.originAt(schema.roots[0]?.value) };
}

/** Notes what an object parameter says that its separate properties cannot. */
function noteSplit(step: ConversionStep, parameter: Editable, object: MergedSchema, hasRequired: boolean): void {
  const owner = `the object ${quote(String(parameter.name))}`;
  const split = `${step.target} has a parameter for each property of ${owner}`;
  noteObjectKeywords(step, object, owner);
  noteProse(step, parameter, ['description', 'example', 'examples'], owner);
  if (parameter.deprecated === true) noteProse(step, parameter, ['deprecated'], owner);
  if (parameter.allowReserved === true)
    step.warn(parameter, 'allowReserved', `${split}, and their reserved characters are now percent-encoded`);
  if (parameter.required === true && !hasRequired)
    step.warn(parameter, 'required', `${split}, and none of them is required, so a request may now have none`);
  if (parameter.required !== true && hasRequired)
    step.warn(parameter, 'name', `${split}, and since the object is optional, so are now its required properties`);
}

/** An exploded object in a query is its properties on the wire. Undefined for any other parameter. */
function separateParameters(step: ConversionStep, node: EditableNode): Member[] | undefined {
  const parameter = node.value;
  const { style, explode } = styleOf(step.spec, parameter, 'query');
  const isDeep = style === 'deepObject';
  if (parameter.in !== 'query' || parameter.schema === undefined || !(isDeep || explode)) return undefined;
  const [object, ...others] = alternativesButNull(merged(step, [child(node, 'schema')], node));
  const properties = object && others.length === 0 && object.types.includes('object') ? [...propertiesIn(object)] : [];
  if (!object || properties.length === 0) return undefined;
  const sent = withoutReadOnly(step, properties, node);
  noteSplit(
    step,
    parameter,
    object,
    sent.some(([, { required }]) => required),
  );
  return sent.map(([name, { schemas, required }]) => {
    const head = { name: isDeep ? `${String(parameter.name)}[${name}]` : name, in: 'query' };
    return parameterFor(
      step,
      head,
      merged(step, schemas, schemas[0] ?? node),
      {},
      !!required && parameter.required === true,
    );
  });
}

/** The keywords of a header's or a parameter's value. */
function valueOf(step: ConversionStep, node: EditableNode): Editable {
  const parameter = node.value;
  if (parameter.content !== undefined) {
    step.demote(
      parameter,
      'content',
      ['warning', 'the value is now any string'],
      "'content' for a parameter or a header",
    );
    return { type: 'string' };
  }
  const value = simpleValue(step, merged(step, [child(node, 'schema')], node));
  addCollectionFormat(step, value, parameter, String(parameter.in ?? 'header'));
  return value;
}

function flatten(step: ConversionStep, parameter: Editable, value: Editable): void {
  const isHeader = parameter.in === undefined;
  for (const key of keysIn(value).map(String)) setBefore(parameter, 'schema', key, memberAt(value, key));
  noteProse(
    step,
    parameter.schema,
    ['title', 'description', 'example'],
    `a ${isHeader ? 'header' : 'parameter'}'s schema`,
  );
  step.discard(parameter.schema);
  for (const key of ['schema', 'style', 'explode']) removeMember(parameter, key);
  if (parameter.allowReserved === true)
    step.demote(parameter, 'allowReserved', ['warning', 'reserved characters are now percent-encoded']);
  if (isHeader && parameter.required === true)
    step.demote(
      parameter,
      'required',
      ['warning', 'clients can no longer rely on it'],
      'required header in a response',
    );
  for (const key of [
    'allowReserved',
    ...(isHeader ? ['required'] : []),
    ...(parameter.in === 'query' ? [] : ['allowEmptyValue']),
  ])
    removeMember(parameter, key);
  for (const key of ['example', 'examples', 'deprecated'])
    if (parameter[key] !== undefined) step.keepAsExtension(parameter, key);
}

export function convertParameters(step: ConversionStep): void {
  const [cookies, split] = [new Set<unknown>(), new Map<unknown, Member[]>()];
  const convert = (parameter: Editable, node: EditableNode): void => {
    const separate = separateParameters(step, node);
    if (parameter.in === 'cookie') cookies.add(parameter);
    else if (separate) split.set(parameter, separate);
    else flatten(step, parameter, valueOf(step, node));
    if (separate) step.discard(parameter);
  };
  step.each('Parameter', convert);
  step.each('Header', convert);
  replaceParameters(step, split);
  dropParameters(step, cookies, 'cookie parameter');
}
