import { freeName, sectionsOf, swaggerKeyOf } from '../../../bundle/components.js';
import {
  type Editable,
  isEditable,
  keysIn,
  moveMember,
  objectAt,
  removeMember,
  renameMember,
  setBefore,
} from '../../../source/edit/editable.js';
import { inlineRefs } from '../inline.js';
import { repair } from '../repairs.js';
import type { Loss, ConversionStep } from '../step.js';
import { convertOperations } from './operations.js';
import { convertParameters } from './parameters.js';
import { convertSchemas } from './schemas.js';
import { convertSecurityScheme } from './security.js';
import { convertServers } from './servers.js';

const REMOVED = 'breaking-operation-removed';

function parkLosses(step: ConversionStep): void {
  const demoteUnlessEmpty = (object: Editable, key: string, loss: Loss): void =>
    keysIn(object[key]).length > 0 ? step.demote(object, key, loss) : void removeMember(object, key);
  step.each('PathItem', (item) => {
    step.demote(item, 'trace', ['error', 'this operation is no longer described', REMOVED]);
    for (const key of ['summary', 'description']) if (item[key] !== undefined) step.keepAsExtension(item, key);
  });
  step.each('Operation', (operation) =>
    demoteUnlessEmpty(operation, 'callbacks', ['error', 'they are no longer described', REMOVED]),
  );
  step.each('Response', (response) => demoteUnlessEmpty(response, 'links', ['error', 'they are no longer described']));
  // The headers of a part get one note with their form, and none as if they were a response's.
  step.each('Encoding', (encoding) => step.discard(encoding.headers));
  for (const section of ['callbacks', 'links']) step.discard(step.spec.section(section)?.value);
}

/** A shared body becomes a shared parameter. */
function moveBodies(step: ConversionStep, components: Editable, forms: ReadonlySet<unknown>): void {
  const { spec } = step;
  const bodies = components.requestBodies as Editable;
  for (const [name, at] of spec.members(spec.section('requestBodies'))) {
    if (forms.has(spec.resolve(at)?.value)) continue;
    const parameters = objectAt(components, 'parameters');
    moveMember(
      bodies,
      name,
      parameters,
      freeName([name, `${name}Body`], (one) => Object.hasOwn(parameters, one)),
    );
  }
  if (keysIn(bodies).length === 0) removeMember(components, 'requestBodies');
}

/** The sections that Swagger 2.0 lacks have been written out where they are used, and stay in `x-components`. */
function moveComponents(step: ConversionStep, forms: ReadonlySet<unknown>): void {
  const { document } = step;
  const { components } = document;
  if (!isEditable(components)) return;
  moveBodies(step, components, forms);
  for (const key of keysIn(components).map(String))
    if (sectionsOf('2.0').includes(key))
      setBefore(document, 'components', swaggerKeyOf(key), removeMember(components, key));
  if (keysIn(components).length > 0) step.keepAsExtension(document, 'components');
  else removeMember(document, 'components');
}

export function from30to20(step: ConversionStep): void {
  parkLosses(step);
  convertServers(step);
  convertParameters(step);
  const forms = convertOperations(step);
  convertSchemas(step);
  step.each('SecurityScheme', (scheme) => convertSecurityScheme(step, scheme));
  inlineRefs(step, 'Header');
  inlineRefs(step, 'SecurityScheme');
  moveComponents(step, forms);
  renameMember(step.document, 'openapi', 'swagger', '2.0');
  step.followMoves();
  repair(step, ['discriminator', 'required', 'default']);
}
