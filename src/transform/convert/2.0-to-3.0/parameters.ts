import { quote } from '../../../base/phrase.js';
import {
  type Editable,
  memberAt,
  removeMember,
  renameMember,
  setBefore,
  setMember,
  standingFor,
} from '../../../source/edit/editable.js';
import type { ConversionStep } from '../step.js';
import { firstValueKey, takeSchema } from './schemas.js';

const STYLES = new Map<unknown, string>([
  ['ssv', 'spaceDelimited'],
  ['pipes', 'pipeDelimited'],
]);

/** Takes `collectionFormat` out of `source`, and says the same in `styled`, which is a parameter or an encoding. */
export function convertCollectionFormat(
  step: ConversionStep,
  source: Editable,
  isList: boolean,
  location: unknown,
  styled: Editable,
): void {
  const format = source.collectionFormat ?? 'csv';
  const written = memberAt(source, source.collectionFormat === undefined ? 'in' : 'collectionFormat');
  const isForm = location === 'query' || location === 'formData';
  const style = isForm ? STYLES.get(format) : undefined;
  if (isList && format !== 'csv' && format !== 'multi' && !style) {
    const where = isForm ? '' : ' outside a query or a form';
    step.demote(
      source,
      'collectionFormat',
      ['error', 'the items are now parted by commas'],
      `style for ${quote(String(format))}${where}`,
    );
  } else removeMember(source, 'collectionFormat');
  if (!isList || !isForm || format === 'multi') return;
  setMember(styled, 'style', standingFor(written, style ?? 'form'));
  setMember(styled, 'explode', standingFor(written, false));
}

/** Converts a header, or a parameter that is no body and no field of a form. */
export function convertParameter(step: ConversionStep, parameter: Editable): void {
  convertCollectionFormat(step, parameter, parameter.type === 'array', parameter.in ?? 'header', parameter);
  const first = firstValueKey(parameter);
  if (first !== undefined && parameter.schema === undefined) {
    setBefore(parameter, first, 'schema', standingFor(memberAt(parameter, first), {}));
    renameMember(parameter, 'schema', 'schema', takeSchema(parameter));
  }
  if (parameter.example === undefined) renameMember(parameter, 'x-example', 'example');
  if (parameter.in === 'header' && /^(accept|content-type|authorization)$/i.test(String(parameter.name)))
    step.info(
      parameter,
      'name',
      `OpenAPI 3 has tools ignore a header parameter named ${quote(String(parameter.name))}`,
      "describe it with 'content' or a security scheme",
    );
}
