import { quote, series } from '../../../base/phrase.js';
import { isJsonMediaType } from '../../../model/bodies/media-types.js';
import { alternativesButNull } from '../../../schema/alternatives.js';
import { propertiesIn } from '../../../schema/keywords/properties.js';
import {
  type Editable,
  type Member,
  cloneMember,
  fresh,
  isEditable,
  memberAt,
  moveMember,
  objectAt,
  removeMember,
  renameMember,
  setBefore,
  setMember,
  standingFor,
} from '../../../source/edit/editable.js';
import { type Node, canonicalOf, child, children } from '../../../source/node.js';
import { asText, own } from '../../../source/value.js';
import type { EditableNode, ConversionStep } from '../step.js';
import { noteEncodings, noteObjectKeywords, noteProse, withoutReadOnly } from './losses.js';
import { parameterFor } from './parameters.js';
import { memberOf, merged } from './values.js';

/** What is left of a body in Swagger 2.0, which has one schema for all of its media types. */
interface Chosen {
  readonly main: EditableNode | undefined;
  readonly types: readonly string[];
}

export interface RequestBody {
  readonly types: readonly string[];
  /** The fields of a form. Without them, the request body has become a body parameter. */
  readonly fields?: readonly Member[];
}

const isForm = ({ key }: Node): boolean =>
  /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(String(key));
const schemaText = (media: Node): string => canonicalOf(child(media, 'schema'));

/** Takes JSON's schema if there is one, and every media type that has the same. The others are kept in `x-content`. */
function choose(step: ConversionStep, holder: EditableNode, isRequest: boolean): Chosen {
  const all = children(step.spec.get(holder, 'content')).filter((media): media is EditableNode =>
    isEditable(media.value),
  );
  const described = all.filter(({ value }) => value.schema !== undefined);
  const main = described.find(({ key }) => isJsonMediaType(String(key))) ?? described[0] ?? all[0];
  const isAlike = (media: Node): boolean =>
    !!main && schemaText(media) === schemaText(main) && (!isRequest || isForm(media) === isForm(main));
  const lost = all.filter((media) => !isAlike(media));
  for (const { parent, key } of lost) {
    step.note(parent?.value, key, {
      severity: 'error',
      message: `${step.target} has one schema for all media types of a body, so ${quote(key)} gave way to ${quote(main?.key ?? '')}`,
      hint: "it is kept under 'x-content'",
      announces: 'breaking-media-type',
    });
  }
  for (const { parent, key, value } of lost) {
    step.discard(value);
    moveMember(parent?.value as Editable, String(key), objectAt(holder.value, 'x-content'));
  }
  const kept = all.filter(isAlike);
  for (const { value } of kept) if (value !== main?.value) step.refs.forward(value.schema, main?.value.schema);
  return { main, types: kept.map(({ key }) => String(key)) };
}

/** Where a form is one of several objects, it has the fields of all, and requires those that all require. */
function formFields(step: ConversionStep, media: EditableNode, isRequired: boolean): Member[] {
  const schema = merged(step, [child(media, 'schema')], media);
  for (const node of schema.unknown) step.follow(node);
  const objects = alternativesButNull(schema).filter(({ types }) => types.includes('object'));
  for (const object of objects) noteObjectKeywords(step, object, 'the form');
  const alternatives = objects.map(propertiesIn);
  if (alternatives.length > 1)
    step.warn(media.value, 'schema', `${step.target} has no choice between forms, so this one has the fields of all`);
  const fields = new Map(withoutReadOnly(step, new Map(alternatives.flatMap((properties) => [...properties])), media));
  // In a multipart body of 3.0 a style has no effect, unless it has come from a later version.
  const hasStyles = !String(media.key).startsWith('multipart/') || step.versions.from !== '3.0';
  const isNeeded = (name: string): boolean => alternatives.every((properties) => properties.get(name)?.required);
  const needed = [...fields.keys()].filter(isNeeded);
  if (!isRequired && needed.length > 0)
    step.warn(
      media.value,
      'schema',
      `in ${step.target} a form is required through its fields, so ${series(needed.map(quote), 'and', 3)} must now be sent even without the rest`,
      "mark the input's body as required, if it is",
    );
  return [...fields].map(([name, { schemas }]) => {
    const encoding = hasStyles ? step.spec.get(media, 'encoding', name)?.value : undefined;
    const field = merged(step, schemas, schemas[0] ?? media);
    return parameterFor(step, { name, in: 'formData' }, field, isEditable(encoding) ? encoding : {}, isNeeded(name));
  });
}

function exampleOf({ spec }: ConversionStep, media: Node): Node | undefined {
  const first = spec.get(children(spec.get(media, 'examples'))[0]);
  return [child(media, 'example'), first && child(first, 'value')].find((node) => node?.value !== undefined);
}

/** Notes what a form says beyond its fields. `media` are its Media Type Objects. */
function noteForm(step: ConversionStep, body: Editable, media: readonly Node[], fields: readonly Member[]): void {
  const files = fields.filter(({ value }) => own(value, 'type') === 'file').map(({ value }) => own(value, 'name'));
  noteProse(step, body, ['description'], 'a form');
  if (body.required === true && !fields.some(({ value }) => own(value, 'required')))
    step.warn(
      body,
      'required',
      `in ${step.target} a form is required through its fields, and none of these is, so it is now optional`,
    );
  for (const one of media) {
    noteProse(step, one.value, ['example', 'examples'], 'a form');
    noteEncodings(step, one, files);
  }
}

/** Notes each example of a request that differs from the one that is kept. */
function noteFurtherExamples(step: ConversionStep, media: readonly Node[], kept: Node | undefined): void {
  const isLost = (value: Node | undefined): boolean => !kept || !value || canonicalOf(value) !== canonicalOf(kept);
  const message = `${step.target} keeps one example of a request, by its value, so this one was left out`;
  for (const one of media) {
    const example = child(one, 'example');
    if (example.value !== undefined && isLost(example)) step.info(one.value, 'example', message);
    for (const named of children(child(one, 'examples')))
      if (isLost(child(step.spec.resolve(named) ?? named, 'value')))
        step.info(named.parent?.value, String(named.key), message);
  }
}

/** A response has one value for each media type. Examples that are more than that are kept in an extension. */
function keepExamples(step: ConversionStep, response: Editable, media: Node, kept: Node | undefined): void {
  if (children(child(media, 'examples')).length <= (kept ? 1 : 0)) return;
  const message = `${step.target} has one example for a media type, and none by its URL`;
  step.info(media.value, 'examples', message, "they are all kept under 'x-examples'");
  setMember(objectAt(response, 'x-examples'), media.key, cloneMember(memberAt(media.value as Editable, 'examples')));
}

/** Without a schema, a body in another media type than JSON is any bytes. */
function schemaOf({ main }: Chosen, bytes: Editable): Member {
  if (main?.value.schema !== undefined) return memberAt(main.value, 'schema');
  return standingFor(fresh(main?.value), !main || isJsonMediaType(String(main.key)) ? {} : bytes);
}

/** Turns a Request Body Object into a body parameter, or gives the fields of its form. */
export function convertRequestBody(step: ConversionStep, node: EditableNode): RequestBody {
  const body = node.value;
  const chosen = choose(step, node, true);
  const { main, types } = chosen;
  const media = children(step.spec.get(node, 'content')).filter(({ key }) => types.includes(String(key)));
  if (main && isForm(main)) {
    const fields = formFields(step, main, body.required === true);
    noteForm(step, body, media, fields);
    step.discard(body);
    return { types, fields };
  }
  const [first, example] = [Object.keys(body)[0], main && exampleOf(step, main)];
  noteFurtherExamples(step, media, example);
  setBefore(body, first, 'name', fresh(asText(removeMember(body, 'x-codegen-request-body-name').value ?? 'body')));
  setBefore(body, first, 'in', fresh('body'));
  setBefore(body, 'content', 'schema', schemaOf(chosen, { type: 'string', format: 'binary' }));
  removeMember(body, 'content');
  if (example) setMember(body, 'x-example', memberOf(example));
  return { types };
}

/** Gives the media types of the response. */
export function convertResponse(step: ConversionStep, node: EditableNode): readonly string[] {
  const response = node.value;
  if (response.content === undefined) return [];
  const chosen = choose(step, node, false);
  const content = step.spec.get(node, 'content') ?? node;
  const examples: Editable = {};
  for (const type of chosen.types) {
    const [media, example] = [child(content, type), exampleOf(step, child(content, type))];
    if (example) setMember(examples, type, memberOf(example));
    keepExamples(step, response, media, example);
  }
  if (chosen.main) setBefore(response, 'content', 'schema', schemaOf(chosen, { type: 'file' }));
  if (Object.keys(examples).length > 0) setBefore(response, 'content', 'examples', fresh(examples));
  removeMember(response, 'content');
  const { schema } = response;
  if (isEditable(schema) && schema.type === 'string' && schema.format === 'binary') {
    renameMember(schema, 'type', 'type', 'file');
    removeMember(schema, 'format');
  }
  return chosen.types;
}
