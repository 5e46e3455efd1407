import { refNode } from '../../openapi/spec.js';
import {
  type Editable,
  isEditable,
  keysIn,
  moveMember,
  removeMember,
  renameMember,
  setMember,
  fresh,
} from '../../source/edit/editable.js';
import { inlineRefs } from './inline.js';
import { dropParameters } from './parameter-lists.js';
import { dropScheme } from './security.js';
import type { EditableNode, Loss, ConversionStep } from './step.js';

const NO_OPERATION: Loss = ['error', 'this operation is no longer described', 'breaking-operation-removed'];
const NO_PARTS: Loss = ['error', 'it no longer says how these parts are written'];

const LOSSES: Readonly<Record<string, Loss>> = {
  query: NO_OPERATION,
  additionalOperations: NO_OPERATION,
  itemSchema: ['error', 'the items of this stream are no longer described'],
  encoding: NO_PARTS,
  prefixEncoding: NO_PARTS,
  itemEncoding: NO_PARTS,
  defaultMapping: ['warning', 'a value without a known tag selects no schema'],
  deviceAuthorization: ['error', 'this flow is no longer described', 'breaking-security'],
  nodeType: ['error', 'this is written as an element'],
};

/** A whole query string that is a form is an exploded object. No other has a form before 3.2. */
function convertQueryString(step: ConversionStep, node: EditableNode): boolean {
  const parameter = node.value;
  const media = step.spec.get(node, 'content', 'application/x-www-form-urlencoded')?.value;
  if (!isEditable(media) || media.schema === undefined || media.encoding !== undefined) return false;
  renameMember(parameter, 'in', 'in', 'query');
  renameMember(parameter, 'content', 'schema', media.schema);
  setMember(parameter, 'explode', fresh(true));
  return true;
}

function convertParameter(step: ConversionStep, parameter: Editable): void {
  if (parameter.style === 'cookie') {
    step.warn(
      parameter,
      'style',
      `${step.target} has no style 'cookie', so the value is now percent-encoded as a form's is`,
    );
    renameMember(parameter, 'style', 'style', 'form');
  }
  if (parameter.in !== 'query' && parameter.allowReserved === true)
    step.demote(
      parameter,
      'allowReserved',
      ['warning', 'reserved characters are now percent-encoded'],
      "'allowReserved' outside a query",
    );
  if (parameter.in !== 'query') removeMember(parameter, 'allowReserved');
  // Before 3.2 the examples of a value with `content` stand in its media type.
  const [media] = isEditable(parameter.content) ? Object.values(parameter.content) : [];
  for (const key of isEditable(media) ? ['example', 'examples'] : []) {
    const { example, examples, $ref } = media as Editable;
    if ((example ?? examples ?? $ref) === undefined) moveMember(parameter, key, media as Editable);
    else step.demote(parameter, key, ['info'], `'${key}' beside 'content'`);
  }
}

function convertXml(xml: Editable, { parent }: EditableNode): void {
  const isList = [(parent?.value as Editable).type].flat().includes('array');
  if (xml.nodeType === 'attribute') renameMember(xml, 'nodeType', 'attribute', true);
  else if (xml.nodeType === 'element' && isList) renameMember(xml, 'nodeType', 'wrapped', true);
  else if (xml.nodeType === (isList ? 'none' : 'element')) removeMember(xml, 'nodeType');
}

function convertResponse(response: Editable): void {
  if (response.description !== undefined) return;
  if (response.summary === undefined) setMember(response, 'description', fresh(''));
  else renameMember(response, 'summary', 'description');
}

/** A requirement may name its scheme by a URI only from 3.2 on. */
function nameSchemes({ spec }: ConversionStep): void {
  for (const site of spec.walked.refs) {
    const { parent, key } = refNode(site);
    if (site.kind === 'security' && site.resolution.kind === 'found')
      renameMember(parent?.value as Editable, String(key), String(site.resolution.node.key));
  }
}

export function from32to31(step: ConversionStep): void {
  const { document } = step;
  const lost = new Set<unknown>();
  nameSchemes(step);
  step.each('Parameter', (parameter, node) => {
    if (parameter.in === 'querystring' && !convertQueryString(step, node)) lost.add(parameter);
    else convertParameter(step, parameter);
  });
  dropParameters(step, lost, 'parameter for a whole query string that is no plain form');
  step.each('Header', (header) => convertParameter(step, header));
  step.each('Xml', convertXml);
  step.each('Response', convertResponse);
  step.each('Example', (example) =>
    example.externalValue === undefined ? renameMember(example, 'dataValue', 'value') : undefined,
  );
  step.each('SecurityScheme', (scheme) => {
    if (keysIn(scheme.flows).join() === 'deviceAuthorization') dropScheme(step, scheme, 'device authorization flow');
  });
  const types = [...step.spec.grammar.keys()].filter((type) => type !== 'Components' && type !== 'DeviceFlow');
  step.demoteMissingFields(types, LOSSES);
  inlineRefs(step, 'MediaType');
  if (isEditable(document.components) && document.components.mediaTypes !== undefined)
    step.keepAsExtension(document.components, 'mediaTypes');
  renameMember(document, 'openapi', 'openapi', '3.1.0');
  step.followMoves();
}
