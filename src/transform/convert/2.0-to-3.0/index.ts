import { quote } from '../../../base/phrase.js';
import { freeName, legalName } from '../../../bundle/components.js';
import { COMPONENT_NAME } from '../../../openapi/grammar/formats.js';
import { keysIn } from '../../../source/edit/editable.js';
import { own } from '../../../source/value.js';
import { type Rename, renameComponents } from '../../renames.js';
import { repair } from '../repairs.js';
import type { ConversionStep } from '../step.js';
import { noteFalseMediaTypes } from './media-types.js';
import { convertOperations } from './operations.js';
import { mergeIdenticalPaths } from './paths.js';
import { convertRoot, convertSecurityScheme, noteSchemesWithoutHost } from './root.js';
import { convertSchemas } from './schemas.js';

/** Swagger 2.0 allows any name, such as `Page«Pet»`. */
function legalRenames(step: ConversionStep): Rename[] {
  const { components } = step.document;
  return keysIn(components).flatMap((section) => {
    const holder = own(components, section);
    const names = keysIn(holder).map(String);
    const taken = new Set(names);
    return names
      .filter((name) => !COMPONENT_NAME.test(name) && name !== '$ref')
      .map((name) => {
        const newName = freeName([legalName(name)], (one) => taken.has(one));
        taken.add(newName);
        step.info(holder, name, `OpenAPI 3 does not allow the name ${quote(name)}, so it is now ${quote(newName)}`);
        return { section: String(section), name, newName };
      });
  });
}

export function from20to30(step: ConversionStep): void {
  noteFalseMediaTypes(step);
  noteSchemesWithoutHost(step);
  convertSchemas(step);
  convertOperations(step);
  step.each('SecurityScheme', convertSecurityScheme);
  mergeIdenticalPaths(step);
  convertRoot(step);
  step.followMoves();
  renameComponents(step.work, legalRenames(step), 'convert');
  if (step.versions.to === '3.0' && step.spec.all('Schema').some(({ value }) => value.type === 'array' && !value.items))
    repair(step, ['items']);
}
